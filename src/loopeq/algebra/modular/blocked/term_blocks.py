"""Turn a list of terms c₀ + c₁λ into a row block of a matrix over GF(p)."""

from collections.abc import Sequence

import numpy as np

from loopeq.algebra.modular.blocked.row_blocks import adjacent_rows, extracted
from loopeq.algebra.modular.core.arithmetic import Field, minus, scaled, times
from loopeq.algebra.modular.core.sparse import Rows
from loopeq.errors import CheckError
from loopeq.runtime.arrays import Integers, Mask, int64, uint64
from loopeq.runtime.jit.compiling import inlined, kernel


@inlined
def _residue(number: int, field: Field) -> int:
    """The prime exceeds any coefficient of 16 bits."""
    return minus(int64(number), 0, field)


@kernel
def _evaluate(terms: tuple, members: Mask, point: int, field: Field, out: Rows) -> int:
    """Write the rows that hold only members and do not vanish, and return their number.

    Columns past the end of `members` are like its last. No branch here could be predicted.
    """
    numbers, columns, c0, c1 = terms
    height = start = end = uint64(0)
    inside, factor, last = True, scaled(point, field), len(numbers) - 1
    for term in range(len(numbers)):
        product = times(_residue(-int64(c1[term]), field), factor, field)
        out.columns[end] = columns[term]
        out.values[end] = value = minus(_residue(c0[term], field), product, field)
        end += uint64(value != 0)
        inside &= members[min(uint64(columns[term]), uint64(len(members) - 1))]
        ends_row = (numbers[min(term + 1, last)] != numbers[term]) | (term == last)
        out.stops[height] = end = start if ends_row & (not inside) else end
        height, inside = height + uint64(ends_row & (end > start)), inside | ends_row
        start = end if ends_row else start
    return height


def evaluated(
    terms: Sequence[Integers], width: int, members: Mask | None, point: int, field: Field
) -> Rows:
    """Evaluate the rows that hold only members, or all. Terms are (row, column, c₀, c₁), by row."""
    numbers, columns = terms[:2]
    if columns.max(initial=0) >= width:
        raise CheckError("an equation holds a loop that is not in the table of loops.")
    members = np.ones(1, np.bool_) if members is None else members
    out = adjacent_rows(1 + int(np.count_nonzero(numbers[1:] != numbers[:-1])), len(numbers))
    rows = out.take(slice(_evaluate(tuple(terms), members, point, field, out)))
    return rows if 2 * rows.height > out.height else extracted(rows, np.arange(rows.height))
