"""Count the rows of each column of a large matrix, by their length.

Rows fall into eight *length classes*, and each column counts its rows of each class. That gives its
*cutoff*: the class, and the fraction of that class, up to which it has the rows that it is to keep.
So each row can be kept or set aside from the counts alone, with no sorting and on any thread.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from loopeq.algebra.modular.core.sparse import Rows, column_ahead
from loopeq.runtime.arrays import Integers, int64, uint32, uint64
from loopeq.runtime.jit.compiling import inlined, kernel
from loopeq.runtime.kernel_primitives.bits import leading_zeros, prefetch
from loopeq.runtime.system.threads import by_shares, each

_CLASSES, FRACTIONS = 8, 32
"""A cutoff is FRACTIONS · class + fraction, which fills a byte."""
PROTECTED = 255
"""The log count of a column that may hold no pivot."""
_QUANTILES = np.array([0.02, 0.07, 0.16, 0.28, 0.42, 0.58, 0.78])
_EXACT, _LENGTH_BINS = 512, 1024
"""Rows longer than the first are binned by the logarithm of their length, below the second."""


class ColumnCounts(NamedTuple):
    """The class of each length bin, and for each column 256 · its log count + its cutoff.

    The log count of n rows is n up to 1, and then 2 + `log_scale`(n − 1). An empty column has 0.
    """

    classes: Integers
    summaries: Integers


@inlined
def log_scale(number: int) -> int:
    """Return about 8·log₂ of a positive number."""
    octave = 63 - leading_zeros(number)
    return 8 * octave + (number << 3 >> octave & 7)


@inlined
def length_bin(rows: Rows, row: int) -> int:
    """Return the index of a row in a histogram of lengths."""
    length = int64(rows.stops[row] - rows.starts[row])
    return uint64(length if length < _EXACT else _EXACT + log_scale(length))


@kernel
def _count_lengths(rows: Rows, histogram: Integers) -> None:
    for row in range(len(rows.starts)):
        histogram[length_bin(rows, row)] += 1


def _length_histogram(blocks: Sequence[Rows], threads: int) -> Integers:
    histograms = np.zeros((len(blocks), _LENGTH_BINS), np.int64)
    each(lambda k: _count_lengths(blocks[k], histograms[k]), range(len(blocks)), threads)
    return histograms.sum(axis=0)


def _classes(histogram: Integers) -> Integers:
    """Cut the lengths into classes, with finer ones among the short rows."""
    ends, steps = histogram.cumsum(), np.arange(_CLASSES - 1)
    lasts = np.maximum.accumulate(np.searchsorted(ends, ends[-1] * _QUANTILES) - steps) + steps
    return np.searchsorted(lasts, np.arange(_LENGTH_BINS)).astype(np.uint8)


@kernel
def _count_rows(rows: Rows, classes: Integers, counters: Integers) -> None:
    """Count up to 255 rows of each column and class."""
    for row in range(len(rows.starts)):
        length_class = classes[length_bin(rows, row)]
        for entry in range(rows.starts[row], rows.stops[row]):
            prefetch(counters, _CLASSES * column_ahead(rows, entry, 3))
            place = uint64(_CLASSES * rows.columns[entry] + length_class)
            counters[place] += counters[place] < 255


@inlined
def _add_up(counters: Integers, start: int, stop: int) -> None:
    """Add a range of each thread's counters to those of the first, again up to 255."""
    total = counters[0][start:stop]
    for other in range(1, len(counters)):
        more = counters[other][start:stop]
        for place in range(len(total)):
            total[place] += min(more[place], np.uint8(255 - total[place]))


@kernel
def _summarise(counters: Integers, start: int, wanted: int, summaries: Integers) -> None:
    _add_up(counters, _CLASSES * start, _CLASSES * (start + len(summaries)))
    for place in range(len(summaries)):
        count, whole_classes, kept, first = 0, 0, 0, uint64(_CLASSES * (start + place))
        for length_class in range(_CLASSES):
            count += counters[0, first + uint64(length_class)]
            whole_classes += count < wanted
            kept = count if count < wanted else kept
        in_last = max(counters[0, first + uint64(min(whole_classes, _CLASSES - 1))], 1)
        fraction = uint32(FRACTIONS * (wanted - kept) - 1) // uint32(in_last)
        cutoff = min(FRACTIONS * whole_classes + fraction, 255)
        log_count = 2 + log_scale(count - 1) if count > 1 else count
        summaries[place] = log_count << 8 | cutoff if count else 0


def count_columns(
    blocks: Sequence[Rows], width: int, rows_per_column: int, threads: int, protected: int = 0
) -> ColumnCounts:
    """Count the columns. The first `protected` may hold no pivot.

    Threads have counters of their own, which together are about as large as the matrix at most.
    """
    histogram, summaries = _length_histogram(blocks, threads), np.empty(width, np.uint16)
    about_entries = int(histogram @ np.arange(_LENGTH_BINS))
    most, classes = min(threads, len(blocks), 2 + about_entries // width), _classes(histogram)
    counters = np.zeros((most, width * _CLASSES), np.uint8)

    def count(thread: int) -> None:
        for block in blocks[thread::most]:
            _count_rows(block, classes, counters[thread])

    each(count, range(most), threads)
    by_shares(
        lambda s: _summarise(counters, s.start, rows_per_column, summaries[s]), width, threads
    )
    np.putmask(summaries[:protected], summaries[:protected] > 0, PROTECTED << 8)
    return ColumnCounts(classes, summaries)
