"""Keys: canonical loops as two integers that sort as the loops do, and a table to find them in.

The key (high, low) is the word read as an octal number, 21 letters in each half. The first letter
is always `a`; its digit is set to 1 to mark the length. The empty loop is (0, 0).
"""

from typing import NamedTuple

import numpy as np

from loopeq.lattice.packed import Word
from loopeq.runtime.arrays import Integers
from loopeq.runtime.jit.compiling import inlined, kernel, shared
from loopeq.runtime.kernel_primitives.atomic_operations import replaced
from loopeq.runtime.kernel_primitives.bits import (
    AHEAD,
    gathered,
    leading_zeros,
    mirrored,
    mixed,
    ones,
    prefetch,
    spread,
)
from loopeq.runtime.kernel_primitives.hashing import ABSENT, distinct_indices, empty_slots
from loopeq.runtime.system.threads import by_shares

Key = tuple[int, int]

_PROBED_TOGETHER = 1 << 12


@inlined
def inlined_key_of(word: Word) -> Key:
    """Do as `key_of`, in a loop that is to become vector instructions."""
    n = word[0]
    back, low, high = mirrored(word[1] | (n > 0), n), mirrored(word[2], n), mirrored(word[3], n)
    upper = 0
    if n > 21:
        upper = spread(back >> 21) | spread(low >> 21) << 1 | spread(high >> 21) << 2
    return upper, spread(back) | spread(low) << 1 | spread(high) << 2


@shared
def key_of(word: Word) -> Key:
    """Return the key of a word that is empty or starts with `a`."""
    return inlined_key_of(word)


@inlined
def word_at(keys: Integers, index: int) -> Word:
    """Unpack one row of an array of keys."""
    upper, lower = keys[index, 0], keys[index, 1]
    back = gathered(upper) << 21 | gathered(lower)
    low = gathered(upper >> 1) << 21 | gathered(lower >> 1)
    high = gathered(upper >> 2) << 21 | gathered(lower >> 2)
    n = 64 - leading_zeros(back)
    return n, mirrored(back & ones(n) >> 1, n), mirrored(low, n), mirrored(high, n)


def sorted_distinct(keys: Integers) -> Integers:
    """Drop repeats and sort."""
    keys = keys[distinct_indices(keys)]
    return keys[np.lexsort((keys[:, 1], keys[:, 0]))]


class Columns(NamedTuple):
    """The column of each loop of a set: its index in `keys`, which start with the empty loop."""

    keys: Integers
    slots: Integers


@inlined
def _home(slots: Integers, key: Key) -> int:
    return mixed(key[1] ^ key[0] << 1 ^ key[0] << 32) & (len(slots) - 1)


@kernel
def _fill_slots(keys: Integers, slots: Integers, start: int, stop: int) -> None:
    for index in range(start, stop):
        soon = min(index + 2 * AHEAD, len(keys) - 1)
        prefetch(slots, _home(slots, (keys[soon, 0], keys[soon, 1])))
        slot = _home(slots, (keys[index, 0], keys[index, 1]))
        while slots[slot] != ABSENT or not replaced(slots, slot, ABSENT, index):
            slot = (slot + 1) & (len(slots) - 1)


def columns_of(keys: Integers, threads: int = 1) -> Columns:
    """Index distinct keys. Threads may change which slot a key gets, but not its column."""
    columns = Columns(keys, empty_slots(len(keys)))
    by_shares(lambda share: _fill_slots(*columns, share.start, share.stop), len(keys), threads)
    return columns


@inlined
def ask_for_slot(columns: Columns, key: Key) -> None:
    """Start the first of the two loads that `column_of` waits for in a large set."""
    prefetch(columns.slots, _home(columns.slots, key))


@inlined
def ask_for_key(columns: Columns, key: Key) -> None:
    """Start the second."""
    prefetch(columns.keys, columns.slots[_home(columns.slots, key)])


@inlined
def column_of(columns: Columns, key: Key) -> int:
    """Return the column of a loop, or ABSENT."""
    keys, slots = columns
    slot = _home(slots, key)
    while slots[slot] != ABSENT and (keys[slots[slot], 0], keys[slots[slot], 1]) != key:
        slot = (slot + 1) & (len(slots) - 1)
    return np.int64(slots[slot])  # type: ignore[return-value]


@inlined
def _probe(columns: Columns, keys: Integers, waiting: Integers, count: int, found: Integers) -> int:
    """Try one slot for each waiting (index, slot). Keep those that go on, and count them."""
    known, slots = columns
    left = 0
    for place in range(count):
        prefetch(slots, waiting[min(place + 2 * AHEAD, count - 1), 1])
        prefetch(known, slots[waiting[min(place + AHEAD, count - 1), 1]])
        index, slot = waiting[place, 0], waiting[place, 1]
        found[index] = column = slots[slot]
        differs = known[column, 0] ^ keys[index, 0] | known[column, 1] ^ keys[index, 1]
        waiting[left, 0], waiting[left, 1] = index, slot + 1 & len(slots) - 1
        left += (column != ABSENT) & (differs != 0)
    return left


@kernel
def _find_all(columns: Columns, keys: Integers, waiting: Integers, found: Integers) -> None:
    """Keys take their probes in turn, so that each is fetched ahead and none is a branch."""
    for start in range(0, len(keys), len(waiting)):
        count = min(len(waiting), len(keys) - start)
        for place in range(count):
            key = keys[start + place, 0], keys[start + place, 1]
            waiting[place, 0], waiting[place, 1] = start + place, _home(columns.slots, key)
        while count:
            count = _probe(columns, keys, waiting, count, found)


def find(columns: Columns, keys: Integers) -> Integers:
    """Return the column of each key, or ABSENT."""
    found = np.empty(len(keys), np.int32)
    _find_all(columns, keys, np.empty((_PROBED_TOGETHER, 2), np.int64), found)
    return found
