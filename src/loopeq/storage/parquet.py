"""Parquet files that record their format version and a checksum of their own bytes.

The checksum is the XXH3 hash of the file with the checksum's digits set to zero. It sits in the
footer, so the files stay plain Parquet.
"""

import json
import mmap
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any, BinaryIO, NamedTuple

import numpy as np
import pyarrow as pa
import pyarrow.parquet as pq
import xxhash

from loopeq.errors import CheckError, InputError
from loopeq.runtime.arrays import Integers
from loopeq.runtime.arrow import numbers
from loopeq.runtime.system.safe_writing import atomic
from loopeq.runtime.system.threads import each
from loopeq.storage.receipts import matching_receipts
from loopeq.storage.row_groups import MAGIC, Encoded, Schema, encoded, ending
from loopeq.storage.versions import FORMAT, check_format, upgraded

_MARK = b"loopeq-xxh3:"
_BLANK = b"0" * 16
_INDEX = b"loopeq-index"
_BATCH = 1 << 18
_ADVICE = "Delete it, and the workflow will make it again."


def _has_its_checksum(file: BinaryIO) -> bool:
    """Tell whether a file is as it was written.

    The file is read and not mapped, or all of it would count as the job's memory.
    """
    with mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ) as content:
        start = content.rfind(_MARK) + len(_MARK)
    digest = xxhash.xxh3_64()
    for at in range(0, start, _BATCH):
        digest.update(file.read(min(_BATCH, start - at)))
    stored = file.read(len(_BLANK))
    digest.update(_BLANK + file.read())
    return stored == digest.hexdigest().encode()


def write_table(
    path: Path,
    schema: Schema,
    batches: Iterable[Sequence[pa.Array] | Encoded],
    index: list[Any] | None = None,
    may_cut: bool = False,
    **facts: Any,
) -> None:
    """Write a row group for each batch. Other threads may have `encoded` it.

    The batches may append to `index` as they are made. It is stored last, as the fact "index".
    Readers find a batch by its number, so one that is too long is refused, unless Arrow `may_cut`.
    """
    about = {"loopeq": json.dumps({"format": FORMAT, "name": _place(path), **facts})}
    digest, groups = xxhash.xxh3_64(MAGIC), []
    with atomic(path) as partial, partial.open("wb") as file:
        offset = file.write(MAGIC)
        for batch in batches:
            own = batch if isinstance(batch, Encoded) else encoded(schema, batch)
            if len(own.groups) > 1 and not may_cut:
                raise CheckError(
                    f"a part of {path} has {sum(own.heights):,} entries, and a row group holds "
                    f"{own.heights[0]:,}. A lower shard_loops makes most parts smaller."
                )
            groups += own.placed(offset)
            digest.update(own.pages)
            offset += file.write(own.pages)
        extra = {} if index is None else {_INDEX: json.dumps(index).encode()}
        end = ending(schema, groups, about, extra | {b"checksum": _MARK + _BLANK})
        digest.update(end)
        place = end.rfind(_MARK) + len(_MARK)
        end[place : place + len(_BLANK)] = digest.hexdigest().encode()
        file.write(end)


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
        if path not in matching_receipts and not _has_its_checksum(raw):
            raise InputError(f"{path} was altered: its checksum does not match. {_ADVICE}")
    if _INDEX in file.metadata.metadata:
        about["index"] = json.loads(file.metadata.metadata[_INDEX])
    return file, upgraded(about, file)


def open_shard(path: Path) -> tuple[pq.ParquetFile, dict[str, Any]]:
    """Open a file of the workflow, which must also lie where it was written."""
    file, about = open_table(path)
    if not path.absolute().as_posix().endswith(f"/{about['name'].lstrip('/')}"):
        raise InputError(f"{path} is a copy of {about['name']}. {_ADVICE}")
    return file, about


class Groups(NamedTuple):
    """Some row groups of a file that has been checked. Any thread may read them."""

    path: Path
    metadata: pq.FileMetaData
    numbers: list[int]

    @property
    def height(self) -> int:
        """The number of their rows."""
        return sum(self.metadata.row_group(number).num_rows for number in self.numbers)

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
    """Name a file from within results/, which may itself move; or else by its last folders."""
    return "/".join(path.parts[1:] if path.parts[0] == "results" else path.absolute().parts[-3:])


def read_integers(paths: Sequence[Path], columns: Sequence[str], threads: int = 1) -> Integers:
    """Read some columns of some shards side by side, after a first row of zeros."""
    files = [(path, open_shard(path)[0].metadata) for path in paths]
    groups = [g for path, data in files for g in batched(path, data, range(data.num_row_groups))]
    ends = np.cumsum([1, *(own.height for own in groups)])
    table = np.zeros((ends[-1], len(columns)), np.int64)

    def fill(index: int) -> None:
        for place, values in enumerate(groups[index].read(columns)):
            table[ends[index] : ends[index + 1], place] = values

    each(fill, range(len(groups)), threads)
    return table


def read_table(path: Path, columns: Sequence[str] | None = None) -> pa.Table:
    """Read columns of a stored file."""
    return open_table(Path(path))[0].read(columns, use_threads=False)
