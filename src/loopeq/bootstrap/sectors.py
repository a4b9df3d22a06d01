"""The symmetry of a set of paths, and the integer vectors that split a matrix into blocks.

If M commutes with a group, it keeps the image of every symmetric idempotent f of the group's
algebra. It is positive semidefinite exactly if it is so on one such image for each irreducible
representation. The idempotents here are rational, so the blocks have integer coefficients.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Self

import numpy as np
from scipy import sparse
from scipy.linalg.lapack import dpstrf

from loopeq.lattice.paths import Symmetry
from loopeq.lattice.words import LETTERS, end_point, reverse
from loopeq.runtime.arrays import Integers

EXPONENT = 24
"""The order of every lattice symmetry in up to four dimensions divides this."""


@dataclass(frozen=True)
class PathGroup:
    """A group, the identity first: products[g, h] is gh, and images[g, i] is where path i goes."""

    products: Integers
    images: Integers

    @classmethod
    def of(cls, paths: Sequence[str], symmetries: Sequence[Symmetry]) -> Self:
        """Take the symmetries that keep the paths, and reversal if it keeps them too."""
        index = {path: i for i, path in enumerate(paths)}
        kept = keeping(paths, symmetries)
        images = np.array([[index[path.translate(g)] for path in paths] for g in kept])
        products = _products(kept)
        if not any(end_point(paths[0])) and all(reverse(path) in index for path in paths):
            images = np.vstack([images, images[:, [index[reverse(path)] for path in paths]]])
            products = np.block(
                [[products, products + len(kept)], [products + len(kept), products]]
            )
        return cls(products, images)

    @cached_property
    def orbits(self) -> list[Integers]:
        """List the orbits of the paths, by their first members."""
        first = self.images.min(axis=0)
        return [np.flatnonzero(first == path) for path in np.unique(first)]

    def sectors(self) -> Iterator[tuple[Integers, sparse.coo_array]]:
        """Yield (rows, B) for each block: B holds those columns of an idempotent F, as a basis.

        F commutes with M and F² is a positive multiple of F, so BᵀMB is one of M[rows] B.
        """
        for central in _central_idempotents(self.products):
            idempotent = self._matrix(_refined(central, self.products))
            rows = np.concatenate([_spanning(idempotent, orbit) for orbit in self.orbits])
            if len(rows):
                yield rows, idempotent[:, rows].tocoo()

    def _matrix(self, element: Integers) -> sparse.csr_array:
        """Return the matrix by which Σ element[g] · g acts on the paths."""
        used, size = np.flatnonzero(element), self.images.shape[1]
        places = self.images[used].ravel(), np.tile(np.arange(size), len(used))
        return sparse.csr_array((np.repeat(element[used], size), places), shape=(size, size))


def keeping(paths: Sequence[str], symmetries: Sequence[Symmetry]) -> list[Symmetry]:
    """List the symmetries that map the paths onto themselves, and so keep their end point."""
    members = set(paths)
    return [g for g in symmetries if all(path.translate(g) in members for path in paths)]


def _products(symmetries: Sequence[Symmetry]) -> Integers:
    """Return the multiplication table of a group of lattice symmetries."""
    letters = np.array([[LETTERS.index(x) for x in LETTERS.translate(g)] for g in symmetries])
    digits = len(LETTERS) ** np.arange(len(LETTERS))
    order = np.argsort(letters @ digits)
    return order[np.searchsorted(letters @ digits, letters[:, letters] @ digits, sorter=order)]


def _rational_classes(products: Integers) -> Integers:
    """Label alike the elements that generate conjugate cyclic groups."""
    elements, inverses = np.arange(len(products)), products.argmin(axis=1)
    classes = products[products, inverses[:, None]].min(axis=0)
    labels, power = classes, elements
    for exponent in range(2, EXPONENT):
        power = products[power, elements]
        if np.gcd(exponent, EXPONENT) == 1:
            labels = np.minimum(labels, classes[power])
    return labels


def _central_idempotents(products: Integers) -> Iterator[Integers]:
    """Yield |G| times the projector onto each rational representation.

    They are the spectral projectors of a generic sum of rational classes. Its eigenvalues are
    integers, so equal ones are recognised by rounding.
    """
    weights = np.random.default_rng(0).integers(2**28, size=len(products))
    element = weights[_rational_classes(products)]
    values, vectors = np.linalg.eigh(element[products[:, products.argmin(axis=1)]])
    values = np.rint(values)
    for value in np.unique(values)[::-1]:
        space = vectors[:, values == value]
        yield np.rint(len(products) * space @ space[0]).astype(np.int64)


def _refined(idempotent: Integers, products: Integers) -> Integers:
    """Multiply by 1 + t for each involution t that commutes and leaves something.

    Each factor drops repeated copies of the block, and keeps at least one.
    """
    for t in np.flatnonzero(products.diagonal() == 0):
        moved = idempotent[products[t]]
        if np.array_equal(moved, idempotent[products[:, t]]) and (idempotent + moved).any():
            idempotent = idempotent + moved
            idempotent //= np.gcd.reduce(idempotent)
    return idempotent


def _spanning(idempotent: sparse.csr_array, orbit: Integers) -> Integers:
    """Choose paths of an orbit whose images are a basis, by pivoted Cholesky factorisation."""
    part = idempotent[orbit][:, orbit].toarray()
    _, pivots, rank, _ = dpstrf(part, tol=1e-9 * part.max())
    return orbit[np.sort(pivots[:rank] - 1)]
