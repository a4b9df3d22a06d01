"""Loop tables: one row for each canonical loop, in the order of the columns."""

from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

import numpy as np
import pyarrow as pa

from loopeq.lattice.canonical import spelled
from loopeq.lattice.sets import LoopSet
from loopeq.lattice.shapes import is_plane_type
from loopeq.runtime.arrays import Integers, Mask
from loopeq.runtime.arrow import arrow_array, numbers, text_array
from loopeq.storage.parquet import open_shard, write_table

_SCHEMA = {
    "loop": "large_string",
    "length": "int8",
    "plane": "bool",
    "high": "int64",
    "low": "int64",
}


def _arrays(batches: Iterable[Integers], dimension: int) -> Iterator[list[pa.Array]]:
    for keys in batches:
        starts, text = spelled(keys)
        rest = np.diff(starts).astype(np.int8), is_plane_type(keys, dimension), *keys.T
        yield [text_array(starts, text), *map(arrow_array, rest)]


def write_loops(path: Path, batches: Iterable[Integers], dimension: int) -> None:
    """Store batches of keys, which are in order."""
    write_table(
        path,
        _SCHEMA,
        _arrays(batches, dimension),
        ["high", "low"],
        may_cut=True,
        dimension=dimension,
    )


def write_set(path: Path, loops: LoopSet) -> None:
    """Store a set's loops."""
    write_loops(path, [loops.keys[1:]], loops.dimension)


def read_set(paths: Sequence[Path]) -> LoopSet:
    """Read the loops of some tables, which follow one another in order."""
    files, abouts = zip(*map(open_shard, paths), strict=True)
    keys, row = np.zeros((1 + sum(file.metadata.num_rows for file in files), 2), np.int64), 1
    for file in files:
        for group in range(file.num_row_groups):
            table = file.read_row_group(group, ["high", "low"], use_threads=False)
            for half, column in enumerate(table.columns):
                keys[row : row + len(table), half] = numbers(column)
            row += len(table)
    return LoopSet(abouts[0]["dimension"], keys)


class Families:
    """Which columns belong to "all" of S[L], and which to its "plane"-type loops."""

    def __init__(self, paths: Sequence[Path]) -> None:
        tables = [
            open_shard(path)[0].read(["length", "plane"], use_threads=False) for path in paths
        ]
        self._lengths = np.concatenate([np.zeros(1, np.int8), *(numbers(t[0]) for t in tables)])
        self._is_plane = np.concatenate([[True], *(numbers(t[1]) != 0 for t in tables)])
        self.width = len(self._lengths)

    def members(self, family: str, length: int) -> Mask:
        """Mark the columns of a set, the constant among them."""
        members = self._lengths <= length
        return members & self._is_plane if family == "plane" else members
