"""Derivations and reductions as text."""

from collections.abc import Iterator, Sequence

from loopeq.exports.formulas import TEXT
from loopeq.exports.summaries import UNDERIVED, method_lines, summary
from loopeq.gauge.equation import Cuts, Variation
from loopeq.lattice.words import EMPTY_LOOP
from loopeq.systems.methods import Method
from loopeq.systems.system import Derivation, Expression, System, completeness_of


def derivation_lines(derivations: Sequence[Derivation], method: Method) -> Iterator[str]:
    """Give each equation, then the steps that add up to it, each with its origin."""
    yield f"# Indirect equations found: {len(derivations)}."
    yield from (f"# {line}" for line in method_lines(method, completeness_of(derivations)))
    for number, derivation in enumerate(derivations, 1):
        yield ""
        yield f"Indirect equation {number}:"
        yield f"    {TEXT.combination(derivation.equation.terms)} = 0"
        if derivation.steps:
            yield f"  {TEXT.factor(derivation.scale)} × this equation is the sum of"
        else:
            yield from (f"  {line}" for line in UNDERIVED)
        for step in derivation.steps:
            yield f"  {TEXT.factor(step.factor)} × {_origin(step.origin)}:"
            yield f"    {TEXT.combination(step.equation.terms)} = 0"


def master_lines(system: System, masters: Sequence[str]) -> Iterator[str]:
    """List the master loops, as a file of loops."""
    yield from (f"# {line}" for line in summary(system, None))
    yield f"# Master loops: {len(masters)}."
    yield from masters


def expression_lines(system: System, expressions: Sequence[Expression]) -> Iterator[str]:
    """Give each loop in terms of the masters, one a line."""
    yield from (f"# {line}" for line in method_lines(system.method, system.completeness))
    for expression in expressions:
        value = TEXT.combination(expression.terms)
        if expression.denominator != (1,):
            below = TEXT.polynomial(expression.denominator)
            value = f"({value}) / {below if below.isdigit() else f'({below})'}"
        yield f"{expression.loop} = {value}"


def _origin(origin: Variation | Cuts) -> str:
    if isinstance(origin, Variation):
        return f"the SD equation of the link {origin.link} and the word {origin.word or EMPTY_LOOP}"
    first, second = (
        "|".join(word or EMPTY_LOOP for word in cut) for cut in (origin.first, origin.second)
    )
    return f"the trace relation of the cut {first} less the cut {second}"
