"""Stored equations: one triplet (row, column, c₀ + c₁λ) for each term, exact and field-free."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pyarrow as pa

from loopeq.algebra.polynomials import PolynomialMatrix
from loopeq.runtime.arrays import Integers, Mask
from loopeq.runtime.arrow import arrow_array, numbers, text_array
from loopeq.storage.parquet import open_shard, write_table

KINDS = ("sd", "trace")
_SCHEMA = {
    "row": "int64",
    "column": "int32",
    "c0": "int16",
    "c1": "int16",
    "kind": "category",
    "length": "int8",
}
_GROUP = 1 << 19


def _arrays(matrices: Mapping[int, PolynomialMatrix], kind: str, shard: int) -> Iterator[list]:
    name = text_array(np.array([0, len(kind)]), np.frombuffer(kind.encode(), np.uint8))
    for length, matrix in matrices.items():
        first = ((length * 10 + KINDS.index(kind)) * 10**3 + shard) * 10**9
        for start in range(0, len(matrix), _GROUP):
            starts = matrix.starts[start : start + _GROUP + 1]
            entries, size = slice(starts[0], starts[-1]), starts[-1] - starts[0]
            rows = np.repeat(first + start + np.arange(len(starts) - 1), np.diff(starts))
            fields: list[Integers] = [
                rows,
                matrix.columns[entries],
                *matrix.coefficients[entries].T,
            ]
            yield [
                *map(arrow_array, fields),
                pa.DictionaryArray.from_arrays(arrow_array(np.zeros(size, np.int8)), name),
                arrow_array(np.full(size, length, np.int8)),
            ]


def write_equations(
    path: Path, matrices: Mapping[int, PolynomialMatrix], kind: str, shard: int
) -> None:
    """Store equations of one kind, by the length of the loops that they were cut from.

    A row's number is unique in its dimension: its digits are length, kind, shard and a count.
    """
    write_table(path, _SCHEMA, _arrays(matrices, kind, shard), ["row"], kind=kind)


@dataclass(frozen=True)
class StoredEquations:
    """Equations, with each row's length and kind."""

    matrix: PolynomialMatrix
    lengths: Integers
    is_trace: Mask


def _row_groups(path: Path, width: int) -> Iterator[tuple[PolynomialMatrix, Integers]]:
    file = open_shard(path)[0]
    for group in range(file.num_row_groups):
        table = file.read_row_group(group, ["row", "column", "c0", "c1"], use_threads=False)
        rows, columns, *powers = map(numbers, table.columns)
        starts = np.flatnonzero(np.concatenate([[True], rows[1:] != rows[:-1], [True]]))
        matrix = PolynomialMatrix(starts, columns, np.stack(powers, axis=1), width)
        yield matrix, (rows[starts[:-1]] // 10**12).astype(np.int16)


def read_equations(paths: Sequence[Path], width: int) -> StoredEquations:
    """Read the equations of some files as one matrix."""
    groups = [group for path in paths for group in _row_groups(path, width)]
    matrices, labels = zip(*groups, strict=True)
    lengths, kinds = np.divmod(np.concatenate(labels), 10)
    return StoredEquations(
        PolynomialMatrix.stacked(matrices), lengths, kinds == KINDS.index("trace")
    )
