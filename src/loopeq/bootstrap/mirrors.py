"""The kinds of positivity, and the mirrors that each offers to a set of paths."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import accumulate, combinations

from loopeq.bootstrap.sectors import keeping
from loopeq.lattice.paths import Symmetry, symmetries
from loopeq.lattice.words import LETTERS, reverse

KINDS = ("hermitian", "site", "diagonal", "link")


@dataclass(frozen=True)
class Mirror:
    """A plane through the origin, or half a link below it. `normal` holds the steps that lead up.

    A site or link mirror has one such step and a diagonal mirror two. Hermitian positivity has
    none: it reflects nothing and keeps every path.
    """

    kind: str
    normal: str

    def admits(self, path: str) -> bool:
        """Say whether the path stays above the mirror, and ends at the height of its start."""
        down = self.normal.swapcase()
        heights = [0, *accumulate((step in self.normal) - (step in down) for step in path)]
        return min(heights) == heights[-1] == 0

    def bra(self, path: str) -> str:
        """Return θP̄, the first half of an entry."""
        steps = self.normal + self.normal.swapcase()
        return reverse(path).translate(str.maketrans(steps, steps[::-1]))

    def ket(self, path: str) -> str:
        """Return the second half of an entry: the path, and the links that cross the mirror."""
        return self.normal + path + reverse(self.normal) if self.kind == "link" else path

    def symmetries(self, dimension: int) -> list[Symmetry]:
        """List the lattice symmetries that keep the mirror and its sides."""
        return [g for g in symmetries(dimension) if set(self.normal.translate(g)) == {*self.normal}]


def mirrors(kind: str, paths: Sequence[str], dimension: int) -> Iterator[Mirror]:
    """Yield the mirrors of a kind, leaving out images under the symmetry of the paths."""
    group = keeping(paths, symmetries(dimension))
    steps = {"hermitian": 0, "diagonal": 2}.get(kind, 1)
    seen: set[frozenset[str]] = set()
    for normal in map("".join, combinations(LETTERS[: 2 * dimension], steps)):
        if len(set(normal.lower())) == steps and frozenset(normal) not in seen:
            seen.update(frozenset(normal.translate(g)) for g in group)
            yield Mirror(kind, normal)
