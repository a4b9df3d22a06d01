"""Bounds on a loop, and the checks that a solver's answer must pass to become one."""

from collections.abc import Callable
from fractions import Fraction
from math import floor
from typing import NamedTuple

import numpy as np
from threadpoolctl import threadpool_limits

from loopeq.bootstrap.certificate import certificate
from loopeq.bootstrap.outcome import DECIMALS, Bounds, Status
from loopeq.bootstrap.positivity import Positivity
from loopeq.bootstrap.program import Program, program
from loopeq.bootstrap.solver import Solution, minimize
from loopeq.runtime.arrays import Floats
from loopeq.systems.system import System

TOLERANCE = 1e-5
"""The most that is allowed of the dual's infeasibility, the primal's, and the gap between them."""

HUGE = 1e100
"""A solver that returns more than this, or no number at all, has broken down."""

Solver = Callable[[Program, Floats], Solution]


class Side(NamedTuple):
    """The outcome of one solve. Only an optimal one has a bound and a gap."""

    status: Status
    bound: float | None = None
    gap: float | None = None


def bounds_at(matrices: Positivity, system: System, coupling: Fraction, loop: str) -> Bounds:
    """Bound w(loop) from both sides at one coupling."""
    # NumPy and SciPy each bring a BLAS, and their threads stall each other on small blocks.
    with threadpool_limits(1):
        problem = program(matrices, system, coupling)
        lower, upper = side(problem, loop, 1), side(problem, loop, -1)
    statuses = lower.status, upper.status
    return Bounds(
        coupling=float(coupling),
        beta=float(system.group.beta(coupling)),
        observable=loop,
        lower=lower.bound,
        upper=upper.bound,
        equations=len(system),
        gap=None if lower.gap is None or upper.gap is None else max(lower.gap, upper.gap),
        status=min(statuses, key=("infeasible", "failed", "optimal").index),
    )


def side(problem: Program, loop: str, sign: int, solver: Solver = minimize) -> Side:
    """Find the lower bound (sign 1) or the upper bound (sign −1), rounded outward."""
    objective = sign * problem.objective(loop)
    solution = solver(problem, objective)
    if not (abs(np.append(solution.primal, solution.dual)) < HUGE).all():
        return Side("failed")
    proof = certificate(problem, loop, sign, solution.dual)
    if proof.bound > 1:
        return Side("infeasible")
    point = np.append(1, solution.primal)
    gap = abs(float(objective @ point) - proof.bound)
    if max(float(proof.residual), gap, _violation(problem, point)) > TOLERANCE:
        return Side("failed")
    rounded = floor(max(proof.bound, -1) * 10**DECIMALS)
    return Side("optimal", sign * rounded / 10**DECIMALS, gap)


def _violation(problem: Program, point: Floats) -> float:
    """Return how far below zero the least limit or eigenvalue lies."""
    limits, blocks = problem.pieces(problem.conditions @ point)
    return -min(limits.min(initial=0), *(np.linalg.eigvalsh(block)[0] for block in blocks))
