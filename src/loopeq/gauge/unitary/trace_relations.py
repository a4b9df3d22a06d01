"""Trace relations: the arcs of an operator, put into an identity.

Choose k passes through one point, among all the traces. Cutting the traces there leaves k closed
arcs, and the other traces R. An origin is the arcs and then R; its tags, and those of the terms,
are as in `schwinger_dyson`.
"""

from collections import Counter
from functools import cache

import numpy as np

from loopeq.gauge.unitary.trace_identities import VARIABLES, Identity
from loopeq.lattice.operators.products import (
    MOST_LETTERS,
    POINT,
    Products,
    add_others,
    add_trace,
    finish,
    written,
)
from loopeq.lattice.packed import (
    backwards,
    joined,
    letter_at,
    load,
    part,
    step,
    tail_length,
    turned,
)
from loopeq.lattice.words import MAX_LENGTH
from loopeq.runtime.arrays import Integers
from loopeq.runtime.jit.compiling import inlined, kernel
from loopeq.runtime.kernel_primitives.bits import bit_count, lowest_bit, ones

_END_OF_TRACE, _END_OF_TERM = -1, -2


@inlined
def _add_arcs(seeds: Products, index: int, passes: int, x: int, out: Products) -> None:
    """Write the origin of the passes in a mask over the places of all the traces."""
    cut = 0
    for row in range(seeds.starts[index], seeds.starts[index + 1]):
        trace = load(seeds.traces, row)
        own, passes = passes & ones(trace[0]), passes >> trace[0]
        cut |= (own != 0) << row - seeds.starts[index]
        around = trace[0] + lowest_bit(own)
        while own:
            place, own = lowest_bit(own), own & own - 1
            links = (lowest_bit(own) if own else around) - place
            add_trace(out, part(turned(trace, place), 0, links), x)
    add_others(out, seeds, index, cut)
    finish(out, (index, 0, 1, 0))


@kernel
def _cut(seeds: Products, arcs: int, points: Integers, arrivals: Integers, out: Products) -> None:
    """Passes that all arrive by one link have the relation of the cut at that link's other end.

    A pass at the start of its trace counts as arriving by a link of its own, so one cut is left.
    """
    for index in range(len(seeds.tags)):
        count = 0
        for row in range(seeds.starts[index], seeds.starts[index + 1]):
            trace, point = load(seeds.traces, row), seeds.traces[row, POINT]
            letter = -1 - count
            for place in range(trace[0]):
                points[count], arrivals[count], count = point, letter, count + 1
                letter = letter_at(trace, place)
                point += step(letter)
        for last in range(count):
            earlier, apart = 0, 0
            for other in range(last):
                earlier |= (points[other] == points[last]) << other
                apart |= (arrivals[other] != arrivals[last]) << other
            some = earlier
            while some:
                if bit_count(some) == arcs - 1 and some & apart:
                    _add_arcs(seeds, index, some | 1 << last, points[last], out)
                some = some - 1 & earlier


def cut_arcs(seeds: Products, arcs: int) -> Products:
    """Return the ways to cut each seed into two or more arcs, but for some that repeat another."""
    points, arrivals = np.empty((2, MAX_LENGTH), np.int64)
    return written(_cut, seeds, arcs, points, arrivals, about=8 * len(seeds.tags))


@kernel
def _write_terms(
    origins: Products, arcs: int, codes: Integers, terms: Integers, most: int, out: Products
) -> None:
    for index in range(len(origins.tags)):
        first, before = origins.starts[index], (out.used[0], out.used[1])
        word, x, term, room = (0, 0, 0, 0), origins.traces[first, POINT], 0, most
        for row in range(first + arcs, origins.starts[index + 1]):
            room -= origins.traces[row, 0]
        left = room
        for code in codes:
            if code >= 0:
                arc = load(origins.traces, first + code // 2)
                word = joined(word, backwards(arc) if code & 1 else arc)
            elif code == _END_OF_TRACE:
                add_trace(out, word, x)
                word, left = (0, 0, 0, 0), left - word[0] + 2 * tail_length(word)
            else:
                add_others(out, origins, index, ones(arcs))
                finish(out, (index, terms[term, 0], 0, terms[term, 1]))
                term, left = term + 1, room
            if left < 0 or word[0] > MOST_LETTERS:
                out.used[0], out.used[1] = before
                break


@cache
def _program(identity: Identity, cut: str, colours: int) -> tuple[Integers, Integers]:
    """Return the codes of the terms' arcs, and (coefficient, is a twin) for each.

    tr is N·w. Terms that an empty word makes equal are added up.
    """
    sums: Counter[tuple[tuple[int, ...], ...]] = Counter()
    for coefficient, text in identity.terms:
        traces = []
        for trace in text.split():
            arcs = ((cut[VARIABLES.index(x.upper())], x.islower()) for x in trace)
            word = tuple(2 * VARIABLES.index(arc) + back for arc, back in arcs if arc != "1")
            traces += [min(word[k:] + word[:k] for k in range(len(word)))] if word else []
        sums[tuple(sorted(traces))] += coefficient * colours ** len(text.split())
    codes, terms = [], []
    for product, coefficient in sums.items():
        if coefficient:
            own = [code for word in product for code in (*word, _END_OF_TRACE)]
            codes += [*own, _END_OF_TERM]
            terms.append((coefficient, not any(code & 1 for word in product for code in word)))
    return np.array(codes, np.int64), np.array(terms, np.int64)


def relation_terms(
    origins: Products, identity: Identity, cut: str, colours: int, most: int
) -> Products:
    """Return the terms of each origin's relation; none, if one has more than `most` links."""
    program, arcs = _program(identity, cut, colours), len(cut.strip("1"))
    return written(_write_terms, origins, arcs, *program, most, about=len(origins.tags) * 8)
