"""The Schwinger-Dyson equations of U(N) and SU(N), and the links that are varied to get them.

For a link that leaves x in direction μ, a closed word W based at x, other traces R, P = μνμ̄ν̄, and
η = 1 for SU(N) and 0 for U(N),

      Σ_ν [w(PW|R) − w(P̄W|R) − η (w(W|P|R) − w(W|P̄|R))]
    + 2λ      Σ_{passes W = XY} ± [w(X|Y|R) − (η/N²) w(W|R)]
    + (2λ/N²) Σ_{passes C = XY of each C in R} ± [w(WYX|R without C) − η w(W|R)]  =  0.

An origin is the product W|R, where W may be empty, and its *seed* is the operator that it was cut
from. Its tag is (seed, μ, has twins, the plaquette term that the seed is). A term has the tag
(origin, c₀, c₁, is a twin) for the coefficient c₀ + c₁λ. A *twin* is a term that is cut to the same
equation if it has as many links as the seed.
"""

from loopeq.lattice.operators.products import POINT, Products, add_others, add_trace, finish
from loopeq.lattice.packed import (
    joined,
    letter_at,
    load,
    part,
    position,
    step,
    turned,
)
from loopeq.lattice.plaquettes import begins_with_plaquette, plaquette, plaquette_count
from loopeq.runtime.jit.compiling import inlined, kernel

Weights = tuple[int, int, int]
"""N², η and 1; or 1, 0 and 0 for SU(∞)."""


@inlined
def _plaquette_terms(
    origins: Products, index: int, dimension: int, weights: Weights, out: Products
) -> None:
    first, mu, (one, eta, _) = origins.starts[index], origins.tags[index, 1], weights
    word, x = load(origins.traces, first), origins.traces[first, POINT]
    for term in range(plaquette_count(dimension)):
        square, sign = plaquette(mu, term), 1 - 2 * (term & 1)
        add_trace(out, joined(square, word), x)
        add_others(out, origins, index, 1)
        finish(out, (index, sign * one, 0, origins.tags[index, 2]))
        if eta:
            add_trace(out, square, x)
            add_others(out, origins, index, 0)
            finish(out, (index, -sign * one, 0, 0))


@inlined
def _pass_terms(origins: Products, index: int, weights: Weights, out: Products) -> None:
    first, mu, (one, eta, joining) = origins.starts[index], origins.tags[index, 1], weights
    word, x, passes = load(origins.traces, first), origins.traces[first, POINT], 0
    for row in range(first, origins.starts[index + 1] if joining else first + 1):
        trace, point = load(origins.traces, row), origins.traces[row, POINT]
        for place in range(trace[0]):
            letter = letter_at(trace, place)
            leaves, point = letter == mu and point == x, point + step(letter)
            if leaves or (letter == mu ^ 1 and point == x):
                sign, split = (1, place) if leaves else (-1, place + 1)
                if row == first:
                    add_trace(out, part(word, 0, split), x)
                    add_trace(out, part(word, split, word[0]), x)
                else:
                    add_trace(out, joined(word, turned(trace, split)), x)
                add_others(out, origins, index, 1 | 1 << row - first)
                finish(out, (index, 0, 2 * sign * (one if row == first else joining), 0))
                passes += sign
    if eta and passes:
        add_others(out, origins, index, 0)
        finish(out, (index, 0, -2 * passes * joining, 0))


@kernel
def sd_terms(origins: Products, dimension: int, weights: Weights, out: Products) -> None:
    """Write the terms of each origin's equation, times N² where that is finite."""
    for index in range(len(origins.tags)):
        _plaquette_terms(origins, index, dimension, weights, out)
        _pass_terms(origins, index, weights, out)


@kernel
def cut_plaquettes(seeds: Products, shortest: int, out: Products) -> None:
    """Where a trace reads μνμ̄ν̄ W, and W is long enough, write the origins (μ, W) and (ν, W).

    If W ends in ν̄, the second is left out: it is the first of the place before, from the other end.
    """
    for index in range(len(seeds.tags)):
        for row in range(seeds.starts[index], seeds.starts[index + 1]):
            trace = load(seeds.traces, row)
            for place in range(trace[0] if trace[0] - 4 >= shortest else 0):
                loop = turned(trace, place)
                repeats = place > 0 and letter_at(trace, place - 1) == letter_at(loop, 3)
                for side in range((2 - repeats) * begins_with_plaquette(loop)):
                    x = seeds.traces[row, POINT] + position(part(trace, 0, place))
                    add_trace(out, part(loop, 4, loop[0]), x)
                    add_others(out, seeds, index, 1 << row - seeds.starts[index])
                    mu, nu = letter_at(loop, side), letter_at(loop, 1 - side)
                    finish(out, (index, mu, 1, 2 * (nu - 2 * (nu > mu)) + side))


@kernel
def vary_everywhere(seeds: Products, dimension: int, out: Products) -> None:
    """Write the origin of each direction at each vertex of each trace."""
    for index in range(len(seeds.tags)):
        for row in range(seeds.starts[index], seeds.starts[index + 1]):
            trace, x = load(seeds.traces, row), seeds.traces[row, POINT]
            for place in range(trace[0]):
                for mu in range(2 * dimension):
                    add_trace(out, turned(trace, place), x)
                    add_others(out, seeds, index, 1 << row - seeds.starts[index])
                    finish(out, (index, mu, 0, 0))
                x += step(letter_at(trace, place))
