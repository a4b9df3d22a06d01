"""Sparse matrices over GF(p), as flat arrays."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple, Self

import numpy as np

from loopeq.algebra.modular import Field, field_of
from loopeq.algebra.parallel import each, shares
from loopeq.algebra.polynomials import PolynomialMatrix
from loopeq.arrays import Integers, Mask
from loopeq.compiling import kernel


class Rows(NamedTuple):
    """Row i is entries starts[i] to stops[i] of `columns` and `values`, in any order.

    A column occurs once in a row and no value is zero. Rows need not be adjacent, so a selection
    of them shares its entries with the whole. Indices are unsigned, which spares kernels Numba's
    test for negative ones.
    """

    starts: Integers
    stops: Integers
    columns: Integers
    values: Integers

    @property
    def height(self) -> int:
        """The number of rows."""
        return len(self.starts)

    @property
    def lengths(self) -> Integers:
        """The number of entries in each row."""
        return (self.stops - self.starts).view(np.int64)

    def take(self, which: Integers | slice) -> "Rows":
        """Select rows, without copying their entries."""
        return Rows(self.starts[which], self.stops[which], self.columns, self.values)


def room_for(height: int, entries: int) -> Rows:
    """Allocate rows for a kernel to fill."""
    starts, stops = np.empty(height, np.uint64), np.empty(height, np.uint64)
    return Rows(starts, stops, np.empty(entries, np.uint32), np.empty(entries, np.uint32))


@kernel
def _copy_rows(rows: Rows, labels: Integers, copy: Rows, end: int) -> None:
    for row in range(len(rows.starts)):
        copy.starts[row] = end
        for entry in range(rows.starts[row], rows.stops[row]):
            label = labels[rows.columns[entry]]
            if label >= 0 and rows.values[entry] != 0:
                copy.columns[end], copy.values[end] = label, rows.values[entry]
                end += 1
        copy.stops[row] = end


def copied(parts: Sequence[Rows], labels: Integers, threads: int = 1) -> Rows:
    """Copy rows into one compact whole, column c becoming labels[c].

    Entries whose value is zero or whose label is negative are left out.
    """
    groups = [[part.take(share) for share in shares(part.height, threads)] for part in parts]
    sizes = [[int(piece.lengths.sum()) for piece in group] for group in groups]
    copy = room_for(sum(part.height for part in parts), sum(map(sum, sizes)))
    row = entry = 0
    for group, group_sizes in zip(groups, sizes, strict=True):
        tasks = []
        for piece, size in zip(group, group_sizes, strict=True):
            tasks.append((piece, labels, copy.take(slice(row, row + piece.height)), entry))
            row, entry = row + piece.height, entry + size
        each(lambda task: _copy_rows(*task), tasks)
    return copy


@kernel
def _find_last_columns(rows: Rows, lasts: Integers) -> None:
    for row in range(len(rows.starts)):
        for entry in range(rows.starts[row], rows.stops[row]):
            lasts[row] = max(lasts[row], rows.columns[entry])


def last_columns(rows: Rows) -> Integers:
    """Return the greatest column of each row."""
    lasts = np.zeros(rows.height, np.uint32)
    _find_last_columns(rows, lasts)
    return lasts


@dataclass(frozen=True)
class SparseMatrix:
    """Rows, their width and their field."""

    rows: Rows
    width: int
    field: Field

    @classmethod
    def of(
        cls, starts: Integers, columns: Integers, values: Integers, width: int, prime: int
    ) -> Self:
        """Build a matrix from compressed rows of residues, with no column twice in a row."""
        bounds = starts.astype(np.uint64)
        unsigned = columns.astype(np.int32, copy=False).view(np.uint32)
        rows = Rows(bounds[:-1], bounds[1:], unsigned, values.astype(np.uint32, copy=False))
        matrix = cls(rows, width, field_of(prime))
        return matrix if values.all() else matrix.without(np.zeros(width, np.bool_))

    @classmethod
    def at_point(cls, matrix: PolynomialMatrix, point: int, prime: int) -> Self:
        """Evaluate a matrix of polynomials."""
        values = matrix.residues(point, prime)
        return cls.of(matrix.starts, matrix.columns, values, matrix.width, prime)

    def take(self, which: Integers | slice) -> Self:
        """Select rows."""
        return replace(self, rows=self.rows.take(which))

    def with_rows(
        self, parts: Sequence[Rows], labels: Integers | None = None, threads: int = 1
    ) -> Self:
        """Return the matrix of other rows, of the same width, with the columns perhaps permuted."""
        labels = np.arange(self.width) if labels is None else labels
        return replace(self, rows=copied(parts, labels.astype(np.int32), threads))

    def without(self, deleted: Mask) -> Self:
        """Empty the marked columns."""
        labels = np.arange(self.width, dtype=np.int32)
        labels[deleted] = -1
        return replace(self, rows=copied([self.rows], labels))
