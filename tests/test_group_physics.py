"""The equations and bounds of each group hold on sampled fields, and against known values."""

from functools import cache

import numpy as np
import pytest
from sampled_fields import colours, independent_plaquettes, monte_carlo, symmetric_field

import loopeq

GROUPS = ["U1", "U2", "SU3", "SU4"]
SIGMAS = 5
LENGTHS = {2: 12, 3: 10, 4: 8}
SHAPES = {3: (24, 6, 6, 6), 4: (16, 4, 4, 4, 4)}
COUPLINGS = {2: 0.8, 3: 1.2, 4: 2.5}
DROPPED = "aabAAB"
PATHS = ["1", "abAB", "abAABa", "abAcBC", "abABabAB", "abABacAC"]


@cache
def field(group, dimension):
    if dimension == 2:
        return independent_plaquettes(group, COUPLINGS[2])
    replicas, *sizes = SHAPES[dimension]
    replicas *= 4 if group == "U1" else 1
    return monte_carlo(group, COUPLINGS[dimension], replicas, *sizes)


def parts(sample, terms, coupling):
    """Each term of an equation, in each replica."""
    return np.array([np.polyval(p[::-1], coupling) * sample.average(w) for w, p in terms.items()])


def deviation(values):
    """The sum of some terms, in standard errors. One that is exact is left with its rounding."""
    sides = values.sum(axis=0)
    return abs(sides.mean()) / (sides.std(ddof=1) / len(sides) ** 0.5 + 1e-5 * abs(values).max())


