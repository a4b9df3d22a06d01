"""List the operators of one length.

A product of traces is a shorter operator and one more trace. That may be taken no longer than the
rest together, as the tree that connects the traces has two leaves or more.
"""

from collections.abc import Iterator
from itertools import product

import numpy as np

from loopeq.lattice.enumeration import enumerate_loops
from loopeq.lattice.forms import LOOPS
from loopeq.lattice.operators.flows import circuits, shortest_words
from loopeq.lattice.operators.operator_keys import WIDTH, keys_of, links_of, unpacked
from loopeq.lattice.operators.operator_text import read
from loopeq.lattice.operators.products import (
    POINT,
    Products,
    add_others,
    add_trace,
    finish,
    written,
)
from loopeq.lattice.operators.steiner_trees import connecting_links
from loopeq.lattice.packed import Word, letter_at, load, step
from loopeq.lattice.placements import orientations
from loopeq.runtime.arrays import Integers
from loopeq.runtime.jit.compiling import inlined, kernel
from loopeq.runtime.kernel_primitives.bits import mixed
from loopeq.runtime.kernel_primitives.hashing import bins_of, distinct_indices

_BATCH, _FLOWS = 1 << 17, 1 << 14
"""So many products, and flows, are worked on at once. They fit in the processor's cache."""


def _single_traces(dimension: int, length: int, shard: int, shards: int) -> Iterator[Integers]:
    for loops in enumerate_loops(dimension, length, shard, shards):
        keys = np.zeros((len(loops), WIDTH), np.int64)
        keys[:, 0], keys[:, 1:3] = 1 << length, loops
        yield keys


def flows_of_length(dimension: int, length: int, shard: int, shards: int) -> Iterator[Integers]:
    """A flow is listed with the loop that it is printed as."""

    def printed(loops: Integers) -> Integers:
        keys = keys_of(circuits(unpacked(loops)), True)
        is_shorter = (keys[:, 0] < 1 << length) & (keys[:, 0] & keys[:, 0] - 1 == 0)  # one trace
        keys, loops = keys[~is_shorter], loops[~is_shorter]
        return keys[(keys_of(shortest_words(keys), True) == loops).all(axis=1)]

    for loops in _single_traces(dimension, length, shard, shards):
        parts = np.array_split(loops, 1 + len(loops) // _FLOWS)
        yield np.concatenate(list(map(printed, parts)))


@inlined
def _add_with(out: Products, operators: Products, index: int, word: Word, point: int) -> None:
    add_others(out, operators, index, 0)
    add_trace(out, word, point)
    finish(out, (0, 0, 0, 0))


@kernel
def _attach(
    operators: Products, words: Integers, shifts: Integers, seen: Integers, out: Products
) -> None:
    """Add each word wherever one of its points is a shift from one of each operator's.

    With no shifts, add it at the origin. `seen` holds recent places, which spares most repeats.
    """
    for index in range(len(operators.tags)):
        for added in range(len(words)):
            word, stamp = load(words, added), index * len(words) + added + 1 << 33
            if not len(shifts):
                _add_with(out, operators, index, word, 0)
            for row in range(operators.starts[index], operators.starts[index + 1]):
                trace, point = load(operators.traces, row), operators.traces[row, POINT]
                for place in range(trace[0]):
                    for shift in shifts:
                        start = point + shift
                        for turn in range(word[0]):
                            slot = mixed(start) & len(seen) - 1
                            if seen[slot] != stamp + start:
                                seen[slot] = stamp + start
                                _add_with(out, operators, index, word, start)
                            start -= step(letter_at(word, turn))
                    point += step(letter_at(trace, place))


def _attached(operators: Products, words: Integers, shifts: Integers, about: int) -> Products:
    def fill(out: Products) -> None:
        _attach(operators, words, shifts, np.zeros(1 << 12, np.int64), out)

    return written(fill, about=about)


def _ball(dimension: int, radius: int) -> Integers:
    points = np.array(list(product(range(-radius, radius + 1), repeat=dimension)))
    return points[abs(points).sum(axis=1) <= radius] @ (256 ** np.arange(dimension))


def _with_trace(keys: Integers, loop: str, dimension: int, length: int) -> Iterator[Integers]:
    """Yield the operators of a length that have one loop more than some keys, with repeats."""
    words, links = orientations(loop, dimension, True), links_of(keys)
    for own in np.unique(links).tolist():
        shifts, alike = _ball(dimension, (length - len(loop) - own) // 2), keys[links == own]
        each = own * len(loop) * len(words) * len(shifts)
        for some in np.array_split(alike, min(len(alike), 1 + len(alike) * each // _BATCH)):
            found = keys_of(_attached(unpacked(some), words, shifts, len(some) * each), True)
            found = found[distinct_indices(found)]
            yield found[
                (links_of(found) + 2 * connecting_links(found) == length) & (found[:, 0] > 0)
            ]


def products_of_length(
    placed: bool, dimension: int, length: int, shard: int, shards: int
) -> Iterator[Integers]:
    """A product of several traces falls into the shard of its factors, wherever they lie."""
    yield from _single_traces(dimension, length, shard, shards)
    none, found = np.zeros((0, WIDTH), np.int64), list[Integers]()
    shorter = {
        n: np.concatenate([none, *products_of_length(placed, dimension, n, 0, 1)])
        for n in range(4, length - 2, 2)
    }
    for added in range(4, length // 2 + 1, 2):
        fitting = (n for n in shorter if n + added == length or (placed and n + added < length))
        keys = np.concatenate([none, *map(shorter.__getitem__, fitting)])
        keys = keys[links_of(keys) >= added]
        operators, nowhere = unpacked(keys), np.zeros(0, np.int64)
        for loop in LOOPS.words(np.concatenate(list(enumerate_loops(dimension, added)))):
            word = read([loop]).traces
            factors = keys_of(_attached(operators, word, nowhere, len(keys)), False)
            own = bins_of(factors, shards) == shard
            found += _with_trace(keys[own], loop, dimension, length) if placed else [factors[own]]
    keys = np.concatenate([none, *found])
    yield keys[distinct_indices(keys)]
