"""The memory and time that a job asks for, from the size of its set."""

from math import ceil
from typing import NamedTuple

_BASE_MB = 600
_NOTHING = {2: 0, 3: 0, 4: 0}


class Cost(NamedTuple):
    """What a job needs for each loop or operator of S[L]."""

    shared_bytes: dict[int, int]
    """By dimension: what every shard holds whole."""
    divided_bytes: int
    seconds: float
    sharded: bool

    def memory_mb(self, dimension: int, size: int, shards: int) -> int:
        """Estimate the peak memory of one job."""
        each = self.shared_bytes[dimension] + self.divided_bytes / shards
        return _BASE_MB + ceil(size * each / 1e6)

    def minutes(self, size: int, shards: int) -> int:
        """Estimate, generously, the time of one job."""
        return 10 + ceil(3 * size * self.seconds / (shards if self.sharded else 1) / 60)


def _costs(
    listing: Cost, cutting: Cost, rank_bytes: dict[int, int], seconds: float
) -> dict[str, Cost]:
    """Return the costs of a group whose ranks and projections all need about the same."""
    rank = Cost(rank_bytes, 0, seconds, False)
    stages = dict.fromkeys(("eliminate_sd", "rank", "project"), rank)
    return {"enumerate": listing, "equations": cutting, **stages}


_LISTING = Cost(_NOTHING, 350, 2e-5, True)
_CUTTING = Cost({2: 70, 3: 70, 4: 70}, 50, 5e-5, True)

COSTS = {
    "su2": {
        "enumerate": Cost(_NOTHING, 0, 1e-6, True),
        "equations": Cost({2: 30, 3: 28, 4: 24}, 150, 5e-6, True),
        "eliminate_sd": Cost({2: 120, 3: 105, 4: 75}, 0, 2e-5, False),
        "rank": Cost({2: 125, 3: 105, 4: 75}, 0, 2e-5, False),
        "rank_plane": Cost({2: 40, 3: 50, 4: 75}, 0, 2e-5, False),
        "project": Cost({2: 50, 3: 45, 4: 55}, 0, 1e-5, False),
    },
    "u1": _costs(_LISTING, _CUTTING, {2: 200, 3: 100, 4: 75}, 5e-5),
    "su3": _costs(_LISTING, _CUTTING, {2: 600, 3: 400, 4: 400}, 1e-4),
    "suinf": _costs(_LISTING, _CUTTING, {2: 200, 3: 75, 4: 50}, 5e-5),
}
"""By group and stage. docs/performance.md and docs/group-tables.md give the measured peaks."""
