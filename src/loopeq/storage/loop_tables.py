"""Loop tables: one row for each canonical loop, in the order of the columns."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property, partial
from pathlib import Path

import numpy as np

from loopeq.errors import InputError
from loopeq.lattice.canonical import spelled
from loopeq.lattice.sets import LoopSet
from loopeq.lattice.shapes import is_plane_type
from loopeq.lattice.words import MAX_LENGTH
from loopeq.runtime.arrays import Integers, Mask
from loopeq.runtime.arrow import arrow_array, numbers, text_array
from loopeq.runtime.system.threads import in_order
from loopeq.storage.parquet import open_shard, read_integers, write_table
from loopeq.storage.row_groups import Encoded, encoded

_SCHEMA = {
    "loop": "large_string",
    "length": "int8",
    "plane": "bool",
    "high": "int64",
    "low": "int64",
}
_GROUP = 1 << 16


def in_groups(batches: Iterable[Integers]) -> Iterator[Integers]:
    """Cut batches of keys into those of each row group."""
    return (keys[at : at + _GROUP] for keys in batches for at in range(0, len(keys), _GROUP))


def _encoded(dimension: int, keys: Integers) -> Encoded:
    starts, text = spelled(keys)
    rest = np.diff(starts).astype(np.int8), is_plane_type(keys, dimension), *keys.T
    return encoded(_SCHEMA, [text_array(starts, text), *map(arrow_array, rest)], ["high", "low"])


def write_loops(path: Path, batches: Iterable[Integers], dimension: int, threads: int = 1) -> None:
    """Store batches of keys, which are in order."""
    groups = in_order(partial(_encoded, dimension), in_groups(batches), threads)
    write_table(path, _SCHEMA, groups, may_cut=True, dimension=dimension)


def read_set(paths: Sequence[Path], threads: int = 1) -> LoopSet:
    """Read the loops of some tables, which follow one another in order."""
    dimension = open_shard(paths[0])[1]["dimension"]
    return LoopSet(dimension, read_integers(paths, ["high", "low"], threads))


class Families:
    """Which columns of a group's tables belong to "all" of S[L], and which to its "plane" type."""

    def __init__(self, paths: Sequence[Path]) -> None:
        self._files = [open_shard(path)[0] for path in paths]
        counts = np.zeros(MAX_LENGTH + 1, np.int64)
        for file in self._files:
            lengths = numbers(file.read(["length"], use_threads=False)[0])
            counts += np.searchsorted(lengths, np.arange(len(counts), dtype=np.int8), "right")
        self.widths: dict[int, int] = dict(enumerate((1 + counts).tolist()))
        """The number of columns of each S[L], the constant among them."""

    @cached_property
    def _is_plane(self) -> Mask:
        if "plane" not in self._files[0].schema_arrow.names:
            raise InputError("Only SU(2) has tables of plane-type loops.")
        tables = (file.read(["plane"], use_threads=False) for file in self._files)
        return np.concatenate([[True], *(numbers(table[0]) != 0 for table in tables)])

    def members(self, family: str, length: int, source: int) -> Mask:
        """Mark the members of a family up to a length, among the columns of S[source]."""
        members, width = np.zeros(self.widths[source], np.bool_), self.widths[length]
        members[:width] = self._is_plane[:width] if family == "plane" else True
        return members
