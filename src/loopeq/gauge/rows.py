"""How a kernel collects the terms of an equation and appends it to a matrix.

The terms of one equation are rows (high, low, c₀, c₁) of a small array, sorted by the key. Kernels
check no index and no overflow by themselves, so an equation that does not fit raises here.
"""

from collections.abc import Callable
from math import gcd
from typing import NamedTuple

import numpy as np

from loopeq.algebra.distinct_rows import same_row
from loopeq.algebra.polynomials import PolynomialMatrix
from loopeq.errors import CheckError
from loopeq.lattice.keys import Columns, Key, ask_for_key, ask_for_slot, column_of
from loopeq.runtime.arrays import Integers
from loopeq.runtime.jit.compiling import inlined, shared
from loopeq.runtime.kernel_primitives.hashing import ABSENT
from loopeq.runtime.progress import progress
from loopeq.runtime.system.threads import shares

MAX_TERMS = 64
"""The room for one equation. SU(2)'s SD equation has 13 terms, and one more for each pass."""
_TOO_MANY_TERMS = f"an equation has more than {MAX_TERMS} terms, the most that a row holds."
_TOO_LARGE = "a coefficient of an equation does not fit in the 16 bits that a row gives it."
_TOO_MANY_ROWS = "a loop gives more equations than its generator made room for."


class RowBuffer(NamedTuple):
    """A matrix being filled. `origins` tells, for each row, what it was generated from."""

    starts: Integers
    columns: Integers
    coefficients: Integers
    origins: Integers
    terms: Integers


class Generated(NamedTuple):
    """Equations, and for each the two numbers that its generator needs to make it again."""

    matrix: PolynomialMatrix
    origins: Integers


def empty_terms() -> Integers:
    """Return room for the terms of one equation."""
    return np.empty((MAX_TERMS, 4), np.int64)


@inlined
def _copy_term(terms: Integers, source: int, target: int) -> None:
    for field in range(4):
        terms[target, field] = terms[source, field]


@shared
def add_term(terms: Integers, count: int, key: Key, c0: int, c1: int) -> int:
    """Add (c₀ + c₁λ)·w(loop) to the first `count` terms; return their new number."""
    place = count
    while place and (terms[place - 1, 0], terms[place - 1, 1]) > key:
        place -= 1
    if place and (terms[place - 1, 0], terms[place - 1, 1]) == key:
        terms[place - 1, 2] += c0
        terms[place - 1, 3] += c1
        return count
    if count == MAX_TERMS:
        raise CheckError(_TOO_MANY_TERMS)
    for later in range(count, place, -1):
        _copy_term(terms, later - 1, later)
    terms[place, 0], terms[place, 1], terms[place, 2], terms[place, 3] = key[0], key[1], c0, c1
    return count + 1


@inlined
def look_up(terms: Integers, count: int, columns: Columns) -> bool:
    """Replace each key by (0, its column); tell whether every uncancelled loop has one."""
    for term in range(count):
        ask_for_slot(columns, (terms[term, 0], terms[term, 1]))
    for term in range(count):
        ask_for_key(columns, (terms[term, 0], terms[term, 1]))
    for term in range(count - 1, -1, -1):
        if terms[term, 2] or terms[term, 3]:
            terms[term, 1] = column_of(columns, (terms[term, 0], terms[term, 1]))
            if terms[term, 1] == ABSENT:
                return False
    return True


@inlined
def common_factor(terms: Integers, count: int) -> tuple[int, bool]:
    """Return the divisor that makes the first loop's coefficient positive; and if λ divides."""
    divisor, sign, constants = 0, 0, 0
    for term in range(count):
        c0, c1 = terms[term, 2], terms[term, 3]
        divisor = gcd(divisor, gcd(c0, c1)) if divisor != 1 else 1
        constants |= c0
        if sign == 0 and terms[term, 1]:
            sign = np.sign(c1 or c0)
    return divisor * (sign or 1), constants == 0


@inlined
def append_row(
    rows: RowBuffer, height: int, count: int, origin: tuple[int, int], since: int
) -> int:
    """Append rows.terms[:count], whose keys are columns, without its common factor.

    It is left out if it is empty or repeats a row from `since` on. Returns the new height.
    """
    terms, end = rows.terms, rows.starts[height]
    divisor, has_coupling = common_factor(terms, count)
    if divisor == 0:
        return height
    if height == len(rows.origins):
        raise CheckError(_TOO_MANY_ROWS)
    for term in range(count):
        c0, c1 = (terms[term, 3], 0) if has_coupling else (terms[term, 2], terms[term, 3])
        if c0 or c1:
            c0, c1 = c0 // divisor, c1 // divisor
            if abs(c0) | abs(c1) >= 2**15:
                raise CheckError(_TOO_LARGE)
            rows.columns[end] = terms[term, 1]
            rows.coefficients[end, 0], rows.coefficients[end, 1] = c0, c1
            end += 1
    rows.starts[height + 1] = end
    rows.origins[height, 0], rows.origins[height, 1] = origin
    earlier = since
    while earlier < height and not same_row(
        rows.starts, rows.columns, rows.coefficients, earlier, height
    ):
        earlier += 1
    return height + (earlier == height)


def seed_ranges(keys: Integers, threads: int) -> list[range]:
    """Cut the columns after the constant into ranges, for some threads to work through."""
    return [range(1, len(keys))[share] for share in shares(len(keys) - 1, threads)]


def generate(
    fill: Callable[[int, int, RowBuffer], int], items: range, most: int, width: int, label: str
) -> Generated:
    """Collect the rows that `fill(start, stop, rows)` makes from items, `most` each at most."""
    batch = max(1, 2**17 // most)
    entries = batch * most * MAX_TERMS
    rows = RowBuffer(
        np.zeros(batch * most + 1, np.int64),
        np.empty(entries, np.int32),
        np.empty((entries, 2), np.int16),
        np.empty((batch * most, 2), np.int32),
        empty_terms(),
    )
    parts, origins = [], []
    with progress(label, len(items)) as advance:
        for start in range(items.start, max(items.stop, items.start + 1), batch):
            stop = min(start + batch, items.stop)
            height = fill(start, stop, rows)
            used = rows.starts[height]
            filled = rows.starts[: height + 1], rows.columns[:used], rows.coefficients[:used]
            parts.append(
                PolynomialMatrix(filled[0].copy(), filled[1].copy(), filled[2].copy(), width)
            )
            origins.append(rows.origins[:height].copy())
            advance(stop - start)
    return Generated(PolynomialMatrix.stacked(parts), np.concatenate(origins))
