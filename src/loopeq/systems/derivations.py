"""Write a combination of rows as SD equations and trace relations that a reader can add up."""

from collections import defaultdict
from math import lcm

import numpy as np
from flint import fmpz_poly

from loopeq.algebra.exact.combinations import (
    ONE,
    Combination,
    exact_row,
    plain,
    plain_row,
    weighted_sum,
)
from loopeq.algebra.exact.implied import implied_rows
from loopeq.algebra.polynomials import PolynomialMatrix
from loopeq.errors import CheckError
from loopeq.gauge.equation import Equation
from loopeq.gauge.group import Direct, Group, Instances
from loopeq.lattice.canonical import canonical_keys
from loopeq.lattice.keys import find
from loopeq.lattice.sets import LoopSet
from loopeq.systems.system import Derivation, Step


def derivation(combination: Combination, direct: Direct) -> Derivation:
    """Restate a combination in the equations as their formulas give them, unscaled."""
    equations = {row: direct.as_derived(row) for row in sorted(combination.factors)}
    excess, common = {}, ONE
    for row, equation in equations.items():
        stored = next(iter(exact_row(direct.matrix, row).values()))
        excess[row] = fmpz_poly(list(next(iter(equation.terms.values())))) // stored
        common = common * excess[row] // common.gcd(excess[row])
    factors = {row: combination.factors[row] * (common // excess[row]) for row in equations}
    exact = Combination.of(combination.row, combination.scale * common, factors)
    terms = plain_row(exact.row)
    loops = direct.loops.form.words(direct.loops.keys[list(terms)])
    return Derivation(
        Equation("indirect", dict(zip(loops, terms.values(), strict=True))),
        plain(exact.scale),
        tuple(
            Step(plain(exact.factors[row]), direct.origin(row), e) for row, e in equations.items()
        ),
    )


def formula_derivation(equation: Equation, instances: Instances, made: Combination) -> Derivation:
    """Derive an equation that is a combination of some instances' rows, and check the sum."""
    scale, factors = made.scale, made.factors
    parts = [(factor, *step) for row, factor in factors.items() for step in instances.steps(row)]
    common = lcm(*(number.denominator for _, number, _, _ in parts))
    steps = list({origin: e for _, _, origin, e in parts if e.terms}.items())
    index = {origin: place for place, (origin, _) in enumerate(steps)}
    weights = weighted_sum(
        (factor * int(number * common), {index[origin]: ONE})
        for factor, number, origin, e in parts
        if e.terms
    )
    total: dict[str, fmpz_poly] = defaultdict(fmpz_poly)
    for terms, weight in [
        (equation.terms, -common * scale),
        *((steps[place][1].terms, weight) for place, weight in weights.items()),
    ]:
        for loop, polynomial in terms.items():
            total[loop] += weight * fmpz_poly(list(polynomial))
    if any(total.values()):
        raise CheckError(f"the steps do not add up to the equation of {', '.join(equation.terms)}.")
    exact = Combination.of({0: ONE}, common * scale, weights)
    listed = (Step(plain(weight), *steps[place]) for place, weight in exact.factors.items())
    return Derivation(equation, plain(exact.scale), tuple(listed))


def derive_locally(equation: Equation, dimension: int, group: Group) -> Derivation:
    """Derive an equation that is known to hold, from ever more of the loops near its own."""
    own = LoopSet.of_words(dimension, list(equation.terms))
    near = group.enlarged(own).words
    for longest in range(own.longest - 2, own.longest + 6, 2):
        seeds = LoopSet.of_words(dimension, own.words + [w for w in near if len(w) <= longest])
        if found := _derived(equation, group.direct_equations(group.enlarged(seeds))):
            return found
    raise CheckError(f"no derivation was found for the equation of {', '.join(equation.terms)}.")


def _derived(equation: Equation, direct: Direct) -> Derivation | None:
    """Give the equation a row, with a 1 in an extra column, and eliminate all other columns."""
    marker, last = direct.matrix.width, len(direct.matrix)
    columns = find(direct.loops.columns, canonical_keys(list(equation.terms))).tolist()
    row = dict(zip(columns, equation.terms.values(), strict=True))
    marked = PolynomialMatrix.from_rows([{**row, marker: (1,)}], marker + 1)
    matrix = PolynomialMatrix.stacked([direct.matrix, marked])
    for found in implied_rows(
        matrix, np.arange(marker + 1) == marker, PolynomialMatrix.from_rows([], 1)
    ):
        factors = {index: -factor for index, factor in found.factors.items() if index != last}
        target = {column: fmpz_poly(list(p)) for column, p in row.items()}
        return derivation(Combination.of(target, found.factors[last], factors), direct)
    return None
