"""Equations that span the direct ones of S[L], for the tables of U(N), SU(N) and SU(∞).

An equation may hold an operator that is longer than the one it was cut from. So each length cuts
all of S[L] again, and has all of its own equations.
"""

from dataclasses import replace
from functools import partial

from loopeq.algebra.distinct_rows import distinct_rows
from loopeq.algebra.polynomials import PolynomialMatrix
from loopeq.gauge.table_shares import Batch, Share, Task
from loopeq.gauge.unitary.cutting import SEEDS
from loopeq.gauge.unitary.direct_rows import DirectRows
from loopeq.gauge.unitary.formulas import Formulas
from loopeq.lattice.sets import LoopSet

_SEEDS_A_TASK = 4 * SEEDS


def _batches(cuts: DirectRows, length: int, columns: range) -> list[Batch]:
    parts: dict[str, list[PolynomialMatrix]] = {}
    for start in range(0, len(columns), SEEDS):
        for terms, rows in cuts.of_columns(columns[start : start + SEEDS]):
            parts.setdefault("trace" if terms.identity else "sd", []).append(rows.matrix)
    matrices = {kind: PolynomialMatrix.stacked(own) for kind, own in parts.items()}
    return [Batch(length, kind, own.take(distinct_rows(own))) for kind, own in matrices.items()]


def table_tasks(group: Formulas, loops: LoopSet, share: Share) -> list[Task]:
    """List the work of a share. The set starts with its S[L]."""
    width = share.widths[share.length]
    if width < len(loops.keys):
        loops = replace(loops, keys=loops.keys[:width])
    loops.find(loops.keys[:1])  # The threads share the set's index, so it is made first.
    cuts = DirectRows(group, loops, share.length)
    ranges = share.ranges(range(1, width), _SEEDS_A_TASK)
    return [partial(_batches, cuts, share.length, columns) for columns in ranges]
