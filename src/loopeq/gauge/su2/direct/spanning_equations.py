"""SD equations that span the direct ones of S[L], written from their words W with no search.

The equation of (μ, W) has terms of |W| + 4 links and none longer. So the direct equations of S[L]
are those of all W with up to L − 4 links, where W is a loop C from one of its points, reached along
a tail that may be empty. Three facts leave out rows before they are made:

- The link back along the last step of W has the equation of that step, seen from its other end.
- Points and tails that a symmetry of C exchanges have the same equations.
- Gauss's law: the equations of the 2·D links at one point add up to zero. So one link that leads
  away from W is implied by the others. By induction on the tail, all the rest are written.

An implied equation can lie among the plane-type loops when the others at its point do not. Those
that are cut from such a loop are written apart, for the tables of that family.
"""

from functools import partial
from typing import NamedTuple

import numpy as np

from loopeq.algebra.polynomials import PolynomialMatrix
from loopeq.gauge.rows import MAX_TERMS, RowBuffer, add_term, append_row, generate
from loopeq.gauge.su2.direct.link_variations import distinct_points, implied_link, links_at
from loopeq.gauge.su2.direct.schwinger_dyson import with_plaquette
from loopeq.gauge.table_shares import Batch, Share, Task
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
    step,
    store,
    turned,
)
from loopeq.lattice.plaquettes import plaquette_count
from loopeq.lattice.sets import LoopSet
from loopeq.lattice.shapes import is_thin
from loopeq.lattice.vector_canonical import columns_of_words
from loopeq.lattice.words import MAX_LENGTH
from loopeq.runtime.arrays import Integers
from loopeq.runtime.jit.compiling import inlined, kernel, shared
from loopeq.runtime.kernel_primitives.bits import lowest_bit

_TERMS = 1 << 15
"""About so many terms are looked up together. They fit in the processor's cache."""
_MOST_TERMS = MAX_LENGTH * 8 * MAX_TERMS
"""Those of one loop and tail."""
_ITEMS = 1 << 14
"""A task has so many over D², and gives about 100,000 equations."""


class _Words(NamedTuple):
    """Item i is loop i // len(tails), with the tail i % len(tails) at each of its points."""

    loops: Integers
    tails: Integers


class _Terms(NamedTuple):
    """Each term's closed word; and its c₀, its c₁, and 1 if it is the last of its equation."""

    words: Integers
    factors: Integers


@inlined
def _add(terms: _Terms, count: int, word: Word, c0: int, c1: int) -> int:
    store(terms.words, count, word)
    terms.factors[count, 0], terms.factors[count, 1], terms.factors[count, 2] = c0, c1, 0
    return count + 1


@inlined
def _returns(word: Word) -> int:
    """Mark the places, from 0 to its length, at which a closed word is at its base point."""
    point, places = 0, 1
    for place in range(word[0]):
        point += step(letter_at(word, place))
        places |= (point == 0) << place + 1
    return places


@shared
def _add_equations(links: int, word: Word, dimension: int, terms: _Terms, count: int) -> int:
    returns = _returns(word)
    while links:
        mu, links, passes = lowest_bit(links), links & links - 1, 0
        for term in range(plaquette_count(dimension)):
            count = _add(terms, count, with_plaquette(mu, term, word), 4 * (~term & 1) - 2, 0)
        along, against = on_axis(word, mu >> 1), word[1] ^ -(mu & 1)
        leaving = returns & along & ~against
        places = leaving | returns & (along & against) << 1
        while places:
            place, places = lowest_bit(places), places & places - 1
            loop = joined(part(word, 0, place), backwards(part(word, place, word[0])))
            sign = 2 * (leaving >> place & 1) - 1
            count, passes = _add(terms, count, loop, 0, 2 * sign), passes + sign
        if passes:
            count = _add(terms, count, word, 0, passes)
        terms.factors[count - 1, 2] = 1
    return count


@inlined
def _is_first_tail(loop: Word, tail: Word) -> bool:
    """Tell whether a tail takes up the axes that a canonical loop lacks in order, and forwards."""
    named, is_first = 2 + (loop[3] != 0) + (loop[2] & loop[3] != 0), True
    for place in range(tail[0]):
        is_first &= letter_at(tail, place) <= 2 * named
        named += letter_at(tail, place) == 2 * named
    return is_first


