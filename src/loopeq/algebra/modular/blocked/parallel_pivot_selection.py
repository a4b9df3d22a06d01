"""Pick pivots on any number of threads, so that no pivot row holds another's column.

The candidates are taken in batches, the cheapest first. A batch has two steps, and neither reads
what it writes, so the order in which threads reach the rows plays no part:

1. *Reserve.* Each row that holds no pivot of an earlier batch reserves its column, by an atomic
   maximum of priorities.
2. *Commit.* The row that holds the reservation becomes a pivot row, unless another of its columns
   was reserved in this batch.
"""

from collections.abc import Sequence
from functools import partial
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from loopeq.algebra.modular.blocked.markowitz_costs import ASIDE, CHOSEN, SINGLETON, Candidates
from loopeq.algebra.modular.core.sparse import Rows, prefetch_rows
from loopeq.runtime.arrays import Integers, int64
from loopeq.runtime.jit.compiling import inlined, kernel
from loopeq.runtime.kernel_primitives.atomic_operations import raise_to
from loopeq.runtime.kernel_primitives.bits import AHEAD, ones, prefetch
from loopeq.runtime.system.threads import each

FREE, USED, PIVOT = 0, 1, 2
"""A column is in no pivot row, in some but not as a pivot, or a pivot."""
_BATCHES = 8
_NUMBER_BITS = 40


class Breadth(NamedTuple):
    """The most rows that a round considers: for each column in use, and as a share of all rows."""

    per_column: float
    share: float


class _Columns(NamedTuple):
    """For each column: its state, the last batch that reserved it, and the highest priority."""

    states: Integers
    batches: Integers
    priorities: Integers


@inlined
def _priority(batch: int, cost: int, number: int) -> int:
    """A later batch beats an earlier one, then a lower cost a higher, then a later row."""
    return batch << 56 | (ASIDE - int64(cost)) << _NUMBER_BITS | number


@inlined
def _keep_free(which: Integers, columns: Integers, states: Integers) -> int:
    """Move to the front the rows whose candidate column is free, and count them."""
    count = 0
    for place, row in enumerate(which):
        prefetch(columns, which[min(place + 2 * AHEAD, len(which) - 1)])
        which[count] = row
        count += states[columns[row]] == FREE
    return count


@kernel
def _reserve(
    rows: Rows, first: int, own: Candidates, which: Integers, batch: int, shared: _Columns
) -> int:
    """Move to the front of `which` the rows that reserve their column, and count them."""
    count, which = 0, which[: _keep_free(which, own.columns, shared.states)]
    for place, row in enumerate(which):
        prefetch_rows(rows, which, place)
        prefetch(own.costs, row)
        met = 0
        for entry in range(rows.starts[row], rows.stops[row]):
            met |= shared.states[rows.columns[entry]]
        which[count] = row
        count += not met & PIVOT
    for place, row in enumerate(which[:count]):
        prefetch(shared.priorities, own.columns[which[min(place + AHEAD, count - 1)]])
        raise_to(shared.priorities, own.columns[row], _priority(batch, own.costs[row], first + row))
    for row in which[:count]:
        shared.batches[own.columns[row]] = batch
    return count


@kernel
def _commit(
    rows: Rows, first: int, own: Candidates, which: Integers, batch: int, shared: _Columns
) -> None:
    for place, row in enumerate(which):
        prefetch_rows(rows, which, place)
        prefetch(shared.priorities, own.columns[which[min(place + AHEAD, len(which) - 1)]])
        if shared.priorities[own.columns[row]] & ones(_NUMBER_BITS) != first + row:
            continue
        reserved = 0
        for entry in range(rows.starts[row], rows.stops[row]):
            reserved += shared.batches[rows.columns[entry]] == batch
        if reserved == 1:
            for entry in range(rows.starts[row], rows.stops[row]):
                shared.states[rows.columns[entry]] = USED
            shared.states[own.columns[row]], own.costs[row] = PIVOT, CHOSEN


def _batch_limits(candidates: Sequence[Candidates], columns: int, breadth: Breadth) -> list[int]:
    """Return the costs that cut the cheapest candidates into growing batches."""
    ends = np.array([own.ends[:ASIDE] for own in candidates], np.int64).sum(axis=0)
    ends -= ends[SINGLETON]
    wanted = min(breadth.per_column * columns, breadth.share * ends[-1])
    stops = 1 + np.searchsorted(ends, wanted * (np.arange(1, _BATCHES + 1) / _BATCHES) ** 1.5)
    return sorted({SINGLETON + 1, *stops.tolist()})


def choose_pivots(
    blocks: Sequence[Rows],
    firsts: Sequence[int],
    candidates: Sequence[Candidates],
    summaries: Integers,
    threads: int,
    breadth: Breadth,
) -> Integers:
    """Give each pivot row the cost CHOSEN, and return the state of each column."""
    shared = _Columns(*(np.zeros(len(summaries), kind) for kind in (np.uint8, np.uint8, np.int64)))

    def reserve(batch: int, costs: tuple[int, int], k: int) -> Integers:
        which = candidates[k].costing(*costs)
        return which[: _reserve(blocks[k], firsts[k], candidates[k], which, batch, shared)]

    def commit(batch: int, reserving: list[Integers], k: int) -> None:
        _commit(blocks[k], firsts[k], candidates[k], reserving[k], batch, shared)

    limits = _batch_limits(candidates, int(np.count_nonzero(summaries)), breadth)
    for batch, costs in enumerate(pairwise(limits), 1):
        reserving = each(partial(reserve, batch, costs), range(len(blocks)), threads)
        each(partial(commit, batch, reserving), range(len(blocks)), threads)
    return shared.states
