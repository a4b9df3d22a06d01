"""Open-addressed hash tables over the rows of an integer array. Rows are compared exactly."""

import numpy as np

from loopeq.runtime.arrays import Integers, int64
from loopeq.runtime.jit.compiling import inlined, kernel
from loopeq.runtime.kernel_primitives.atomic_operations import replaced
from loopeq.runtime.kernel_primitives.bits import AHEAD, mixed, prefetch
from loopeq.runtime.system.threads import by_shares

ABSENT = -1


def empty_slots(count: int) -> Integers:
    """Return a table for `count` rows: a power of two of slots, at most two thirds of them used."""
    return np.full(1 << (3 * count // 2).bit_length(), ABSENT, np.int32)


@inlined
def row_hash(rows: Integers, index: int) -> int:
    """Hash one row."""
    value = 0
    for column in range(rows.shape[1]):
        value = mixed(value + rows[index, column])
    return value


@inlined
def _equal(rows: Integers, index: int, others: Integers, other: int) -> bool:
    difference = 0
    for column in range(rows.shape[1]):
        difference |= rows[index, column] ^ others[other, column]
    return difference == 0


@kernel
def _find_rows(
    rows: Integers, slots: Integers, sought: Integers, entering: bool, found: Integers
) -> None:
    """Until a row is looked up, `found` holds its first slot."""
    last = len(slots) - 1
    for index in range(len(sought)):
        found[index] = row_hash(sought, index) & last & 2**31 - 1
    for index in range(len(sought)):
        prefetch(slots, found[min(index + 2 * AHEAD, len(sought) - 1)])
        prefetch(rows, slots[found[min(index + AHEAD, len(sought) - 1)]])
        slot = int64(found[index])
        while slots[slot] != ABSENT and not _equal(rows, slots[slot], sought, index):
            slot = (slot + 1) & last
        if entering and slots[slot] == ABSENT:
            slots[slot] = index
        found[index] = slots[slot]


def _found(rows: Integers, slots: Integers, sought: Integers, entering: bool) -> Integers:
    found = np.empty(len(sought), np.int32)
    _find_rows(rows, slots, np.ascontiguousarray(sought, np.int64), entering, found)
    return found


@kernel
def _enter_distinct(rows: Integers, slots: Integers, first: int, homes: Integers) -> None:
    """Enter the rows from `first` on, one for each of `homes`. Other threads may enter others."""
    last = len(slots) - 1
    for index in range(len(homes)):
        homes[index] = row_hash(rows, first + index) & last & 2**31 - 1
    for index in range(len(homes)):
        prefetch(slots, homes[min(index + 2 * AHEAD, len(homes) - 1)])
        slot = int64(homes[index])
        while slots[slot] != ABSENT or not replaced(slots, slot, ABSENT, first + index):
            slot = (slot + 1) & last


class RowTable:
    """An index of distinct rows, however long they are."""

    def __init__(self, rows: Integers, threads: int = 1) -> None:
        self._rows, self._slots = np.ascontiguousarray(rows, np.int64), empty_slots(len(rows))
        by_shares(self._enter, len(rows), threads)

    def _enter(self, share: slice) -> None:
        homes = np.empty(share.stop - share.start, np.int32)
        _enter_distinct(self._rows, self._slots, share.start, homes)

    def find(self, sought: Integers) -> Integers:
        """Return the index of each row, or ABSENT."""
        return _found(self._rows, self._slots, sought, entering=False)


def first_occurrences(rows: Integers) -> Integers:
    """Return, for each row, the index of the first row that equals it."""
    rows = np.ascontiguousarray(rows, np.int64)
    return _found(rows, empty_slots(len(rows)), rows, entering=True)


def distinct_indices(rows: Integers) -> Integers:
    """Return the indices of the rows that repeat no earlier row."""
    return np.flatnonzero(first_occurrences(rows) == np.arange(len(rows)))


@kernel
def _write_bins(rows: Integers, count: int, bins: Integers) -> None:
    for index in range(len(rows)):
        bins[index] = (row_hash(rows, index) >> 40 & 0xFFFF) * count >> 16


def bins_of(rows: Integers, count: int) -> Integers:
    """Spread rows evenly over up to 256 bins, equal rows together."""
    bins = np.empty(len(rows), np.uint8)
    _write_bins(rows, count, bins)
    return bins
