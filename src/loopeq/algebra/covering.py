"""Tell the rows that are probably needed from those that are probably redundant."""

import numpy as np

from loopeq.algebra.sparse import Rows, ask_ahead
from loopeq.arrays import Integers, Mask
from loopeq.compiling import kernel


@kernel
def _mark_needed(rows: Rows, order: Integers, vacancies: Integers, needed: Mask) -> None:
    for place, row in enumerate(order):
        ask_ahead(rows, order, place)
        vacant = 0
        for entry in range(rows.starts[row], rows.stops[row]):
            left = vacancies[rows.columns[entry]]
            vacancies[rows.columns[entry]] = left - (left > 0)
            vacant |= left
        needed[row] = vacant > 0


def covering_rows(rows: Rows, width: int, first: int, cover: int) -> Mask:
    """Mark the rows that are among the `cover` shortest of one of their columns from `first` on.

    The others are long and lie where rows abound, so most of them are redundant.
    """
    order = np.argsort(np.minimum(rows.lengths, 2**16 - 1).astype(np.uint16), kind="stable")
    vacancies = np.full(width, cover, np.min_scalar_type(cover))
    vacancies[:first] = 0
    needed = np.empty(rows.height, np.bool_)
    _mark_needed(rows, order.view(np.uint64), vacancies, needed)
    return needed
