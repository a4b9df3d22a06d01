"""The jobs on S[L] under a config: their lengths, files and resources, from their wildcards.

The wildcard `prefix` is a group's folder, such as `su3/`. For SU(2) it is empty, or absent.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from loopeq.errors import exit_on_bad_input
from loopeq.pipeline.planning.plan import Span, Theory, check_table, spans_of
from loopeq.pipeline.snakemake_adapter.job_calls import Wildcards, growing

_SETS_ONLY = (
    "gauge/su2/families",
    "gauge/su2/direct/equations.py",
    "gauge/unitary/one_plaquette.py",
)
_ENLARGING = ("gauge/su2/direct/enlargement.py", "gauge/unitary/enlargement.py")
_SU2_ONLY = ("gauge/su2/direct", "pipeline/jobs/binned_relations.py")
_OTHERS_ONLY = ("gauge/unitary", "lattice/operators")
"""Code that a table's script can reach through a `Group`, but that its job may never run."""


def group_of(wildcards: Wildcards) -> str:
    """Name a job's group."""
    return wildcards.get("prefix", "").removesuffix("/") or "su2"


def unused_code(wildcards: Wildcards) -> tuple[str, ...]:
    """List the code whose edits need not repeat a job that lists or cuts a group's loops."""
    return *_SETS_ONLY, *_ENLARGING, *(_OTHERS_ONLY if group_of(wildcards) == "su2" else _SU2_ONLY)


def _theory(wildcards: Wildcards) -> Theory:
    return Theory(group_of(wildcards), int(wildcards.dimension))


