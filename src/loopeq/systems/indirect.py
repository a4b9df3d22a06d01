"""Indirect equations: those that a larger set implies among the loops of a set."""

from collections.abc import Sequence

import numpy as np

from loopeq.algebra.exact.combinations import ONE, Combination, exact_row, plain
from loopeq.algebra.exact.implied import implied_rows
from loopeq.algebra.exact.shortening import Shortener
from loopeq.algebra.polynomials import PolynomialMatrix
from loopeq.gauge.group import Group
from loopeq.lattice.sets import LoopSet
from loopeq.runtime.progress import progress
from loopeq.systems.derivations import derivation
from loopeq.systems.larger_sets import larger_set
from loopeq.systems.methods import Method
from loopeq.systems.system import Found

_EFFORT = 3000
"""Rows that the search for shorter equations looks at, shared among all the equations."""


class Projection:
    """The direct equations of the larger set that a method picks, and the columns to keep."""

    def __init__(self, loops: LoopSet, method: Method, group: Group) -> None:
        self.larger = group.direct_equations(larger_set(loops, method, group))
        self.kept = loops.holds(self.larger.loops.keys)

    def combinations(self, direct: PolynomialMatrix) -> list[Combination]:
        """Return the combinations of the larger set's rows that complete a basis of direct ones."""
        found = []
        with progress("indirect equations") as advance:
            for combination in implied_rows(self.larger.matrix, self.kept, direct):
                found.append(combination)
                advance(1)
        return self._shortened(found) if found else []

    def matrix(self, combinations: Sequence[Combination]) -> PolynomialMatrix:
        """Return the equations, in the columns of the starting set."""
        columns = np.cumsum(self.kept) - 1
        rows = [{int(columns[c]): plain(p) for c, p in each.row.items()} for each in combinations]
        return PolynomialMatrix.from_rows(rows, int(self.kept.sum()))

    def _shortened(self, found: list[Combination]) -> list[Combination]:
        """Shorten each with the direct equations and with the indirect ones before it."""
        matrix, shortener, short = self.larger.matrix, Shortener(), []
        for row in np.flatnonzero(matrix.within(self.kept)).tolist():
            shortener.add(Combination(exact_row(matrix, row), ONE, {row: ONE}))
        effort = min(max(_EFFORT // len(found), 5), 400)
        with progress("shortening", len(found)) as advance:
            for combination in found:
                short.append(shortener.shortened(combination, effort))
                shortener.add(short[-1])
                advance(1)
        return short


def found_by_projection(
    loops: LoopSet, method: Method, group: Group, direct: PolynomialMatrix
) -> Found:
    """Return the equations that a larger set adds to independent direct ones."""
    projection = Projection(loops, method, group)
    found = projection.combinations(direct)
    return Found(projection.matrix(found), lambda k: derivation(found[k], projection.larger))
