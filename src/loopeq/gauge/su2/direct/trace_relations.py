"""The trace relations of a set of loops, by the subloop cut.

For closed words X and Y based at one point, tr X tr Y = tr XY + tr XȲ. So two pairs {XY, XȲ} with
the same double trace have equal sums. The relations are found in three steps:

1. Cut each loop XY wherever it comes back to a point, and pair it with XȲ.
2. Group the pairs by their double trace, and call the least pair of a group its base.
3. For every other pair, write w(XY) + w(XȲ) less the same of its base.

Of the two loops of a pair, the *later* and the *earlier* are so in the order of the set's columns.
"""

from collections import Counter
from functools import partial
from typing import NamedTuple

import numpy as np

from loopeq.algebra.polynomials import Polynomial, PolynomialMatrix
from loopeq.gauge.rows import Generated, RowBuffer, add_term, append_row, generate
from loopeq.gauge.su2.direct.double_traces import TraceKey, double_trace, empty_frames
from loopeq.lattice.canonical import canonical_forms
from loopeq.lattice.keys import Key, find, key_of, word_at
from loopeq.lattice.packed import Word, backwards, joined, letter_at, part, turned, walk
from loopeq.lattice.point_index import empty_index, slot_of
from loopeq.lattice.sets import LoopSet
from loopeq.lattice.symmetry import canonical
from loopeq.lattice.words import MAX_LENGTH, loop_order, reverse
from loopeq.runtime.arrays import Integers, int64
from loopeq.runtime.jit.compiling import inlined, kernel
from loopeq.runtime.kernel_primitives.bits import leading_zeros
from loopeq.runtime.kernel_primitives.hashing import ABSENT, first_occurrences
from loopeq.runtime.progress import progress

_BATCH = 1 << 14
_TRACE, _PARTNER, _COLUMN, _CUT, _FIELDS = 0, 3, 5, 6, 8
"""The record of a cut: where the keys of tr X tr Y and XȲ, XY's column, and (i, j) begin in it."""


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
def _subloops(loop: Word, i: int, j: int) -> tuple[Word, Word]:
    """Return X = loop[i:j], and Y, the rest of the loop from j round to i."""
    return part(loop, i, j), part(turned(loop, i), j - i, loop[0])


@inlined
def _record(record: Integers, trace: TraceKey, partner: Key, column: int, i: int, j: int) -> None:
    record[_TRACE], record[_TRACE + 1], record[_TRACE + 2] = trace
    record[_PARTNER], record[_PARTNER + 1] = partner
    record[_COLUMN], record[_CUT], record[_CUT + 1] = column, i, j


@inlined
def _repeats(found: Integers, index: int, since: int) -> bool:
    """Tell whether a cut has the double trace and the partner of one in found[since:index]."""
    for earlier in range(since, index):
        difference = 0
        for field in range(_COLUMN):
            difference |= found[earlier, field] ^ found[index, field]
        if difference == 0:
            return True
    return False


@kernel
def _cut_subloops(
    keys: Integers, start: int, stop: int, scratch: tuple, found: Integers
) -> tuple[int, int]:
    """Record cuts until `found` may overflow; return the next column and the number of records.

    A pair is met from both of its loops, and is recorded from the later.
    """
    (points, index, frames), count = scratch, 0
    for column in range(start, stop):
        if count + MAX_LENGTH**2 > len(found):
            return column, count
        loop, since = word_at(keys, column), count
        walk(loop, points)
        for j in range(loop[0]):
            earlier = index[slot_of(points[j])]
            index[slot_of(points[j])] = earlier | 1 << j
            while earlier:
                i = 63 - leading_zeros(earlier)
                earlier ^= 1 << i
                if points[i] != points[j] or _slides(loop, i, j):
                    continue
                x, y = _subloops(loop, i, j)
                partner = key_of(canonical(joined(x, backwards(y))))
                if partner <= (keys[column, 0], keys[column, 1]):
                    _record(found[count], double_trace(x, y, frames), partner, column, i, j)
                    count += not _repeats(found, count, since)
        for j in range(loop[0]):
            index[slot_of(points[j])] = 0
    return stop, count


