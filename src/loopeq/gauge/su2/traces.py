"""The trace relations of a set of loops, by the subloop cut.

For closed words X and Y based at one point, tr X tr Y = tr XY + tr XȲ. So two pairs {XY, XȲ} with
the same double trace have equal sums.
"""

from collections import Counter
from functools import partial
from typing import NamedTuple

import numpy as np

from loopeq.algebra.polynomials import Polynomial
from loopeq.gauge.rows import Generated, Rows, add_term, append_row, generate
from loopeq.gauge.su2.double_traces import double_trace, empty_frames
from loopeq.lattice.canonical import canonical_forms
from loopeq.lattice.keys import find, key_of, word_at
from loopeq.lattice.packed import Word, backwards, joined, letter_at, part, turned, walk
from loopeq.lattice.sets import LoopSet
from loopeq.lattice.symmetry import canonical
from loopeq.lattice.words import MAX_LENGTH, loop_order, reverse
from loopeq.runtime.arrays import Integers
from loopeq.runtime.compiling import inlined, kernel
from loopeq.runtime.hashing import ABSENT, first_occurrences
from loopeq.runtime.progress import progress

_BATCH = 1 << 14


class Pairs(NamedTuple):
    """For each pair {XY, XȲ}: the key of its double trace, and (later column, earlier column)."""

    traces: Integers
    columns: Integers


@inlined
def _slides(loop: Word, i: int, j: int) -> bool:
    """Tell whether a cut slides, along a link that is walked twice, to an earlier equal cut."""
    last = letter_at(loop, j - 1)
    return last == letter_at(loop, i) ^ 1 or (i > 0 and last == letter_at(loop, i - 1))


@inlined
def _repeats(found: Integers, index: int, since: int) -> bool:
    for earlier in range(since, index):
        difference = 0
        for field in range(5):
            difference |= found[earlier, field] ^ found[index, field]
        if difference == 0:
            return True
    return False


@kernel
def _cut_subloops(
    keys: Integers, start: int, stop: int, points: Integers, frames: tuple, found: Integers
) -> tuple[int, int]:
    """Cut loops until `found` may overflow; return the next column and the number of pairs.

    A row of `found` holds the keys of the double trace and the earlier loop, the column, i and j.
    """
    count = 0
    for column in range(start, stop):
        if count + MAX_LENGTH**2 > len(found):
            return column, count
        seed, since = word_at(keys, column), count
        walk(seed, points)
        for j in range(4, seed[0]):
            for i in range(j - 4, -1, -2):
                if points[i] != points[j] or _slides(seed, i, j):
                    continue
                x, y = part(seed, i, j), part(turned(seed, i), j - i, seed[0])
                partner, row = key_of(canonical(joined(x, backwards(y)))), found[count]
                if partner <= (keys[column, 0], keys[column, 1]):
                    row[0], row[1], row[2] = double_trace(x, y, frames)
                    row[3], row[4], row[5], row[6], row[7] = partner[0], partner[1], column, i, j
                    count += not _repeats(found, count, since)
    return stop, count


def trace_pairs(loops: LoopSet, seeds: range | None = None) -> tuple[Pairs, Integers]:
    """Return the pairs whose later loop is in a range of columns, and their cuts (i, j).

    The later loop is XY with X = loop[i:j].
    """
    seeds = range(1, len(loops.keys)) if seeds is None else seeds
    room, start = np.empty((_BATCH, 8), np.int64), seeds.start
    scratch = np.empty(MAX_LENGTH + 1, np.int64), empty_frames()

    def split(found: Integers) -> tuple[Integers, Integers, Integers]:
        earlier = find(loops.columns, found[:, 3:5].copy())
        found, earlier = found[earlier != ABSENT], earlier[earlier != ABSENT]
        columns = np.stack([found[:, 5].astype(np.int32), earlier], axis=1)
        return found[:, :3].copy(), columns, found[:, 6:].astype(np.int8)

    batches = [split(room[:0])]
    with progress("subloop cuts", len(seeds)) as advance:
        while start < seeds.stop:
            reached, count = _cut_subloops(loops.keys, start, seeds.stop, *scratch, room)
            batches.append(split(room[:count]))
            advance(reached - start)
            start = reached
    traces, columns, cuts = map(np.concatenate, zip(*batches, strict=True))
    return Pairs(traces, columns), cuts


@kernel
def _find_bases(groups: Integers, columns: Integers, bases: Integers) -> None:
    """Make bases[group] the group's least pair; a group is named after its first pair."""
    for pair in range(len(groups)):
        base = pair if groups[pair] == pair else bases[groups[pair]] + 0
        if (columns[pair, 0], columns[pair, 1]) < (columns[base, 0], columns[base, 1]):
            base = pair
        bases[groups[pair]] = base


@kernel
def _subtract_bases(
    columns: Integers, bases: Integers, seeds: tuple[int, int], start: int, stop: int, rows: Rows
) -> int:
    height = 0
    for pair in range(start, stop):
        base = bases[pair] + 0
        if base != pair and seeds[0] <= columns[pair, 0] < seeds[1]:
            count = 0
            for term in range(4):
                column = columns[pair if term < 2 else base, term & 1] + 0
                count = add_term(rows.terms, count, (0, column), 1 if term < 2 else -1, 0)
            height = append_row(rows, height, count, (pair, base), height)
    return height


def trace_relation(first: tuple[str, str], second: tuple[str, str]) -> dict[str, Polynomial]:
    """Return w(XY) + w(XȲ) of one split (X, Y), less the same of another."""
    sums = Counter(canonical_forms([first[0] + y for y in (first[1], reverse(first[1]))]))
    sums.subtract(canonical_forms([second[0] + y for y in (second[1], reverse(second[1]))]))
    return {loop: (sums[loop],) for loop in sorted(sums, key=loop_order) if sums[loop]}


def trace_relations(pairs: Pairs, seeds: range) -> Generated:
    """Subtract from each pair the least pair of its double trace; the origin is the two indices.

    The least pair is the one whose longer loop is shortest. So the relations of S[L] are the same
    whatever longer loops are present. Only pairs whose later column is among `seeds` give a row.
    """
    groups = first_occurrences(pairs.traces)
    bases = np.empty_like(groups)
    _find_bases(groups, pairs.columns, bases)
    fill = partial(_subtract_bases, pairs.columns, bases[groups], (seeds.start, seeds.stop))
    return generate(fill, range(len(groups)), 1, seeds.stop, "trace relations")
