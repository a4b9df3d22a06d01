"""Pivot rows that need no elimination: rows that end in different columns are independent."""

import numpy as np

from loopeq.algebra.modular.blocked.row_blocks import extracted
from loopeq.algebra.modular.core.arithmetic import Field
from loopeq.algebra.modular.core.sparse import Rows, last_columns
from loopeq.algebra.modular.in_memory.schur_update import normalise
from loopeq.runtime.arrays import Integers
from loopeq.runtime.jit.compiling import kernel

_NO_ROW = -1


@kernel
def _write_owners(lasts: Integers, owners: Integers) -> None:
    for row in range(len(lasts) - 1, -1, -1):
        owners[lasts[row]] = row


def triangular_part(rows: Rows, width: int, field: Field, threads: int) -> tuple[Rows, Rows]:
    """Return the first row to end in each column, as pivot rows in echelon order; and the rest."""
    rows = rows if rows.lengths.all() else rows.take(rows.lengths > 0)
    owners = np.full(width, _NO_ROW, np.int64)
    _write_owners(last_columns(rows, threads), owners)
    columns = np.flatnonzero(owners != _NO_ROW)[::-1].astype(np.int32)
    chosen, is_other = owners[columns], np.ones(rows.height, np.bool_)
    is_other[chosen] = False
    normalise(pivots := extracted(rows, chosen), columns, field, threads)
    return pivots, rows.gathered(np.flatnonzero(is_other), threads)
