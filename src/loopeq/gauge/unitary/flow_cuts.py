"""The SD equations of U(1) that may lie in a set: Σ_ν [w(F + P) − w(F − P)] + 2λ n w(F) = 0.

If the flow F crosses the link, so that n ≠ 0, then F is in the set. Otherwise some F + P is, and
crosses the link once. So it is enough to try each link of each flow G, with F = G and F = G − P.

Terms with too many crossings must cancel. Equal flows have equal *spreads*, n Σ m² − (Σ m)² over
the midpoints m of their n crossings. Both follow from G's and from the links near the varied one.
"""

from typing import NamedTuple

import numpy as np

from loopeq.lattice.operators.products import (
    POINT,
    Products,
    add_others,
    add_trace,
    finish,
    written,
)
from loopeq.lattice.packed import coordinate, letter_at, load, step
from loopeq.lattice.plaquettes import plaquette, plaquette_count
from loopeq.runtime.arrays import Integers
from loopeq.runtime.jit.compiling import inlined, kernel
from loopeq.runtime.kernel_primitives.bits import mixed

_SIDE = 67
"""A grid numbers links by twice their midpoints, and repeats after so many. No flow is as wide."""
_CELLS = 1 << 25
_STRIDES = np.array([sign * _SIDE**axis for axis in range(4) for sign in (1, -1)])
_ADDED, _REMOVED, _REMOVED_AGAIN = 0, 1, 2
_COUNT, _SQUARES = 8, 9
_NONE = (0, 0, 0, 0)


class _Scratch(NamedTuple):
    flow: Integers
    """The flow of G through each link of the grid."""
    growing: Integers
    """For each P on a link, how many of its other links grow in the three cases above."""
    near: Integers
    """For each P on a link, the flow along those three links."""
    moments: Integers
    """Σ m along each letter, then n and Σ m², for G. Each m is doubled."""


@inlined
def _cell(point: int) -> int:
    cell = 0
    for axis in range(4):
        cell += 2 * coordinate(point, axis) * _SIDE**axis
    return cell


@inlined
def _along(flow: Integers, middle: int, letter: int) -> int:
    return flow[middle & _CELLS - 1] * (1 - 2 * (letter & 1))


@inlined
def _add(flow: Integers, seeds: Products, index: int, times: int) -> None:
    for row in range(seeds.starts[index], seeds.starts[index + 1]):
        word, cell = load(seeds.traces, row), _cell(seeds.traces[row, POINT])
        for place in range(word[0]):
            letter = letter_at(word, place)
            flow[cell + _STRIDES[letter] & _CELLS - 1] += times * (1 - 2 * (letter & 1))
            cell += 2 * _STRIDES[letter]


