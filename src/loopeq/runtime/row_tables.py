"""Look rows of integers up among distinct ones, however long the rows are."""

import numpy as np

from loopeq.runtime.arrays import Integers
from loopeq.runtime.bits import AHEAD, prefetch
from loopeq.runtime.compiling import inlined, kernel
from loopeq.runtime.hashing import ABSENT, empty_slots, row_hash


@inlined
def _same(rows: Integers, index: int, others: Integers, other: int) -> bool:
    difference = 0
    for column in range(rows.shape[1]):
        difference |= rows[index, column] ^ others[other, column]
    return difference == 0


@kernel
def _find_slots(
    rows: Integers, slots: Integers, sought: Integers, entering: bool, found: Integers
) -> None:
    last = len(slots) - 1
    for index in range(len(sought)):
        prefetch(slots, row_hash(sought, min(index + AHEAD, len(sought) - 1)) & last)
        slot = row_hash(sought, index) & last
        while slots[slot] != ABSENT and not _same(rows, slots[slot], sought, index):
            slot = (slot + 1) & last
        if entering:
            slots[slot] = index
        found[index] = slots[slot]


class RowTable:
    """An index of distinct rows."""

    def __init__(self, rows: Integers) -> None:
        self._rows, self._slots = np.ascontiguousarray(rows), empty_slots(len(rows))
        _find_slots(self._rows, self._slots, self._rows, True, np.empty(len(rows), np.int32))

    def find(self, sought: Integers) -> Integers:
        """Return the index of each row, or ABSENT."""
        found = np.empty(len(sought), np.int32)
        _find_slots(self._rows, self._slots, np.ascontiguousarray(sought), False, found)
        return found
