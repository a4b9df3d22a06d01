"""The pivot rows of a large matrix: the passes of `rank`, in pieces and on any number of threads.

`sweeping` does the rounds of a pass until few rows are left, and `elimination` does the rest.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import pairwise

import numpy as np

from loopeq.algebra.modular.arithmetic import Field
from loopeq.algebra.modular.elimination import Role, eliminate
from loopeq.algebra.modular.pieces import extracted, height_of, relabelled
from loopeq.algebra.modular.projection import reached_rows
from loopeq.algebra.modular.screening import Level, violated_rows
from loopeq.algebra.modular.shelf import Shelf, Shelved
from loopeq.algebra.modular.sparse import Rows, SparseMatrix, copied, last_columns, used_columns
from loopeq.algebra.modular.sweeping import Sweep
from loopeq.runtime.arrays import Mask
from loopeq.runtime.threads import each

_FEW_ROWS = 20_000
_LEAST_YIELD = 0.02
"""Sweeps also end once a round's pivots are less than this share of the rows and of the columns."""
_HEAVY = 10_000_000
"""A first stage is swept while it has so many entries, as what its rows leave grows very long."""
_FIRST_COVER = 0.8
"""The first round keeps this share of the cover, as rows that have no fill yet overlap little."""


def _last_rounds(sweep: Sweep, cover: int) -> tuple[Rows, Rows]:
    """Return the pivot rows of what a sweep has left, and the rows that are set aside."""
    threads = sweep.threads
    matrix = SparseMatrix.joined(sweep.pieces, len(sweep.labels), sweep.field, threads)
    sweep.pieces.clear()
    pivots, aside = list[Rows](), list[Rows]()
    for block in eliminate(matrix, cover, sweep.protected, threads=threads):
        (pivots if block.role is Role.PIVOT else aside).append(block.rows)
    labels = sweep.labels.view(np.int32)
    return copied(pivots, labels, threads), copied(aside, labels, threads)


def _is_heavy(sweep: Sweep) -> bool:
    return sweep.first > 0 and sum(int(p.lengths.sum()) for p in sweep.pieces) > _HEAVY


def _one_pass(
    sweep: Sweep, cover: int, advance: Callable[[int], object]
) -> tuple[list[Level], list[Shelved]]:
    levels: list[Level] = []
    aside: list[Shelved] = []
    kept = int(np.ceil(_FIRST_COVER * cover))
    while (height := height_of(sweep.pieces)) >= _FEW_ROWS or _is_heavy(sweep):
        left, kept = sweep.round(kept), cover
        levels += left.lone, left.pivots
        aside += left.aside
        advance(found := height_of([*left.lone, *left.pivots]))
        is_slow = found <= _LEAST_YIELD * min(height, len(sweep.labels) - sweep.protected)
        if not found or (is_slow and not _is_heavy(sweep)):
            break
    pivots, more = _last_rounds(sweep, cover)
    advance(pivots.height)
    return [*levels, [pivots]], [*aside, lambda: more] if more.height else aside


def _marked(pieces: Sequence[Rows], marks: Sequence[Mask], threads: int) -> list[Rows]:
    tasks = [task for task in zip(pieces, marks, strict=True) if task[1].any()]
    return each(lambda task: extracted(task[0], np.flatnonzero(task[1])), tasks, threads)


def _unmarked(task: tuple[Rows, Mask]) -> Rows:
    return task[0].take(~task[1])


def _split_off(pieces: list[Rows], first: int, threads: int) -> list[Rows]:
    """Take out of the pieces the rows that have no column from `first` on."""

    def split(k: int) -> Rows:
        piece, is_low = pieces[k], last_columns(pieces[k]) < first
        if is_low.any():
            pieces[k] = extracted(piece, np.flatnonzero(~is_low))
        return extracted(piece, np.flatnonzero(is_low))

    return each(split, range(len(pieces)), threads)


@dataclass(frozen=True)
class Passes:
    """What the passes over one matrix share. `advance` is told of each gain in rank."""

    field: Field
    rng: np.random.Generator
    threads: int
    advance: Callable[[int], object]

    def pivots(
        self, pieces: list[Rows], width: int, cover: int, tiers: Sequence[int] = ()
    ) -> list[Rows]:
        """Return pivot rows that span the pieces, each free of the pivots before it.

        The list is emptied, so that the pieces can be freed as the work goes on. `tiers` are
        columns, in falling order. All from the first on are eliminated before any other, and what
        is left of their rows is set aside; then those from the second on, and so forth.
        """
        threads = self.threads
        with Shelf() as shelf:
            levels, shelved = list[Level](), list[Shelved]()
            for stop, first in pairwise([width, *tiers, 0]):
                low = _split_off(pieces, first, threads) if first else []
                sweep = Sweep(
                    pieces, np.arange(stop, dtype=np.uint32), self.field, threads, shelf, first
                )
                found, aside = _one_pass(sweep, cover, self.advance)
                levels, shelved, pieces = levels + found, shelved + aside, low
            failed = self._failing(levels, shelved, width)
        del shelved, found, aside
        # What the first stage left is cheap to add, and then fewer of its own rows fail.
        if tiers and height_of(low := _split_off(failed, tiers[0], threads)):
            self._add(levels, low, width, cover, tiers[1:])
            failed = self._failing(levels, [partial(Rows._make, rows) for rows in failed], width)
        if height_of(failed):
            self._add(levels, failed, width, cover, tiers)
        return [piece for level in levels for piece in level]

    def _failing(self, levels: list[Level], shelved: list[Shelved], width: int) -> list[Rows]:
        if not shelved:
            return []
        return violated_rows(levels, shelved, width, self.field, self.rng, self.threads)

    def _add(
        self, levels: list[Level], rows: list[Rows], width: int, cover: int, tiers: Sequence[int]
    ) -> None:
        """Eliminate some rows together with the pivot rows that they reach, as a last level."""
        pivots, threads = [piece for level in levels for piece in level], self.threads
        reached = reached_rows(pivots, used_columns(rows, width, threads))
        again = _marked(pivots, reached, threads)
        self.advance(-height_of(again))
        others = iter(each(_unmarked, list(zip(pivots, reached, strict=True)), threads))
        levels[:] = [[next(others) for _ in level] for level in levels]
        again += rows
        rows.clear()
        del pivots, reached
        levels.append([self._narrowed_pivots(again, width, 2 * cover, tiers)])

    def _narrowed_pivots(
        self, pieces: list[Rows], width: int, cover: int, tiers: Sequence[int]
    ) -> Rows:
        """Do the later passes on just the columns that their rows use."""
        labels = np.flatnonzero(used_columns(pieces, width, self.threads)).astype(np.int32)
        narrow = np.empty(width, np.uint32)
        narrow[labels] = np.arange(len(labels))
        each(lambda rows: relabelled(rows, narrow), pieces, self.threads)
        tiers = np.searchsorted(labels, np.array(tiers, np.int32)).tolist()
        return copied(self.pivots(pieces, len(labels), cover, tiers), labels, self.threads)
