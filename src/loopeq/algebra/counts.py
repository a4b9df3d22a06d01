"""Ranks over the rational functions of one variable, taken at a random point of GF(p)."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from loopeq.algebra.field import other_prime, random_point
from loopeq.algebra.polynomials import PolynomialMatrix
from loopeq.algebra.rank import pivot_rows
from loopeq.algebra.sparse import SparseMatrix
from loopeq.arrays import Mask
from loopeq.errors import CheckError

DENSE_LIMIT = 400_000
"""The most cells of a matrix that `confirm` also hands to galois."""

Images = Sequence[SparseMatrix]
"""One matrix in each field in use: the configured one, and a second to confirm it."""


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
class RankCounter:
    """Takes ranks in a field. With `confirm`, it repeats each and fails if the results differ."""

    prime: int
    seed: int
    confirm: bool = False
    threads: int = 1

    def images(self, matrix: PolynomialMatrix) -> Iterator[SparseMatrix]:
        """Evaluate a matrix in each field, at the point that the seed picks there."""
        for prime in [self.prime, other_prime(self.prime)] if self.confirm else [self.prime]:
            yield SparseMatrix.at_point(matrix, random_point(prime, self.seed), prime)

    def echelon(self, images: Iterable[SparseMatrix], label: str) -> Images:
        """Return independent rows that span a matrix, in each field."""
        spans, found = [], {}
        for image in images:
            spans.append(image.with_rows(pivot_rows(image, self.threads, self.seed)))
            found[f"modulo {image.field.prime}"] = spans[-1].rows.height
            if self.confirm and len(spans) == 1 and image.rows.height * image.width <= DENSE_LIMIT:
                found["by galois"] = dense_rank(image)
        if len(set(found.values())) > 1:
            ranks = ", ".join(f"{count} {how}" for how, count in found.items())
            raise CheckError(f"the rank of {label} is {ranks}. Try another seed or a larger prime.")
        return spans

    def projected_rank(self, echelon: Images, kept: Mask, label: str) -> int:
        """Count the independent combinations of rows that involve only the kept columns.

        They are the kernel of the map that drops those columns from the row space. Echelon rows
        are all but triangular without those columns too, so this costs a fraction of their rank.
        """
        outside = self.echelon((image.without(kept) for image in echelon), label)
        return echelon[0].rows.height - outside[0].rows.height