@dataclass(frozen=True)
class SpanJobs:
    """What the rules for the tables look up."""

    config: dict[str, Any]
    memory_mb: Callable[[], int | None] = lambda: None
    """Returns the most that a job may ask for, which is not known until the run starts."""

    def max_length(self, dimension: int | str) -> int:
        """Return the length of the longest loops in SU(2)'s tables of a dimension."""
        return self.config[Theory("su2", int(dimension)).key]

    def spans_up_to(self, dimension: int | str, length: int | str) -> list[Span]:
        """List the spans that hold SU(2)'s loops up to a length."""
        return spans_of(Theory("su2", int(dimension)), int(length), self.config["shard_loops"])

    def table_length(self, wildcards: Wildcards) -> int:
        """Return the length of the longest loops in a job's table."""
        return self.config[_theory(wildcards).key]

    def spans_of(self, wildcards: Wildcards) -> list[Span]:
        """List the spans up to the one that a job works on."""
        name = wildcards.get("span") or wildcards.source
        return spans_of(_theory(wildcards), int(name[-2:]), self.config["shard_loops"])

    def span_lengths(self, wildcards: Wildcards) -> list[int]:
        """List the lengths that a job works on."""
        return list(self.spans_of(wildcards)[-1].lengths)

    def is_staged(self, wildcards: Wildcards) -> bool:
        """Tell whether a job eliminates its longest loops first."""
        return self.spans_of(wildcards)[-1].is_staged

    def memory_for(self, stage: str) -> Callable[..., int]:
        """Make the resource `mem_mb` of a stage."""
        return growing(lambda wildcards: self.spans_of(wildcards)[-1].memory_mb(stage))

    def minutes_for(self, stage: str) -> Callable[..., int]:
        """Make the resource `runtime` of a stage."""
        return growing(lambda wildcards: self.spans_of(wildcards)[-1].minutes(stage))

    def priority(self, wildcards: Wildcards) -> int:
        """Start long loops first, as short jobs can fill the gaps that those leave."""
        return self.span_lengths(wildcards)[-1]

    def threads(self, wildcards: Wildcards) -> int:
        """Return the threads of a job that works on a whole span."""
        return self.spans_of(wildcards)[-1].threads

    def shard_threads(self, stage: str, workflow: Any) -> Callable[[Wildcards], int]:
        """Make the threads of a shard. Shards come first, so it gets only the cores to spare.

        Cores are to spare too if the memory holds only a few shards at once.
        """

        def threads(wildcards: Wildcards) -> int:
            cores = workflow.global_resources["_cores"].value or 1
            at_once, span = int(wildcards.shards), self.spans_of(wildcards)[-1]
            if memory_mb := self.memory_mb():
                at_once = max(1, min(at_once, memory_mb // span.memory_mb(stage)))
            return max(1, min(cores, span.threads) // at_once)

        return threads

    def shard_files(self, stage: str) -> Callable[[Wildcards], list[str]]:
        """Make an input function: the shards of a stage, of every span up to the job's."""
        return lambda wildcards: [f for span in self.spans_of(wildcards) for f in span.files(stage)]

    def equation_files(self, *kinds: str) -> Callable[[Wildcards], list[str]]:
        """Make an input function: the shards that hold some kinds of equations of S[L]."""

        def files(wildcards: Wildcards) -> list[str]:
            spans = self.spans_of(wildcards)
            if not _theory(wildcards).has_file_for_each_kind:
                return spans[-1].files("equations")
            return [f for kind in kinds for s in spans for f in s.files("equations", f"{kind}-")]

        return files

    def ranked_kinds(self, wildcards: Wildcards) -> list[str]:
        """List the ranks that the rule `rank` finds."""
        return ["trace", "all"] if self.spans_of(wildcards)[-1].is_split else ["sd", "trace", "all"]

    def rank_parts(self, wildcards: Wildcards) -> list[str]:
        """List the files that hold the direct counts of a job's span between them."""
        span = self.spans_of(wildcards)[-1]
        kinds = ["sd", "all"] if span.is_split else ["all"]
        return [f"{span.theory.folder('ranks')}/parts/{span.name}-{kind}.json" for kind in kinds]

    def depths(self, wildcards: Wildcards) -> list[int]:
        """List each k of "from S[L+k]". All of S[L] already says more of its plane-type loops."""
        return sorted({*self.config["depths"], *([0] if _family(wildcards) == "plane" else [])})

    def rank_files(self, wildcards: Wildcards) -> list[str]:
        """List the direct counts that a table needs."""
        return [f"{_folder(wildcards)}/{span.name}.json" for span in self._tabled(wildcards)]

    def projection_files(self, wildcards: Wildcards) -> list[str]:
        """List the projected counts that a table needs."""
        depths = self.depths(wildcards)
        return [
            f for span in self._tabled(wildcards) for f in _projections(wildcards, span, depths)
        ]

    def counts_of_span(self, wildcards: Wildcards) -> list[str]:
        """List the direct counts of a job's span, and its projections onto every shorter length."""
        span = self.spans_of(wildcards)[-1]
        projections = _projections(wildcards, span, list(range(2, span.lengths[-1], 2)))
        return [f"{_folder(wildcards)}/{span.name}.json", *projections]

    def projected_pairs(self, wildcards: Wildcards) -> list[tuple[int, int]]:
        """List the (L, L+k) of a job: one pair, or all pairs of the short lengths."""
        lengths = self.span_lengths(wildcards)
        if len(lengths) == 1:
            return [(int(wildcards.target), lengths[0])]
        return [(a, b) for b in lengths for a in lengths if a <= b]

    def _tabled(self, wildcards: Wildcards) -> list[Span]:
        """Only a table that is asked for has to fit."""
        theory = _theory(wildcards)
        with exit_on_bad_input():
            check_table(self.config, theory, self.memory_mb())
        return spans_of(theory, self.config[theory.key], self.config["shard_loops"])


def _family(wildcards: Wildcards) -> str:
    return "plane" if wildcards.get("table", "").endswith("-plane") else "all"


def _folder(wildcards: Wildcards) -> str:
    return f"{_theory(wildcards).folder('ranks')}/{_family(wildcards)}"


def _projections(wildcards: Wildcards, span: Span, depths: list[int]) -> list[str]:
    shorter = (span.lengths[0] - depth for depth in depths)
    targets = [span.name] if len(span.lengths) > 1 else [f"{n:02}" for n in shorter if n >= 4]
    return [f"{_folder(wildcards)}/{target}-from-{span.name}.json" for target in targets]
