"""Count canonical loops without listing them, by Burnside's lemma, in exact integers.

A canonical loop is an orbit of closed non-backtracking words under the lattice symmetries g and
the 2L rotations and reversals. The words that one such map fixes are non-backtracking walks of
one period whose displacement has no part in an eigenspace of g. Give each letter the monomial of
its step in that eigenspace, and let A be the sum of the 2k letters and q = 2k − 1. The walks are
then constant terms ⟨…⟩ of the polynomials U_n(A) in

    Σ U_n tⁿ = 1 / (1 − A t + q t²).

docs/growth.md derives each formula.
"""

from collections import Counter
from collections.abc import Sequence
from functools import cache
from itertools import combinations_with_replacement
from math import comb, factorial, gcd, prod

from loopeq.errors import InputError
from loopeq.lattice.words import DIMENSIONS

MAX_COUNTED_LENGTH = 400

Cycles = tuple[tuple[int, int], ...]
"""A lattice symmetry up to conjugacy: the (size, sign) of each of its cycles of axes."""

_KEPT, _FLIPPED, _SWAPPED = (1, 1), (1, -1), (2, 1)


def count_rows(dimension: int, max_length: int) -> list[tuple[int, int, int]]:
    """List (dimension, length, loops) for the loops that use exactly `dimension` axes."""
    if dimension not in DIMENSIONS:
        raise InputError(f"The dimension must be 2, 3 or 4, not {dimension}.")
    if max_length < 4 or max_length % 2:
        raise InputError(f"The maximum length must be even and at least 4, not {max_length}.")
    _check_limit(max_length)
    return [
        (dimension, length, loop_count(dimension, length) - loop_count(dimension - 1, length))
        for length in range(4, max_length + 1, 2)
    ]