@inlined
def _is_cut_from_plane_type(mu: int, word: Word, dimension: int) -> bool:
    found = False
    for term in range(plaquette_count(dimension)):
        loop = with_plaquette(mu, term, word)
        found = found or (loop[0] == word[0] + 4 and is_thin(loop, dimension))
    return found


@inlined
def _links(word: Word, is_distinct: bool, dimension: int, implied: bool) -> int:
    """Mark the links to vary. A point that is like an earlier one keeps its own step alone."""
    if not is_distinct:
        return 0 if implied else 1 << letter_at(word, 0)
    links = links_at(word, dimension)
    mu = implied_link(word, links)
    if implied:
        return (is_thin(word, dimension) and _is_cut_from_plane_type(mu, word, dimension)) << mu
    return links ^ 1 << mu


@kernel
def _write_terms(
    words: _Words, dimension: int, implied: bool, start: int, stop: int, terms: _Terms
) -> tuple[int, int]:
    """Write terms until there are enough; return the next item and their number."""
    count, current, loop, points = 0, -1, (0, 0, 0, 0), 0
    for item in range(start, stop):
        if count >= _TERMS:
            return item, count
        if current != item // len(words.tails):
            current = item // len(words.tails)
            loop = word_at(words.loops, current)
            points = distinct_points(loop) if not implied or is_thin(loop, dimension) else 0
        tail = load(words.tails, item % len(words.tails))
        for place in range(loop[0] if points and _is_first_tail(loop, tail) else 0):
            word, is_distinct = turned(loop, place), points >> place & 1 == 1
            if tail[0]:
                onward, back = letter_at(word, 0), letter_at(word, word[0] - 1) ^ 1
                if not is_distinct or letter_at(tail, 0) == onward or letter_at(tail, 0) == back:
                    continue
                word = followed(followed(backwards(tail), word), tail)
            links = _links(word, is_distinct, dimension, implied)
            if links:
                count = _add_equations(links, word, dimension, terms, count)
    return stop, count


@kernel
def _append_rows(columns: Integers, factors: Integers, rows: RowBuffer, height: int) -> int:
    count = 0
    for term in range(len(columns)):
        key, c0, c1 = (0, columns[term] + 0), factors[term, 0] + 0, factors[term, 1] + 0
        count = add_term(rows.terms, count, key, c0, c1)
        if factors[term, 2]:
            height, count = append_row(rows, height, count, (0, 0), height), 0
    return height


def _rows(loops: LoopSet, words: _Words, items: range, implied: bool) -> PolynomialMatrix:
    """Return the equations of some items, or else the `implied` ones of plane-type loops."""
    room = _TERMS + _MOST_TERMS
    terms = _Terms(np.empty((room, 4), np.int64), np.empty((room, 3), np.int8))

    def fill(start: int, stop: int, rows: RowBuffer) -> int:
        height = 0
        while start < stop:
            start, count = _write_terms(words, loops.dimension, implied, start, stop, terms)
            columns = columns_of_words(loops.columns, terms.words[:count])
            height = _append_rows(columns, terms.factors, rows, height)
        return height

    most = MAX_LENGTH * (2 * loops.dimension - 1)
    return generate(fill, items, most, len(loops.keys), "SD equations").matrix


def table_tasks(loops: LoopSet, share: Share) -> list[Task]:
    """List the work of a share of the words of L − 4 links. The set starts with S[L]."""
    _ = loops.columns  # The threads share this table, so it is made first.

    def batches(words: _Words, items: range) -> list[Batch]:
        both = ((_rows(loops, words, items, implied), implied) for implied in (False, True))
        return [Batch(share.length, "sd", matrix, implied=implied) for matrix, implied in both]

    tasks: list[Task] = []
    for length in range(4, share.length - 3, 2):
        own, tail = share.columns(length), (share.length - 4 - length) // 2
        words = _Words(loops.keys[own.start : own.stop], reduced_words(loops.dimension, tail))
        ranges = share.ranges(range(len(own) * len(words.tails)), _ITEMS // loops.dimension**2)
        tasks += [partial(batches, words, items) for items in ranges]
    return tasks
