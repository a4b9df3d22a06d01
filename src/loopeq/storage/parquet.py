"""Parquet files that record their format version and a checksum of their own bytes.

The checksum is the XXH3 hash of the file with the checksum's digits set to zero. It sits in the
footer, so the files stay plain Parquet.
"""

import json
import mmap
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

import pyarrow as pa
import pyarrow.parquet as pq
import xxhash

from loopeq.errors import InputError
from loopeq.runtime.arrays import Integers
from loopeq.runtime.arrow import numbers
from loopeq.runtime.atomic import atomic
from loopeq.storage.versions import FORMAT, check_format

_MARK = b"loopeq-xxh3:"
_BLANK = b"0" * 16
_INDEX = b"loopeq-index"
_BATCH = 1 << 18
_FEW_VALUES = ("int8", "int16", "category")
_ADVICE = "Delete it, and the workflow will make it again."


def _checksum(content: mmap.mmap) -> tuple[slice, bytes]:
    """Return where the checksum stands, and what it should be."""
    start = content.rfind(_MARK) + len(_MARK)
    digest = xxhash.xxh3_64()
    with memoryview(content) as view:
        for piece in (view[:start], _BLANK, view[start + len(_BLANK) :]):
            digest.update(piece)
        del piece
    return slice(start, start + len(_BLANK)), digest.hexdigest().encode()


def _type(name: str) -> pa.DataType:
    if name == "category":
        return pa.dictionary(pa.int8(), pa.large_string())
    return pa.type_for_alias(name)


def write_table(
    path: Path,
    schema: Mapping[str, str],
    batches: Iterable[Sequence[pa.Array]],
    rising: Sequence[str] = (),
    index: list[Any] | None = None,
    **facts: Any,
) -> None:
    """Write a row group for each batch. Columns that are `rising` are stored as differences.

    The batches may append to `index` as they are made. It is stored last, as the fact "index".
    """
    about = json.dumps({"format": FORMAT, "name": _place(path), **facts})
    fields = pa.schema(
        [pa.field(name, _type(kind), nullable=False) for name, kind in schema.items()],
        metadata={"loopeq": about},
    )
    options = {
        "compression": "lz4",
        "use_dictionary": [name for name, kind in schema.items() if kind in _FEW_VALUES],
        "column_encoding": dict.fromkeys(rising, "DELTA_BINARY_PACKED"),
        "write_statistics": False,
    }
    with atomic(path) as partial:
        with pq.ParquetWriter(partial, fields, **options) as writer:
            for arrays in batches:
                writer.write_batch(pa.RecordBatch.from_arrays(arrays, schema=fields), 2**26)
            if index is not None:
                writer.add_key_value_metadata({_INDEX: json.dumps(index)})
            writer.add_key_value_metadata({"checksum": _MARK + _BLANK})
        with partial.open("r+b") as file:
            with mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ) as content:
                place, checksum = _checksum(content)
            file.seek(place.start)
            file.write(checksum)


def open_table(path: Path) -> tuple[pq.ParquetFile, dict[str, Any]]:
    """Open a stored file, with the facts that it records, or say why it cannot be trusted."""
    with path.open("rb") as raw:
        try:
            file = pq.ParquetFile(path, memory_map=True)
            about = json.loads(file.metadata.metadata[b"loopeq"])
            version = about["format"]
        except (pa.ArrowException, OSError, ValueError, KeyError, TypeError):
            raise InputError(
                f"{path} is cut short, or loopeq did not write it. {_ADVICE}"
            ) from None
        check_format(path, version)
        with mmap.mmap(raw.fileno(), 0, access=mmap.ACCESS_READ) as content:
            place, checksum = _checksum(content)
            if content[place] != checksum:
                raise InputError(f"{path} was altered: its checksum does not match. {_ADVICE}")
    if _INDEX in file.metadata.metadata:
        about["index"] = json.loads(file.metadata.metadata[_INDEX])
    return file, about


def open_shard(path: Path) -> tuple[pq.ParquetFile, dict[str, Any]]:
    """Open a file of the workflow, which must also lie where it was written."""
    file, about = open_table(path)
    if about["name"] != _place(path):
        raise InputError(f"{path} is a copy of {about['name']}. {_ADVICE}")
    return file, about


class Groups(NamedTuple):
    """Some row groups of a file that has been checked. Any thread may read them."""

    path: Path
    metadata: pq.FileMetaData
    numbers: list[int]

    def read(self, columns: Sequence[str]) -> list[Integers]:
        """Return some columns of numbers."""
        with pq.ParquetFile(self.path, metadata=self.metadata, memory_map=True) as file:
            table = file.read_row_groups(self.numbers, columns, use_threads=False)
            return [numbers(column) for column in table.columns]


def batched(path: Path, metadata: pq.FileMetaData, groups: Iterable[int]) -> list[Groups]:
    """Join short row groups, so that each batch is worth a thread's while."""
    batches: list[Groups] = []
    room = 0
    for group in groups:
        if room <= 0:
            batches.append(Groups(path, metadata, []))
            room = _BATCH
        batches[-1].numbers.append(group)
        room -= metadata.row_group(group).num_rows
    return batches


def _place(path: Path) -> str:
    return "/".join(path.parts[-3:])


def read_table(path: Path, columns: Sequence[str] | None = None) -> pa.Table:
    """Read columns of a stored file."""
    return open_table(Path(path))[0].read(columns, use_threads=False)
