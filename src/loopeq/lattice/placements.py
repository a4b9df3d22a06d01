"""The ways to lay a second loop beside a canonical one, and which of them a symmetry exchanges."""

from functools import cache

import numpy as np

from loopeq.lattice.packed import (
    Word,
    backwards,
    coordinate,
    letter_at,
    packed,
    step,
    turned,
)
from loopeq.lattice.paths import symmetries
from loopeq.lattice.symmetry import longest_runs, renamed
from loopeq.lattice.words import MAX_LENGTH, reverse
from loopeq.runtime.arrays import Integers
from loopeq.runtime.jit.compiling import inlined, shared
from loopeq.runtime.kernel_primitives.bits import lowest_bit


@cache
def orientations(loop: str, dimension: int, directed: bool) -> Integers:
    """Pack each way in which a loop can lie, up to a translation and the choice of its start.

    Unless it is `directed`, a loop and its reverse are one.
    """
    seen, images = set[str](), []
    for image in (way.translate(g) for way in (loop, reverse(loop)) for g in symmetries(dimension)):
        if image not in seen:
            ways = [image] if directed else [image, reverse(image)]
            turns = [way[k:] + way[:k] for way in ways for k in range(len(way))]
            seen.update(turns)
            images.append(min(turns))
    return np.array(list(map(packed, sorted(images))), np.int64)


def empty_maps() -> Integers:
    """Return room for the `own_symmetries` of a loop."""
    return np.empty((2 * MAX_LENGTH + 3, 4), np.int64)


@inlined
def _add_identity(maps: Integers, count: int) -> None:
    for axis in range(4):
        maps[count, axis] = step(2 * axis)


@shared
def own_symmetries(loop: Word, dimension: int, maps: Integers) -> int:
    """Write some symmetries that keep a canonical loop, as the images of the axes; count them.

    They are all that move only its own axes, and the flips and the swap of the other axes.
    """
    count, word, used = 0, loop, 2 + (loop[3] != 0) + (loop[2] & loop[3] != 0)
    for _ in range(2):
        starts = longest_runs(word)
        while starts:
            view, starts = turned(word, lowest_bit(starts)), starts & starts - 1
            if view != loop and renamed(view) == loop:
                _add_identity(maps, count)
                for place in range(loop[0]):
                    letter = letter_at(view, place)
                    maps[count, letter >> 1] = step(letter_at(loop, place) ^ letter & 1)
                count += 1
        word = backwards(word)
    for axis in range(used, dimension):
        _add_identity(maps, count)
        maps[count, axis], count = -maps[count, axis], count + 1
    if dimension - used == 2:
        _add_identity(maps, count)
        maps[count, 2], maps[count, 3], count = maps[count, 3], maps[count, 2], count + 1
    return count


@inlined
def is_greatest_image(vector: int, maps: Integers, count: int) -> bool:
    """Tell whether none of some symmetries makes a vector greater. Each orbit has such a vector."""
    is_greatest = True
    for index in range(count):
        image = 0
        for axis in range(4):
            image += coordinate(vector, axis) * maps[index, axis]
        is_greatest &= image <= vector
    return is_greatest
