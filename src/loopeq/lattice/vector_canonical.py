"""The keys of many closed words at once, with a word in each lane of the processor's vectors.

This is the search of `symmetry.canonical`, with its loops turned inside out. Each step is a loop
over a block of words that has no branch, which LLVM turns into vector instructions. A step is
repeated until every word of the block is done, and a repeat leaves a finished word as it is.
"""

import numpy as np

from loopeq.errors import CheckError
from loopeq.lattice.keys import Columns, find, inlined_key_of
from loopeq.lattice.packed import Word, backwards, load, precedes, tailless, turned
from loopeq.lattice.symmetry import renamed
from loopeq.runtime.arrays import Integers
from loopeq.runtime.jit.compiling import inlined, kernel
from loopeq.runtime.kernel_primitives.bits import lowest_bit, ones
from loopeq.runtime.kernel_primitives.hashing import ABSENT

_BLOCK = 16
_LOOP, _LEAST, _STARTS, _LONGER, _RUN, _FIELDS = 0, 4, 8, 9, 10, 11
"""The fields of a word's state. A field's values for one block lie side by side."""
_COMPARED = 4
"""The letters after `a…ab` that are compared for all starts at once."""


@inlined
def _get(state: Integers, field: int, lane: int) -> Word:
    at = field * _BLOCK + lane
    return state[at], state[at + _BLOCK], state[at + 2 * _BLOCK], state[at + 3 * _BLOCK]


@inlined
def _set(state: Integers, field: int, lane: int, word: Word) -> None:
    at = field * _BLOCK + lane
    state[at], state[at + _BLOCK], state[at + 2 * _BLOCK], state[at + 3 * _BLOCK] = word


@inlined
def _next_bits(bits: int, length: int) -> int:
    """Give each place of a loop the bit of the next."""
    return bits >> 1 | (bits & 1) << (length - 1 & 63)


@inlined
def _find_longest_runs(state: Integers) -> None:
    for lane in range(_BLOCK):
        n, _, low, high = _get(state, _LOOP, lane)
        turns = (low ^ _next_bits(low, n)) | (high ^ _next_bits(high, n))
        state[_STARTS * _BLOCK + lane], state[_LONGER * _BLOCK + lane] = ones(n), ones(n) & ~turns
        state[_RUN * _BLOCK + lane] = n > 0
    left = 1
    while left:
        left = 0
        for lane in range(_BLOCK):
            starts, longer = state[_STARTS * _BLOCK + lane], state[_LONGER * _BLOCK + lane]
            state[_STARTS * _BLOCK + lane] = longer if longer else starts
            state[_RUN * _BLOCK + lane] += longer != 0
            longer &= _next_bits(longer, state[_LOOP * _BLOCK + lane])
            state[_LONGER * _BLOCK + lane] = longer
            left |= longer


@inlined
def _advanced(word: Word) -> Word:
    n, back, low, high = word
    return n, _next_bits(back, n), _next_bits(low, n), _next_bits(high, n)


@inlined
def _drop_beaten_starts(state: Integers) -> None:
    """Keep the starts whose next letters are least, until all of them reach a third axis.

    Bit i of `a`, `b` and `ahead` is the first letter from start i, the one after its run, and the
    one that is being compared.
    """
    for lane in range(_BLOCK):
        a, starts = _get(state, _LOOP, lane), state[_STARTS * _BLOCK + lane]
        b = ahead = turned(a, state[_RUN * _BLOCK + lane])
        deciding = -1
        for _ in range(_COMPARED):
            ahead = _advanced(ahead)
            on_a = starts & ~(ahead[2] ^ a[2] | ahead[3] ^ a[3])
            on_b = starts & ~(ahead[2] ^ b[2] | ahead[3] ^ b[3])
            on_axis = (on_a if on_a else on_b) & deciding
            forwards = on_axis & ~(ahead[1] ^ (a[1] if on_a else b[1]))
            starts = forwards if forwards else on_axis if on_axis else starts
            deciding = -1 if on_axis else 0
        state[_STARTS * _BLOCK + lane] = starts


@inlined
def _try_turns(state: Integers) -> None:
    left = 1
    while left:
        left = 0
        for lane in range(_BLOCK):
            loop, least = _get(state, _LOOP, lane), _get(state, _LEAST, lane)
            starts = state[_STARTS * _BLOCK + lane]
            candidate = renamed(turned(loop, lowest_bit(starts | 1 << loop[0])))
            _set(state, _LEAST, lane, candidate if precedes(candidate, least) else least)
            state[_STARTS * _BLOCK + lane] = starts & starts - 1
            left |= starts & starts - 1


@kernel
def _write_keys(words: Integers, state: Integers, keys: Integers) -> None:
    for first in range(0, len(words), _BLOCK):
        count = min(_BLOCK, len(words) - first)
        for lane in range(count):
            _set(state, _LOOP, lane, load(words, first + lane))
        for lane in range(_BLOCK):
            loop = tailless(_get(state, _LOOP, lane))
            _set(state, _LOOP, lane, loop)
            _set(state, _LEAST, lane, loop)
        for _ in range(2):
            _find_longest_runs(state)
            _drop_beaten_starts(state)
            _try_turns(state)
            for lane in range(_BLOCK):
                _set(state, _LOOP, lane, backwards(_get(state, _LOOP, lane)))
        for lane in range(_BLOCK):
            high, low = inlined_key_of(_get(state, _LEAST, lane))
            state[_STARTS * _BLOCK + lane], state[_LONGER * _BLOCK + lane] = high, low
        for lane in range(count):
            keys[first + lane, 0] = state[_STARTS * _BLOCK + lane]
            keys[first + lane, 1] = state[_LONGER * _BLOCK + lane]


def keys_of_words(words: Integers) -> Integers:
    """Return the key of the canonical form of each packed closed word with no backtrack in it."""
    keys = np.empty((len(words), 2), np.int64)
    _write_keys(words, np.zeros(_FIELDS * _BLOCK, np.int64), keys)
    return keys


def columns_of_words(columns: Columns, words: Integers) -> Integers:
    """Return the column of each such word, in a table that must hold them all."""
    found = find(columns, keys_of_words(words))
    if found.min(initial=0) == ABSENT:
        raise CheckError("an equation holds a loop that is not in the table of loops.")
    return found
