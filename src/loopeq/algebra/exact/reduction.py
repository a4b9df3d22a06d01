"""Solve for a column in terms of the earliest free columns, exactly and only as far as needed."""

from collections.abc import Generator

from flint import fmpz_poly

from loopeq.algebra.exact.combinations import (
    ONE,
    Row,
    common_factor,
    divided,
    exact_row,
    weighted_sum,
)
from loopeq.algebra.modular.ordered import NONE
from loopeq.algebra.polynomials import PolynomialMatrix
from loopeq.errors import CheckError
from loopeq.runtime.arrays import Integers

_Task = Generator["_Task", None, None]
"""Work that yields the work it must wait for. Chains of rows are too deep for recursion."""


def _finish(task: _Task) -> None:
    stack = [task]
    while stack:
        if needed := next(stack[-1], None):
            stack.append(needed)
        else:
            stack.pop()


def _without(row: Row, column: int, pivot: Row) -> Row:
    shared = row[column].gcd(pivot[column])
    total = weighted_sum([(pivot[column] // shared, row), (-row[column] // shared, pivot)])
    return divided(total, common_factor(total))


class Reduction:
    """`leads` are the matrix's `leading_columns`: they tell which row gives which column."""

    def __init__(self, matrix: PolynomialMatrix, leads: Integers) -> None:
        self.matrix = matrix
        self.rows = {lead: row for row, lead in enumerate(leads.tolist()) if lead != NONE}
        self.echelon: dict[int, Row] = {}
        self.reduced: dict[int, Row] = {}

    def solved(self, column: int) -> tuple[Row, fmpz_poly]:
        """Return (numerator, denominator): the column in terms of those that lead no row."""
        if column not in self.rows:
            return {column: ONE}, ONE
        _finish(self._reduce(column))
        row = self.reduced[column]
        sign = 1 if row[column].leading_coefficient() > 0 else -1
        return {other: -sign * p for other, p in row.items() if other != column}, sign * row[column]

    def _lead(self, column: int) -> _Task:
        """Make the row that ends in this column."""
        row = exact_row(self.matrix, self.rows[column])
        while (last := max(row)) != column:
            if self.rows.get(last, len(self.matrix)) >= self.rows[column]:
                raise CheckError("the exact elimination left the path of the one modulo a prime.")
            if last not in self.echelon:
                yield self._lead(last)
            row = _without(row, last, self.echelon[last])
        self.echelon[column] = row

    def _reduce(self, column: int) -> _Task:
        """Make the row that holds this column and otherwise only free ones."""
        if column not in self.echelon:
            yield self._lead(column)
        row = self.echelon[column]
        for other in [other for other in row if other != column and other in self.rows]:
            if other not in self.reduced:
                yield self._reduce(other)
            row = _without(row, other, self.reduced[other])
        self.reduced[column] = row
