"""Eliminate a whole set of pivots from the other rows, in one pass over them."""

from collections import defaultdict
from threading import get_ident

import numpy as np

from loopeq.algebra.modular import Field, inverse, minus, scaled, times
from loopeq.algebra.parallel import by_shares, each, shares
from loopeq.algebra.sparse import Rows, room_for
from loopeq.arrays import Integers
from loopeq.compiling import inlined, kernel


@kernel
def _normalise(rows: Rows, pivot_columns: Integers, field: Field) -> None:
    for row in range(len(rows.starts)):
        start = at = rows.starts[row]
        while rows.columns[at] != pivot_columns[row]:
            at += np.uint64(1)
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
    pivots: Rows,
    pivot: int,
    factor: int,
    field: Field,
    out: Rows,
    end: int,
    places: Integers,
    start: int,
) -> int:
    """Subtract a multiple of a pivot row from out[start:end]; return the new end."""
    for entry in range(pivots.starts[pivot], pivots.stops[pivot]):
        column = pivots.columns[entry]
        out.columns[end], out.values[end] = column, 0
        place = min(np.uint64(start) + places[column], np.uint64(end))
        place = place if out.columns[place] == column else np.uint64(end)
        places[column] = place - np.uint64(start)
        end += place == end
        out.values[place] = minus(
            out.values[place], times(factor, pivots.values[entry], field), field
        )
    return end


@kernel
def _substitute(
    rows: Rows, fates: Integers, pivots: Rows, field: Field, out: Rows, end: int, scratch: Integers
) -> None:
    """`places` remembers where in the row a column is. It is never cleared: a place is checked."""
    places, met = scratch[0], scratch[1]
    for row in range(len(rows.starts)):
        start, count = end, 0
        for entry in range(rows.starts[row], rows.stops[row]):
            fate = fates[rows.columns[entry]]
            out.columns[end], out.values[end] = fate, rows.values[entry]
            met[count] = entry - rows.starts[row]
            end, count = end + (fate >= 0), count + (fate < 0)
        if count:
            for place in range(start, end):
                places[out.columns[place]] = place - start
            for hit in range(count):
                entry = rows.starts[row] + met[hit]
                pivot = ~fates[rows.columns[entry]]
                end = _subtract(pivots, pivot, rows.values[entry], field, out, end, places, start)
            stop, end = end, start
            for place in range(start, stop):
                out.columns[end], out.values[end] = out.columns[place], out.values[place]
                end += out.values[place] != 0
        out.starts[row], out.stops[row] = start, end


def substituted(rows: Rows, fates: Integers, pivots: Rows, field: Field, threads: int) -> Rows:
    """Eliminate the pivots, and renumber the other columns.

    Column c becomes fates[c], or if that is negative, it is the column of pivot ~fates[c].
    `pivots` are pivot rows, already renumbered and without the pivot itself.
    """
    sizes = np.ones(len(fates), np.uint32)
    eliminated = np.flatnonzero(fates < 0)
    sizes[eliminated] = pivots.lengths[~fates[eliminated]]
    parts = shares(rows.height, threads)
    bounds = each(lambda share: _size_bound(rows.take(share), sizes) + 1, parts, threads)
    starts = np.cumsum([0, *bounds])
    out = room_for(rows.height, starts[-1])
    scratches: dict[int, Integers] = defaultdict(lambda: np.zeros((2, len(fates) + 1), np.uint32))

    def work(index: int) -> None:
        share, scratch = parts[index], scratches[get_ident()]
        _substitute(rows.take(share), fates, pivots, field, out.take(share), starts[index], scratch)

    each(work, range(len(parts)), threads)
    return out
