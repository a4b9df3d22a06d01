"""A round of elimination on row blocks, with every step shared among threads.

It counts the columns, finds each row's candidate pivot, picks pivots, and rewrites the rows block
by block. So it holds one copy of the matrix, where a round in memory holds three.
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from loopeq.algebra.modular.blocked.column_counts import count_columns
from loopeq.algebra.modular.blocked.column_map import ColumnMap, column_map_of
from loopeq.algebra.modular.blocked.heap import release_freed_memory
from loopeq.algebra.modular.blocked.markowitz_costs import (
    ASIDE,
    CHOSEN,
    RESIDUAL,
    SINGLETON,
    Candidates,
    candidates_of,
)
from loopeq.algebra.modular.blocked.parallel_pivot_selection import Breadth, choose_pivots
from loopeq.algebra.modular.blocked.row_blocks import (
    entries_of,
    even_shares,
    extracted,
    height_of,
    relabelled,
    split_up,
)
from loopeq.algebra.modular.blocked.schur_update import updated_blocks
from loopeq.algebra.modular.blocked.spill_file import SpillFile, StoredBlock
from loopeq.algebra.modular.core.arithmetic import Field
from loopeq.algebra.modular.core.sparse import Rows
from loopeq.algebra.modular.in_memory.schur_update import normalise
from loopeq.runtime.arrays import Integers
from loopeq.runtime.system.threads import each

_HUGE = 20_000_000
"""A pass over so many rows releases freed memory as it goes, which trades time for space."""
_SHARES_BETWEEN_RELEASES = 8
_WIDE, _LONG = 1 << 22, 10
"""In a pass over so many columns, fill-in costs more than further rounds do. So fewer rows are
considered, and fewer still once they have so many entries on average."""
_USUAL, _IF_WIDE, _IF_WIDE_AND_LONG = Breadth(2.5, 1), Breadth(1.2, 1), Breadth(1.2, 0.4)
_VERY_LONG, _KEPT_OF_VERY_LONG = 24, 16
"""From there on, a column keeps at least so many rows. A wider choice leaves a smaller core."""


class RemovedBlocks(NamedTuple):
    """The rows that leave in a round. No pivot row holds the pivot of another in its list."""

    singletons: list[Rows]
    pivots: list[Rows]
    aside: list[StoredBlock]
    residual: list[StoredBlock]
    """The rows that have no column left which may hold a pivot."""


@dataclass
class ActiveBlocks:
    """The active submatrix: the rows still to be eliminated. Column c is the matrix's labels[c]."""

    blocks: list[Rows]
    labels: Integers
    field: Field
    threads: int
    spill_file: SpillFile
    first: int = 0
    """The matrix's first column that may hold a pivot."""
    is_huge: bool = False
    is_wide: bool = False
    mean_length: float = 0
    """That of the rows at the start of the last round."""

    @property
    def protected(self) -> int:
        """The number of columns before that one."""
        return int(np.searchsorted(self.labels, self.labels.dtype.type(self.first)))

    def kept(self, rows_per_column: int) -> int:
        """Return how many rows a column keeps, where the pass asks for some."""
        return max(rows_per_column, _KEPT_OF_VERY_LONG * (self.mean_length >= _VERY_LONG))

    def round(self, rows_per_column: int) -> RemovedBlocks:
        """Take out pivot rows and rows that are probably redundant, in the matrix's columns."""
        self.blocks[:] = split_up(self.blocks, self.threads)
        self.is_huge |= height_of(self.blocks) >= _HUGE
        self.is_wide |= len(self.labels) >= _WIDE
        if self.is_huge:
            release_freed_memory()
        entries = each(lambda block: entries_of([block]), self.blocks, self.threads)
        self.mean_length = sum(entries) / max(1, height_of(self.blocks))
        removed, costs, column_map = self._choose(self.kept(rows_per_column))
        self._rewrite(costs, column_map)
        return removed

    def _choose(self, rows_per_column: int) -> tuple[RemovedBlocks, list[Integers], ColumnMap]:
        """Return the rows that leave, the cost of each row, and what becomes of each column."""
        threads, labels = self.threads, self.labels
        blocks, numbers = self.blocks, range(len(self.blocks))
        firsts = np.cumsum([0, *(block.height for block in blocks)]).tolist()
        counts = count_columns(blocks, len(labels), rows_per_column, threads, self.protected)
        candidates = each(lambda k: candidates_of(blocks[k], firsts[k], counts), numbers, threads)
        narrow = _IF_WIDE_AND_LONG if self.mean_length >= _LONG else _IF_WIDE
        breadth = narrow if self.is_wide else _USUAL
        states = choose_pivots(blocks, firsts, candidates, counts.summaries, threads, breadth)
        costs = [own.costs for own in candidates]
        waiting = dict(enumerate(candidates))
        candidates.clear()  # Each block's are freed as its rows are copied out.
        removed = each(lambda k: self._removed(blocks[k], waiting.pop(k)), numbers, threads)
        singletons, pivots, *stored = zip(*removed, strict=True)
        if self.is_huge:
            release_freed_memory()
        column_map, self.labels = column_map_of(pivots, counts.summaries, states, labels, threads)
        each(lambda rows: relabelled(rows, labels), pivots, threads)
        filled = ([rows for rows in kind if rows.height] for kind in (singletons, pivots))
        aside, residual = ([block for block in kind if block] for kind in stored)
        return RemovedBlocks(next(filled), next(filled), aside, residual), costs, column_map

    def _removed(
        self, block: Rows, own: Candidates
    ) -> tuple[Rows, Rows, StoredBlock | None, StoredBlock | None]:
        """Copy out the rows that leave a block. The pivot rows stay in the active columns."""

        def pivot_rows(which: Integers) -> Rows:
            rows = extracted(block, which)
            normalise(rows, own.columns[which].view(np.int32), self.field, 1)
            return rows

        def stored(cost: int) -> StoredBlock | None:
            if not len(which := own.costing(cost, cost + 1)):
                return None
            return self.spill_file.put(relabelled(extracted(block, which), self.labels))

        singletons = relabelled(pivot_rows(own.costing(SINGLETON, SINGLETON + 1)), self.labels)
        chosen = pivot_rows(np.flatnonzero(own.costs == CHOSEN))
        return singletons, chosen, stored(ASIDE), stored(RESIDUAL)

    def _rewrite(self, costs: list[Integers], column_map: ColumnMap) -> None:
        """Blocks are cut and joined on the way, and each is freed once it is done."""
        tasks = [
            [(self.blocks[k].take(rows), costs[k][rows]) for k, rows in parts]
            for parts in even_shares(self.blocks, self.threads)
        ]
        self.blocks.clear()

        def rewrite(k: int) -> list[Rows]:
            done = list(updated_blocks(tasks[k], column_map, self.field))
            if self.is_huge and k % _SHARES_BETWEEN_RELEASES == 0:
                release_freed_memory()
            return done

        for done in each(rewrite, range(len(tasks)), self.threads):
            self.blocks += done
