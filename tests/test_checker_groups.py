"""What the checker assumes of U(N), SU(N) and SU(∞) is true, and no change makes it prove more."""

import random
from fractions import Fraction

import numpy as np
import pytest
import reference_groups as plain
from hypothesis import given, settings
from hypothesis import strategies as st
from reference import LETTERS, back
from sampled_fields import Field, colours, random_field

FORMS = ["U1", "SU3", "SUinf"]


def random_loop(rng, dimension, steps):
    walk = rng.choices(LETTERS[: 2 * dimension], k=steps)
    tail = "".join(rng.choices(LETTERS[: 2 * dimension], k=rng.randrange(2)))
    return tail + "".join(walk) + "".join(rng.sample(walk, steps)).swapcase() + back(tail)


@pytest.mark.parametrize("group", FORMS)
@pytest.mark.parametrize(("dimension", "count"), [(2, 300), (3, 40)])
def test_operators_have_one_name_just_if_they_are_images_of_each_other(group, dimension, count):
    rng, loops = random.Random(0), plain.placements(dimension, 4) + plain.placements(2, 6)
    operators = [
        "|".join(plain.moved(rng.choice(loops), rng.choice(["", "a", "B"])) for _ in range(n))
        for n in rng.choices([2, 2, 3], k=count)
    ]
    pairs = {(plain.name(group, w, dimension), plain.image(group, w, dimension)) for w in operators}
    assert 5 < len(pairs) == len(dict(pairs)) == len({image for _, image in pairs}) < count


@pytest.mark.parametrize("group", FORMS)
@settings(max_examples=60, derandomize=True, deadline=None)
@given(data=st.data(), dimension=st.integers(2, 4))
def test_a_name_ignores_symmetry_tails_and_base_points(group, data, dimension):
    words = data.draw(plain.operators(dimension, steps=6))
    others = data.draw(plain.disguises(group, words, dimension))
    names = [plain.name(group, "|".join(each), dimension) for each in (words, others)]
    assert names[0] == names[1]


def generators(group):
    """Hermitian matrices with tr TₐT_b = δ, which span the algebra."""
    n = colours(group)
    units = np.eye(n * n).reshape(-1, n, n)
    found = [((1 + 1j) * e + (1 - 1j) * e.T) / 2 for e in units]
    return [t - group.startswith("S") * t.trace() * np.eye(n) / n for t in found]


@pytest.mark.parametrize("group", ["U1", "U2", "SU3", "SU4"])
@pytest.mark.parametrize("dimension", [2, 3])
def test_the_sd_equation_is_a_total_derivative_on_any_field(group, dimension):
    """It is Σₐ ∂ₐ (tr(TₐW) R exp(−S)) over the weight, where ∂ₐ moves the link U by i Tₐ U."""
    n, coupling, rng = colours(group), Fraction(3, 2), random.Random(dimension)
    field, origin = random_field(group, dimension, 6), np.zeros(1, int)
    turns = [nu for nu in field.neighbours if nu.lower() != "a"]

    def trace(field, word, t=None):
        matrix = field.along(word or "aA", origin)[:, :, 0]
        return (matrix if t is None else t @ matrix).trace() / n

    def integrand(field, t, words):
        action = sum(trace(field, "a" + nu + "A" + back(nu)).real for nu in turns)
        rest = np.prod([trace(field, word) for word in words[1:]])
        return trace(field, words[0], t) * rest * np.exp(n * n / float(coupling) * action)

    def nudged(t):
        links = {axis: field.links[axis].copy() for axis in "abc"[:dimension]}
        links["a"][:, :, 0] += (1j * t - t @ t / 2) @ links["a"][:, :, 0]
        return Field(field.neighbours, links, None)

    pairs = [(t, nudged(1e-5 * t), nudged(-1e-5 * t)) for t in generators(group)]
    for count in [1, 2, 3] * 3:
        words = [random_loop(rng, dimension, 3) + rng.choice(["", "abAB", "baBA"]) for _ in "xyz"]
        words = words[:count]
        slope = sum(integrand(up, t, words) - integrand(down, t, words) for t, up, down in pairs)
        slope /= 2e-5j * integrand(field, None, [""])
        terms = plain.theory(group, dimension, coupling).schwinger_dyson("a", "|".join(words))
        found = sum(c * np.prod([trace(field, word) for word in w.split("|")]) for c, w in terms)
        assert found == pytest.approx(2 * n * coupling.numerator * slope, abs=1e-5)


@pytest.mark.parametrize(
    ("group", "kind", "count", "larger"),
    [
        ("U1", "antisymmetry", 2, "U2"),
        ("U2", "antisymmetry", 3, "SU3"),
        ("U3", "antisymmetry", 4, "SU4"),
        ("SU4", "antisymmetry", 5, "SU5"),
        ("SU3", "determinant", 3, "U3"),
    ],
)
def test_a_relation_holds_on_the_matrices_of_its_group_alone(group, kind, count, larger):
    words = ["abAB", "aabAAB", "BAba", "bbaBBA", "AbaB"][:count]
    terms = list(plain.theory(group, 2).relation(kind, [*words, "aabABA|baBA"]))

    def side(matrices):
        field, scale = random_field(matrices, 2, 5), colours(matrices) / colours(group)
        values = (c * scale ** w.count("|") * field.value(w, field.replicas) for c, w in terms)
        return abs(sum(values)).max()

    assert side(group) < 1e-11 and side(larger) > 1e-2
