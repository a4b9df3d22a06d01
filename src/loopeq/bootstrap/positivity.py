"""The positivity matrices of a set of paths, split into blocks. Nothing here depends on λ."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from math import isqrt

import numpy as np
from scipy import sparse

from loopeq.bootstrap.mirrors import KINDS, Mirror, mirrors
from loopeq.bootstrap.sectors import PathGroup
from loopeq.errors import InputError
from loopeq.lattice.canonical import canonical_forms
from loopeq.lattice.paths import symmetries
from loopeq.lattice.sets import LoopSet
from loopeq.lattice.words import EMPTY_LOOP, MAX_LENGTH, loop_order
from loopeq.runtime.arrays import Floats, Integers
from loopeq.runtime.memory import check_memory

Columns = dict[str, int]


@dataclass(frozen=True)
class Block:
    """A positive semidefinite matrix: row i·size + j of `entries` gives its entry (i, j)."""

    kind: str
    entries: sparse.csr_array

    @property
    def size(self) -> int:
        return isqrt(self.entries.shape[0])

    @property
    def scales(self) -> Floats:
        """Return the factors dᵢ that keep the diagonal of dᵢ Mᵢⱼ dⱼ within 1, as |w| ≤ 1."""
        return np.maximum(abs(self.entries[:: self.size + 1]).sum(axis=1), 1) ** -0.5

    @property
    def scaled(self) -> sparse.csr_array:
        """Return the entries of dᵢ Mᵢⱼ dⱼ."""
        return sparse.diags_array(np.outer(self.scales, self.scales).ravel()) @ self.entries

    def principal(self, rows: Integers) -> "Block":
        """Return the submatrix on these rows and columns."""
        return Block(self.kind, self.entries[(rows[:, None] * self.size + rows).ravel()])


@dataclass(frozen=True)
class Positivity:
    """Blocks with integer coefficients. Column 0 is the constant, and column i is loops[i - 1].

    The loops of the set come first, then those that only a reflection brings in. The first
    `held` of them are entries of a Hermitian matrix, which holds them to −1 ≤ w ≤ 1.
    """

    loops: list[str]
    blocks: list[Block]
    held: int

    @property
    def limits(self) -> sparse.csr_array:
        """Return the rows 1 + w and 1 − w of the other loops, which keep the program bounded."""
        unit = sparse.eye_array(1 + len(self.loops), dtype=np.int64, format="csr")
        others = unit[1 + self.held :]
        constant = unit[np.zeros(others.shape[0], np.int64)]
        return sparse.vstack([constant + others, constant - others], format="csr")


def positivity(
    loop_set: LoopSet, kinds: Sequence[str] | None = None, new_loops: bool = False
) -> Positivity:
    """Build the blocks of the given kinds, or of all that apply.

    Link reflection takes only paths whose entries are in the set, unless `new_loops` is true.
    """
    # The factors of the equations and their solutions together fill a square of the loops.
    check_memory(8 * len(loop_set) ** 2, f"Bounds on {len(loop_set):,} loops")
    paths = _upright(loop_set.paths or (), loop_set.dimension)
    columns = {loop: i for i, loop in enumerate([EMPTY_LOOP, *loop_set.words])}
    known = None if new_loops else set(columns)
    blocks: list[Block] = []
    for kind in (kind for kind in KINDS if kinds is None or kind in kinds):
        for mirror in mirrors(kind, paths, loop_set.dimension):
            group = mirror.symmetries(loop_set.dimension)
            above = [path for path in paths if mirror.admits(path)]
            if kind == "link" and known:
                above = _paths_within(known, mirror, above, loop_set.dimension)
            if above:
                blocks += _blocks(mirror, above, PathGroup.of(above, group), columns)
        if kinds is not None and not any(block.kind == kind for block in blocks):
            raise InputError(_why_not(kind, new_loops))
    for block in blocks:
        block.entries.resize((block.size**2, len(columns)))
    held = len(loop_set.words) if blocks[0].kind == "hermitian" else 0
    return Positivity(list(columns)[1:], blocks, held)


def _why_not(kind: str, new_loops: bool) -> str:
    reason = "no path stays on one side of such a mirror with both ends level"
    if kind == "link" and not new_loops:
        reason += " and has its entries in the set (the option for new loops lifts that)"
    return f"{kind} reflection does not apply to these paths: {reason}."


def _upright(paths: Sequence[str], dimension: int) -> list[str]:
    """Turn the paths to their least image, so that no later choice depends on their orientation."""
    image = min(sorted(path.translate(g) for path in paths) for g in symmetries(dimension))
    return sorted(image, key=loop_order)


def _row(mirror: Mirror, path: str, others: Sequence[str]) -> list[str]:
    """Return the canonical loops in the row of a path."""
    bra = mirror.bra(path)
    return canonical_forms([bra + mirror.ket(other) for other in others])


def _paths_within(known: set[str], mirror: Mirror, paths: list[str], dimension: int) -> list[str]:
    """Take the orbits, shortest first, that add no entry outside the known loops."""
    paths = [path for path in paths if len(mirror.ket(path) + path) <= MAX_LENGTH]
    kept: list[str] = []
    for orbit in PathGroup.of(paths, mirror.symmetries(dimension)).orbits if paths else ():
        members = [paths[i] for i in orbit]
        if known.issuperset(_row(mirror, members[0], kept + members)):
            kept += members
    return kept


def _matrix(mirror: Mirror, paths: list[str], group: PathGroup, columns: Columns) -> Integers:
    """Return the column of each entry's loop, giving new loops new columns.

    Only one row of each orbit is canonicalised, as entry (gi, gj) is entry (i, j).
    """
    matrix = np.empty((len(paths), len(paths)), np.int64)
    for first, *_ in group.orbits:
        loops = _row(mirror, paths[first], paths)
        row = [columns.setdefault(loop, len(columns)) for loop in loops]
        matrix[group.images[:, [first]], group.images] = row
    return matrix


def _blocks(
    mirror: Mirror, paths: list[str], group: PathGroup, columns: Columns
) -> Iterator[Block]:
    """Yield M[rows] B for each sector of the group."""
    matrix = _matrix(mirror, paths, group, columns)
    for rows, basis in group.sectors():
        size = len(rows)
        places = np.arange(size)[:, None] * size + basis.col
        loops = matrix[np.ix_(rows, basis.row)]
        entries = sparse.csr_array(
            (np.tile(basis.data, size), (places.ravel(), loops.ravel())),
            shape=(size**2, len(columns)),
        )
        entries.eliminate_zeros()
        yield Block(mirror.kind, entries)
