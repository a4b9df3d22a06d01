"""A large matrix as a list of *row blocks*: runs of its rows, each with entries of its own.

A thread works on a block at a time, and a block is freed as soon as its rows are rewritten. Rows
are numbered through all the blocks, so no result depends on where they are cut.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterable, Sequence
from itertools import pairwise

import numpy as np

from loopeq.algebra.modular.core.sparse import Rows, prefetch_rows
from loopeq.runtime.arrays import Integers, Mask, int64, uint64
from loopeq.runtime.jit.compiling import kernel
from loopeq.runtime.kernel_primitives.bits import AHEAD, bit_count, lowest_bit, prefetch
from loopeq.runtime.system.threads import each

_FEWEST_ROWS, _MOST_ROWS = 1 << 12, 1 << 18
_FEWEST_ENTRIES = 1 << 16
"""Fewer rows will do for a share if they have so many entries."""


def height_of(blocks: Sequence[Rows]) -> int:
    """Count the rows."""
    return sum(block.height for block in blocks)


def entries_of(blocks: Iterable[Rows]) -> int:
    """Count the entries."""
    return sum(int(block.lengths.sum()) for block in blocks)


def _block_height(height: int, threads: int, fewest: int) -> int:
    """Return how many of some rows a thread should take at a time.

    Each block costs a wait for the GIL. Two threads are even enough with one each; more get two.
    """
    count = 2 * threads if threads > 2 else threads
    return min(max(-(-height // count), fewest), _MOST_ROWS)


def split_up(blocks: Sequence[Rows], threads: int) -> list[Rows]:
    """Cut the blocks that are far too long for a thread's share, and drop the empty ones."""
    size, found = _block_height(height_of(blocks), threads, _FEWEST_ROWS), []
    for block in blocks:
        step = size if block.height > 2 * size else 2 * size
        found += [block.take(slice(at, at + step)) for at in range(0, block.height, step)]
    return found


def even_shares(blocks: Sequence[Rows], threads: int) -> list[list[tuple[int, slice]]]:
    """Cut the rows into shares of about equal entries, as many for each thread.

    A share lists the number of each of its blocks, with the rows that it takes of that block.
    """
    firsts = np.cumsum([0, *(block.height for block in blocks)]).tolist()
    work = np.cumsum([0, *each(lambda block: block.height + entries_of([block]), blocks, threads)])
    fewest = max(1, _FEWEST_ENTRIES * firsts[-1] // max(int(work[-1]), 1))
    count = -(-firsts[-1] // _block_height(firsts[-1], threads, min(fewest, _FEWEST_ROWS)))
    count += -count % threads if count > threads else 0
    cuts = np.interp(np.linspace(0, work[-1], count + 1)[:-1], work, firsts).astype(int).tolist()
    return [
        [
            (k, slice(max(start - firsts[k], 0), stop - firsts[k]))
            for k in range(bisect_right(firsts, start) - 1, bisect_left(firsts, stop))
        ]
        for start, stop in pairwise([*cuts, firsts[-1]])
        if start < stop
    ]


def adjacent_rows(height: int, entries: int) -> Rows:
    """Allocate rows that each start where the one before stops."""
    bounds = np.empty(height + 1, np.uint64)
    bounds[0] = 0
    return Rows(bounds[:-1], bounds[1:], np.empty(entries, np.uint32), np.empty(entries, np.uint32))


@kernel
def _count_entries(rows: Rows, which: Integers) -> int:
    total = uint64(0)
    for row in which:
        total += rows.stops[row] - rows.starts[row]
    return total


@kernel
def _extract(rows: Rows, which: Integers, out: Rows) -> None:
    end = uint64(0)
    for place, row in enumerate(which):
        prefetch_rows(rows, which, place)
        prefetch(rows.values, rows.starts[which[min(place + AHEAD, len(which) - 1)]])
        for entry in range(rows.starts[row], rows.stops[row]):
            out.columns[end], out.values[end] = rows.columns[entry], rows.values[entry]
            end += uint64(1)
        out.stops[place] = end


def extracted(rows: Rows, which: Integers) -> Rows:
    """Copy some rows into a block of their own."""
    which = which.astype(np.uint32, copy=False)
    out = adjacent_rows(len(which), _count_entries(rows, which))
    _extract(rows, which, out)
    return out


def marked(blocks: Sequence[Rows], marks: Sequence[Mask], threads: int) -> list[Rows]:
    """Extract the marked rows of each block that has any."""
    tasks = [task for task in zip(blocks, marks, strict=True) if task[1].any()]
    return each(lambda task: extracted(task[0], np.flatnonzero(task[1])), tasks, threads)


@kernel
def _relabel(columns: Integers, labels: Integers) -> None:
    for entry in range(len(columns)):
        columns[entry] = labels[columns[entry]]


def relabelled(block: Rows, labels: Integers) -> Rows:
    """Turn each column c of an `extracted` block into labels[c], in place."""
    _relabel(block.columns, labels)
    return block


@kernel
def _set_bits(rows: Rows, bits: Integers) -> None:
    for row in range(len(rows.starts)):
        for entry in range(rows.starts[row], rows.stops[row]):
            column = int64(rows.columns[entry])
            bits[column >> 6, 0] |= 1 << (column & 63)


@kernel
def _count_bits(bits: Integers) -> int:
    """Write beside each word of bits how many are set before it, and return their total."""
    count = 0
    for word in range(len(bits)):
        bits[word, 1], count = count, count + bit_count(bits[word, 0])
    return count


@kernel
def _list_bits(bits: Integers, labels: Integers) -> None:
    for word in range(len(bits)):
        left, place = bits[word, 0], bits[word, 1]
        while left:
            labels[place], left, place = 64 * word + lowest_bit(left), left & left - 1, place + 1


@kernel
def _number_by_bits(rows: Rows, bits: Integers) -> None:
    for row in range(len(rows.starts)):
        for entry in range(rows.starts[row], rows.stops[row]):
            word, bit = int64(rows.columns[entry]) >> 6, int64(rows.columns[entry]) & 63
            rows.columns[entry] = bits[word, 1] + bit_count(bits[word, 0] & ~(-1 << bit))


def compact_columns(blocks: Sequence[Rows], width: int, threads: int) -> Integers:
    """Number the columns that some blocks use, in place, and return their old numbers.

    The blocks share no row. A column costs two bits, so each thread can compact its own matrix.
    """
    bits = np.zeros((width // 64 + 1, 2), np.int64)
    for block in blocks:
        _set_bits(block, bits)
    _list_bits(bits, labels := np.empty(_count_bits(bits), np.int32))
    each(lambda block: _number_by_bits(block, bits), blocks, threads)
    return labels


def take_rows(blocks: list[Rows], marks_of: Callable[[Rows], Mask], threads: int) -> list[Rows]:
    """Take out of the blocks the rows that a function marks in each."""

    def split(k: int) -> Rows:
        block, marks = blocks[k], marks_of(blocks[k])
        if marks.any():
            blocks[k] = extracted(block, np.flatnonzero(~marks))
        return extracted(block, np.flatnonzero(marks))

    return each(split, range(len(blocks)), threads)
