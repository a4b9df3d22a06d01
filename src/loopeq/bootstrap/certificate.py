"""Turn a solver's dual solution into a bound that holds, in exact arithmetic.

Take any Z = LLᵀ for each block M, any z ≥ 0 for the limits, and any y for the equations. Then

    r · w  =  objective(w) − Σ tr Z M(w) − z · limits(w) − y · equations(w)

defines r. The true loops make the last term zero and the two before it 0 or more, and none
exceeds 1 in size. So objective(w) ≥ r₀ − Σ |rᵢ|, however L, z and y were found.
"""

from dataclasses import dataclass
from fractions import Fraction
from typing import Any

import numpy as np
from flint import fmpz_mat
from scipy import sparse

from loopeq.bootstrap.positivity import Block
from loopeq.bootstrap.program import Program
from loopeq.runtime.arrays import Floats, Integers

BITS = 60
"""The factors L are rounded to this many binary places."""


@dataclass(frozen=True)
class Certificate:
    """The dual objective r₀, and the dual's infeasibility Σ |rᵢ|."""

    objective: Fraction
    residual: Fraction

    @property
    def bound(self) -> Fraction:
        """Return the proven lower bound."""
        return self.objective - self.residual


def certificate(problem: Program, loop: str, sign: int, dual: Floats) -> Certificate:
    """Bound sign · w(loop) from below. All terms are integers, in units of 1 / `one`."""
    one = 4**BITS
    form = np.zeros(len(problem.loops), object)
    form[problem.loops.index(loop)] = sign * one
    limits, squares = problem.pieces(dual)
    _subtract(form, problem.limits, _rounded(np.maximum(limits, 0), one))
    for block, square in zip(problem.blocks, squares, strict=True):
        _subtract(form, block.entries, _nearest_square(block, square))

    equations, solved = problem.equations, problem.substitution
    norms = equations.norms
    finer = max(norms, default=1)
    multipliers = np.zeros(len(norms), object)
    multipliers[solved.used] = _rounded(solved.multipliers((form / one).astype(float)), one)
    form, one = form * finer, one * finer
    weights = np.repeat(multipliers * finer // norms, np.diff(equations.starts))
    np.subtract.at(form, equations.columns, weights * equations.values)
    return Certificate(Fraction(form[0], one), Fraction(abs(form[1:]).sum(), one))


def _nearest_square(block: Block, dual: Floats) -> Integers:
    """Return LLᵀ for an integer L, flattened: the dual of the unscaled block, made positive."""
    values, vectors = np.linalg.eigh(dual)
    root = block.scales[:, None] * vectors * np.sqrt(np.maximum(values, 0))
    factor = fmpz_mat(_rounded(root, 2**BITS).tolist())
    return np.array([int(x) for x in (factor * factor.transpose()).entries()], object)


def _rounded(values: Floats, unit: int) -> Any:
    """Return the values in multiples of 1 / unit, as Python's integers."""
    return np.frompyfunc(round, 1, 1)(values * float(unit))


def _subtract(form: Integers, rows: sparse.csr_array, weights: Integers) -> None:
    """Take a combination of integer rows from the form, exactly."""
    terms = np.repeat(weights, np.diff(rows.indptr)) * rows.data.astype(object)
    np.subtract.at(form, rows.indices, terms)
