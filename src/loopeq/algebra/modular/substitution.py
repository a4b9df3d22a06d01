"""Eliminate a whole set of pivots from the other rows, in one pass over them."""

from collections import defaultdict
from threading import get_ident

import numpy as np
from numba import uint64

from loopeq.algebra.modular.arithmetic import Field, inverse, minus, scaled, times
from loopeq.algebra.modular.sparse import Rows, room_for
from loopeq.runtime.arrays import Integers
from loopeq.runtime.bits import AHEAD, prefetch
from loopeq.runtime.compiling import inlined, kernel
from loopeq.runtime.threads import by_shares, each, shares


@kernel
def _normalise(rows: Rows, pivot_columns: Integers, field: Field) -> None:
    for row in range(len(rows.starts)):
        start = at = rows.starts[row]
        while rows.columns[at] != pivot_columns[row]:
            at += uint64(1)
        rows.columns[at], rows.columns[start] = rows.columns[start], rows.columns[at]
        rows.values[at], rows.values[start] = rows.values[start], rows.values[at]
        factor = scaled(scaled(inverse(rows.values[start], field), field), field)
        for entry in range(start, rows.stops[row]):
            rows.values[entry] = times(rows.values[entry], factor, field)


def normalise(rows: Rows, pivot_columns: Integers, field: Field, threads: int) -> None:
    """Make rows into *pivot rows*: the pivot comes first and is 1, and all values are `scaled`."""
    by_shares(lambda s: _normalise(rows.take(s), pivot_columns[s], field), rows.height, threads)


@kernel
def _size_bound(rows: Rows, sizes: Integers) -> int:
    total = 0
    for row in range(len(rows.starts)):
        for entry in range(rows.starts[row], rows.stops[row]):
            total += sizes[rows.columns[entry]]
    return total


@inlined
def _subtract(
    pivots: Rows, pivot: int, factor: int, field: Field, sums: Integers, listed: Integers, end: int
) -> int:
    """Subtract a multiple of a pivot row from `sums`, and list the columns that were zero there."""
    for entry in range(pivots.starts[pivot], pivots.stops[pivot]):
        column = listed[end] = pivots.columns[entry]
        end += uint64(sums[column] == 0)
        sums[column] = minus(sums[column], times(factor, pivots.values[entry], field), field)
    return end


@inlined
def _collect(sums: Integers, out: Rows, start: int, stop: int) -> int:
    """Move the sums of the columns in out[start:stop] into it, less zeros; return the new stop."""
    end = start
    for place in range(start, stop):
        column = out.columns[place]
        out.columns[end], out.values[end], sums[column] = column, sums[column], 0
        end += uint64(out.values[end] != 0)
    return end


@kernel
def _substitute(
    rows: Rows, fates: Integers, pivots: Rows, field: Field, out: Rows, end: int, scratch: Integers
) -> None:
    """A row that meets pivots is spread over `sums`, which is zero between rows."""
    sums, met, last = scratch[0], scratch[1], uint64(len(rows.columns) - 1)
    for row in range(len(rows.starts)):
        start, count = end, uint64(0)
        for entry in range(rows.starts[row], rows.stops[row]):
            prefetch(fates, rows.columns[min(entry + uint64(4 * AHEAD), last)])
            fate = fates[rows.columns[entry]]
            out.columns[end], out.values[end] = fate, rows.values[entry]
            met[count] = entry - rows.starts[row]
            end, count = end + uint64(fate >= 0), count + uint64(fate < 0)
        if count:
            for place in range(start, end):
                sums[out.columns[place]] = out.values[place]
            for hit in range(count):
                entry = rows.starts[row] + met[hit]
                pivot = ~fates[rows.columns[entry]]
                end = _subtract(pivots, pivot, rows.values[entry], field, sums, out.columns, end)
            end = _collect(sums, out, start, end)
        out.starts[row], out.stops[row] = start, end


def substituted(
    rows: Rows, fates: Integers, pivots: Rows, field: Field, spare: Rows, threads: int
) -> Rows:
    """Eliminate the pivots, and renumber the other columns.

    Column c becomes fates[c], or if that is negative, it is the column of pivot ~fates[c].
    `pivots` are pivot rows, already renumbered and without the pivot itself. The result
    overwrites the entries of `spare` if it fits there, as fresh memory is slow to touch.
    """
    sizes = np.ones(len(fates), np.uint32)
    eliminated = np.flatnonzero(fates < 0)
    sizes[eliminated] = pivots.lengths[~fates[eliminated]]
    parts = shares(rows.height, threads)
    bounds = each(lambda share: _size_bound(rows.take(share), sizes) + 1, parts, threads)
    starts = np.cumsum([0, *bounds], dtype=np.uint64)
    out = room_for(rows.height, int(starts[-1]) * 5 // 4)
    if len(spare.columns) >= starts[-1]:
        out = out._replace(columns=spare.columns, values=spare.values)
    scratches: dict[int, Integers] = defaultdict(lambda: np.zeros((2, len(fates) + 1), np.uint32))

    def work(index: int) -> None:
        share, scratch = parts[index], scratches[get_ident()]
        _substitute(rows.take(share), fates, pivots, field, out.take(share), starts[index], scratch)

    each(work, range(len(parts)), threads)
    return out
