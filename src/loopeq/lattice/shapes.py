"""What a loop's points say of it: how far it reaches along each axis, and its vertex structure."""

from itertools import permutations

import numpy as np

from loopeq.lattice.keys import word_at
from loopeq.lattice.packed import Word, coordinate, on_axis, walk
from loopeq.lattice.words import MAX_LENGTH
from loopeq.runtime.arrays import Integers, Mask
from loopeq.runtime.jit.compiling import inlined, kernel
from loopeq.runtime.kernel_primitives.bits import mixed


@inlined
def _range_along(word: Word, axis: int) -> tuple[int, int]:
    """Return the least and the greatest coordinate that a word reaches."""
    letters, at, least, greatest = on_axis(word, axis), 0, 0, 0
    while letters:
        at += -1 if word[1] & letters & -letters else 1
        least, greatest = min(least, at), max(greatest, at)
        letters &= letters - 1
    return least, greatest


@inlined
def twice_the_centre(word: Word) -> int:
    """Return the sum of two opposite corners of the box around a word, as a position."""
    total = 0
    for axis in range(4):
        least, greatest = _range_along(word, axis)
        total += least + greatest << 8 * axis
    return total


@inlined
def _is_thin_along(word: Word, axis: int) -> bool:
    """A closed word spans at most one spacing just if its steps along the axis alternate."""
    letters = odd = on_axis(word, axis)
    for shift in (1, 2, 4, 8, 16, 32):
        odd ^= odd << shift
    disagreeing = (odd ^ word[1]) & letters
    return disagreeing == 0 or disagreeing == letters


@inlined
def is_thin(word: Word, dimension: int) -> bool:
    """Tell whether a closed word, with any tail, is of plane type."""
    thin = False
    for axis in range(dimension):
        thin |= _is_thin_along(word, axis)
    return thin


@kernel
def _mark_plane_type(keys: Integers, dimension: int, marks: Mask) -> None:
    for index in range(len(keys)):
        marks[index] = is_thin(word_at(keys, index), dimension)


def is_plane_type(keys: Integers, dimension: int) -> Mask:
    """Mark the loops that span at most one lattice spacing along at least one axis."""
    marks = np.empty(len(keys), np.bool_)
    _mark_plane_type(keys, dimension, marks)
    return marks


@inlined
def _place_in_box(word: Word, points: Integers, corners: Integers, spans: Integers) -> int:
    """Write the distinct points, measured from the corner of their box, and the box's size."""
    walk(word, points)
    count = 0
    for place in range(word[0]):
        earlier = 0
        while points[earlier] != points[place]:
            earlier += 1
        if earlier == place:
            for axis in range(len(spans)):
                corners[count, axis] = coordinate(points[place], axis)
            count += 1
    for axis in range(len(spans)):
        least, greatest = _range_along(word, axis)
        spans[axis] = greatest - least
        for point in range(count):
            corners[point, axis] -= least
    return count


@inlined
def _image_hash(corners: Integers, spans: Integers, axes: Integers, flips: int) -> int:
    total = np.uint64(0)
    for point in range(len(corners)):
        image = 1
        for axis in axes:
            at = corners[point, axis]
            image = image << 8 | (spans[axis] - at if flips >> axis & 1 else at)
        total += np.uint64(mixed(mixed(image)))
    return np.int64(total)  # type: ignore[return-value]


@kernel
def _hash_structures(
    keys: Integers, orders: Integers, scratch: tuple[Integers, ...], hashes: Integers
) -> None:
    points, corners, spans = scratch
    for index in range(len(keys)):
        count = _place_in_box(word_at(keys, index), points, corners, spans)
        least = 2**63 - 1
        for axes in orders:
            rising = True
            for k in range(1, len(axes)):
                rising &= spans[axes[k - 1]] <= spans[axes[k]]
            for flips in range(1 << len(axes) if rising else 0):
                least = min(least, _image_hash(corners[:count], spans, axes, flips))
        hashes[index] = least


def vertex_structures(keys: Integers, dimension: int) -> Integers:
    """Hash the set of points of each loop, up to translation and lattice symmetry, to 64 bits.

    A collision can only let one loop more through the vertex filter; no equation becomes false.
    """
    orders = np.array(list(permutations(range(dimension))))
    shapes = (MAX_LENGTH + 1, (MAX_LENGTH, dimension), dimension)
    hashes = np.empty(len(keys), np.int64)
    _hash_structures(keys, orders, tuple(np.empty(shape, np.int64) for shape in shapes), hashes)
    return hashes
