"""Trace pairs on their way from the shards of loops to the buckets of double traces.

A pair's bin is a hash of its double trace, and each bin is a row group. A bucket is a range of
bins, so it reads only its own part of a file, however many buckets there are.
"""

from collections.abc import Sequence
from pathlib import Path

import numpy as np

from loopeq.gauge.su2.traces import Pairs
from loopeq.runtime.arrow import arrow_array, numbers
from loopeq.runtime.hashing import bins_of
from loopeq.runtime.sorting import rising_order
from loopeq.storage.parquet import open_shard, write_table

BINS = 64
_SCHEMA = {"high": "int64", "low": "int64", "offset": "int64", "later": "int32", "earlier": "int32"}


def write_pairs(path: Path, pairs: Pairs) -> None:
    """Store the pairs of one shard."""
    order, ends = rising_order(bins_of(pairs.traces, BINS), BINS)
    groups = np.split(order, ends[:-1])
    batches = (
        [arrow_array(field) for array in pairs for field in array.take(group, axis=0).T]
        for group in groups
    )
    write_table(path, _SCHEMA, batches, ["later"])


def read_pairs(paths: Sequence[Path], bucket: int, buckets: int) -> Pairs:
    """Read the pairs of one bucket from the files of all shards, a bin at a time."""
    files = [open_shard(path)[0] for path in paths]
    bins = range(BINS * bucket // buckets, BINS * (bucket + 1) // buckets)
    total = sum(file.metadata.row_group(b).num_rows for file in files for b in bins)
    pairs, row = Pairs(np.empty((total, 3), np.int64), np.empty((total, 2), np.int32)), 0
    for group in bins:
        for file in files:
            table = file.read_row_group(group, use_threads=False)
            for field, column in zip(
                [*pairs.traces.T, *pairs.columns.T], table.columns, strict=True
            ):
                field[row : row + len(table)] = numbers(column)
            row += len(table)
    return pairs
