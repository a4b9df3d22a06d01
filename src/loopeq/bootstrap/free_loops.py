"""Solve linear equations, in floating point, for all loops in terms of a few free ones."""

from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.linalg import solve_triangular
from scipy.linalg.lapack import dgetrf

from loopeq.runtime.arrays import Floats, Integers

LEAST_PIVOT = 1e-11
"""A smaller pivot marks an equation that follows from the others at this coupling."""


@dataclass(frozen=True)
class Substitution:
    """The solutions w = expansion · w[free] of E w = 0, where E[used, fixed]ᵀ = LU.

    Column 0 is the constant, and is the first of the free columns. `factors` holds U, and below
    the diagonal L, whose own diagonal is 1.
    """

    used: Integers
    fixed: Integers
    free: Integers
    factors: Floats
    expansion: Floats

    def multipliers(self, form: Floats) -> Floats:
        """Return the combination of the used equations that equals a form on the fixed loops."""
        return _solve(self.factors, "U", _solve(self.factors, "L", form[self.fixed]))


def substitution(equations: sparse.csr_array) -> Substitution:
    """Eliminate with partial pivoting, which picks free loops that give the others tamely."""
    used, order, tall = _factors(equations[:, 1:])
    factors, rest = np.asfortranarray(tall[: len(used)]), tall[len(used) :]
    fixed, free = 1 + order[: len(used)], np.append(0, 1 + order[len(used) :])
    constant = _solve(factors, "U", equations[used, :1].toarray(), "T")
    expansion = np.zeros((equations.shape[1], len(free)))
    expansion[free, np.arange(len(free))] = 1
    expansion[fixed] = -_solve(factors, "L", np.hstack([constant, rest.T]), "T")
    return Substitution(used, fixed, free, factors, expansion)


def _factors(matrix: sparse.csr_array) -> tuple[Integers, Integers, Floats]:
    """Return independent rows, an order of the columns, and the LU of that part's transpose."""
    used, order = np.arange(matrix.shape[0]), np.arange(matrix.shape[1])
    while len(used):
        factors, swaps, _ = dgetrf(matrix[used].toarray().T, overwrite_a=True)
        dependent = np.flatnonzero(abs(factors.diagonal()) < LEAST_PIVOT)
        if not len(dependent):
            for i, j in enumerate(swaps):
                order[[i, j]] = order[[j, i]]
            return used, order, factors
        used = np.delete(used, dependent)
    return used, order, np.zeros((len(order), 0))


def _solve(factors: Floats, part: str, right: Floats, trans: str = "N") -> Floats:
    """Divide by L or U, or by its transpose."""
    lower = part == "L"
    return solve_triangular(factors, right, trans, lower, unit_diagonal=lower, check_finite=False)
