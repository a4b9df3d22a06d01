"""A hash of the links that a loop crosses an odd number of times, up to lattice symmetry.

With m the midpoints of those n links, it is a hash of n and of n Σ m² − (Σ m)², which no
translation, rotation or reflection changes.
"""

from functools import cache
from threading import get_ident

import numpy as np

from loopeq.lattice.keys import word_at
from loopeq.lattice.packed import Word, coordinate, letter_at, step
from loopeq.runtime.arrays import Integers, uint64
from loopeq.runtime.jit.compiling import inlined, kernel
from loopeq.runtime.kernel_primitives.bits import AHEAD, mixed, prefetch

BINS = 64
"""Stored trace relations have so many. Files with another number could not be read with them."""
_ROOM = 64
"""More than the links of any loop."""
_POINTS = 32**4
"""No loop spans 32 steps, so its points differ in their coordinates modulo 32."""


@inlined
def _moments(loop: Word, crossed: Integers, links: Integers) -> tuple[int, int]:
    """Return n, and n Σ m² − (Σ m)² for twice the midpoints. `crossed` is zero between loops.

    A link is added at its first crossing, taken away at its second, and so on. The sum of the
    midpoints has 16 bits for each axis.
    """
    count = total = squares = point = wide_point = cell = norm = 0
    for place in range(loop[0]):
        letter = letter_at(loop, place)
        axis, back, way = letter >> 1, letter & 1, 1 - 2 * (letter & 1)
        links[place] = link = uint64((cell - (back << 5 * axis) & _POINTS - 1) << 2 | axis)
        sign, along = 1 - 2 * crossed[link], way * coordinate(point, axis)
        crossed[link] ^= 1
        count, total = count + sign, total + sign * (2 * wide_point + (way << 16 * axis))
        squares, norm = squares + sign * (4 * (norm + along) + 1), norm + 2 * along + 1
        point, wide_point = point + step(letter), wide_point + (way << 16 * axis)
        cell += way << 5 * axis
    for place in range(loop[0]):
        crossed[links[place]] = 0
    spread = count * squares
    for axis in range(4):
        spread -= (((total + 0x4000400040004000) >> 16 * axis & 0xFFFF) - 0x4000) ** 2
    return count, spread


@kernel
def _write_bins(
    keys: Integers, columns: Integers, count: int, scratch: tuple, bins: Integers
) -> None:
    for index, column in enumerate(columns):
        prefetch(keys, columns[min(index + AHEAD, len(columns) - 1)])
        if index and column == columns[index - 1]:
            bins[index] = bins[index - 1]
        else:
            odd, spread = _moments(word_at(keys, column), scratch[0], scratch[1])
            bins[index] = (mixed(spread << 8 | odd) >> 40 & 0xFFFF) * count >> 16


@cache
def _scratch(thread: int) -> tuple[Integers, Integers]:
    return np.zeros(4 * _POINTS, np.int8), np.empty(_ROOM, np.uint64)


def odd_link_bins(keys: Integers, columns: Integers, count: int) -> Integers:
    """Spread the loops keys[columns] over up to 256 bins, those with like odd links together."""
    bins = np.empty(len(columns), np.uint8)
    _write_bins(keys, np.ascontiguousarray(columns), count, _scratch(get_ident()), bins)
    return bins
