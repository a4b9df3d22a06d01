"""Results as SymPy expressions. A loop is the symbol of its word, and λ is `sympy.abc.lamda`."""

import re
from collections.abc import Mapping

from loopeq.algebra.polynomials import Polynomial
from loopeq.bootstrap.outcome import Bounds
from loopeq.lattice.words import EMPTY_LOOP
from loopeq.systems.system import Derivation

try:
    import sympy
    from sympy.abc import lamda
    from sympy.parsing import sympy_parser
except ImportError as error:
    raise ImportError("to_sympy needs SymPy, which is optional: pip install sympy") from error

_AVERAGE = re.compile(r"w\(([^()]+)\)")
_ARITHMETIC = re.compile(r"[-+*/(). 0-9]*")
_READING = (
    sympy_parser.auto_number,
    sympy_parser.rationalize,
    sympy_parser.implicit_multiplication,
)


def combination(terms: Mapping[str, Polynomial]) -> sympy.Expr:
    """Return Σ terms[loop](λ) · w(loop)."""
    return sympy.Add(*(_polynomial(p) * _average(loop) for loop, p in terms.items()))


def identity(derivation: Derivation) -> sympy.Eq:
    """Return scale · equation = Σ factor · step, with each step kept as one term."""
    steps = [_times(step.factor, step.equation.terms) for step in derivation.steps]
    whole = _times(derivation.scale, derivation.equation.terms)
    return sympy.Eq(whole, sympy.Add(*steps, evaluate=False), evaluate=False)


def inequalities(row: Bounds) -> sympy.Basic:
    """Return lower ≤ observable ≤ upper, less any side that is missing, with exact decimals."""
    if row.status == "infeasible":
        return sympy.false
    value = _observable(row.observable)
    return sympy.And(
        row.lower is None or value >= sympy.Rational(str(row.lower)),
        row.upper is None or value <= sympy.Rational(str(row.upper)),
    )


def _polynomial(polynomial: Polynomial) -> sympy.Expr:
    return sympy.Add(*(c * lamda**power for power, c in enumerate(polynomial)))


def _average(loop: str) -> sympy.Expr:
    return sympy.S.One if loop == EMPTY_LOOP else sympy.Symbol(loop)


def _times(factor: Polynomial, terms: Mapping[str, Polynomial]) -> sympy.Expr:
    if factor == (1,):
        return combination(terms)
    return sympy.Mul(_polynomial(factor), combination(terms), evaluate=False)


def _observable(text: str) -> sympy.Expr:
    """Read a word, or a sum such as 2 w(abAB) - w(aabAAB)/3.

    SymPy's parser runs its text as Python, so it gets only digits, signs and names made here.
    """
    if not _AVERAGE.search(text) or not _ARITHMETIC.fullmatch(_AVERAGE.sub("", text)):
        return _average(text)
    names = {f"w{found.start()}": _average(found[1]) for found in _AVERAGE.finditer(text)}
    formula = _AVERAGE.sub(lambda found: f" w{found.start()} ", text)
    return sympy_parser.parse_expr(formula.strip(), names, _READING)
