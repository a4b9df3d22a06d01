"""Find the SD equations in which each plaquette P has PW or P̄W in the set, but not always both.

W is a loop of the set, or what is left of one when a plaquette is cut out. The λ terms must be in
the set. A plaquette term that is not is *traded*: it becomes a double trace, less its partner.
"""

from typing import NamedTuple

import numpy as np

from loopeq.gauge.outlines import may_hold, outline, outlines_of
from loopeq.gauge.rows import MAX_TERMS, empty_terms
from loopeq.gauge.su2.double_traces import double_trace, empty_frames
from loopeq.gauge.su2.schwinger_dyson import (
    begins_with_plaquette,
    pass_terms,
    plaquette,
    with_plaquette,
)
from loopeq.gauge.su2.views import distinct_links
from loopeq.lattice.keys import Columns, column_of, key_of, word_at
from loopeq.lattice.packed import Word, letter_at, part, tail_length, turned
from loopeq.lattice.sets import LoopSet
from loopeq.lattice.symmetry import canonical
from loopeq.lattice.words import MAX_LENGTH
from loopeq.runtime.arrays import Integers
from loopeq.runtime.compiling import inlined, kernel
from loopeq.runtime.hashing import ABSENT
from loopeq.runtime.progress import progress

_BATCH = 1024


class Trades(NamedTuple):
    """Equations as their terms in the set, and the double traces that were traded for the rest."""

    variations: Integers
    """For each equation: a column, a place in that loop, how many letters W lacks there, and μ."""
    entries: Integers
    """(equation, column, c₀, c₁), still to be added up."""
    rows: Integers
    """For each trade, its equation; then its number among the plaquette terms, and its key."""
    terms: Integers
    traces: Integers


@inlined
def _is_promising(mu: int, word: Word, dimension: int, seen: Integers) -> bool:
    for term in range(0, 4 * (dimension - 1), 2):
        either = False
        for side in range(2):
            either = either or may_hold(seen, outline(with_plaquette(mu, term + side, word)))
        if not either:
            return False
    return word[0] > 0 and word[0] + 4 <= MAX_LENGTH


@kernel
def _list_variations(
    columns: Columns, seen: Integers, dimension: int, start: int, stop: int, found: Integers
) -> int:
    count = 0
    for column in range(start, stop):
        seed = word_at(columns.keys, column)
        for place in range(seed[0]):
            loop, links = turned(seed, place), distinct_links(seed, place, dimension)
            for dropped in range(0, 8 if begins_with_plaquette(loop) else 4, 4):
                word = part(loop, dropped, loop[0])
                if dropped:
                    is_own = not tail_length(word) and _column(word, columns) != ABSENT
                    links = 0 if is_own else 1 << letter_at(loop, 0) | 1 << letter_at(loop, 1)
                for mu in range(2 * dimension):
                    if links >> mu & 1 and _is_promising(mu, word, dimension, seen):
                        found[count, 0], found[count, 1] = column, place
                        found[count, 2], found[count, 3] = dropped, mu
                        count += 1
    return count


@kernel
def _column(word: Word, columns: Columns) -> int:
    return column_of(columns, key_of(canonical(word)))


@inlined
def _append(table: Integers, count: int, row: int, column: int, c0: int, c1: int) -> int:
    table[count, 0], table[count, 1], table[count, 2], table[count, 3] = row, column, c0, c1
    return count + 1


@inlined
def _add_passes(
    row: int, mu: int, word: Word, columns: Columns, terms: Integers, entries: Integers, end: int
) -> int:
    """Append the λ terms and return the new end, or ABSENT if one is outside the set."""
    for term in range(pass_terms(mu, word, terms, 0)):
        if terms[term, 3]:
            column = column_of(columns, (terms[term, 0], terms[term, 1]))
            if column == ABSENT:
                return ABSENT
            end = _append(entries, end, row, column, 0, terms[term, 3])
    return end


@kernel
def _trade(
    variations: Integers, first: int, columns: Columns, dimension: int, room: tuple
) -> tuple[int, int]:
    """Write the entries and trades of some equations, numbered from `first`; count both."""
    terms, frames, entries, trades = room
    filled = traded = 0
    for index in range(len(variations)):
        seed, row, mu = (
            word_at(columns.keys, variations[index, 0]),
            first + index,
            variations[index, 3],
        )
        word = part(turned(seed, variations[index, 1]), variations[index, 2], seed[0])
        end, count = _add_passes(row, mu, word, columns, terms, entries, filled), traded
        for term in range(0, 4 * (dimension - 1), 2):
            plus = _column(with_plaquette(mu, term, word), columns)
            minus = _column(with_plaquette(mu, term + 1, word), columns)
            if end == ABSENT or plus == minus == ABSENT:
                end = ABSENT
                break
            if plus != ABSENT:
                end = _append(entries, end, row, plus, 2 if minus != ABSENT else 4, 0)
            if minus != ABSENT:
                end = _append(entries, end, row, minus, -2 if plus != ABSENT else -4, 0)
            if plus == ABSENT or minus == ABSENT:
                trades[count, 0], trades[count, 1] = row, term + (minus == ABSENT)
                trace = double_trace(plaquette(mu, term), word, frames)
                trades[count, 2], trades[count, 3], trades[count, 4] = trace
                count += 1
        if end != ABSENT and count > traded:
            filled, traded = end, count
    return filled, traded


def trades_of(loops: LoopSet) -> Trades:
    """Return the equations of a set that need a trade and allow every one. Some rows stay empty."""
    seen, width = outlines_of(loops.keys), len(loops.keys)
    listed = np.empty((_BATCH * MAX_LENGTH * 10, 4), np.int64)
    found = [[np.empty((0, fields), np.int64)] for fields in (4, 4, 5)]
    first = 0
    with progress("families", width - 1) as advance:
        for start in range(1, width, _BATCH):
            stop = min(start + _BATCH, width)
            count = _list_variations(loops.columns, seen, loops.dimension, start, stop, listed)
            entries = np.empty((count * MAX_TERMS, 4), np.int64)
            trades = np.empty((count * 2 * loops.dimension, 5), np.int64)
            room = empty_terms(), empty_frames(), entries, trades
            ends = count, *_trade(listed[:count], first, loops.columns, loops.dimension, room)
            for parts, table, end in zip(found, (listed, entries, trades), ends, strict=True):
                parts.append(table[:end].copy())
            first += count
            advance(stop - start)
    variations, entries, trades = map(np.concatenate, found)
    return Trades(variations, entries, trades[:, 0].copy(), trades[:, 1], trades[:, 2:])
