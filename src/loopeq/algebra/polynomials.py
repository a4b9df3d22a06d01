"""Sparse matrices whose entries are polynomials in one variable, with integer coefficients."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Self

import numpy as np
from numpy.typing import NDArray

Polynomial = tuple[int, ...]
"""Coefficients, lowest power first, with no zero at the end."""

_CHUNK = 1 << 15


def trimmed(coefficients: Iterable[int]) -> Polynomial:
    """Drop the zeros at the high end."""
    kept = list(coefficients)
    while kept and not kept[-1]:
        kept.pop()
    return tuple(kept)


@dataclass(frozen=True)
class PolynomialMatrix:
    """Compressed rows: row i holds the entries starts[i] to starts[i + 1], by rising column.

    `coefficients[e, k]` multiplies the k-th power in entry e. It holds machine integers, or
    Python's (dtype object) where those are too small.
    """

    starts: NDArray[np.int64]
    columns: NDArray[np.int32]
    coefficients: NDArray[Any]
    width: int

    @classmethod
    def from_rows(cls, rows: Sequence[Mapping[int, Polynomial]], width: int) -> Self:
        """Build the matrix from one {column: polynomial} a row."""
        entries = [entry for row in rows for entry in sorted(row.items())]
        powers = max((len(p) for _, p in entries), default=1)
        padded = [p + (0,) * (powers - len(p)) for _, p in entries]
        small = all(abs(c) < 2**31 for p in padded for c in p)
        return cls(
            np.cumsum([0, *map(len, rows)], dtype=np.int64),
            np.array([column for column, _ in entries], np.int32),
            np.array(padded, np.int64 if small else object).reshape(-1, powers),
            width,
        )

    @classmethod
    def summed(
        cls,
        rows: NDArray[Any],
        columns: NDArray[Any],
        coefficients: NDArray[Any],
        shape: tuple[int, int],
    ) -> Self:
        """Add up entries that come in any order, with coefficients that sum within 16 bits."""
        places = rows * shape[1] + columns
        order = np.argsort(places, kind="stable")
        firsts = np.flatnonzero(np.diff(places[order], prepend=-1))
        sums = np.add.reduceat(coefficients[order].astype(np.int16), firsts, dtype=np.int16)
        left = sums.any(axis=1)
        rows, columns = np.divmod(places[order[firsts[left]]], shape[1])
        starts = np.searchsorted(rows, np.arange(shape[0] + 1))
        return cls(starts, columns.astype(np.int32), sums[left], shape[1])

    @classmethod
    def stacked(cls, parts: Sequence["PolynomialMatrix"]) -> Self:
        """Put the rows of the parts one under another."""
        powers = max(part.coefficients.shape[1] for part in parts)
        offsets = np.cumsum([0, *(len(part.columns) for part in parts)])
        starts = [part.starts[:-1] + at for part, at in zip(parts, offsets, strict=False)]
        padded = [
            c
            if c.shape[1] == powers
            else np.hstack([c, np.zeros((len(c), powers - c.shape[1]), c.dtype)])
            for c in (part.coefficients for part in parts)
        ]
        return cls(
            np.concatenate([*starts, offsets[-1:]]),
            np.concatenate([part.columns for part in parts]),
            np.concatenate(padded),
            max(part.width for part in parts),
        )

    def __len__(self) -> int:
        return len(self.starts) - 1

    def row(self, index: int) -> dict[int, Polynomial]:
        """Return one row as {column: polynomial}."""
        span = slice(self.starts[index], self.starts[index + 1])
        polynomials = map(trimmed, self.coefficients[span].tolist())
        return dict(zip(self.columns[span].tolist(), polynomials, strict=True))

    def take(self, rows: NDArray[Any]) -> Self:
        """Return the rows with these indices, in that order."""
        lengths = self.starts[rows + 1] - self.starts[rows]
        starts = np.concatenate([[0], np.cumsum(lengths)]).astype(np.int64)
        entries = np.repeat(self.starts[rows] - starts[:-1], lengths) + np.arange(starts[-1])
        return type(self)(starts, self.columns[entries], self.coefficients[entries], self.width)

    def within(self, kept: NDArray[np.bool_]) -> NDArray[np.bool_]:
        """Mark the rows that hold only kept columns. No row may be empty."""
        return np.logical_and.reduceat(kept[self.columns], self.starts[:-1])

    def residues(self, point: int, prime: int) -> NDArray[np.uint32]:
        """Evaluate every entry at a point of GF(prime)."""
        powers = [pow(point, k, prime) for k in range(self.coefficients.shape[1])]
        values = np.empty(len(self.columns), np.uint32)
        for start in range(0, len(values), _CHUNK):
            chunk = self.coefficients[start : start + _CHUNK]
            if chunk.dtype != np.int16 and not _is_small(chunk, len(powers)):
                chunk = chunk.astype(object)
            total = sum(chunk[:, k] * np.array([power]) for k, power in enumerate(powers))
            values[start : start + _CHUNK] = total - total // prime * prime
        return values


def _is_small(coefficients: NDArray[Any], powers: int) -> bool:
    """Tell whether so many products with residues sum within 64 bits."""
    return coefficients.dtype != object and powers * int(np.abs(coefficients).max()) < 2**31
