"""Stored echelon rows of S[L], modulo a prime: what a rank job leaves for the projections."""

from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

import numpy as np

from loopeq.algebra.sparse import SparseMatrix
from loopeq.formats.parquet import arrow_array, numbers, open_shard, write_table

_SCHEMA = {"column": "int32", "value": "uint32", "ends_row": "bool"}
_GROUP = 1 << 24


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


def read_echelons(path: Path) -> dict[int, list[SparseMatrix]]:
    """Read what `write_echelons` stored."""
    file, about = open_shard(path)
    columns, values, ends = (numbers(file.read([name], use_threads=False)[0]) for name in _SCHEMA)
    echelons: dict[int, list[SparseMatrix]] = {}
    start = 0
    for length, prime, width, size in about["parts"]:
        part, start = slice(start, start + size), start + size
        starts = np.append(0, np.flatnonzero(ends[part]) + 1)
        matrix = SparseMatrix.of(starts, columns[part], values[part], width, prime)
        echelons.setdefault(length, []).append(matrix)
    return echelons