@cache
def loop_count(dimension: int, length: int) -> int:
    """Count the canonical loops of exactly this length that use at most `dimension` axes."""
    _check_limit(length)
    if length < 4 or length % 2:
        return 0
    periods = Counter(gcd(shift, length) for shift in range(length))
    fixed = 0
    for cycles, size in _conjugacy_classes(dimension):
        rotations = sum(n * _rotation_words(cycles, p, length // p) for p, n in periods.items())
        fixed += size * (rotations + length // 2 * _reversal_words(cycles, length // 2))
    return fixed // (2 * length * _group_order(dimension))


def _check_limit(length: int) -> None:
    if length > MAX_COUNTED_LENGTH:
        raise InputError(f"Loops are counted up to length {MAX_COUNTED_LENGTH}, not {length}.")


def _group_order(dimension: int) -> int:
    return 2**dimension * factorial(dimension)


@cache
def _conjugacy_classes(dimension: int) -> list[tuple[Cycles, int]]:
    """List the classes of lattice symmetries, each with its number of elements."""
    kinds = [(size, sign) for size in range(1, dimension + 1) for sign in (1, -1)]
    return [
        (cycles, _group_order(dimension) // _centralizer_order(cycles))
        for number in range(1, dimension + 1)
        for cycles in combinations_with_replacement(kinds, number)
        if sum(size for size, _ in cycles) == dimension
    ]


def _centralizer_order(cycles: Cycles) -> int:
    return prod((2 * size) ** n * factorial(n) for (size, _), n in Counter(cycles).items())


def _usable(cycles: Cycles, power: int) -> Cycles:
    """Keep the cycles whose letters g^power leaves alone."""
    return tuple((size, sign) for size, sign in cycles if power % (size * (3 - sign) // 2) == 0)


def _rotation_words(cycles: Cycles, period: int, repeats: int) -> int:
    """Count the closed words u · gu · g²u ⋯ with `repeats` parts of length `period`.

    By the Ihara-Bass formula they number ⟨U_p − q U_(p−2)⟩, and a term from the letters that g
    keeps or flips.
    """
    cycles = _usable(cycles, repeats)
    q = 2 * sum(size for size, _ in cycles) - 1
    moving = tuple(size for size, sign in cycles if sign > 0)
    moments = [_moment(moving, q + 1 - 2 * sum(moving), n) for n in range(period + 1)]
    rest = -2 * cycles.count(_FLIPPED) if period % 2 else 2 * cycles.count(_KEPT) - 2
    return _chebyshev(moments, q, period) - q * _chebyshev(moments, q, period - 2) + rest


def _reversal_words(cycles: Cycles, half: int) -> int:
    """Count the words of length 2·half that g turns into their reverses, about either axis."""
    cycles = _usable(cycles, 2)
    moving = (1,) * cycles.count(_FLIPPED) + (2,) * cycles.count(_SWAPPED)
    resting = 2 * cycles.count(_KEPT)
    return _vertex_words(moving, resting, half) + _link_words(moving, resting, half)


def _vertex_words(moving: tuple[int, ...], resting: int, half: int) -> int:
    """Count the walks from mirror to mirror that begin and end with a letter that g moves.

    With B the sum of those m letters, this is the coefficient of t^half in
    ⟨t² (B − m t)² Σ U_n tⁿ − m t²⟩ / (1 − t²).
    """
    m = 2 * sum(moving)
    q = m + resting - 1
    plain = [_moment(moving, resting, n) for n in range(half + 1)]
    once = [plain[n + 1] - resting * plain[n] for n in range(half)]
    twice = [once[n + 1] - resting * once[n] for n in range(half - 1)]
    walks = sum(
        _chebyshev(twice, q, n)
        - 2 * m * _chebyshev(once, q, n - 1)
        + m * m * _chebyshev(plain, q, n - 2)
        for n in range(half - 2, -1, -2)
    )
    return walks if half % 2 else walks - m


def _link_words(moving: tuple[int, ...], resting: int, half: int) -> int:
    """Count the walks between two links that cross the mirror, along an axis x that g flips.

    For each such axis, this is the coefficient of t^half in
    ⟨t (1 − t) (x + 2 + 1/x) Σ U_n tⁿ + 2⟩ / (1 + t).
    """
    flipped = moving.count(1)
    if not flipped:
        return 0
    q = 2 * sum(moving) + resting - 1
    moments = [_crossing_moment(moving[1:], resting, n) for n in range(half)]
    alternating = sum((-1) ** (half - n) * _chebyshev(moments, q, n) for n in range(half - 1))
    return flipped * (_chebyshev(moments, q, half - 1) - 2 * alternating + 2 * (-1) ** half)


def _chebyshev(moments: Sequence[int], q: int, n: int) -> int:
    """Return ⟨f U_n(A)⟩, given the moments ⟨f Aʲ⟩."""
    return sum(c * moments[n - 2 * j] for j, c in enumerate(_chebyshev_coefficients(q, n)))


@cache
def _chebyshev_coefficients(q: int, n: int) -> list[int]:
    """List the coefficients of Aⁿ, Aⁿ⁻², … in U_n, which is zero for negative n."""
    return [(-q) ** j * comb(n - j, j) for j in range(n // 2 + 1)]


@cache
def _moment(moving: tuple[int, ...], resting: int, n: int) -> int:
    """Return ⟨Aⁿ⟩ for A = resting + Σᵢ moving[i] (xᵢ + 1/xᵢ): the closed walks of n steps."""
    if not moving:
        return resting**n
    return sum(
        comb(n, j) * comb(j, j // 2) * moving[0] ** j * _moment(moving[1:], resting, n - j)
        for j in range(0, n + 1, 2)
    )


@cache
def _crossing_moment(others: tuple[int, ...], resting: int, n: int) -> int:
    """Return ⟨(x + 2 + 1/x) Aⁿ⟩, where A is x + 1/x plus the letters of `_moment`."""
    return sum(
        2 * comb(n, j) * comb(j, j // 2) * _moment(others, resting, n - j) for j in range(n + 1)
    )
