"""Stored echelon rows of S[L], modulo a prime: what a rank job leaves for the projections."""

from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

import numpy as np

from loopeq.algebra.modular.sparse import SparseMatrix
from loopeq.runtime.arrow import arrow_array, numbers
from loopeq.storage.parquet import open_shard, write_table

_SCHEMA = {"column": "int32", "value": "uint32", "ends_row": "bool"}
_GROUP = 1 << 24
"""The entries in a row group, which the reader relies on. Each part starts a new group."""


def _arrays(matrix: SparseMatrix) -> Iterator[list]:
    """The rows are adjacent, as `with_rows` leaves them."""
    size = int(matrix.rows.lengths.sum())
    ends = np.zeros(size, np.bool_)
    ends[matrix.rows.stops - 1] = True
    fields = matrix.rows.columns[:size].view(np.int32), matrix.rows.values[:size], ends
    for start in range(0, size, _GROUP):
        yield [arrow_array(field[start : start + _GROUP]) for field in fields]


def write_echelons(path: Path, echelons: Mapping[int, Sequence[SparseMatrix]]) -> None:
    """Store, for each length, its rows in each field."""
    listed = [(length, matrix) for length, images in echelons.items() for matrix in images]
    parts = [(n, m.field.prime, m.width, int(m.rows.lengths.sum())) for n, m in listed]
    write_table(path, _SCHEMA, (group for _, m in listed for group in _arrays(m)), parts=parts)


class StoredEchelons:
    """What `write_echelons` stored, read a field at a time."""

    def __init__(self, path: Path) -> None:
        self._file, about = open_shard(path)
        self._parts = about["parts"]
        self.widths: dict[int, int] = {length: width for length, _, width, _ in self._parts}

    def images(self, length: int) -> Iterator[SparseMatrix]:
        """Yield the rows of a length in each field."""
        first = 0
        for stored, prime, width, size in self._parts:
            if stored == length:
                yield self._read(first, size, width, prime)
            first += -(-size // _GROUP)

    def _read(self, first: int, size: int, width: int, prime: int) -> SparseMatrix:
        columns, values, ends = fields = [np.empty(size, kind) for kind in _SCHEMA.values()]
        for group, start in enumerate(range(0, size, _GROUP), first):
            table = self._file.read_row_group(group, use_threads=False)
            for field, column in zip(fields, table.columns, strict=True):
                field[start : start + _GROUP] = numbers(column)
        return SparseMatrix.of(
            np.append(0, np.flatnonzero(ends) + 1), columns, values, width, prime
        )
