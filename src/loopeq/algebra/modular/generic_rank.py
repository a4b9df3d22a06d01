"""Ranks over the rational functions of one variable, taken at a random point of GF(p)."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from loopeq.algebra.modular.blocked.row_blocks import height_of
from loopeq.algebra.modular.core.arithmetic import field_of
from loopeq.algebra.modular.core.field import other_prime, random_point
from loopeq.algebra.modular.core.reachable_pivots import reached_without_columns
from loopeq.algebra.modular.core.sparse import Rows, SparseMatrix
from loopeq.algebra.modular.passes import ROWS_PER_COLUMN
from loopeq.algebra.modular.rank import pivots_of_blocks
from loopeq.algebra.polynomials import PolynomialMatrix
from loopeq.errors import CheckError
from loopeq.runtime.arrays import Mask

DENSE_LIMIT = 400_000
"""The most cells of a matrix that `confirm` also hands to galois."""
_PER_COLUMN_OF_PIVOT_ROWS, _PER_COLUMN_IN_TWO_STAGES = 16, 24
"""The rows kept where few are redundant, and where a second pass would meet very long rows."""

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


Findings = dict[str, int]
"""One rank, by each means that found it."""


def agreed(found: Findings, label: str) -> int:
    """Return the rank, or fail if the findings differ."""
    if len(set(found.values())) > 1:
        counts = ", ".join(f"{count} {how}" for how, count in found.items())
        raise CheckError(f"the rank of {label} is {counts}. Try another seed or a larger prime.")
    return next(iter(found.values()))


@dataclass(frozen=True)
class GenericRank:
    """Takes ranks in a field. With `confirm`, it repeats each and fails if the results differ."""

    prime: int
    seed: int
    confirm: bool = False
    threads: int = 1

    @property
    def primes(self) -> list[int]:
        """The order of each field in use."""
        return [self.prime, other_prime(self.prime)] if self.confirm else [self.prime]

    def images(self, matrix: PolynomialMatrix) -> Iterator[SparseMatrix]:
        """Evaluate a matrix in each field in turn, at the point that the seed picks there."""
        for prime in self.primes:
            yield SparseMatrix.at_point(matrix, random_point(prime, self.seed), prime)

    def pivots(self, image: SparseMatrix, found: Findings) -> list[Rows]:
        """Return the pivot rows, and note the rank by each means that applies."""
        return self.pivots_of([image.rows], image.width, image.field.prime, found)

    def pivots_of(
        self,
        blocks: list[Rows],
        width: int,
        prime: int,
        found: Findings,
        few_redundant: bool = False,
        first: int = 0,
        nearly_triangular: bool = False,
        doubtful: list[Rows] | None = None,
    ) -> list[Rows]:
        """Do the same for a matrix in row blocks, and empty their list.

        `few_redundant` says that most rows are needed, as when pivot rows are being merged.
        `pivots_of_blocks` explains the last three.
        """
        field, dense = field_of(prime), {}
        is_small = (height_of(blocks) + height_of(doubtful or [])) * width <= DENSE_LIMIT
        if self.confirm and is_small and prime == self.prime:
            whole = SparseMatrix.joined([*blocks, *(doubtful or [])], width, field)
            dense["by galois"] = dense_rank(whole)
        kept = _PER_COLUMN_OF_PIVOT_ROWS if few_redundant else ROWS_PER_COLUMN
        kept = _PER_COLUMN_IN_TWO_STAGES if first else kept
        pivots = pivots_of_blocks(
            blocks, width, field, self.threads, self.seed, kept, first, nearly_triangular, doubtful
        )
        found |= {f"modulo {prime}": height_of(pivots), **dense}
        return pivots

    def echelon(self, images: Iterable[SparseMatrix], label: str) -> Images:
        """Return independent rows that span a matrix, in each field."""
        found: Findings = {}
        spans = [image.with_rows(self.pivots(image, found)) for image in images]
        agreed(found, label)
        return spans

    def projected_rank(self, echelon: Iterable[SparseMatrix], kept: Mask, label: str) -> int:
        """Count the independent combinations of rows that involve only the kept columns.

        They are the kernel of the map that drops those columns from the row space. Echelon rows
        are all but triangular without those columns too, so this costs a fraction of their rank.
        """
        return self.projected_rank_of(((m.field.prime, [m.rows]) for m in echelon), kept, label)

    def projected_rank_of(
        self, echelon: Iterable[tuple[int, Iterable[Rows]]], kept: Mask, label: str
    ) -> int:
        """Do the same for each prime with its echelon rows, which may come a block at a time."""
        found: Findings = {}
        for prime, blocks in echelon:
            found |= self.projection(blocks, prime, kept)
        return agreed(found, label)

    def projection(self, echelon: Iterable[Rows], prime: int, kept: Mask) -> Findings:
        """Return that count in one field, by each means that applies."""
        part, ranks = list(reached_without_columns(echelon, kept)), Findings()
        height = height_of(part)
        self.pivots_of(part, len(kept), prime, ranks)
        return {how: height - rank for how, rank in ranks.items()}
