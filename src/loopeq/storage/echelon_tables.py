"""Stored pivot rows, modulo a prime: what a rank leaves for the projections."""

from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np

from loopeq.algebra.modular.blocked.row_blocks import entries_of, extracted
from loopeq.algebra.modular.core.arithmetic import field_of
from loopeq.algebra.modular.core.sparse import Rows, SparseMatrix
from loopeq.errors import InputError
from loopeq.runtime.arrow import arrow_array
from loopeq.runtime.system.threads import each, in_order
from loopeq.storage.parquet import Groups, batched, open_shard, write_table
from loopeq.storage.row_groups import Encoded, encoded

_SCHEMA = {"column": "int32", "value": "uint32", "ends_row": "bool"}
_GROUP = 1 << 19
"""A row group ends with the row that reaches a multiple of so many entries, or with its echelon."""


class Echelon(NamedTuple):
    """Independent rows among the loops of S[length], in one field."""

    length: int
    prime: int
    width: int
    blocks: list[Rows]


def _runs(blocks: Sequence[Rows], threads: int) -> Iterator[list[Rows]]:
    """Cut the rows into those of each group, wherever the blocks end."""
    bounds = np.cumsum([0, *each(lambda block: entries_of([block]), blocks, threads)]).tolist()

    def stops(k: int) -> list[int]:
        multiples = range((bounds[k] // _GROUP + 1) * _GROUP, bounds[k + 1] + 1, _GROUP)
        if not multiples:
            return []
        ends = bounds[k] + np.cumsum(blocks[k].lengths)
        return sorted(set((np.searchsorted(ends, multiples) + 1).tolist()))

    run: list[Rows] = []
    for block, own in zip(blocks, each(stops, range(len(blocks)), threads), strict=True):
        start = 0
        for stop in own:
            yield [*run, block.take(slice(start, stop))]
            run, start = [], stop
        if start < block.height:
            run.append(block.take(slice(start, None)))
    if run:
        yield run


def _encoded(run: list[Rows]) -> Encoded:
    parts = [extracted(rows, np.arange(rows.height)) for rows in run]
    columns = np.concatenate([rows.columns for rows in parts]).view(np.int32)
    ends = np.zeros(len(columns), np.bool_)
    ends[np.concatenate([rows.lengths for rows in parts]).cumsum() - 1] = True
    arrays = columns, np.concatenate([rows.values for rows in parts]), ends
    return encoded(_SCHEMA, list(map(arrow_array, arrays)), scattered=["column"])


def write_pivots(path: Path, echelons: Iterable[Echelon], threads: int = 1) -> None:
    """Store each echelon as it comes. The index has its length, prime, width and groups."""
    index: list[tuple[int, int, int, int]] = []

    def groups() -> Iterator[Encoded]:
        for echelon in echelons:
            runs = list(_runs(echelon.blocks, threads))
            index.append((*echelon[:3], len(runs)))
            yield from in_order(_encoded, runs, threads)
            del echelon, runs  # One field is in memory at a time.

    write_table(path, _SCHEMA, groups(), index=index)


def rows_of(batch: Groups) -> Rows:
    """Read a batch of pivot rows."""
    columns, values, ends = batch.read(list(_SCHEMA))
    bounds = np.append(0, np.flatnonzero(ends.view(np.bool_)) + 1).view(np.uint64)
    return Rows(bounds[:-1], bounds[1:], columns.view(np.uint32), values)


class StoredEchelons:
    """What `write_pivots` stored, read a few row groups at a time."""

    def __init__(self, path: Path) -> None:
        file, about = open_shard(path)
        self._path, index = path, about["index"]
        self.widths: dict[int, int] = {length: width for length, _, width, _ in index}
        self._batches: dict[int, dict[int, list[Groups]]] = {length: {} for length in self.widths}
        first = 0
        for length, prime, _, count in index:
            groups, first = list(range(first, first + count)), first + count
            together = [Groups(path, file.metadata, groups)] if groups else []
            own = together if about.get("cuts_rows") else batched(path, file.metadata, groups)
            self._batches[length][prime] = own

    def batches(self, length: int, prime: int) -> list[Groups]:
        """List the rows of a length in one field, in order, to be read by `rows_of`."""
        if prime not in self._batches.get(length, {}):
            raise InputError(
                f"{self._path} has no rows of length {length} modulo {prime}. "
                "Delete it, and the workflow will make it again."
            )
        return self._batches[length][prime]

    def images(self, length: int) -> Iterator[SparseMatrix]:
        """Yield the rows of a length in each field."""
        for prime, batches in self._batches[length].items():
            blocks = list(map(rows_of, batches))
            yield SparseMatrix.joined(blocks, self.widths[length], field_of(prime))
