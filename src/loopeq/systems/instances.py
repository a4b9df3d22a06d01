"""Indirect equations that are instances of known formulas, and so need no larger set."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np

from loopeq.algebra.modular.field import DEFAULT_POINT, DEFAULT_PRIME
from loopeq.algebra.modular.rank import adding_rows
from loopeq.algebra.modular.sparse import SparseMatrix
from loopeq.algebra.polynomials import PolynomialMatrix
from loopeq.gauge.group import Group, Instances
from loopeq.lattice.sets import LoopSet
from loopeq.systems.methods import Method
from loopeq.systems.system import Derivation, Found, System

if TYPE_CHECKING:
    from loopeq.algebra.exact.combinations import Combination


def found_by_formulas(
    loops: LoopSet, method: Method, group: Group, direct: PolynomialMatrix
) -> Found:
    """Return the shortest instances that add to independent direct equations."""
    patterns = group.patterns(loops)
    known, new = (
        SparseMatrix.at_point(m, DEFAULT_POINT, DEFAULT_PRIME) for m in (direct, patterns.matrix)
    )
    rows = adding_rows(known, new, np.diff(patterns.matrix.starts))
    matrix = patterns.matrix.take(rows)
    sums: list[tuple[Instances, Combination]] = []
    for family in group.families(loops) if method == "families" else ():
        more, combinations = _within_set(family, PolynomialMatrix.stacked([direct, matrix]))
        matrix = PolynomialMatrix.stacked([matrix, more])
        sums += [(family, combination) for combination in combinations]
    equations = System(loops.dimension, loops.words, matrix, ["indirect"] * len(matrix), method)

    def derivation(index: int) -> Derivation:
        from loopeq.algebra.exact.combinations import ONE
        from loopeq.systems.derivations import formula_derivation

        if index < len(rows):
            return formula_derivation(equations[index], ONE, {rows[index]: ONE}, patterns)
        family, combination = sums[index - len(rows)]
        return formula_derivation(equations[index], combination.scale, combination.factors, family)

    return Found(matrix, derivation)


def _within_set(
    family: Instances, known: PolynomialMatrix
) -> tuple[PolynomialMatrix, Sequence[Combination]]:
    """Return the sums of a family's rows in which its own unknowns cancel, and which are new."""
    from loopeq.algebra.exact.combinations import plain_row
    from loopeq.algebra.exact.implied import implied_rows

    kept = np.arange(family.matrix.width) < known.width
    found = list(implied_rows(family.matrix, kept, known)) if len(family.matrix) else []
    return PolynomialMatrix.from_rows([plain_row(each.row) for each in found], known.width), found
