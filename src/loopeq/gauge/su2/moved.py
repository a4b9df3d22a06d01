"""SD equations whose outside terms are traded for double traces: the families of docs/families.md.

The equation of (μ, W) holds each plaquette P on its link as w(PW) − w(P̄W). If PW is outside, then

    w(PW) = cut(P, W) − w(P̄W),    where cut(P, W) = 2⟨½tr P · ½tr W⟩.

*The moved plaquette.* If P and W also meet at a place where both products are in the set, the cut
is their sum. *The ring.* Any other cut gets a column of its own, and must cancel between the
equations of several links of the one loop W.
"""

from fractions import Fraction

import numpy as np

from loopeq.algebra.distinct import distinct_rows
from loopeq.algebra.polynomials import PolynomialMatrix
from loopeq.gauge.equation import Cuts, Variation
from loopeq.gauge.group import Steps
from loopeq.gauge.su2.spelling import based, cut_of, equation_of
from loopeq.gauge.su2.traces import trace_pairs
from loopeq.gauge.su2.trading import Trades, trades_of
from loopeq.lattice.sets import LoopSet
from loopeq.lattice.words import LETTERS, reverse
from loopeq.runtime.arrays import Integers
from loopeq.runtime.hashing import first_occurrences


class MovedEquations:
    """The SD equations of a set's loops in which every outside term can be traded."""

    def __init__(self, loops: LoopSet) -> None:
        self.loops = loops
        self._pairs, self._cuts = trace_pairs(loops)
        self._trades = trades_of(loops)
        traces = np.concatenate([self._pairs.traces, self._trades.traces])
        self._firsts = first_occurrences(traces)[len(self._cuts) :]
        matrix = self._with_cuts(self._trades)
        distinct = distinct_rows(matrix)
        self._rows = distinct[np.diff(matrix.starts)[distinct] > 0]
        self.matrix = matrix.take(self._rows)

    def _with_cuts(self, trades: Trades) -> PolynomialMatrix:
        """Add each cut to the other terms: as a pair of the set's loops, or as an unknown."""
        moved, width = self._firsts < len(self._cuts), len(self.loops.keys)
        unknown, places = np.unique(self._firsts[~moved], return_inverse=True)
        weights = np.stack([_weight(trades.terms), 0 * trades.terms], axis=1)
        parts = [
            (trades.entries[:, 0], trades.entries[:, 1], trades.entries[:, 2:]),
            (trades.rows[~moved], width + places, weights[~moved]),
            *(
                (trades.rows[moved], columns, weights[moved])
                for columns in self._pairs.columns[self._firsts[moved]].T
            ),
        ]
        rows, columns, coefficients = map(np.concatenate, zip(*parts, strict=True))
        shape = len(trades.variations), width + len(unknown)
        return PolynomialMatrix.summed(rows, columns, coefficients, shape)

    def steps(self, row: int) -> Steps:
        """Return the SD equation, and for each traded term the trace relation that moves its cut.

        A column past the set's stands for the first cut that has its double trace.
        """
        row, known = self._rows[row], len(self._cuts)
        origins: list[tuple[int, Variation | Cuts]] = [(1, self._variation(row))]
        for trade in range(*np.searchsorted(self._trades.rows, [row, row + 1])):
            if (first := self._firsts[trade]) < known:
                other = cut_of(self.loops, self._pairs.columns[first, 0], *self._cuts[first])
            else:
                other = self._cut(first - known)
            origins.append((int(_weight(self._trades.terms[trade])), Cuts(other, self._cut(trade))))
        return [(Fraction(n), o, equation_of(o, self.loops.dimension)) for n, o in origins]

    def _variation(self, row: int) -> Variation:
        column, place, dropped, link = self._trades.variations[row]
        return Variation(LETTERS[link], based(self.loops, column, place)[dropped:])

    def _cut(self, trade: int) -> tuple[str, str]:
        variation = self._variation(self._trades.rows[trade])
        mu = variation.link
        nu = [nu for nu in LETTERS if nu.lower() != mu.lower()][self._trades.terms[trade] // 2]
        return mu + nu + reverse(nu + mu), variation.word


def _weight(terms: Integers) -> Integers:
    """Return the coefficient of plaquette terms in their equation."""
    return 2 - 4 * (terms % 2)
