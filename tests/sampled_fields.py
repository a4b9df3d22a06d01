"""Gauge fields of U(N) and SU(N), random or sampled. Shares no code with the package.

An array of matrices has the shape (N, N, sites).
"""

from functools import cache
from itertools import pairwise

import numpy as np
import reference
from reference import LETTERS, split_tail
from reference_groups import traces


def times(u, v):
    product = u[:, :1] * v[0]
    for k in range(1, len(u)):
        product += u[:, k : k + 1] * v[k]
    return product


def dagger(u):
    return np.ascontiguousarray(u.conj().swapaxes(0, 1))


def colours(group):
    return int(group.lstrip("SU"))


def random_elements(rng, group, count, spread=3.0):
    """exp(iH), for Gaussian Hermitian H that are traceless in SU(N)."""
    n = colours(group)
    h = rng.normal(size=(count, n, n)) + 1j * rng.normal(size=(count, n, n))
    angles, frames = np.linalg.eigh(spread * (h + h.conj().swapaxes(1, 2)) / 2)
    angles -= group.startswith("S") * angles.mean(axis=1, keepdims=True)
    return np.einsum("sik,sk,sjk->ijs", frames, np.exp(1j * angles), frames.conj(), order="C")


def mended(group, u):
    """Undo the rounding of single precision, which a long product would add up."""
    u = u.astype(complex)
    u = 1.5 * u - 0.5 * times(u, times(dagger(u), u))
    return u / np.linalg.det(u.T) ** (group.startswith("S") / len(u))


def torus(replicas, *sizes):
    """Map each step to the site that it leads to from each site."""
    sites = np.arange(replicas * np.prod(sizes)).reshape(replicas, *sizes)
    steps = LETTERS[: 2 * len(sizes)]
    return {x: np.roll(sites, 2 * (k % 2) - 1, 1 + k // 2).ravel() for k, x in enumerate(steps)}


class Field:
    """A matrix for each step from each site. The rows of `replicas` are the sites to average."""

    def __init__(self, neighbours, links, replicas):
        self.neighbours, self.links, self.replicas = neighbours, {}, replicas
        for axis, link in links.items():
            self.put(axis, link)
        self.trace, self.average = cache(self._trace), cache(self._average)

    def put(self, axis, link):
        self.links[axis] = link
        self.links[axis.upper()] = dagger(link).take(self.neighbours[axis.upper()], 2)

    def walk(self, word, sites):
        for letter in word:
            sites = self.neighbours[letter][sites]
        return sites

    def along(self, word, sites):
        product = self.links[word[0]].take(sites, 2)
        for last, letter in pairwise(word):
            sites = self.neighbours[last][sites]
            product = times(product, self.links[letter].take(sites, 2))
        return product

    def _trace(self, core):
        return self.along(core, np.arange(len(self.neighbours["a"]))).trace() / len(self.links["a"])

    def value(self, operator, sites):
        """Π tr/N, with the operator's origin at each of some sites."""
        product = np.ones(sites.shape, self.links["a"].dtype)
        for tail, core in map(split_tail, traces(operator)):
            if core:
                i = min(range(len(core)), key=lambda i: core[i:] + core[:i])
                product *= self.trace(core[i:] + core[:i])[self.walk(tail + core[:i], sites)]
        return product

    def _average(self, operator):
        return self.value(operator, self.replicas).real.mean(axis=1, dtype=float)


def random_field(group, dimension, size):
    rng, count = np.random.default_rng(size), size**dimension
    links = {axis: random_elements(rng, group, count) for axis in "abcd"[:dimension]}
    return Field(torus(1, *[size] * dimension), links, np.arange(count)[None])


@cache
def symmetric_field(group, dimension):
    """A random field and all its mirror images, whose joint average has every symmetry of w."""
    one, moves = random_field(group, dimension, 3), reference.group(dimension)
    count = 3**dimension
    neighbours = {
        x: np.concatenate([one.neighbours[x.translate(g)] + k * count for k, g in enumerate(moves)])
        for x in one.neighbours
    }
    links = {
        x: np.concatenate([one.links[x.translate(g)] for g in moves], 2) for x in "abcd"[:dimension]
    }
    return Field(neighbours, links, np.arange(count * len(moves))[None])


class Metropolis:
    """Updates of U under the weight exp((N/λ) Re tr U S†)."""

    def __init__(self, group, coupling):
        self.rng, self.strength = np.random.default_rng(colours(group)), colours(group) / coupling
        self.group = group
        steps = random_elements(self.rng, group, 500, 0.9 * coupling**0.5 / colours(group))
        self.steps = np.concatenate([steps, dagger(steps)], 2).astype(np.complex64)

    def start(self, count):
        """Disordered matrices, from which strong couplings settle soonest."""
        pool = random_elements(self.rng, self.group, 500).astype(np.complex64)
        return pool.take(self.rng.integers(500, size=count), 2)

    def updated(self, u, staples, hits):
        for _ in range(hits):
            trial = times(self.steps.take(self.rng.integers(1000, size=u.shape[2]), 2), u)
            gain = self.strength * ((trial - u) * staples.conj()).sum(axis=(0, 1)).real
            u = np.where(np.log(self.rng.random(len(gain))) < gain, trial, u)
        return u


def independent_plaquettes(group, coupling, length=1632, width=8):
    """A strip in the gauge where the links along it are 1. Its ends, which differ, are left out."""
    chain = Metropolis(group, coupling)
    ones = np.repeat(np.eye(colours(group), dtype=np.complex64)[:, :, None], length * width, 2)
    plaquettes = mended(group, chain.updated(ones, ones, 60 * colours(group)))
    across = np.split(plaquettes, length, 2)
    for x in range(1, length):
        across[x] = times(across[x], across[x - 1])
    links = {"a": ones, "b": np.concatenate(across, 2).astype(np.complex64)}
    inside = np.arange(16 * width, (length - 16) * width)
    return Field(torus(1, length, width), links, inside.reshape(50, -1))


def monte_carlo(group, coupling, replicas, *sizes, sweeps=16):
    """Each replica is its own Markov chain. Half the links of one axis are updated at a time."""
    chain, axes = Metropolis(group, coupling), "abcd"[: len(sizes)]
    sites = np.arange(replicas * np.prod(sizes))
    links = {axis: chain.start(len(sites)) for axis in axes}
    field = Field(torus(replicas, *sizes), links, sites.reshape(replicas, -1))
    parity = np.indices((replicas, *sizes))[1:].sum(axis=0).ravel() % 2
    for _, k, half in np.ndindex(sweeps, len(axes), 2):
        mu, own = axes[k], sites[parity == half]
        turns = [nu for nu in field.neighbours if nu.lower() != mu]
        staples = sum(field.along(nu + mu + nu.swapcase(), own) for nu in turns)
        link = field.links[mu]
        link[:, :, own] = chain.updated(link.take(own, 2), staples, 4 * colours(group))
        field.put(mu, link)
    return field
