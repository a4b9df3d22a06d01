"""Whatever a solver returns, nothing false is reported as a bound."""

from dataclasses import replace
from fractions import Fraction

import numpy as np
import pytest
from building import load_set
from scipy.special import iv

import loopeq
from loopeq.algebra.polynomials import PolynomialMatrix
from loopeq.bootstrap.band import bounds_at, side
from loopeq.bootstrap.certificate import certificate
from loopeq.bootstrap.positivity import positivity
from loopeq.bootstrap.program import program
from loopeq.bootstrap.solver import Solution, minimize

COUPLING = Fraction(2)
EXACT = iv(2, 2) / iv(1, 2)


@pytest.fixture(scope="module")
def matrices():
    return positivity(load_set(2, level=2))


@pytest.fixture(scope="module")
def system():
    return loopeq.equations(2, level=2)


@pytest.fixture(scope="module")
def problem(matrices, system):
    return program(matrices, system, COUPLING)


def with_row(system, row):
    extra = PolynomialMatrix.from_rows([row], system.matrix.width)
    matrix = PolynomialMatrix.stacked([system.matrix, extra])
    return replace(system, matrix=matrix, kinds=[*system.kinds, "indirect"])


@pytest.mark.parametrize("sign", [1, -1])
def test_a_spoilt_dual_proves_less_and_never_more(problem, sign):
    objective = sign * problem.objective("abAB")
    solution = minimize(problem, objective)
    optimum = objective @ np.append(1, solution.primal)
    noise = np.random.default_rng(1).normal(size=(8, len(solution.dual)))
    duals = [solution.dual + 10.0**-k * row for k, row in enumerate(noise)]
    for dual in [*duals, 1.01 * solution.dual, 0.99 * solution.dual, -solution.dual]:
        assert certificate(problem, "abAB", sign, dual).bound < optimum < sign * EXACT


@pytest.mark.parametrize("sign", [1, -1])
def test_a_bound_is_the_certificate_rounded_outward(problem, sign):
    dual = minimize(problem, sign * problem.objective("abAB")).dual
    proven = certificate(problem, "abAB", sign, dual).bound
    assert 0 <= proven - sign * Fraction(str(side(problem, "abAB", sign).bound)) < 1e-8


@pytest.mark.parametrize(
    "spoil",
    [
        lambda s: Solution(s.primal, 0 * s.dual),
        lambda s: Solution(s.primal, 1.001 * s.dual),
        lambda s: Solution(s.primal, np.nan * s.dual),
        lambda s: Solution(s.primal + 1e300, s.dual),
        lambda s: Solution(s.primal + 0.01, s.dual),
    ],
)
def test_a_solve_that_stops_short_gives_no_bound(problem, spoil):
    assert side(problem, "abAB", 1, lambda *task: spoil(minimize(*task))) == ("failed", None, None)


def test_a_false_equation_is_found_infeasible(matrices, system):
    row = bounds_at(matrices, with_row(system, {0: (-9,), 1: (10,)}), COUPLING, "abAB")
    assert (row.status, row.lower, row.upper, row.gap) == ("infeasible", None, None, None)


@pytest.mark.parametrize("repeats", [False, True])
def test_an_equation_that_adds_nothing_at_this_coupling_is_harmless(matrices, system, repeats):
    extra = system.matrix.row(0) if repeats else {1: (-2, 1)}
    plain = bounds_at(matrices, system, COUPLING, "abAB")
    row = bounds_at(matrices, with_row(system, extra), COUPLING, "abAB")
    assert (row.lower, row.upper) == pytest.approx((plain.lower, plain.upper), abs=1e-7)


def test_no_block_keeps_a_null_space(matrices, problem):
    assert sum(b.size for b in problem.blocks) < sum(b.size for b in matrices.blocks)
    for block in problem.pieces(problem.conditions)[1]:
        assert np.linalg.matrix_rank(block.reshape(len(block), -1)) == len(block)
