"""SU(2)'s trace relations of one shard, sorted into bins that share no loop."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial

import numpy as np

from loopeq.gauge.su2.direct.connections import GroupedPairs, pair_tasks
from loopeq.gauge.su2.direct.trace_relations import differences, least_pairs
from loopeq.gauge.table_shares import Batch, Share
from loopeq.lattice.odd_links import BINS, odd_link_bins
from loopeq.lattice.sets import LoopSet
from loopeq.runtime.arrays import Integers
from loopeq.runtime.kernel_primitives.sorting import rising_order
from loopeq.runtime.system.threads import each, in_order

_NO_ROWS = np.zeros((0, 4), np.int32)


def _with_bases(pairs: GroupedPairs) -> Integers:
    """Return the columns of each pair that is not a base, beside those of its base."""
    bases = least_pairs(pairs.groups, pairs.columns)
    others = np.flatnonzero(bases != np.arange(len(bases)))
    return pairs.columns.take(np.stack([others, bases[others]], axis=1), axis=0).reshape(-1, 4)


def _by_bin(loops: LoopSet, task: Callable[[], Iterator[GroupedPairs]]) -> list[Integers]:
    rows = np.concatenate([_NO_ROWS, *map(_with_bases, task())])
    order, ends = rising_order(odd_link_bins(loops.keys, rows[:, -1], BINS), BINS)
    rows, bounds = rows.take(order, axis=0), [0, *ends.tolist()]
    return [rows[bounds[own] : bounds[own + 1]] for own in range(BINS)]


def _batch(share: Share, parts: Sequence[list[Integers]], own_bin: int) -> Batch:
    rows = np.concatenate([_NO_ROWS, *(part[own_bin] for part in parts)])
    return Batch(share.length, "trace", differences(rows, share.widths[share.length]), own_bin)


def shard_relations(loops: LoopSet, shares: Sequence[Share], threads: int) -> Iterator[Batch]:
    """Yield the relations of some shares, bin by bin."""
    for share in shares:
        parts = each(partial(_by_bin, loops), pair_tasks(loops, share), threads)
        yield from in_order(partial(_batch, share, parts), range(BINS), threads)
