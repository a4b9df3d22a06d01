"""Exact rows of integer polynomials, and rows that remember how they were made."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import reduce
from typing import Self

from flint import fmpz_poly

from loopeq.algebra.polynomials import Polynomial, PolynomialMatrix

Row = dict[int, fmpz_poly]
"""{column: polynomial}, with no zero among the polynomials."""

ONE = fmpz_poly([1])


def exact_row(matrix: PolynomialMatrix, index: int) -> Row:
    """Read one row of a matrix."""
    return {column: fmpz_poly(list(p)) for column, p in matrix.row(index).items()}


def plain(polynomial: fmpz_poly) -> Polynomial:
    """Return the coefficients as Python's integers."""
    return tuple(map(int, polynomial.coeffs()))


def plain_row(row: Row) -> dict[int, Polynomial]:
    """Return a row in Python's integers, by rising column."""
    return {column: plain(row[column]) for column in sorted(row)}


def weighted_sum(parts: Iterable[tuple[fmpz_poly, Row]]) -> Row:
    """Return Σ factor · row."""
    total: Row = {}
    for factor, row in parts:
        for column, polynomial in row.items():
            total[column] = total.get(column, 0) + factor * polynomial
    return {column: polynomial for column, polynomial in total.items() if polynomial}


def common_factor(row: Row) -> fmpz_poly:
    """Return the greatest common divisor, with the sign of the first entry after column 0."""
    divisor = reduce(fmpz_poly.gcd, row.values(), fmpz_poly())
    first = row[min(row, key=lambda column: (column == 0, column))]
    return divisor if first.leading_coefficient() > 0 else -divisor


def divided(row: Row, divisor: fmpz_poly) -> Row:
    """Divide every entry by a common factor."""
    return row if divisor == 1 else {column: p // divisor for column, p in row.items()}


@dataclass(frozen=True)
class Combination:
    """scale · row = Σ factors[i] · (row i of a matrix), where `row` has no common factor."""

    row: Row
    scale: fmpz_poly
    factors: Row

    @classmethod
    def of(cls, total: Row, scale: fmpz_poly, factors: Row) -> Self:
        """Take the common factors out of scale · total = Σ factors[i] · (row i)."""
        divisor = common_factor(total)
        scale = scale * divisor
        shared = reduce(fmpz_poly.gcd, factors.values(), scale)
        shared = shared if (scale // shared).leading_coefficient() > 0 else -shared
        return cls(divided(total, divisor), scale // shared, divided(factors, shared))

    @classmethod
    def summed(cls, weights: Mapping[int, fmpz_poly], parts: Mapping[int, "Combination"]) -> Self:
        """Return Σ weights[k] · parts[k]."""
        scale = reduce(lambda a, b: a * b // a.gcd(b), (parts[k].scale for k in weights), ONE)
        return cls.of(
            weighted_sum((weight, parts[k].row) for k, weight in weights.items()),
            scale,
            weighted_sum(
                (w * (scale // parts[k].scale), parts[k].factors) for k, w in weights.items()
            ),
        )
