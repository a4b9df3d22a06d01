"""The part of an echelon form that new rows, or the loss of columns, can disturb."""

from collections.abc import Iterable, Iterator, Sequence

import numpy as np

from loopeq.algebra.modular.core.null_vectors import Level
from loopeq.algebra.modular.core.sparse import Rows, copied
from loopeq.runtime.arrays import Mask
from loopeq.runtime.jit.compiling import kernel
from loopeq.runtime.system.threads import each


@kernel
def _mark_reached(rows: Rows, reached: Mask, marks: Mask) -> None:
    for row in range(len(marks)):
        marks[row] = reached[rows.columns[rows.starts[row]]]
        if marks[row]:
            for entry in range(rows.starts[row], rows.stops[row]):
                reached[rows.columns[entry]] = True


def reached_rows(levels: Sequence[Level], columns: Mask, threads: int) -> list[Mask]:
    """Mark the pivot rows that pivot on one of some columns, or on a column of a marked row.

    Each other row keeps a pivot that none of these holds, so it stays independent of them.
    There is a mask for each block, level after level.
    """
    reached = columns.copy()

    def marks_of(block: Rows) -> Mask:
        _mark_reached(block, reached, marks := np.empty(block.height, np.bool_))
        return marks

    return [marks for level in levels for marks in each(marks_of, level, threads)]


def reached_without_columns(blocks: Iterable[Rows], deleted: Mask) -> Iterator[Rows]:
    """Yield the `reached_rows` of some columns, without those columns, as the blocks come."""
    reached, labels = deleted.copy(), np.arange(len(deleted), dtype=np.int32)
    labels[deleted] = -1
    for block in blocks:
        _mark_reached(block, reached, marks := np.empty(block.height, np.bool_))
        yield copied([block.take(marks)], labels)
