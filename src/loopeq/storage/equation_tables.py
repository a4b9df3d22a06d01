"""Stored equations: one triplet (row, column, c₀ + c₁λ) for each term, exact and field-free."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

import numpy as np
import pyarrow as pa
import pyarrow.parquet as pq

from loopeq.algebra.polynomials import PolynomialMatrix
from loopeq.runtime.arrays import Integers, Mask
from loopeq.runtime.arrow import arrow_array, numbers, text_array
from loopeq.storage.bins import part_bins
from loopeq.storage.parquet import Groups, batched, open_shard, write_table

TERMS = ("row", "column", "c0", "c1")
KINDS = ("sd", "trace")
_SCHEMA = {
    "row": "int64",
    "column": "int32",
    "c0": "int16",
    "c1": "int16",
    "kind": "category",
    "length": "int8",
}
_GROUP = 1 << 17


class Batch(NamedTuple):
    """Equations cut from loops of one length. Trace relations have the `bin` of their pairs."""

    length: int
    matrix: PolynomialMatrix
    bin: int | None = None


def _arrays(batches: Iterable[Batch], kind: str, shard: int, index: list) -> Iterator[list]:
    name = text_array(np.array([0, len(kind)]), np.frombuffer(kind.encode(), np.uint8))
    written: Counter[int] = Counter()
    for length, matrix, own_bin in batches:
        first = ((length * 10 + KINDS.index(kind)) * 10**3 + shard) * 10**9 + written[length]
        written[length] += len(matrix)
        for start in range(0, len(matrix), _GROUP):
            starts = matrix.starts[start : start + _GROUP + 1]
            entries, size = slice(starts[0], starts[-1]), starts[-1] - starts[0]
            rows = np.repeat(first + start + np.arange(len(starts) - 1), np.diff(starts))
            fields: list[Integers] = [
                rows,
                matrix.columns[entries],
                *matrix.coefficients[entries].T,
            ]
            index.append((length, own_bin))
            yield [
                *map(arrow_array, fields),
                pa.DictionaryArray.from_arrays(arrow_array(np.zeros(size, np.int8)), name),
                arrow_array(np.full(size, length, np.int8)),
            ]


def write_batches(path: Path, batches: Iterable[Batch], kind: str, shard: int) -> None:
    """Store equations of one kind as they come, with the length and bin of each row group.

    A row's number is unique in its dimension: its digits are length, kind, shard and a count.
    """
    index: list[tuple[int, int | None]] = []
    write_table(path, _SCHEMA, _arrays(batches, kind, shard, index), ["row"], index, kind=kind)


def write_equations(
    path: Path, matrices: Mapping[int, PolynomialMatrix], kind: str, shard: int
) -> None:
    """Store equations of one kind, by the length of the loops that they were cut from."""
    write_batches(path, (Batch(*item) for item in matrices.items()), kind, shard)


class EquationFiles:
    """Files of equations, checked once and then read a few row groups at a time."""

    def __init__(self, paths: Sequence[Path]) -> None:
        self._files = []
        for path in paths:
            file, about = open_shard(path)
            index = about["index"] if "index" in about else _index_of(file)
            self._files.append((path, file.metadata, about["kind"], index))

    def batches(self, kind: str, longest: int, part: int = 0, parts: int = 1) -> list[Groups]:
        """List the equations of a kind up to a length, or one of some parts that share no loop.

        A part is a range of bins. If any equations have no bin, the first part has them all.
        """
        files = [(path, data, index) for path, data, own, index in self._files if own == kind]
        is_binned = all(own is not None for *_, index in files for _, own in index)

        def is_wanted(length: int, own: int) -> bool:
            return length <= longest and (own in part_bins(part, parts) if is_binned else not part)

        return [
            batch
            for path, data, index in files
            for batch in batched(path, data, (k for k, g in enumerate(index) if is_wanted(*g)))
        ]


def _index_of(file: pq.ParquetFile) -> list[tuple[int, None]]:
    """Version 0.1.0 stored no index, but each of its row groups has one length too."""
    groups = (file.read_row_group(k, ["length"], False) for k in range(file.num_row_groups))
    return [(int(numbers(group[0])[0]), None) for group in groups]


@dataclass(frozen=True)
class StoredEquations:
    """Equations, with each row's length and kind."""

    matrix: PolynomialMatrix
    lengths: Integers
    is_trace: Mask


def _row_groups(path: Path, width: int) -> Iterator[tuple[PolynomialMatrix, Integers]]:
    file = open_shard(path)[0]
    for group in range(file.num_row_groups):
        table = file.read_row_group(group, TERMS, use_threads=False)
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