def trace_pairs(loops: LoopSet, seeds: range | None = None) -> tuple[Pairs, Integers]:
    """Return the pairs whose later loop is in a range of columns, and their cuts (i, j).

    The later loop is XY with X = loop[i:j].
    """
    seeds = range(1, len(loops.keys)) if seeds is None else seeds
    room, start = np.empty((_BATCH, _FIELDS), np.int64), seeds.start
    scratch = np.empty(MAX_LENGTH + 1, np.int64), empty_index(), empty_frames()

    def within_set(found: Integers) -> tuple[Integers, Integers, Integers]:
        """Keep the records whose partner is in the set, as (traces, columns, cuts)."""
        earlier = find(loops.columns, found[:, _PARTNER:_COLUMN].copy())
        found, earlier = found[earlier != ABSENT], earlier[earlier != ABSENT]
        columns = np.stack([found[:, _COLUMN].astype(np.int32), earlier], axis=1)
        return found[:, _TRACE:_PARTNER].copy(), columns, found[:, _CUT:].astype(np.int8)

    batches = [within_set(room[:0])]
    with progress("subloop cuts", len(seeds)) as advance:
        while start < seeds.stop:
            reached, count = _cut_subloops(loops.keys, start, seeds.stop, scratch, room)
            batches.append(within_set(room[:count]))
            advance(reached - start)
            start = reached
    traces, columns, cuts = map(np.concatenate, zip(*batches, strict=True))
    return Pairs(traces, columns), cuts


@inlined
def _loops_of(columns: Integers, pair: int) -> tuple[int, int]:
    """Return the columns of a pair's later and earlier loop. Pairs are ordered by these."""
    return int64(columns[pair, 0]), int64(columns[pair, 1])


@kernel
def _find_bases(groups: Integers, columns: Integers, bases: Integers) -> None:
    """Make bases[group] the group's least pair; a group is named after its first pair."""
    for pair in range(len(groups)):
        group = groups[pair]
        if group == pair or _loops_of(columns, pair) < _loops_of(columns, int64(bases[group])):
            bases[group] = pair


def least_pairs(groups: Integers, columns: Integers) -> Integers:
    """Return the base of each pair, given the first pair of its group."""
    bases = np.empty_like(groups)
    _find_bases(groups, columns, bases)
    return bases[groups]


@inlined
def _add_pair(terms: Integers, count: int, loops: tuple[int, int], sign: int) -> int:
    """Add ± [w(XY) + w(XȲ)] to the terms of an equation."""
    for column in loops:
        count = add_term(terms, count, (0, column), sign, 0)
    return count


@kernel
def _subtract_bases(
    columns: Integers,
    bases: Integers,
    seeds: tuple[int, int],
    start: int,
    stop: int,
    rows: RowBuffer,
) -> int:
    """Append pair − base, for the pairs from `start` to `stop` whose later loop is a seed."""
    height = 0
    for pair in range(start, stop):
        base, loops = int64(bases[pair]), _loops_of(columns, pair)
        if base != pair and seeds[0] <= loops[0] < seeds[1]:
            count = _add_pair(rows.terms, 0, loops, +1)
            count = _add_pair(rows.terms, count, _loops_of(columns, base), -1)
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
    bases = least_pairs(first_occurrences(pairs.traces), pairs.columns)
    fill = partial(_subtract_bases, pairs.columns, bases, (seeds.start, seeds.stop))
    return generate(fill, range(len(bases)), 1, seeds.stop, "trace relations")


def differences(rows: Integers, width: int) -> PolynomialMatrix:
    """Return pair − base for each row of four columns: those of a pair, and those of its base."""
    pairs = rows.reshape(-1, 2)
    bases = np.arange(len(pairs), dtype=np.int32) | 1
    fill = partial(_subtract_bases, pairs, bases, (0, width))
    return generate(fill, range(len(pairs)), 1, width, "trace relations").matrix