def some(equations, most=6):
    return equations[:: -(-len(equations) // most) or 1]


@cache
def equations(group, dimension):
    """Some equations of each kind. Without one short loop, even a small set has indirect ones."""
    direct = list(loopeq.equations(dimension, max_length=LENGTHS[dimension], group=group))
    kept = sorted({operator for each in direct for operator in each.terms} - {"1", DROPPED})
    derivations = loopeq.explain(dimension, loops=kept, indirect="enlarge", group=group)
    found = {kind: [e for e in direct if e.kind == kind] for kind in ("sd", "trace")}
    found["indirect"] = [derivation.equation for derivation in derivations]
    found["step"] = [step.equation for derivation in derivations for step in derivation.steps]
    return {kind: [each.terms for each in some(own)] for kind, own in found.items() if own}


def exact_plaquette(group, coupling):
    """Weyl's integral over the eigenvalues of one plaquette, by the trapezoid rule."""
    if group == "SUinf":
        return 1 - coupling / 2 if coupling < 1 else 1 / (2 * coupling)
    n, special = colours(group), group.startswith("S")
    angles = list(np.indices([40] * (n - special)) * np.pi / 20)
    angles += [-sum(angles)] * special
    trace = sum(map(np.cos, angles))
    weight = np.exp(n / coupling * trace)
    for i, j in zip(*np.triu_indices(n, 1), strict=True):
        weight *= 1 - np.cos(angles[i] - angles[j])
    return (weight * trace).sum() / weight.sum() / n


@pytest.mark.parametrize("group", GROUPS)
def test_the_sampled_plaquette_is_the_exact_one_in_2d(group):
    exact = exact_plaquette(group, COUPLINGS[2])
    assert deviation(parts(field(group, 2), {"abAB": (1,), "1": (-exact,)}, 0)) < 3.5
    assert loopeq.exact(["abAB"], coupling=COUPLINGS[2], group=group) == [pytest.approx(exact)]


@pytest.mark.parametrize("group", GROUPS)
@pytest.mark.parametrize("dimension", [2, 3, 4])
def test_equations_hold_within_errors_but_not_with_one_sign_flipped(group, dimension):
    found, right, wrong = equations(group, dimension), [], []
    has_relations = group == "SU3" or (group, dimension) == ("U2", 2)
    assert set(found) == {"sd", "indirect", "step", *["trace"] * has_relations}
    for terms in (terms for own in found.values() for terms in own):
        values = parts(field(group, dimension), terms, COUPLINGS[dimension])
        right.append(deviation(values))
        values[abs(values.mean(axis=1)).argmax()] *= -1
        wrong.append(deviation(values))
    assert max(right) < SIGMAS < min(wrong)
    assert len(right) < 10 or np.mean(np.square(right)) < 3


@pytest.mark.parametrize(("group", "other"), [("U2", "SU3"), ("SU3", "U2"), ("SU4", "U1")])
def test_the_sd_equations_of_one_group_fail_on_the_fields_of_another(group, other):
    found = [parts(field(other, 2), terms, COUPLINGS[2]) for terms in equations(group, 2)["sd"]]
    assert max(map(deviation, found)) > SIGMAS


@pytest.mark.parametrize(
    ("group", "dimension", "length", "other"),
    [
        ("U2", 2, 14, "SU3"),
        ("U2", 3, 12, "SU3"),
        ("U3", 2, 16, "SU4"),
        ("SU3", 2, 14, "U3"),
        ("SU3", 3, 12, "U3"),
    ],
)
def test_trace_relations_hold_on_random_matrices_of_their_group(group, dimension, length, other):
    raw = loopeq.equations(dimension, max_length=length, group=group, raw=True)
    relations = some([raw[k].terms for k, kind in enumerate(raw.kinds) if kind == "trace"], 40)
    own, others = (
        [abs(parts(symmetric_field(matrices, dimension), terms, 0).sum()) for terms in relations]
        for matrices in (group, other)
    )
    assert max(own) < 1e-11 and np.median(others) > 1e-5


@pytest.mark.parametrize("group", [*GROUPS, "SUinf"])
def test_2d_bands_hold_the_exact_plaquette_and_their_certificates_verify(group, tmp_path):
    rows = loopeq.bounds(2, level=2, coupling=3, group=group, threads=1)
    [proven] = loopeq.bounds(
        2, level=1, coupling=0.5, group=group, certificates=tmp_path, threads=1
    )
    for row in [*rows, proven]:
        assert row.lower < exact_plaquette(group, row.coupling) < row.upper
    assert rows[-1].upper - rows[-1].lower < 0.15
    lower, upper = loopeq.verify(*sorted(tmp_path.glob("*.gz")))
    assert float(lower.split(">=")[1]) == proven.lower
    assert float(upper.split("<=")[1]) == proven.upper


@pytest.mark.parametrize(
    ("group", "dimension", "beta", "series"),
    [
        ("U1", 3, 0.125, [0, 1 / 2, 0, -1 / 16, 0, 7 / 96, 0, -395 / 6144]),
        ("U1", 4, 0.125, [0, 1 / 2, 0, -1 / 16, 0, 13 / 96, 0, -779 / 6144]),
        ("SU3", 3, 1, [0, 1 / 18, 1 / 216, 0, -5 / 93312]),
        ("SU3", 4, 1, [0, 1 / 18, 1 / 216, 0, -5 / 93312]),
        ("SUinf", 4, 0.125, [0, 1 / 2, 0, 0, 0, 4 / 32]),
    ],
)
def test_bands_hold_the_strong_coupling_series(group, dimension, beta, series, tmp_path):
    """In SU(∞) the first correction is from the 2(D − 2) cubes on a plaquette."""
    options = {"paths": [*PATHS, "abcBAC"]}
    if dimension == 4:
        options = {"paths": PATHS, "positivity": "hermitian", "certificates": tmp_path}
    [row] = loopeq.bounds(dimension, beta=beta, group=group, symmetrize=True, threads=1, **options)
    value = np.polyval(series[::-1], beta)
    assert row.lower < value < row.upper < row.lower + value * (0.15 if dimension == 3 else 3)
    if dimension == 4:
        [claim] = loopeq.verify(*tmp_path.glob("*upper*"))
        assert float(claim.split("<=")[1]) == row.upper
