"""How a group's tables are cut into jobs, and what each job needs.

For SU(2) all of it follows from exact counts. No formula counts the operators of the other groups,
so there it follows from the estimates of each form.
"""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cache
from math import log
from typing import Any

from loopeq.errors import InputError
from loopeq.gauge.groups import group_named
from loopeq.lattice.limits import loops_up_to
from loopeq.lattice.words import DIMENSIONS
from loopeq.pipeline.planning.costs import COSTS

GROUPS = ("u1", "su3", "suinf")
"""The groups that have tables and presets beside "su2", as files and config keys spell them."""
MAX_SHARDS = 64
MAX_THREADS = 64
MAX_COLUMNS = 2**31 - 2
"""Columns are 32-bit integers."""
_LOOPS_A_THREAD = 150_000
_STAGED_FROM = 20


@dataclass(frozen=True)
class Theory:
    """A group in one dimension, whose S[L] the tables count."""

    group: str
    dimension: int

    @property
    def has_file_for_each_kind(self) -> bool:
        """Whether a shard stores its SD equations and its trace relations apart."""
        return self.group == "su2"

    @property
    def key(self) -> str:
        """The config's key for its longest length."""
        return ("" if self.group == "su2" else f"{self.group}_") + f"max_length_{self.dimension}d"

    def folder(self, stage: str) -> str:
        """Name the folder of some of its results. SU(2)'s name no group."""
        prefix = "" if self.group == "su2" else f"{self.group}/"
        return f"results/{stage}/{prefix}{self.dimension}d"

    def size(self, length: int) -> int:
        """Count or estimate the members of S[length]."""
        return loops_up_to(self.dimension, length, group_named(self.group).form)


@dataclass(frozen=True)
class Span:
    """Lengths that share their jobs: all the short ones together, and then one at a time."""

    theory: Theory
    lengths: range
    shards: int

    @property
    def name(self) -> str:
        """The span in file names; these sort by length."""
        first, last = self.lengths[0], self.lengths[-1]
        return f"{last:02}" if first == last else f"{first:02}-{last:02}"

    @property
    def loops(self) -> int:
        """The size of S[L] for the span's last length."""
        return self.theory.size(self.lengths[-1])

    def files(self, stage: str, start: str = "") -> list[str]:
        """List its shards in the folder of a stage."""
        folder = f"{self.theory.folder(stage)}/{self.name}"
        return [f"{folder}/{start}{k:02}-of-{self.shards:02}.parquet" for k in range(self.shards)]

    def memory_mb(self, stage: str) -> int:
        """Estimate the peak memory of one job of a stage."""
        cost = COSTS[self.theory.group][stage]
        return cost.memory_mb(self.theory.dimension, self.loops, self.shards)

    def minutes(self, stage: str) -> int:
        """Estimate, generously, the time of one job of a stage."""
        return COSTS[self.theory.group][stage].minutes(self.loops, self.shards)

    @property
    def threads(self) -> int:
        """The threads that a whole stage of this span uses well."""
        return max(1, min(self.loops // _LOOPS_A_THREAD, MAX_THREADS))

    @property
    def is_split(self) -> bool:
        """Whether SDE has a job of its own. With no trace relations it is AllE, and needs none."""
        return self.shards > 1 and self.theory.group in ("su2", "su3")

    @property
    def is_staged(self) -> bool:
        """Whether the longest loops are eliminated first, as else a large dense core would form."""
        fills_in = self.theory.dimension > 2 or self.theory.group == "su3"
        return fills_in and self.lengths[0] >= _STAGED_FROM


@cache
def spans_of(theory: Theory, max_length: int, shard_loops: int) -> list[Span]:
    """Cut the lengths up to a maximum into spans. No span depends on the maximum.

    The short lengths, with up to `shard_loops` loops in all, take less time than a process takes
    to start, so one job does them whatever the maximum. Each shard of a longer length reads all
    the loops, so the shards double only when the loops grow fourfold.
    """
    short = 8
    while theory.size(short + 2) <= shard_loops:
        short += 2
    found = [Span(theory, range(4, short + 1, 2), 1)]
    for length in range(short + 2, max_length + 1, 2):
        doublings = max(
            0, int(log((theory.size(length) - theory.size(length - 2)) / shard_loops, 4))
        )
        found.append(Span(theory, range(length, length + 1), min(2**doublings, MAX_SHARDS)))
    return found


def check_table(config: Mapping[str, Any], theory: Theory, memory_mb: int | None) -> None:
    """Refuse a maximum length whose largest job needs more than there is; None is no limit."""
    length = config[theory.key]
    loops = theory.size(length)
    needed = spans_of(theory, length, config["shard_loops"])[-1].memory_mb("rank")
    about, members = ("", "loops") if theory.group == "su2" else ("about ", "operators")
    size = f"config: {theory.key}={length} means {about}{loops:,} {members}"
    size += f" and a job of about {needed / 1e3:,.1f} GB"
    if loops > MAX_COLUMNS:
        raise InputError(f"{size}. The limit is {MAX_COLUMNS:,} {members}.")
    if memory_mb is not None and needed > memory_mb:
        raise InputError(
            f"{size}, but this run has {memory_mb / 1e3:,.1f} GB. Lower it, or use a cluster."
        )


def check_tables(config: Mapping[str, Any], groups: Iterable[str], memory_mb: int | None) -> None:
    """Check the table of each of some groups in each dimension."""
    for group in groups:
        for dimension in DIMENSIONS:
            check_table(config, Theory(group, dimension), memory_mb)
