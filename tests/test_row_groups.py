"""Parquet files whose row groups were encoded apart are what Arrow itself would write."""

from io import BytesIO

import numpy as np
import pyarrow as pa
import pyarrow.parquet as pq
import pytest

from loopeq.lattice.sets import LoopSet
from loopeq.storage import loop_tables
from loopeq.storage.loop_tables import read_set, write_loops
from loopeq.storage.parquet import open_table, write_table
from loopeq.storage.thrift import read_struct, write_struct

SCHEMA = {"word": "large_string", "number": "int64", "flag": "bool", "kind": "category"}


def arrays(size):
    kinds = pa.array(["sd", "trace"], pa.large_string())
    return [
        pa.array(["ab" * (k % 7) for k in range(size)], pa.large_string()),
        pa.array(np.arange(size) ** 3 - 5),
        pa.array(np.arange(size) % 3 == 0),
        pa.DictionaryArray.from_arrays(pa.array(np.arange(size) % 2, pa.int8()), kinds),
    ]


@pytest.mark.parametrize("sizes", [[], [0], [3, 0, 200_000, 1], list(range(1, 20))])
def test_the_footer_and_pages_are_those_of_one_writer(tmp_path, sizes):
    write_table(tmp_path / "ours.parquet", SCHEMA, map(arrays, sizes), index=[1, 2], fact="x")
    ours, about = open_table(tmp_path / "ours.parquet")
    options = {"compression": "lz4", "use_dictionary": ["kind"], "write_statistics": False}
    path = tmp_path / "arrow.parquet"
    with pq.ParquetWriter(path, ours.schema_arrow, write_batch_size=2**14, **options) as writer:
        for size in sizes:
            writer.write_batch(pa.RecordBatch.from_arrays(arrays(size), schema=ours.schema_arrow))
    arrows = pq.ParquetFile(path)
    assert ours.metadata.to_dict()["row_groups"] == arrows.metadata.to_dict()["row_groups"]
    assert ours.metadata.num_rows == sum(sizes) and ours.read().equals(arrows.read())
    assert (about["index"], about["fact"]) == ([1, 2], "x")


def test_a_footer_is_written_back_byte_for_byte():
    """Arrow's defaults add statistics, flags and sorting orders to what loopeq's files have."""
    file = BytesIO()
    pq.write_table(pa.table({f"c{k}": [-1.5, 2.0**k] for k in range(20)}), file, 1)
    footer = file.getvalue()[-8 - int.from_bytes(file.getvalue()[-8:-4], "little") : -8]
    write_struct(again := bytearray(), read_struct(BytesIO(footer)))
    assert again == footer


def test_a_table_does_not_depend_on_the_threads(tmp_path, monkeypatch):
    monkeypatch.setattr(loop_tables, "_GROUP", 7)
    keys, path, contents = LoopSet.up_to(2, 14).keys, tmp_path / "loops.parquet", set()
    for threads in (1, 3):
        write_loops(path, [keys[1:]], 2, threads)
        contents.add(path.read_bytes())
    assert len(contents) == 1 and np.array_equal(read_set([path]).keys, keys)
