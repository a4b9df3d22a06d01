"""Ranks over the rational functions of one variable, taken at a random point of GF(p)."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from loopeq.algebra.field import other_prime, random_point
from loopeq.algebra.polynomials import PolynomialMatrix
from loopeq.algebra.rank import rank
from loopeq.algebra.sparse import SparseMatrix
from loopeq.arrays import Mask
from loopeq.errors import CheckError

DENSE_LIMIT = 400_000
"""The most cells of a matrix that `confirm` also hands to galois."""

Selection = Callable[[SparseMatrix], SparseMatrix]


def dense_rank(matrix: SparseMatrix) -> int:
    """Return the rank by galois's dense elimination, which shares no code with ours."""
    import galois

    rows = matrix.rows
    dense = np.zeros((rows.height, matrix.width), np.int64)
    for row, (start, stop) in enumerate(zip(rows.starts, rows.stops, strict=True)):
        dense[row, rows.columns[start:stop]] = rows.values[start:stop]
    dense = dense[:, dense.any(axis=0)]
    return int(np.linalg.matrix_rank(galois.GF(matrix.field.prime)(dense))) if dense.size else 0


@dataclass(frozen=True)
class GenericRanks:
    """Ranks of parts of one matrix. With `confirm`, each is repeated in a second field."""

    matrix: PolynomialMatrix
    prime: int
    seed: int
    confirm: bool = False
    threads: int = 1

    @cached_property
    def _evaluated(self) -> list[SparseMatrix]:
        primes = [self.prime, other_prime(self.prime)] if self.confirm else [self.prime]
        return [SparseMatrix.at_point(self.matrix, random_point(p, self.seed), p) for p in primes]

    def of(self, select: Selection, label: str) -> int:
        """Return the rank of the part that `select` takes from the evaluated matrix."""
        found = {}
        for part in map(select, self._evaluated):
            found[f"modulo {part.field.prime}"] = rank(part, self.threads, self.seed)
        used = min(part.width, int(part.rows.lengths.sum()))
        if self.confirm and part.rows.height * used <= DENSE_LIMIT:
            found["by galois"] = dense_rank(select(self._evaluated[0]))
        if len(set(found.values())) > 1:
            ranks = ", ".join(f"{count} {how}" for how, count in found.items())
            raise CheckError(f"the rank of {label} is {ranks}. Try another seed or a larger prime.")
        return next(iter(found.values()))

    def projected(self, kept: Mask, label: str) -> int:
        """Count the independent combinations of rows that involve only the kept columns.

        They are the kernel of the map that drops those columns from the row space.
        """
        outside = self.of(lambda matrix: matrix.without(kept), f"{label} without the kept columns")
        return self.of(lambda matrix: matrix, label) - outside
