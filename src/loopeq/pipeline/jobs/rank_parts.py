"""The three direct counts of any group's S[L], which one job finds or two share.

SD equations and trace relations are eliminated apart, which gives SDE and TrE. AllE comes from the
pivot rows of both. If another job finds SDE, the SD equations stand in for their pivot rows. That
costs about what it would to pass those rows on, and neither job waits for the other.
"""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Self

import numpy as np

from loopeq.algebra.modular.blocked.doubtful_rows import take_doubtful_rows
from loopeq.algebra.modular.blocked.row_blocks import (
    compact_columns,
    extracted,
    height_of,
    relabelled,
)
from loopeq.algebra.modular.blocked.term_blocks import evaluated
from loopeq.algebra.modular.core.arithmetic import field_of
from loopeq.algebra.modular.core.field import random_point
from loopeq.algebra.modular.core.sparse import Rows
from loopeq.algebra.modular.generic_rank import Findings, GenericRank, agreed
from loopeq.runtime.arrays import Mask
from loopeq.runtime.system.threads import each
from loopeq.storage.echelon_tables import Echelon
from loopeq.storage.equation_tables import TERMS, EquationFiles
from loopeq.storage.loop_tables import Families
from loopeq.storage.parquet import Groups
from loopeq.storage.records import Record

_NAMES = {"sd": "SDE", "trace": "TrE", "all": "AllE"}
_TERMS_A_MATRIX = 1 << 20
"""With fewer, an elimination spends its time on calls of kernels."""


@dataclass
class Count:
    """The ranks of the set of one length, as they are found in each field."""

    length: int
    members: Mask
    ranks: GenericRank
    first: int = 0
    """If not 0, the columns from here on are eliminated before any other."""
    leading: int = 0
    """If not 0, the first column of the two longest lengths."""
    _found: dict[str, Findings] = field(default_factory=dict)

    @classmethod
    def of_family(
        cls, families: Families, family: str, length: int, ranks: GenericRank, staged: bool
    ) -> Self:
        """Start to count a family up to a length. If `staged`, its longest loops go first."""
        members = families.members(family, length, length)
        first = families.widths[length - 2] if staged else 0
        return cls(length, members, ranks, first, families.widths[length - 4])

    @cached_property
    def _is_subset(self) -> bool:
        return not self.members.all()

    def of_files(
        self, files: EquationFiles, prime: int, kinds: Collection[str] = tuple(_NAMES)
    ) -> Echelon:
        """Find the ranks of some kinds, and return the rows of the last. "all" needs "trace".

        A subset of S[L] needs the implied SD equations too.
        """
        traces: list[Rows] = []
        if "trace" in kinds:
            traces = self._trace_pivots(files.trace_parts(self.length), prime)
        batches = files.batches("sd", self.length, implied=self._is_subset)
        rows = self._evaluated(batches, prime, self.ranks.threads)
        if "sd" in kinds:
            rows = self._pivots("sd", rows, prime)
        if "all" in kinds and "sd" in kinds and not height_of(traces):
            self._note("all", prime, rows)
        elif "all" in kinds:
            doubtful = [] if "sd" in kinds else self._doubtful(rows, traces)
            rows += traces
            traces.clear()  # So their rows can be freed as the work goes on.
            few_redundant = "sd" in kinds or height_of(rows) < len(self.members)
            rows = self._pivots("all", rows, prime, few_redundant, doubtful)
        return Echelon(self.length, prime, len(self.members), rows)

    def _trace_pivots(self, parts: Sequence[Sequence[Groups]], prime: int) -> list[Rows]:
        """Eliminate some lists of trace relations that share no loop, a few lists at a time.

        Each such matrix has columns of its own, few enough to stay in the processor's cache.
        """
        matrices = _joined(parts)
        ranks = replace(self.ranks, threads=max(1, self.ranks.threads // max(1, len(matrices))))

        def pivots(batches: Sequence[Groups]) -> list[Rows]:
            blocks, found = self._evaluated(batches, prime, ranks.threads), Findings()
            labels = compact_columns(blocks, len(self.members), ranks.threads)
            rows = ranks.pivots_of(blocks, len(labels), prime, found, nearly_triangular=True)
            agreed(found, f"TrE at {self.length}")
            copies = (extracted(block, np.arange(block.height)) for block in rows)
            return [relabelled(block, labels.view(np.uint32)) for block in copies]

        blocks = [block for own in each(pivots, matrices, self.ranks.threads) for block in own]
        self._note("trace", prime, blocks)
        return blocks

    def _doubtful(self, rows: list[Rows], traces: Sequence[Rows]) -> list[Rows]:
        """Take out the SD equations that the trace relations probably make redundant.

        A first stage keeps them, as it is slow to take a row back.
        """
        if self.first or not self.leading:
            return []
        leading = range(self.leading, len(self.members))
        return take_doubtful_rows(rows, traces, leading, self.ranks.threads)

    def _evaluated(self, batches: Sequence[Groups], prime: int, threads: int) -> list[Rows]:
        at = random_point(prime, self.ranks.seed), field_of(prime)
        columns = len(self.members), self.members if self._is_subset else None
        return each(lambda batch: evaluated(batch.read(TERMS), *columns, *at), batches, threads)

    def _pivots(
        self,
        kind: str,
        blocks: list[Rows],
        prime: int,
        few_redundant: bool = False,
        doubtful: list[Rows] | None = None,
    ) -> list[Rows]:
        found, width = self._found.setdefault(kind, {}), len(self.members)
        pivots = self.ranks.pivots_of(
            blocks, width, prime, found, few_redundant, self.first, doubtful=doubtful
        )
        self._rank(kind)
        return pivots

    def _note(self, kind: str, prime: int, pivots: Sequence[Rows]) -> None:
        self._found.setdefault(kind, {})[f"modulo {prime}"] = height_of(pivots)
        self._rank(kind)

    def _rank(self, kind: str) -> int:
        return agreed(self._found[kind], f"{_NAMES[kind]} at {self.length}")

    @property
    def record(self) -> Record:
        """Its part of the row of the table, once every field is done."""
        ranks = {_NAMES[kind].lower(): self._rank(kind) for kind in _NAMES if kind in self._found}
        return {"length": self.length, "loops": int(np.count_nonzero(self.members)) - 1, **ranks}


def _joined(parts: Sequence[Sequence[Groups]]) -> list[list[Groups]]:
    matrices, room = list[list[Groups]](), 0
    for part in filter(None, parts):
        if room <= 0:
            matrices.append([])
            room = _TERMS_A_MATRIX
        matrices[-1] += part
        room -= sum(batch.height for batch in part)
    return matrices
