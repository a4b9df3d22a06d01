"""Test stored blocks of rows against null vectors, and tell which of the failed rows are needed.

Most rows that fail do so for one of a few reasons. Two rows that add the same to the span have
proportional values on the null vectors, so only the shorter needs to be eliminated.

If the last rounds of a pass missed two or more rows, a *flood* of others fails with them, each with
values of its own. A few of the rows that were set aside last then mend all of those.
"""

from collections.abc import Sequence
from functools import partial, reduce
from typing import NamedTuple

import numpy as np

from loopeq.algebra.modular.blocked.row_blocks import extracted, marked
from loopeq.algebra.modular.blocked.spill_file import StoredBlock
from loopeq.algebra.modular.core.arithmetic import Field, inverse, times
from loopeq.algebra.modular.core.null_vectors import Level, is_non_zero, null_pairs, values_on
from loopeq.algebra.modular.core.sparse import Rows
from loopeq.runtime.arrays import Integers
from loopeq.runtime.jit.compiling import kernel
from loopeq.runtime.kernel_primitives.bits import mixed
from loopeq.runtime.kernel_primitives.hashing import distinct_indices
from loopeq.runtime.kernel_primitives.sorting import rising_order
from loopeq.runtime.system.threads import each

_FLOOD_ROWS, _FLOOD_SHARE = 100_000, 0.05
"""A flood has more than so many rows, and than this share of all that are tested."""


class _Failures(NamedTuple):
    """The rows of a block that are not zero on a pair of null vectors, and their values."""

    which: Integers
    values: Integers
    tested: int


class FailedRows(NamedTuple):
    """Rows that are not in a span. With the `needed` ones, it will probably hold the others too."""

    needed: list[Rows]
    others: list[Rows]
    postponed: list[StoredBlock]
    """After a flood: the blocks that are to be tested again."""


@kernel
def _write_directions(values: Integers, field: Field, directions: Integers) -> None:
    """Hash each row of values, divided by the first that is not zero."""
    for row in range(len(values)):
        direction = factor = 0
        for value in values[row]:
            if value and not factor:
                factor = inverse(value, field)
            direction = mixed(direction + 1 + times(value, factor, field))
        directions[row] = direction


def _failures(field: Field, pair: Integers, block: StoredBlock) -> _Failures:
    values = values_on(pair, block(), field)
    which = np.flatnonzero(is_non_zero(values))
    return _Failures(which, values[which], len(values))


def _failed_rows(
    field: Field, task: tuple[StoredBlock, Sequence[_Failures]]
) -> tuple[Rows, Integers]:
    """Return the rows of a block that failed on any pair, and the directions of their values."""
    block, tests = task
    which = reduce(np.union1d, (own.which for own in tests))
    values = np.zeros((len(which), len(tests), 2), np.uint32)
    for test, own in enumerate(tests):
        values[np.searchsorted(which, own.which), test] = own.values
    directions = np.empty(len(which), np.int64)
    _write_directions(values.reshape(len(which), -1), field, directions)
    return extracted(block(), which), directions


def _shortest_of_each_direction(
    blocks: Sequence[Rows], directions: Sequence[Integers], threads: int
) -> FailedRows:
    lengths = np.concatenate([block.lengths for block in blocks]).clip(max=2**16 - 1)
    order, is_needed = rising_order(lengths, 2**16)[0], np.zeros(len(lengths), np.bool_)
    is_needed[order[distinct_indices(np.concatenate(directions)[order, None])]] = True
    marks = np.split(is_needed, np.cumsum([block.height for block in blocks[:-1]], dtype=int))
    others = [block.take(~own) for block, own in zip(blocks, marks, strict=True) if not own.all()]
    return FailedRows(marked(blocks, marks, threads), others, [])


def _is_flood(failures: Sequence[_Failures]) -> bool:
    failed = sum(len(own.which) for own in failures)
    return failed > max(_FLOOD_ROWS, _FLOOD_SHARE * sum(own.tested for own in failures))


def _latest(blocks: Sequence[StoredBlock], failures: Sequence[_Failures], most: int) -> list[Rows]:
    rows = []
    for block, own in zip(reversed(blocks), reversed(failures), strict=True):
        if len(which := own.which[:most]):
            rows.append(extracted(block(), which))
            most -= len(which)
    return rows[::-1]


def rows_outside_span(
    levels: Sequence[Level],
    blocks: Sequence[StoredBlock],
    width: int,
    field: Field,
    rng: np.random.Generator,
    threads: int,
    of_flood: int = 0,
) -> FailedRows:
    """Return the rows that are not in the span of the pivot rows. No other row is returned.

    Given `of_flood`, only so many of the last rows of a flood are, and the rest is postponed.
    """
    tests = []
    for pair in null_pairs(levels, width, field, rng, threads) if blocks else ():
        tests.append(each(partial(_failures, field, pair), blocks, threads))
        del pair  # One pair is held at a time.
    tasks = zip(blocks, zip(*tests, strict=True), strict=True)
    failing = [task for task in tasks if any(len(own.which) for own in task[1])]
    if not failing:
        return FailedRows([], [], [])
    if of_flood and _is_flood(tests[0]):
        return FailedRows(_latest(blocks, tests[0], of_flood), [], [task[0] for task in failing])
    failed = each(partial(_failed_rows, field), failing, threads)
    failed_blocks, directions = zip(*failed, strict=True)
    return _shortest_of_each_direction(failed_blocks, directions, threads)
