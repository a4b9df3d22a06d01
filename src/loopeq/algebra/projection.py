"""The part of an echelon form that deleting columns can disturb."""

import numpy as np

from loopeq.algebra.sparse import Rows, SparseMatrix
from loopeq.arrays import Mask
from loopeq.compiling import kernel


@kernel
def _mark_reached(rows: Rows, reached: Mask, marks: Mask) -> None:
    for row in range(len(marks)):
        marks[row] = reached[rows.columns[rows.starts[row]]]
        if marks[row]:
            for entry in range(rows.starts[row], rows.stops[row]):
                reached[rows.columns[entry]] = True


def disturbed_rows(echelon: SparseMatrix, deleted: Mask) -> SparseMatrix:
    """Return the pivot rows that lose their pivot, and all that their elimination can reach.

    Each other row keeps a pivot that none of these holds, so it stays independent.
    """
    marks = np.empty(echelon.rows.height, np.bool_)
    _mark_reached(echelon.rows, deleted.copy(), marks)
    return echelon.take(marks)
