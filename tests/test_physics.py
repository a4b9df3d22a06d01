"""The equations hold on sampled SU(2) gauge fields. The sampling shares no code with the package.

A link is the matrix [[a, b], [−b*, a*]], held as the pair (a, b). Each replica is its own Markov
chain on a periodic lattice, so the replicas are independent and give honest errors.
"""

from functools import cache

import numpy as np
import pytest
from scipy.special import iv

import loopeq

COUPLING = 1.5
BETA = 4 / COUPLING
SIGMAS = 4.5
SHAPES = {2: (200, 12, 12), 3: (48, 6, 6, 6)}


def times(u, v):
    return np.stack([u[0] * v[0] - u[1] * v[1].conj(), u[0] * v[1] + u[1] * v[0].conj()])


def along(links, word):
    """The product of the links along a word, from every site of every replica."""
    product, at = None, np.zeros(len(links), int)
    for letter in word:
        axis = "abcd".index(letter.lower())
        at[axis] -= letter.isupper()
        link = np.roll(links[axis], tuple(-at), tuple(range(2, 2 + len(at))))
        link = np.stack([link[0].conj(), -link[1]]) if letter.isupper() else link
        product = link if product is None else times(product, link)
        at[axis] += letter.islower()
    return product


def random_near_one(rng, shape):
    parts = rng.normal(size=(4, *shape)) * 0.35
    parts[0] = 1
    parts /= np.linalg.norm(parts, axis=0)
    return (parts[0::2] + 1j * parts[1::2]).astype(np.complex64)


@cache
def sampled(dimension):
    """Metropolis updates for the weight exp(β Σ ½ tr U_P), one colour of links at a time."""
    rng, shape, axes = np.random.default_rng(dimension), SHAPES[dimension], "abcd"[:dimension]
    links = [random_near_one(rng, shape) for _ in axes]
    colours = np.indices(shape[1:]).sum(axis=0) % 2
    for _, mu, colour in np.ndindex(60, dimension, 2):
        turns = [x for axis in axes if axis != axes[mu] for x in (axis, axis.upper())]
        staples = sum(along(links, nu + axes[mu] + nu.swapcase()) for nu in turns)
        link, staples = links[mu][:, :, colours == colour], staples[:, :, colours == colour]
        for _ in range(6):
            trial = times(random_near_one(rng, link.shape[1:]), link)
            gain = BETA * ((trial - link) * staples.conj()).real.sum(axis=0)
            link = np.where(np.log(rng.random(gain.shape)) < gain, trial, link)
        links[mu][:, :, colours == colour] = link / np.linalg.norm(link, axis=0)
    return links


@cache
def averages(dimension, loop):
    """w(loop) in each replica."""
    replicas = SHAPES[dimension][0]
    if loop == "1":
        return np.ones(replicas)
    return along(sampled(dimension), loop)[0].real.reshape(replicas, -1).mean(axis=1, dtype=float)


def deviation(dimension, terms):
    """The left-hand side of an equation, in standard errors."""
    sides = sum(np.polyval(p[::-1], COUPLING) * averages(dimension, w) for w, p in terms.items())
    return abs(sides.mean()) / (sides.std(ddof=1) / len(sides) ** 0.5)


@cache
def equations(dimension):
    system = list(loopeq.equations(dimension, max_length=12, indirect=2))
    return system if dimension == 2 else system[:-3:6] + system[-3:]


def test_the_sampled_plaquette_is_the_exact_one_in_2d():
    assert deviation(2, {"abAB": (1,), "1": (-iv(2, BETA) / iv(1, BETA),)}) < 4


def test_the_exact_value_of_a_2d_loop_is_the_sampled_one():
    tangled = ["abAB" * 3, "aabAAB" * 2 + "abAB", "aabbAABBabaBAbAB", "abABabaBAbABaBAbabAB"]
    loops = loopeq.loops(2, max_length=12) + tangled
    values = loopeq.exact(loops, coupling=COUPLING)
    deviations = [deviation(2, {w: (1,), "1": (-x,)}) for w, x in zip(loops, values, strict=True)]
    assert max(deviations) < SIGMAS
    assert np.mean(np.square(deviations)) < 2
    assert max(averages(2, loop).std() for loop in loops) / SHAPES[2][0] ** 0.5 < 0.005


@pytest.mark.parametrize("dimension", [2, 3])
def test_equations_of_every_kind_hold_within_errors(dimension):
    assert {equation.kind for equation in equations(dimension)} == {"sd", "trace", "indirect"}
    deviations = [deviation(dimension, equation.terms) for equation in equations(dimension)]
    assert max(deviations) < SIGMAS
    assert np.mean(np.square(deviations)) < 2


@pytest.mark.parametrize("dimension", [2, 3])
def test_an_equation_with_one_sign_flipped_does_not_hold(dimension):
    for equation in equations(dimension):
        loop = max(equation.terms, key=lambda w: abs(averages(dimension, w).mean()))
        flipped = {**equation.terms, loop: tuple(-c for c in equation.terms[loop])}
        assert deviation(dimension, flipped) > SIGMAS
