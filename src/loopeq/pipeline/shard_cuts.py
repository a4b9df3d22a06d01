"""What one shard of a span's loops gives: SD equations, and pairs for the trace relations."""

from collections.abc import Sequence

from loopeq.algebra.polynomials import PolynomialMatrix
from loopeq.errors import CheckError
from loopeq.gauge.su2.schwinger_dyson import sd_equations
from loopeq.gauge.su2.traces import Pairs, trace_pairs
from loopeq.lattice.sets import LoopSet


class Shard:
    """An even share of the columns of a span, which are given as (length, start, stop)."""

    def __init__(
        self, loops: LoopSet, columns: Sequence[Sequence[int]], shard: int, shards: int
    ) -> None:
        if len(loops.keys) != columns[-1][2]:
            raise CheckError(
                f"{len(loops)} loops are listed, but Burnside's lemma counts {columns[-1][2] - 1}."
            )
        self._loops, self._columns, self._shard, self._shards = loops, columns, shard, shards

    def sd_equations(self) -> dict[int, PolynomialMatrix]:
        """Return the SD equations of its loops of each length."""
        return {
            length: sd_equations(self._loops, self._share(start, stop)).matrix
            for length, start, stop in self._columns
        }

    def trace_pairs(self) -> Pairs:
        """Return the trace pairs of its loops."""
        return trace_pairs(self._loops, self._share(self._columns[0][1], self._columns[-1][2]))[0]

    def _share(self, start: int, stop: int) -> range:
        ends = (self._shard, self._shard + 1)
        return range(*(start + (stop - start) * k // self._shards for k in ends))
