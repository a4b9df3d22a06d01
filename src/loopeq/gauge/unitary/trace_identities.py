"""The identities among the traces of N×N matrices, as data.

A term is a coefficient and its traces. X, Y, Z and T are words, and a small letter is an inverse.
"""

from itertools import combinations, permutations
from typing import NamedTuple

VARIABLES = "XYZT"


class Identity(NamedTuple):
    """Σ coefficient · Π tr = 0, before any averaging.

    Each of `cuts` says which arc of a cut each word is, in turn; a `1` is the empty word.
    """

    name: str
    terms: tuple[tuple[int, str], ...]
    cuts: tuple[str, ...]


def _cycles(images: tuple[int, ...]) -> str:
    traces, left = [], list(range(len(images)))
    while left:
        cycle = [left[0]]
        while images[cycle[-1]] != cycle[0]:
            cycle.append(images[cycle[-1]])
        traces.append("".join(VARIABLES[k] for k in cycle))
        left = [k for k in left if k not in cycle]
    return " ".join(traces)


def _antisymmetrised(count: int) -> tuple[tuple[int, str], ...]:
    """Sum over the permutations of some words, with signs, the traces of their cycles."""
    return tuple(
        ((-1) ** sum(a > b for a, b in combinations(images, 2)), _cycles(images))
        for images in permutations(range(count))
    )


def antisymmetry(colours: int) -> Identity:
    """No N + 1 indices can all differ."""
    return Identity("antisymmetry", _antisymmetrised(colours + 1), (VARIABLES[: colours + 1],))


DETERMINANT = {
    2: Identity("determinant", ((-1, "xY"), *_antisymmetrised(2)), ("XY",)),
    3: Identity(
        "determinant",
        ((1, "xYxZ"), (-1, "xY xZ"), *_antisymmetrised(3)),
        ("XY1", "YX1", "XYZ", "YXZ", "ZXY"),
    ),
}
"""As det X = 1, the antisymmetrised sum of N words does not change if X̄ multiplies each."""
