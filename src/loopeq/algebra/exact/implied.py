"""Exact combinations of rows that involve only the kept columns.

One elimination at a random point tells how many there are, and which few rows each needs. Around
those they are sought modulo a prime, lowest degree first, and their factors are lifted to the
rationals. Each result is then summed exactly from the rows, so it cannot be false.
"""

from collections.abc import Iterator
from dataclasses import replace
from itertools import chain, product

import numpy as np

from loopeq.algebra.exact.combinations import ONE, Combination, exact_row, weighted_sum
from loopeq.algebra.exact.graded import GradedMatrix, Residuals, kept_first, modulo
from loopeq.algebra.exact.lifting import Lift
from loopeq.algebra.modular.consequences import Consequences
from loopeq.algebra.modular.field import (
    DEFAULT_POINT,
    DEFAULT_PRIME,
    other_prime,
)
from loopeq.algebra.modular.rank import adding_rows, independent_rows
from loopeq.algebra.modular.sparse import SparseMatrix
from loopeq.algebra.polynomials import PolynomialMatrix
from loopeq.errors import CheckError
from loopeq.runtime.arrays import Integers, Mask

_SHORT_SEARCHES = ((1, 40), (1, 160), (2, 160))
"""(degree, most entries in a row with its tags) of the searches that drop all longer rows."""
_COVER = 64
_FEW_ROWS = 30_000
"""A search of this many rows costs little."""
_STRAYS = 4
"""A row is near some columns if at most one of its entries in so many lies outside them."""
_LOCAL_DEGREE = 3
_MAX_DEGREE, _MAX_PRIMES = 24, 64


class _Search:
    """Finds combinations that add to the rows known so far."""

    def __init__(self, matrix: PolynomialMatrix, kept: Mask, known: PolynomialMatrix) -> None:
        self.matrix, self.kept = matrix, kept
        known = replace(known, width=int(kept.sum()))
        self.known = SparseMatrix.at_point(known, DEFAULT_POINT, DEFAULT_PRIME)

    def among(self, rows: Integers, wanted: int, highest: int) -> Iterator[Combination]:
        """Search some rows until `wanted` are known: for short combinations, then for any."""
        for degree, longest in chain(_SHORT_SEARCHES, product(range(1, highest + 1), [0])):
            if self.known.rows.height < wanted and len(rows):
                graded = GradedMatrix(self.matrix, self.kept, degree, rows)
                yield from self.short(graded, longest) if longest else self.complete(graded)

    def short(self, graded: GradedMatrix, longest: int) -> Iterator[Combination]:
        rows = np.arange(len(graded.shifts))
        return self._accepted(graded, graded.residuals(rows, DEFAULT_PRIME, True, _COVER, longest))

    def complete(self, graded: GradedMatrix) -> Iterator[Combination]:
        """Find all of this degree. Tags are costly, so first see which rows are needed."""
        found = graded.residuals(
            independent_rows(modulo(graded.integers, DEFAULT_PRIME)), DEFAULT_PRIME, False
        )
        new = self._new(graded, found)
        rows = np.concatenate([found.sources[new], found.pivots])
        return (
            self._accepted(graded, graded.residuals(rows, DEFAULT_PRIME, True))
            if len(new)
            else iter(())
        )

    def _new(self, graded: GradedMatrix, found: Residuals) -> Integers:
        costs = 2 * np.diff(found.rows.indptr) + np.diff(found.factors.indptr)
        return adding_rows(
            self.known, graded.evaluated(found.rows, DEFAULT_POINT, DEFAULT_PRIME), costs
        )

    def _accepted(self, graded: GradedMatrix, found: Residuals) -> Iterator[Combination]:
        new = self._new(graded, found)
        added = graded.evaluated(found.rows[new], DEFAULT_POINT, DEFAULT_PRIME)
        self.known = self.known.with_rows([self.known.rows, added.rows])
        for index in new:
            yield self._lifted(graded, _factors(found, index))

    def _lifted(self, graded: GradedMatrix, image: dict[int, int]) -> Combination:
        """Lift factors. Their rows have just this one combination, in other fields too."""
        lift, prime, rows = Lift(), DEFAULT_PRIME, np.array(sorted(image))
        for _ in range(_MAX_PRIMES):
            lift.add(image, prime)
            if guess := lift.guess():
                factors = graded.polynomial_factors(guess)
                total = weighted_sum((f, exact_row(self.matrix, row)) for row, f in factors.items())
                if total and self.kept[list(total)].all():
                    return Combination.of(total, ONE, factors)
            prime = other_prime(prime)
            image = _factors(graded.residuals(rows, prime, True), 0)
        raise CheckError("an indirect equation could not be lifted to exact coefficients.")


def _factors(found: Residuals, index: int) -> dict[int, int]:
    entries = slice(*found.factors.indptr[index : index + 2])
    return dict(
        zip(
            found.factors.indices[entries].tolist(),
            found.factors.data[entries].tolist(),
            strict=True,
        )
    )


def _rows_around(matrix: PolynomialMatrix, kept: Mask, rows: Integers) -> Integers:
    """Return all rows on the columns of some, which may offer a shorter way than those do.

    While they are few, the columns of the rows that lie nearly within them are added.
    """
    while True:
        reached = kept.copy()
        reached[matrix.take(rows).columns] = True
        strays = np.add.reduceat(~reached[matrix.columns], matrix.starts[:-1], dtype=np.int32)
        near = np.flatnonzero(strays * _STRAYS <= np.diff(matrix.starts))
        if len(near) > _FEW_ROWS or len(near) < 2 * len(rows):
            return np.flatnonzero(strays == 0)
        rows = near


def implied_rows(
    matrix: PolynomialMatrix, kept: Mask, known: PolynomialMatrix, threads: int = 1
) -> Iterator[Combination]:
    """Yield combinations that, with the known rows, span all those on the kept columns.

    The known rows are independent and among those combinations, on the kept columns renumbered.
    """
    search = _Search(matrix, kept, known)
    evaluated = SparseMatrix.at_point(matrix, DEFAULT_POINT, DEFAULT_PRIME)
    evaluated = evaluated.with_rows([evaluated.rows], kept_first(kept), threads)
    implied = Consequences(evaluated, search.known, threads)
    wanted = len(known) + implied.count
    if implied.count and len(matrix) > _FEW_ROWS:
        rows = _rows_around(matrix, kept, implied.support())
        yield from search.among(rows, wanted, _LOCAL_DEGREE)
    yield from search.among(np.arange(len(matrix)), wanted, _MAX_DEGREE)
    if search.known.rows.height < wanted:
        raise CheckError(f"some indirect equations need factors of degree above {_MAX_DEGREE}.")
