"""How the work is cut into jobs, and what each job needs. All of it follows from exact counts."""

from dataclasses import dataclass
from functools import cache
from math import ceil, log

from loopeq.lattice.counting import loop_count
from loopeq.lattice.limits import loops_up_to

MAX_SHARDS = 64

# Peak bytes and seconds on one core, for each loop of S[L]: docs/performance.md has the method.
_BYTES = {
    "enumerate": {2: 0, 3: 0, 4: 0},
    "equations": {2: 50, 3: 45, 4: 40},
    "regroup": {2: 0, 3: 0, 4: 0},
    "project": {2: 400, 3: 200, 4: 70},
    "rank": {2: 1000, 3: 350, 4: 100},
}
_BYTES_IN_SHARD = {"enumerate": 0, "equations": 500, "regroup": 400, "rank": 0, "project": 0}
_BASE_MB = 600
_SECONDS = {"enumerate": 1e-6, "equations": 1e-5, "regroup": 2e-6, "rank": 5e-5, "project": 1e-5}


@dataclass(frozen=True)
class Span:
    """Lengths that share their jobs: all the short ones together, and then one at a time."""

    dimension: int
    lengths: range
    shards: int

    @property
    def name(self) -> str:
        """The span in file names; these sort by length."""
        first, last = self.lengths[0], self.lengths[-1]
        return f"{last:02}" if first == last else f"{first:02}-{last:02}"

    def memory_mb(self, stage: str) -> int:
        """Estimate the peak memory of one job of a stage."""
        loops = loops_up_to(self.dimension, self.lengths[-1])
        per_loop = _BYTES[stage][self.dimension] + _BYTES_IN_SHARD[stage] / self.shards
        return _BASE_MB + ceil(loops * per_loop / 1e6)

    def minutes(self, stage: str) -> int:
        """Estimate, generously, the time of one job of a stage."""
        share = loops_up_to(self.dimension, self.lengths[-1]) / (
            1 if stage in ("rank", "project") else self.shards
        )
        return 10 + ceil(3 * share * _SECONDS[stage] / 60)

    @property
    def threads(self) -> int:
        """The threads that the ranks of this span use well."""
        loops = loops_up_to(self.dimension, self.lengths[-1])
        return 1 if loops < 10**6 else 2 if loops < 5 * 10**7 else 4


@cache
def spans(dimension: int, max_length: int, shard_loops: int) -> list[Span]:
    """Cut the lengths up to a maximum into spans. No span depends on the maximum.

    The short lengths, with up to `shard_loops` loops in all, take less time than a process takes
    to start, so one job does them whatever the maximum. Each shard of a longer length reads all
    the loops, so the shards double only when the loops grow fourfold.
    """
    short = 8
    while loops_up_to(dimension, short + 2) <= shard_loops:
        short += 2
    found = [Span(dimension, range(4, short + 1, 2), 1)]
    for length in range(short + 2, max_length + 1, 2):
        doublings = max(0, int(log(loop_count(dimension, length) / shard_loops, 4)))
        found.append(Span(dimension, range(length, length + 1), min(2**doublings, MAX_SHARDS)))
    return found
