"""The trace pairs of S[L] that give a relation, written from their double traces with no search.

A *connection* of two loops X and Y is a path T from a point of X to a point of Y, which may be
empty. It gives the pair {X T Y T̄, X T Ȳ T̄}, whose sum is tr X tr Y. If T neither starts along X nor
ends along Y, the longer loop of the pair has |X| + |Y| + 2 |T| links.

X is a canonical loop, and Y an orientation of a loop that does not come after it. Each connection
fixes where Y lies. So all the pairs of a double trace meet in one cell of a grid of those places,
and one that stays alone there is never written. The paths are tried by rising length. The first to
reach a cell is thus a shortest one, and it serves as the base of the longer ones.
"""

from collections.abc import Callable, Iterator
from functools import cache, partial
from typing import NamedTuple

import numpy as np

from loopeq.gauge.table_shares import Share
from loopeq.lattice.canonical import words_of
from loopeq.lattice.enumeration import reduced_words
from loopeq.lattice.keys import word_at
from loopeq.lattice.packed import (
    Word,
    backwards,
    followed,
    joined,
    letter_at,
    load,
    on_axis,
    part,
    position,
    store,
    turned,
)
from loopeq.lattice.placements import empty_maps, is_greatest_image, orientations, own_symmetries
from loopeq.lattice.sets import LoopSet
from loopeq.lattice.shapes import twice_the_centre
from loopeq.lattice.vector_canonical import columns_of_words
from loopeq.runtime.arrays import Integers
from loopeq.runtime.jit.compiling import inlined, kernel, shared
from loopeq.runtime.kernel_primitives.bits import lowest_bit, ones

_PAIRS = 1 << 14
"""About so many pairs are looked up together. They fit in the processor's cache."""
_TRIES = 1 << 20
"""A task tries about so many connections."""
_ITEM, _PATH, _ON_X, _ON_Y, _GROUP, _FIELDS = range(6)
"""A cell holds the last item to reach it, its first connection, and the number of that pair."""
_UNWRITTEN, _SKIPPED = -1, -2

Connection = tuple[int, int, int]
"""The number of a path, and the places on X and on Y."""


class GroupedPairs(NamedTuple):
    """For each pair: (later column, earlier column), and the first pair of its double trace."""

    columns: Integers
    groups: Integers


class _Pieces(NamedTuple):
    """Item i is X = firsts[i // len(seconds)] with Y = seconds[i % len(seconds)].

    X may have only the first counts[i // len(seconds)] of those. Paths rise in length.
    """

    firsts: Integers
    seconds: Integers
    counts: Integers
    paths: Integers


class _Grid(NamedTuple):
    """The places of Y, numbered so that positions add; and what each letter and path adds."""

    cells: Integers
    steps: Integers
    ends: Integers


class _Scratch(NamedTuple):
    """The grid positions of X's points and of Y's, and the symmetries of X."""

    xs: Integers
    ys: Integers
    maps: Integers


class _Written(NamedTuple):
    """Pair k is the words 2k and 2k + 1."""

    words: Integers
    groups: Integers


@inlined
def _places_of(word: Word, letter: int) -> int:
    return on_axis(word, letter >> 1) & ~(word[1] ^ -(letter & 1))


@inlined
def _met_from_aside(loop: Word, letter: int) -> int:
    """Mark the points of a loop at which a step with some letter arrives by no link of its own."""
    onward, n = _places_of(loop, letter), loop[0]
    return ones(n) & ~(onward << 1 | onward >> n - 1 | _places_of(loop, letter ^ 1))


@shared
def _endless_contacts(x: Word, y: Word, places: int) -> int:
    """Keep the places from which Y runs along X for ever, as both are powers of one loop."""
    kept = 0
    while places:
        place, places = lowest_bit(places), places & places - 1
        ahead = turned(y, place)
        for word in (ahead, backwards(ahead)):
            kept |= (followed(x, word) == followed(word, x)) << place
    return kept


@inlined
def _contacts(x: Word, on_x: int, y: Word) -> int:
    """Mark the points of Y to lay on one of X. Of those that shared links join, the first does."""
    places = _met_from_aside(y, letter_at(x, (on_x or x[0]) - 1))
    return places if on_x else places | _endless_contacts(x, y, ones(y[0]) & ~places)


@inlined
def _walk(word: Word, steps: Integers, points: Integers) -> None:
    point = 0
    for place in range(word[0]):
        points[place], point = point, point + steps[letter_at(word, place)]


@shared
def _is_kept(x: Word, y: Word, path: Word, on_x: int, on_y: int, maps: Integers, own: int) -> bool:
    """Of the places of Y that X's symmetries exchange, tell one by the centres of the two loops."""
    offset = position(part(x, 0, on_x)) + position(path) - position(part(y, 0, on_y))
    return is_greatest_image(2 * offset + twice_the_centre(y) - twice_the_centre(x), maps, own)


@shared
def _add_pair(x: Word, y: Word, path: Word, group: int, out: _Written, count: int) -> int:
    there_and_back = followed(followed(path, y), backwards(path))
    store(out.words, 2 * count, joined(x, there_and_back))
    store(out.words, 2 * count + 1, joined(x, backwards(there_and_back)))
    out.groups[count] = group
    return count + 1


@inlined
def _meet(
    x: Word, y: Word, paths: Integers, way: Connection, cell: Integers, out: _Written, count: int
) -> int:
    """Write the pair of a connection to a cell that has another, and that one's if it is due."""
    if cell[_GROUP] == _UNWRITTEN:
        first, second = turned(x, cell[_ON_X]), turned(y, cell[_ON_Y])
        cell[_GROUP] = count
        count = _add_pair(first, second, load(paths, cell[_PATH]), count, out, count)
    path, on_x, on_y = way
    return _add_pair(turned(x, on_x), turned(y, on_y), load(paths, path), cell[_GROUP], out, count)


