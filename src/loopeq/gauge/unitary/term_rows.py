"""Add up the terms of equations in the columns of a set."""

from typing import NamedTuple

import numpy as np

from loopeq.algebra.polynomials import PolynomialMatrix
from loopeq.gauge.rows import add_term, common_factor, empty_terms
from loopeq.lattice.canonical import TOO_LONG
from loopeq.runtime.arrays import Integers
from loopeq.runtime.jit.compiling import inlined, kernel
from loopeq.runtime.kernel_primitives.hashing import ABSENT, first_occurrences


class Summed(NamedTuple):
    """Row i is the equation of origins[i], over divisors[i, 0] · λ^divisors[i, 1]."""

    matrix: PolynomialMatrix
    origins: Integers
    divisors: Integers


class _Rows(NamedTuple):
    starts: Integers
    columns: Integers
    coefficients: Integers
    origins: Integers
    divisors: Integers


@inlined
def _append(terms: Integers, count: int, width: int, origin: int, out: _Rows, height: int) -> int:
    """Append a row, unless it is empty or a term outside the set is left; return the new height."""
    while count and not (terms[count - 1, 2] or terms[count - 1, 3]):
        count -= 1
    if count == 0 or terms[count - 1, 1] >= width:
        return height
    (divisor, has_coupling), end = common_factor(terms, count), out.starts[height]
    for term in range(count):
        c0, c1 = (terms[term, 3], 0) if has_coupling else (terms[term, 2], terms[term, 3])
        if c0 or c1:
            out.coefficients[end, 0], out.coefficients[end, 1] = c0 // divisor, c1 // divisor
            out.columns[end], end = terms[term, 1], end + 1
    out.starts[height + 1], out.origins[height] = end, origin
    out.divisors[height, 0], out.divisors[height, 1] = divisor, has_coupling
    return height + 1


@kernel
def _add_up(tags: Integers, columns: Integers, width: int, terms: Integers, out: _Rows) -> int:
    height, count = 0, 0
    for term in range(len(tags)):
        count = add_term(terms, count, (0, columns[term] + 0), tags[term, 1], tags[term, 2])
        if term + 1 == len(tags) or tags[term + 1, 0] != tags[term, 0]:
            height, count = _append(terms, count, width, tags[term, 0], out, height), 0
    return height


def summed(tags: Integers, keys: Integers, columns: Integers, width: int) -> Summed:
    """Return the equations whose terms outside a set all cancel, without their common factors.

    The tags are (origin, c₀, c₁, …), by rising origin, and `columns` are those of the keys.
    """
    outside = np.flatnonzero(columns == ABSENT)
    names = np.where(
        keys[outside, 0] == TOO_LONG, np.arange(len(outside)), first_occurrences(keys[outside])
    )
    columns = columns.copy()
    columns[outside] = width + names
    most = int(tags[-1, 0]) + 1 if len(tags) else 0
    out = _Rows(
        np.zeros(most + 1, np.int64),
        np.empty(len(tags), np.int32),
        np.empty((len(tags), 2), np.int32),
        np.empty(most, np.int64),
        np.empty((most, 2), np.int64),
    )
    height = _add_up(tags, columns, width, empty_terms(), out)
    used = out.starts[height]
    filled = out.starts[: height + 1], out.columns[:used], out.coefficients[:used]
    return Summed(PolynomialMatrix(*filled, width), out.origins[:height], out.divisors[:height])
