"""Encode the row groups of one Parquet file on many threads.

Arrow's writer has one thread for a file. So it writes each batch as a file of its own, in memory.
The pages of those are joined as they are, and the footer gets their row groups at the new offsets.
"""

from collections.abc import Iterable, Mapping, Sequence
from io import BytesIO
from typing import NamedTuple

import pyarrow as pa
import pyarrow.parquet as pq

from loopeq.storage.thrift import INTEGER, LIST, STRUCT, Struct, read_struct, write_struct

MAGIC = b"PAR1"
"""A file starts and ends with it."""
LARGEST_GROUP = 1 << 26
"""Arrow cuts a longer batch into several row groups."""
_ENCODED_TOGETHER = 1 << 14

# The numbers of fields in parquet.thrift, the format's definition.
_FILE_HEIGHT, _FILE_GROUPS = 3, 4
_GROUP_CHUNKS, _GROUP_HEIGHT, _GROUP_OFFSETS, _GROUP_ORDINAL = 1, 3, (5,), 7
_CHUNK_METADATA, _CHUNK_OFFSETS = 3, (2,)
_PAGE_OFFSETS = 9, 10, 11

Schema = Mapping[str, str]
"""The name of each column, and Arrow's name for its type, or "category"."""


class Encoded(NamedTuple):
    """The pages of a batch, and the footer's entries of its row groups."""

    pages: pa.Buffer
    groups: list[Struct]

    @property
    def heights(self) -> list[int]:
        """The number of rows in each group."""
        return _heights(self.groups)

    def placed(self, offset: int) -> list[Struct]:
        """Move the entries to pages that start at an offset in a file, and return them."""
        shift = offset - len(MAGIC)
        for group in self.groups:
            group.pop(_GROUP_ORDINAL, None)  # Only an encrypted file needs it.
            _shift(group, _GROUP_OFFSETS, shift)
            for chunk in group[_GROUP_CHUNKS][1][1]:
                _shift(chunk, _CHUNK_OFFSETS, shift)
                _shift(chunk[_CHUNK_METADATA][1], _PAGE_OFFSETS, shift)
        return self.groups


def _heights(groups: Iterable[Struct]) -> list[int]:
    return [group[_GROUP_HEIGHT][1] for group in groups]


def _shift(fields: Struct, offsets: Iterable[int], shift: int) -> None:
    """An offset of 0 stands for none."""
    for number in offsets:
        if number in fields and fields[number][1]:
            fields[number] = INTEGER, fields[number][1] + shift


def _arrow_schema(schema: Schema) -> pa.Schema:
    def arrow_type(name: str) -> pa.DataType:
        if name == "category":
            return pa.dictionary(pa.int8(), pa.large_string())
        return pa.type_for_alias(name)

    return pa.schema([pa.field(name, arrow_type(kind), False) for name, kind in schema.items()])


def _split(file: pa.Buffer) -> tuple[pa.Buffer, Struct]:
    """Return a file's pages and its footer. The footer's size and the magic follow those."""
    stop = len(file) - 4 - len(MAGIC)
    start = stop - int.from_bytes(file[stop : stop + 4].to_pybytes(), "little")
    return file[len(MAGIC) : start], read_struct(BytesIO(file[start:stop].to_pybytes()))


def encoded(
    schema: Schema,
    arrays: Sequence[pa.Array],
    rising: Sequence[str] = (),
    scattered: Sequence[str] = (),
) -> Encoded:
    """Encode a batch. The columns in `rising` are stored as differences.

    Those in `scattered` are stored byte by byte, which is faster, but not every reader knows it.
    """
    fields, sink = _arrow_schema(schema), pa.BufferOutputStream()
    options = {
        "compression": "lz4",
        "use_dictionary": [name for name, kind in schema.items() if kind == "category"],
        "column_encoding": dict.fromkeys(rising, "DELTA_BINARY_PACKED")
        | dict.fromkeys(scattered, "BYTE_STREAM_SPLIT"),
        "write_batch_size": _ENCODED_TOGETHER,
        "write_statistics": False,
        "store_schema": False,
    }
    with pq.ParquetWriter(sink, fields, **options) as writer:
        writer.write_batch(pa.RecordBatch.from_arrays(arrays, schema=fields), LARGEST_GROUP)
    pages, footer = _split(sink.getvalue())
    return Encoded(pages, footer[_FILE_GROUPS][1][1])


def ending(
    schema: Schema, groups: list[Struct], about: Mapping[str, str], extra: Mapping[bytes, bytes]
) -> bytearray:
    """Return all that follows the pages. `about` goes into Arrow's schema too, and `extra` last."""
    sink = pa.BufferOutputStream()
    with pq.ParquetWriter(sink, _arrow_schema(schema).with_metadata(about)) as writer:
        for key, value in extra.items():
            writer.add_key_value_metadata({key: value})
    footer, out = _split(sink.getvalue())[1], bytearray()
    footer[_FILE_HEIGHT] = INTEGER, sum(_heights(groups))
    footer[_FILE_GROUPS] = LIST, (STRUCT, groups)
    write_struct(out, footer)
    return out + len(out).to_bytes(4, "little") + MAGIC