@inlined
def _across(mu: int, side: int) -> int:
    return side + 2 * (side // 2 >= mu // 2)


@inlined
def _take_moments(seeds: Products, index: int, moments: Integers) -> None:
    for place in range(len(moments)):
        moments[place] = 0
    for row in range(seeds.starts[index], seeds.starts[index + 1]):
        word, point = load(seeds.traces, row), seeds.traces[row, POINT]
        moments[_COUNT] += word[0]
        for place in range(word[0]):
            move = step(letter_at(word, place))
            for axis in range(4):
                height = coordinate(2 * point + move, axis)
                moments[2 * axis] += height
                moments[_SQUARES] += height * height
            point += move


@inlined
def _digit(growing: int) -> int:
    """Count a term in the hexadecimal digit for how many of P's three other links grow."""
    return 1 << 4 * growing


@inlined
def _measure(scratch: _Scratch, cell: int, mu: int, dimension: int) -> tuple[int, int]:
    """Fill `near` and `growing` for a link. Return the `_digit`s of all G + P, and of all G − P."""
    flow, ahead, added, removed = scratch.flow, _STRIDES[mu], 0, 0
    for side in range(plaquette_count(dimension) // 2):
        nu = _across(mu, side)
        across = _STRIDES[nu]
        first = _along(flow, cell + 2 * ahead + across, nu)
        second = _along(flow, cell + ahead + 2 * across, mu ^ 1)
        third = _along(flow, cell + across, nu ^ 1)
        scratch.near[side, 0], scratch.near[side, 1], scratch.near[side, 2] = first, second, third
        more = (first >= 0) + (second >= 0) + (third >= 0)
        less = (first <= 0) + (second <= 0) + (third <= 0)
        scratch.growing[side, _ADDED], scratch.growing[side, _REMOVED] = more, less
        scratch.growing[side, _REMOVED_AGAIN] = (first <= 1) + (second <= 1) + (third <= 1)
        added, removed = added + _digit(more), removed + _digit(less)
    return added, removed


@inlined
def _may_fit(growing: Integers, digits: tuple[int, int], removed: int, room: int) -> bool:
    """Terms that exceed G by more than `room` must cancel, so their signs add to 0 at each size.

    F is G less the plaquette on the side `removed`, or G itself if that is -1. A term with the
    digit k has 2k − 2 crossings more than F, but 2k − 4 if it takes a crossing off the varied link.
    """
    plus, minus = digits[0], digits[1] >> 4
    if removed >= 0:
        plus = digits[0] - _digit(growing[removed, _ADDED])  # That term is G.
        minus = digits[1] - _digit(growing[removed, _REMOVED])
        minus += _digit(growing[removed, _REMOVED_AGAIN])
        room -= 2 * growing[removed, _REMOVED] - 4
    return (plus ^ minus) >> 4 * min(room // 2 + 2, 4) == 0


@inlined
def _change(near: Integers, side: int, removed: int, sign: int) -> tuple[int, int, int]:
    """Add ±P to G less `removed` times P; return the change on P's three other links.

    That is of n, and of Σ m along μ and along ν, from the middle of the varied link. The change of
    Σ m² is twice the last.
    """
    first = 2 * (sign * (near[side, 0] - removed) >= 0) - 1
    second = 2 * (sign * (near[side, 1] - removed) >= 0) - 1
    third = 2 * (sign * (near[side, 2] - removed) >= 0) - 1
    return first + second + third, first - third, first + 2 * second + third


@inlined
def _centre(moments: Integers, middle: int, letter: int) -> int:
    """Return Σ m along a letter for G, from the middle of a link."""
    total = moments[letter & 6] - moments[_COUNT] * coordinate(middle, letter >> 1)
    return -total if letter & 1 else total


@inlined
def _spreads_may_cancel(scratch: _Scratch, middle: int, mu: int, removed: int, room: int) -> bool:
    """Ask as `_may_fit` does, of terms of one size and one spread."""
    moments, squares, norm, total = scratch.moments, scratch.moments[_SQUARES], 0, 0
    for axis in range(4):
        centre = _centre(moments, middle, 2 * axis)
        squares -= coordinate(middle, axis) * (moments[2 * axis] + centre)
        norm += centre * centre
    base, ahead, aside = _change(scratch.near, removed, 0, -1) if removed >= 0 else (1, 0, 0)
    away = _across(mu, max(removed, 0))
    norm += aside * (2 * _centre(moments, middle, away) + aside)
    for term in range(2 * len(scratch.near)):
        side, sign = term >> 1, 1 - 2 * (term & 1)
        size, along, across = _change(scratch.near, side, int(side == removed), sign)
        size, along = base - 1 + size + (1 if removed >= 0 else sign), ahead + along
        nu = _across(mu, side)
        centre = _centre(moments, middle, nu) + aside * ((nu == away) - (nu == away ^ 1))
        own = (
            norm
            + along * (2 * _centre(moments, middle, mu) + along)
            + across * (2 * centre + across)
        )
        spread = (moments[_COUNT] + size) * (squares + 2 * (aside + across)) - own
        total += sign * (size > room) * mixed(16 * spread + size)
    return total == 0


@kernel
def _cut(seeds: Products, dimension: int, most: int, scratch: _Scratch, out: Products) -> None:
    """The traces of a seed never cross a link against its flow."""
    for index in range(len(seeds.tags)):
        rows, room = range(seeds.starts[index], seeds.starts[index + 1]), most
        _add(scratch.flow, seeds, index, 1)
        _take_moments(seeds, index, scratch.moments)
        room -= scratch.moments[_COUNT]
        for row in rows:
            trace, x = load(seeds.traces, row), seeds.traces[row, POINT]
            cell = _cell(x)
            for place in range(trace[0]):
                mu = letter_at(trace, place)
                digits = _measure(scratch, cell, mu, dimension)
                is_once = _along(scratch.flow, cell + _STRIDES[mu], mu) == 1
                for side in range(-1, len(scratch.growing) * is_once):
                    if _may_fit(scratch.growing, digits, side, room) and _spreads_may_cancel(
                        scratch, 2 * x + step(mu), mu, side, room
                    ):
                        add_trace(out, plaquette(mu, 2 * side + 1) if side >= 0 else _NONE, x)
                        add_others(out, seeds, index, 0)
                        finish(out, (index, mu, int(side >= 0), 2 * side))
                x, cell = x + step(mu), cell + 2 * _STRIDES[mu]
        _add(scratch.flow, seeds, index, -1)


def cut_flows(seeds: Products, dimension: int, most: int) -> Products:
    """Return the origins (see `schwinger_dyson`) whose terms may have up to `most` crossings."""
    growing = np.empty((plaquette_count(dimension) // 2, 3), np.int64)
    scratch = _Scratch(np.zeros(_CELLS, np.int8), growing, growing.copy(), np.empty(10, np.int64))
    return written(_cut, seeds, dimension, most, scratch, about=8 * len(seeds.tags))
