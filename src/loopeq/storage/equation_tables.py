"""Stored equations: one triplet (row, column, c₀ + c₁λ) for each term, exact and field-free."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np
import pyarrow as pa
import pyarrow.parquet as pq

from loopeq.errors import CheckError
from loopeq.gauge.table_shares import Batch
from loopeq.runtime.arrays import Integers
from loopeq.runtime.arrow import arrow_array, text_array
from loopeq.runtime.system.threads import in_order
from loopeq.storage.parquet import Groups, batched, open_shard, write_table
from loopeq.storage.row_groups import Encoded, encoded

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


class _RowGroup(NamedTuple):
    """An entry of a file's index: what the equations of one row group have in common."""

    length: int
    kind: str
    bin: int | None
    implied: bool


class _Part(NamedTuple):
    """The equations of one row group: some rows of a batch, and the number of the first."""

    batch: Batch
    rows: range
    number: int


def _parts(batches: Iterable[Batch], shard: int, index: list[_RowGroup]) -> Iterator[_Part]:
    written: Counter[tuple[int, str]] = Counter()
    for batch in batches:
        length, kind, matrix, own_bin, implied = batch
        first = ((length * 10 + KINDS.index(kind)) * 10**3 + shard) * 10**9 + written[length, kind]
        written[length, kind] += len(matrix)
        for start in range(0, len(matrix), _GROUP):
            index.append(_RowGroup(length, kind, own_bin, implied))
            yield _Part(batch, range(start, min(start + _GROUP, len(matrix))), first + start)


def _encoded(part: _Part) -> Encoded:
    length, kind, matrix = part.batch[:3]
    name = text_array(np.array([0, len(kind)]), np.frombuffer(kind.encode(), np.uint8))
    starts = matrix.starts[part.rows.start : part.rows.stop + 1]
    entries, size = slice(starts[0], starts[-1]), starts[-1] - starts[0]
    numbers = np.repeat(part.number + np.arange(len(part.rows)), np.diff(starts))
    coefficients = _in_16_bits(matrix.coefficients[entries])
    fields: list[Integers] = [numbers, matrix.columns[entries], *coefficients.T]
    arrays = [
        *map(arrow_array, fields),
        pa.DictionaryArray.from_arrays(arrow_array(np.zeros(size, np.int8)), name),
        arrow_array(np.full(size, length, np.int8)),
    ]
    return encoded(_SCHEMA, arrays, rising=["row", "column"])


def _in_16_bits(coefficients: Integers) -> Integers:
    if coefficients.itemsize > 2 and abs(coefficients).max() >= 2**15:
        raise CheckError("a coefficient of an equation does not fit in the 16 bits of a table.")
    return coefficients.astype(np.int16, copy=False)


def write_equations(
    path: Path, batches: Iterable[Batch], shard: int, group: str, nested: bool, threads: int = 1
) -> None:
    """Store equations as they come. If `nested`, those of a length are also those of longer ones.

    A row's number is unique in its dimension: its digits are length, kind, shard and a count.
    """
    index: list[_RowGroup] = []
    groups = in_order(_encoded, _parts(batches, shard, index), threads)
    write_table(path, _SCHEMA, groups, index, group=group, nested=nested)


class EquationFiles:
    """Files of equations, checked once and then read a few row groups at a time."""

    def __init__(self, paths: Sequence[Path]) -> None:
        self._files = [
            (path, file.metadata, about["nested"], [_RowGroup(*own) for own in about["index"]])
            for path, (file, about) in zip(paths, map(open_shard, paths), strict=True)
        ]

    def batches(self, kind: str, length: int, implied: bool = False) -> list[Groups]:
        """List equations of a kind that span those of S[length]; and the `implied` ones too."""
        return [
            batch
            for path, metadata, entries in self._of_set(kind, length)
            for batch in batched(
                path, metadata, (k for k, e in entries if implied or not e.implied)
            )
        ]

    def trace_parts(self, length: int) -> list[list[Groups]]:
        """List the trace relations of each bin. No two lists share a loop.

        If any relations have no bin, all are in one list.
        """
        parts: defaultdict[int, list[Groups]] = defaultdict(list)
        for path, metadata, entries in self._of_set("trace", length):
            numbers: defaultdict[int, list[int]] = defaultdict(list)
            for number, entry in entries:
                if entry.bin is None:
                    return [self.batches("trace", length)]
                numbers[entry.bin].append(number)
            for own_bin, own in numbers.items():
                parts[own_bin] += batched(path, metadata, own)
        return [parts[own_bin] for own_bin in sorted(parts)]

    def _of_set(
        self, kind: str, length: int
    ) -> Iterator[tuple[Path, pq.FileMetaData, list[tuple[int, _RowGroup]]]]:
        """Yield each file, with the numbers and entries of its row groups that S[length] has."""
        for path, metadata, nested, index in self._files:
            lengths = range(0 if nested else length, length + 1)
            own = [(k, e) for k, e in enumerate(index) if e.kind == kind and e.length in lengths]
            yield path, metadata, own
