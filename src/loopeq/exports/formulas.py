"""Polynomials in the coupling, and sums of loops, in the syntax of each export."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from loopeq.algebra.polynomials import Polynomial
from loopeq.lattice.words import EMPTY_LOOP


@dataclass(frozen=True)
class Syntax:
    """How to write the coupling, its powers, a loop, and their products."""

    variable: str
    power: str
    loop: str
    number_times: str
    times: str

    def polynomial(self, polynomial: Polynomial) -> str:
        """Write a polynomial, highest power first."""
        monomials = [self._monomial(c, k) for k, c in enumerate(polynomial) if c]
        return _sum(reversed(monomials))

    def factor(self, polynomial: Polynomial) -> str:
        """Write a polynomial so that it can multiply something: its sign, then the rest."""
        if sum(map(bool, polynomial)) == 1:
            return self.polynomial(polynomial)
        sign = -1 if polynomial[-1] < 0 else 1
        return f"{'-' * (sign < 0)}({self.polynomial(tuple(sign * c for c in polynomial))})"

    def combination(self, terms: Mapping[str, Polynomial]) -> str:
        """Write a sum of loops, with the constant last."""
        loops = sorted(terms, key=lambda loop: loop == EMPTY_LOOP)
        return _sum(self._term(terms[loop], loop) for loop in loops)

    def _term(self, polynomial: Polynomial, loop: str) -> str:
        if loop == EMPTY_LOOP:
            return self.polynomial(polynomial)
        return _product(self.factor(polynomial), self.times, self.loop.format(loop))

    def _monomial(self, coefficient: int, power: int) -> str:
        if not power:
            return str(coefficient)
        variable = self.variable + (self.power.format(power) if power > 1 else "")
        return _product(str(coefficient), self.number_times, variable)


TEXT = Syntax("λ", "^{}", "{}", "", " ")
# `lambda` is a keyword in Python-based readers, and λ depends on the character encoding.
INPUT_FORM = Syntax("lam", "^{}", 'w["{}"]', "*", "*")
LATEX = Syntax(r"\lambda", "^{{{}}}", r"\w{{{}}}", "", r"\,")


def _product(factor: str, times: str, symbol: str) -> str:
    return factor[:-1] + symbol if factor in ("1", "-1") else factor + times + symbol


def _sum(terms: Iterable[str]) -> str:
    return " + ".join(terms).replace("+ -", "- ") or "0"
