"""Random choices of orbits of paths, as a user might make them."""

import random
from collections import Counter
from collections.abc import Iterator, Sequence

from loopeq.lattice.paths import distinct_paths, level_paths, symmetrized
from loopeq.lattice.words import LETTERS, end_point

SEEDS = (101, 102, 103)
"""None of these was used in designing the families."""


def _walks(dimension: int, end: str, longest: int) -> Iterator[str]:
    """Yield the words up to a length that end where the word `end` does."""
    goal, words = end_point(end), [""]
    for left in range(longest, -1, -1):
        away = {w: sum(abs(a - b) for a, b in zip(end_point(w), goal, strict=True)) for w in words}
        yield from (word for word in words if not away[word])
        words = [
            word + letter
            for word in words
            for letter in LETTERS[: 2 * dimension]
            if away[word] <= left and word[-1:] != letter.swapcase()
        ]


def _orbits(paths: Sequence[str], dimension: int) -> list[str]:
    firsts, seen = [], set[str]()
    for path in paths:
        if path not in seen:
            firsts.append(path)
            seen.update(symmetrized([path], dimension))
    return firsts


def of_walks(dimension: int, end: str, longest: int, count: int) -> list[list[str]]:
    """Add to the paths of up to four links some random orbits, about as many of each length."""
    orbits = _orbits(distinct_paths(_walks(dimension, end, longest)), dimension)
    short, rest = [p for p in orbits if len(p) <= 4], [p for p in orbits if len(p) > 4]
    sizes = Counter(map(len, rest))
    draws = [{p: rng.random() ** sizes[len(p)] for p in rest} for rng in map(random.Random, SEEDS)]
    return [short + sorted(rest, key=draw.__getitem__)[-count:] for draw in draws]


def of_level(dimension: int, level: int, count: int) -> list[list[str]]:
    """Add to the empty path and the plaquette some random orbits of a level."""
    empty, plaquette, *rest = _orbits(level_paths(dimension, level), dimension)
    return [[empty, plaquette, *random.Random(seed).sample(rest, count)] for seed in SEEDS]


def drawn_sets() -> Iterator[tuple[str, int, list[list[str]]]]:
    """Yield each kind of choice, its dimension, and its paths for each seed."""
    yield "2D, 20 closed orbits to length 10", 2, of_walks(2, "", 10, 20)
    yield "2D, 30 orbits to `ab`, to length 8", 2, of_walks(2, "ab", 8, 30)
    yield "2D, 25 orbits of level 3", 2, of_level(2, 3, 25)
    yield "3D, 9 closed orbits to length 8", 3, of_walks(3, "", 8, 9)
    yield "3D, 20 orbits to `a`, to length 7", 3, of_walks(3, "a", 7, 20)
    yield "3D, 10 orbits of level 2", 3, of_level(3, 2, 10)
    yield "4D, 8 orbits of level 2", 4, of_level(4, 2, 8)
