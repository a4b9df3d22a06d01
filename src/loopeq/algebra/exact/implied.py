"""Exact combinations of rows that involve only the kept columns.

They are sought modulo a prime, lowest degree first, and their factors are lifted to the rationals.
Each result is then summed exactly from the rows, so it cannot be false.
"""

from collections.abc import Iterator
from itertools import chain, count

import numpy as np

from loopeq.algebra.exact.combinations import ONE, Combination, exact_row, weighted_sum
from loopeq.algebra.exact.graded import GradedMatrix, Residuals, modulo
from loopeq.algebra.exact.lifting import Lift
from loopeq.algebra.modular.field import (
    DEFAULT_POINT,
    DEFAULT_PRIME,
    other_prime,
)
from loopeq.algebra.modular.rank import adding_rows, independent_rows, rank
from loopeq.algebra.modular.sparse import SparseMatrix
from loopeq.algebra.polynomials import PolynomialMatrix
from loopeq.errors import CheckError
from loopeq.runtime.arrays import Integers, Mask

_SHORT_SEARCHES = ((1, 40), (2, 40), (1, 160), (2, 160))
"""(degree, most entries in a row with its tags) of the searches that drop all longer rows."""
_COVER = 64
_MAX_DEGREE, _MAX_PRIMES = 24, 64


class _Search:
    """Finds combinations that add to the rows known so far."""

    def __init__(self, matrix: PolynomialMatrix, kept: Mask, known: SparseMatrix) -> None:
        self.matrix, self.kept, self.known = matrix, kept, known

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


def implied_rows(
    matrix: PolynomialMatrix, kept: Mask, known: PolynomialMatrix
) -> Iterator[Combination]:
    """Yield combinations that, with the known rows, span all those on the kept columns.

    The known rows are independent and among those combinations, on the kept columns renumbered.
    """
    evaluated = SparseMatrix.at_point(matrix, DEFAULT_POINT, DEFAULT_PRIME)
    wanted = rank(evaluated) - rank(evaluated.without(kept))
    search = _Search(matrix, kept, SparseMatrix.at_point(known, DEFAULT_POINT, DEFAULT_PRIME))
    for degree, longest in chain(_SHORT_SEARCHES, ((degree, 0) for degree in count(1))):
        if search.known.rows.height >= wanted:
            return
        if degree > _MAX_DEGREE:
            raise CheckError(f"some indirect equations need factors of degree above {_MAX_DEGREE}.")
        graded = GradedMatrix(matrix, kept, degree)
        yield from search.short(graded, longest) if longest else search.complete(graded)
