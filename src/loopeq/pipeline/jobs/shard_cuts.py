"""The equations of one shard of a span. SU(2)'s trace relations are in `binned_relations`."""

from collections.abc import Iterator, Mapping, Sequence

from loopeq.errors import CheckError
from loopeq.gauge.group import Group
from loopeq.gauge.table_shares import Batch, Share
from loopeq.lattice.forms import LOOPS
from loopeq.lattice.limits import loops_up_to
from loopeq.lattice.sets import LoopSet
from loopeq.runtime.system.threads import in_order


def shares_of(
    loops: LoopSet, widths: Mapping[int, int], lengths: Sequence[int], shard: int, shards: int
) -> list[Share]:
    """Return a shard's share of each length. Single loops are checked against their exact count."""
    counted = loops_up_to(loops.dimension, lengths[-1])
    if loops.form is LOOPS and len(loops) != counted:
        raise CheckError(f"{len(loops)} loops are listed, but Burnside's lemma counts {counted}.")
    return [Share(length, shard, shards, widths) for length in lengths]


def shard_equations(
    group: Group, loops: LoopSet, shares: Sequence[Share], threads: int
) -> Iterator[Batch]:
    """Yield the equations of some shares, in an order that does not depend on the threads."""
    for share in shares:
        for batches in in_order(lambda task: task(), group.table_tasks(loops, share), threads):
            yield from batches
