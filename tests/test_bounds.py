"""Bounds hold the known values, and are those of the plain, unsplit matrices."""

import csv
from fractions import Fraction
from itertools import combinations
from pathlib import Path

import numpy as np
import pytest
import reference
from scipy import sparse
from scipy.special import iv

import loopeq
from loopeq.bootstrap.band import bounds_at
from loopeq.bootstrap.positivity import Block, Positivity

ROOT = Path(__file__).parents[1]
CASE_IV = {"paths": ROOT / "config/sets/case-iv.txt", "symmetrize": True}

LEVEL_1 = ["1", "abAB", "baBA", "aBAb", "BabA", "AbaB", "bABa", "ABab", "BAba"]
SETS = {
    "symmetric": (2, LEVEL_1),
    "lopsided": (2, ["1", "abAB", "baBA", "aBAb", "BabA", "aabAAB", "abABabAB", "AbaB"]),
    "pinwheel": (2, [*LEVEL_1, "aabAAB", "bbABBa", "AABaab", "BBabbA"]),
    "open": (2, ["b", "abA", "Aba", "aabAA", "bbaBA", "BabbA", "abbAB", "baBAb", "abABabA"]),
    "open, diagonal": (2, ["ab", "ba", "aabA", "abaBAb", "BaabbA", "abABab", "baBAba", "Abaa"]),
    "open, 3D": (3, ["c", "acA", "Aca", "bcB", "Bcb", "abcAB", "acACacA", "caCAc"]),
}


def exact_2d(loop, beta):
    """In two dimensions the plaquettes are independent, and χ_j averages to d_j I_{d_j} / I₁."""
    plaquette, adjoint = iv(2, beta) / iv(1, beta), 3 * iv(3, beta) / iv(1, beta)
    return {"abAB": plaquette, "aabAAB": plaquette**2, "abABabAB": (adjoint - 1) / 2}[loop]


def plain_matrices(dimension, paths):
    """Every matrix of loops, from every image of the mirrors a = 0, a = b and a = −½."""
    matrices = [[[reference.back(p) + q for q in paths] for p in paths]]
    flip, swap = str.maketrans("aA", "Aa"), str.maketrans("aAbB", "bBaA")
    mirrors = [(flip, (1, 0), ""), (swap, (1, -1), ""), (flip, (1, 0), "a")]
    for g in reference.group(dimension):
        for theta, normal, link in mirrors:
            above = []
            for path in (path.translate(g) for path in paths):
                points = [reference.position(path[:i])[:2] for i in range(len(path) + 1)]
                if min(np.dot(points, normal)) == np.dot(points[-1], normal) == 0:
                    above.append(path)
            bras = [reference.back(p).translate(theta) for p in above]
            matrices += [[[p + link + q + link.upper() for q in above] for p in bras]] * bool(above)
    return {tuple(tuple(map(reference.canonical, row)) for row in m) for m in matrices}


def unsplit(dimension, paths):
    matrices = sorted(plain_matrices(dimension, [reference.cancelled(p.strip("1")) for p in paths]))
    loops = sorted({"1"}.union(*(row for m in matrices for row in m)), key=reference.order)
    unit = np.eye(len(loops), dtype=int)
    entries = (unit[[loops.index(loop) for row in m for loop in row]] for m in matrices)
    return Positivity(loops[1:], [Block("", sparse.csr_array(e)) for e in entries], held=0)


@pytest.mark.parametrize("loop", ["abAB", "aabAAB", "abABabAB"])
def test_level_2_holds_the_exact_loops_closely(loop):
    for row in loopeq.bounds(2, level=2, coupling=[0.05, "2/3", 2, 4, 30], observable=loop):
        assert row.status == "optimal"
        assert row.lower <= exact_2d(loop, row.beta) <= row.upper < row.lower + 0.12


@pytest.mark.parametrize("name", SETS)
def test_blocks_give_the_bounds_of_the_unsplit_matrices(name):
    dimension, paths = SETS[name]
    matrices = unsplit(dimension, paths)
    system = loopeq.equations(dimension, loops=matrices.loops)
    whole = bounds_at(matrices, system, Fraction(3), "abAB")
    (split,) = loopeq.bounds(dimension, paths=paths, coupling=3, new_loops=True)
    assert (split.status, split.equations) == ("optimal", len(system))
    assert (split.lower, split.upper) == pytest.approx((whole.lower, whole.upper), abs=1e-6)
    assert split.upper - split.lower < 1
    assert dimension > 2 or split.lower <= exact_2d("abAB", 4 / 3) <= split.upper


@pytest.mark.parametrize("name", ["lopsided", "open", "open, 3D"])
def test_turning_the_paths_changes_nothing(name):
    dimension, paths = SETS[name]
    turns = reference.group(dimension)[:: 1 if dimension == 2 else 7]
    turned = ([path.translate(g) for path in reversed(paths)] for g in turns)
    (row,) = {loopeq.bounds(dimension, paths=image, coupling=3)[0] for image in turned}
    assert row.status == "optimal"


def test_more_kinds_of_positivity_never_widen_the_bounds():
    kinds = "hermitian", "site", "diagonal", "link"
    choices = [choice for n in range(1, 5) for choice in combinations(kinds, n)]
    rows = {c: loopeq.bounds(2, level=2, coupling=2, positivity=c)[0] for c in choices}
    for fewer, more in combinations(choices, 2):
        if set(fewer) < set(more):
            assert rows[fewer].lower - 1e-6 <= rows[more].lower
            assert rows[fewer].upper + 1e-6 >= rows[more].upper
    assert rows[kinds] == loopeq.bounds(2, level=2, coupling=2)[0]
    assert rows[kinds].lower > rows["hermitian",].lower + 0.001


def test_a_set_with_no_equations_is_bounded_by_positivity_alone():
    (row,) = loopeq.bounds(2, paths=["1", "abAB"], coupling=1, positivity="hermitian")
    assert (row.equations, row.status) == (0, "optimal")
    assert (row.lower, row.upper) == pytest.approx((-1, 1), abs=1e-6)


def test_case_iv_agrees_with_the_figure_of_the_paper():
    with (ROOT / "workflow/published/bounds.csv").open() as file:
        published = next(row for row in csv.DictReader(file) if row["coupling"] == "2.4")
    (row,) = loopeq.bounds(3, **CASE_IV, coupling=2.4)
    assert (row.equations, row.status) == (461, "optimal")
    assert row.lower == pytest.approx(float(published["direct_lower"]), abs=3e-4)
    assert row.upper == pytest.approx(float(published["direct_upper"]), abs=3e-4)
