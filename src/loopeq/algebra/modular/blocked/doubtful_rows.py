"""Guess, before any elimination, which rows add nothing to some pivot rows.

Think of each pivot row as a rule that rewrites its pivot column. An equation whose leading terms
can all be rewritten is mostly the rewriting of other equations. This is only a guess: such rows are
set aside and tested like any others.
"""

from collections.abc import Sequence

import numpy as np

from loopeq.algebra.modular.blocked.row_blocks import take_rows
from loopeq.algebra.modular.core.sparse import Rows
from loopeq.runtime.arrays import Integers, Mask
from loopeq.runtime.jit.compiling import kernel
from loopeq.runtime.system.threads import each

_FREE, _PIVOT = 1, 2
"""The state of a leading column. Any other has 0."""


@kernel
def _mark_doubtful(rows: Rows, states: Integers, marks: Mask) -> None:
    for row in range(len(marks)):
        met = 0
        for entry in range(rows.starts[row], rows.stops[row]):
            met |= states[rows.columns[entry]]
        marks[row] = met == _PIVOT


def take_doubtful_rows(
    blocks: list[Rows], pivots: Sequence[Rows], leading: range, threads: int
) -> list[Rows]:
    """Take out of the blocks the rows that hold some of the last columns, but only as pivots."""
    states = np.full(leading.stop, _FREE, np.uint8)
    each(lambda block: states.put(block.columns[block.starts], _PIVOT), pivots, threads)
    states[: leading.start] = 0

    def marks_of(block: Rows) -> Mask:
        _mark_doubtful(block, states, marks := np.empty(block.height, np.bool_))
        return marks

    return take_rows(blocks, marks_of, threads)
