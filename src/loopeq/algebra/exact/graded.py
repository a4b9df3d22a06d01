"""A polynomial matrix as a matrix of integers, up to a given degree.

Each power of the variable times a row is a row, and each power times a column is a column. A
combination of these rows with rational factors is a combination with polynomial ones.
"""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from flint import fmpz_poly
from scipy import sparse

from loopeq.algebra.exact.combinations import Row
from loopeq.algebra.modular.elimination import Role, eliminate
from loopeq.algebra.modular.sparse import SparseMatrix
from loopeq.algebra.polynomials import PolynomialMatrix
from loopeq.runtime.arrays import Integers, Mask


def modulo(matrix: sparse.csr_array, prime: int) -> SparseMatrix:
    """Reduce an integer matrix."""
    return SparseMatrix.of(
        matrix.indptr, matrix.indices, matrix.data % prime, matrix.shape[1], prime
    )


def kept_first(kept: Mask) -> Integers:
    """Return the place of each column in the order that has the kept ones first."""
    return np.where(kept, np.cumsum(kept), kept.sum() + np.cumsum(~kept)) - 1


def _as_scipy(matrix: SparseMatrix) -> sparse.csr_array:
    """Convert a matrix whose rows are adjacent, as `with_rows` leaves them."""
    starts = np.append(0, matrix.rows.stops.astype(np.int64))
    entries = matrix.rows.values[: starts[-1]].astype(np.int64), matrix.rows.columns[: starts[-1]]
    return sparse.csr_array((*entries, starts), shape=(matrix.rows.height, matrix.width))


@dataclass(frozen=True)
class Residuals:
    """Combinations, modulo a prime, that hold only kept columns.

    Each is row `sources[i]` less multiples of rows among `pivots`. If they were tagged,
    `factors[i]` is the whole combination.
    """

    rows: sparse.csr_array
    factors: sparse.csr_array
    sources: Integers
    pivots: Integers


class GradedMatrix:
    """The multiples of some rows of a matrix up to a degree. The kept columns come first."""

    def __init__(self, matrix: PolynomialMatrix, kept: Mask, degree: int, among: Integers) -> None:
        self.powers, self.kept = degree + 1, int(kept.sum()) * (degree + 1)
        matrix, used = matrix.take(among), kept.copy()
        used[matrix.columns] = True
        places = np.zeros(len(kept), np.int64)
        places[used] = kept_first(kept[used])
        entries, powers = np.nonzero(matrix.coefficients)
        rows = np.searchsorted(matrix.starts, entries, "right") - 1
        degrees = np.zeros(len(matrix), np.int64)
        np.maximum.at(degrees, rows, powers)
        flat = sparse.csr_array(
            (
                matrix.coefficients[entries, powers].astype(np.int64),
                (rows, places[matrix.columns[entries]] * self.powers + powers),
            ),
            shape=(len(matrix), used.sum() * self.powers),
        )
        self.shifts, chosen = np.nonzero(degrees + np.arange(self.powers)[:, None] <= degree)
        self.integers, self.originals = flat[chosen], among[chosen]
        self.integers.indices += np.repeat(self.shifts, np.diff(self.integers.indptr))

    def residuals(
        self, rows: Integers, prime: int, tagged: bool, cover: int | None = None, longest: int = 0
    ) -> Residuals:
        """Eliminate the other columns from some rows. Tags are extra columns, one for each row."""
        tags = len(rows) if tagged else 0
        identity = sparse.eye_array(len(rows), tags, dtype=np.int64, format="csr")
        matrix = modulo(sparse.hstack([identity, self.integers[rows]], format="csr"), prime)
        blocks, pivots = [], [np.zeros(0, np.int32)]
        for block in eliminate(matrix, cover, tags + self.kept, longest):
            if block.role is Role.RESIDUAL:
                blocks.append(block)
            elif block.role is Role.PIVOT:
                pivots.append(block.indices)
        found = _as_scipy(matrix.with_rows([block.rows for block in blocks]))
        local = found[:, :tags]
        factors = sparse.csr_array(
            (local.data, rows[local.indices], local.indptr),
            shape=(found.shape[0], len(self.shifts)),
        )
        sources = rows[np.concatenate([pivots[0], *(block.indices for block in blocks)])]
        return Residuals(
            found[:, tags : tags + self.kept], factors, sources, rows[np.concatenate(pivots)]
        )

    def evaluated(self, rows: sparse.csr_array, point: int, prime: int) -> SparseMatrix:
        """Put a value of the variable into residuals."""
        entries = rows.tocoo()
        columns, powers = np.divmod(entries.col, self.powers)
        weights = np.array([pow(point, k, prime) for k in range(self.powers)])
        values = entries.data * weights[powers] % prime
        shape = rows.shape[0], self.kept // self.powers
        return modulo(sparse.csr_array((values, (entries.row, columns)), shape=shape), prime)

    def polynomial_factors(self, factors: Mapping[int, int]) -> Row:
        """Turn factors of these rows into factors of the original rows."""
        coefficients: dict[int, list[int]] = defaultdict(lambda: [0] * self.powers)
        for row, factor in factors.items():
            coefficients[int(self.originals[row])][self.shifts[row]] = factor
        return {row: fmpz_poly(listed) for row, listed in coefficients.items()}