@inlined
def _connect(
    item: int,
    loops: tuple[Word, Word, int],
    paths: Integers,
    grid: _Grid,
    scratch: _Scratch,
    out: _Written,
    count: int,
) -> int:
    """Try every connection of X and Y, given with the number of X's symmetries."""
    (x, y, own), longest = loops, paths[len(paths) - 1, 0]
    for number in range(len(paths)):
        path, starts, stops = load(paths, number), ones(x[0]), 0
        if path[0]:
            starts = _met_from_aside(x, letter_at(path, 0) ^ 1)
            stops = _met_from_aside(y, letter_at(path, path[0] - 1))
        while starts:
            on_x, starts = lowest_bit(starts), starts & starts - 1
            places = stops if path[0] else _contacts(x, on_x, y)
            while places:
                on_y, places = lowest_bit(places), places & places - 1
                cell = grid.cells[scratch.xs[on_x] + grid.ends[number] - scratch.ys[on_y]]
                if cell[_ITEM] != item:
                    kept = own == 0 or _is_kept(x, y, path, on_x, on_y, scratch.maps, own)
                    cell[_ITEM], cell[_PATH], cell[_ON_X], cell[_ON_Y] = item, number, on_x, on_y
                    cell[_GROUP] = _UNWRITTEN if kept else _SKIPPED
                elif path[0] == longest and cell[_GROUP] != _SKIPPED:
                    count = _meet(x, y, paths, (number, on_x, on_y), cell, out, count)
    return count


@kernel
def _write_pairs(
    pieces: _Pieces, start: int, stop: int, grid: _Grid, scratch: _Scratch, out: _Written
) -> tuple[int, int]:
    """Write pairs until there are enough; return the next item and their number."""
    count, current, x, own = 0, -1, (0, 0, 0, 0), 0
    for item in range(start, stop):
        if count >= _PAIRS:
            return item, count
        first, second = divmod(item, len(pieces.seconds))
        if current != first:
            current, x = first, word_at(pieces.firsts, first)
            own = own_symmetries(x, len(grid.steps) // 2, scratch.maps)
            _walk(x, grid.steps, scratch.xs)
        if second < pieces.counts[first]:
            y = load(pieces.seconds, second)
            _walk(y, grid.steps, scratch.ys)
            count = _connect(item + 1, (x, y, own), pieces.paths, grid, scratch, out, count)
    return stop, count


@kernel
def _write_ends(paths: Integers, grid: _Grid) -> None:
    """Measure the ends from the middle of the grid, where X starts."""
    for number in range(len(paths)):
        grid.ends[number] = len(grid.cells) // 2
        for place in range(paths[number, 0]):
            grid.ends[number] += grid.steps[letter_at(load(paths, number), place)]


def _empty_grid(dimension: int, length: int, paths: Integers) -> _Grid:
    """The start of Y is at most half the length of a pair away from that of X."""
    steps = np.outer((length + 1) ** np.arange(dimension), [1, -1]).ravel()
    cells = np.zeros(((length + 1) ** dimension, _FIELDS), np.int64)
    _write_ends(paths, grid := _Grid(cells, steps, np.empty(len(paths), np.int64)))
    return grid


def _pairs(
    loops: LoopSet, length: int, pieces: _Pieces, tries: int, items: range
) -> Iterator[GroupedPairs]:
    """Yield the pairs of some items, each of which has up to `tries` connections."""
    grid, start = _empty_grid(loops.dimension, length, pieces.paths), items.start
    scratch = _Scratch(np.empty(length, np.int64), np.empty(length, np.int64), empty_maps())
    room = _PAIRS + tries
    out = _Written(np.empty((2 * room, 4), np.int64), np.empty(room, np.int32))
    while start < items.stop:
        start, count = _write_pairs(pieces, start, items.stop, grid, scratch, out)
        one, other = columns_of_words(loops.columns, out.words[: 2 * count]).reshape(-1, 2).T
        columns = np.stack([np.maximum(one, other), np.minimum(one, other)], axis=1)
        yield GroupedPairs(columns, out.groups[:count].copy())


@cache
def _paths(dimension: int, longest: int) -> Integers:
    return np.concatenate([reduced_words(dimension, n) for n in range(longest + 1)])


def _pieces(loops: LoopSet, share: Share, first: int, second: int) -> _Pieces:
    """Return what the pairs of a share are made of, for two lengths of X and Y."""
    firsts, seconds = (
        loops.keys[own.start : own.stop] for own in map(share.columns, (first, second))
    )
    images = [orientations(loop, loops.dimension, False) for loop in words_of(seconds)]
    counts = np.cumsum([len(own) for own in images])
    counts = counts if first == second else np.full(len(firsts), counts[-1])
    paths = _paths(loops.dimension, (share.length - first - second) // 2)
    return _Pieces(firsts, np.concatenate(images), counts, paths)


def pair_tasks(loops: LoopSet, share: Share) -> list[Callable[[], Iterator[GroupedPairs]]]:
    """List the work of a share of the pairs of L links, with bases. The set starts with S[L]."""
    _ = loops.columns  # The threads share this table, so it is made first.
    tasks: list[Callable[[], Iterator[GroupedPairs]]] = []
    for second in range(4, share.length // 2 + 1, 2):
        for first in range(second, share.length - second + 1, 2):
            pieces = _pieces(loops, share, first, second)
            tries = first * second * len(pieces.paths)
            items = range(len(pieces.firsts) * len(pieces.seconds))
            ranges = share.ranges(items, 1 + _TRIES // tries)
            tasks += [partial(_pairs, loops, share.length, pieces, tries, own) for own in ranges]
    return tasks
