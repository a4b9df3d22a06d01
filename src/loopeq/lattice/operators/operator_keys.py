"""The canonical form of a product of traces, and its key.

The key is (ends, high, low, three integers of points). The traces, longest first, make one word
with the key (high, low); `ends` has a bit where each ends; and each later trace's starting point
takes 32 bits. The first trace is a canonical loop and starts at the origin. Of the symmetries
that make it so, the one is taken that gives the least list of other traces.
"""

import numpy as np

from loopeq.lattice.canonical import TOO_LONG
from loopeq.lattice.keys import key_of, word_at
from loopeq.lattice.operators.products import (
    MOST_LETTERS,
    POINT,
    Products,
    add_trace,
    distance,
    finish,
    written,
)
from loopeq.lattice.packed import (
    Word,
    backwards,
    coordinate,
    followed,
    letter_at,
    load,
    on_axis,
    part,
    position,
    precedes,
    step,
    store,
    tail_length,
    turned,
)
from loopeq.lattice.symmetry import longest_runs, renamed
from loopeq.lattice.words import MAX_LENGTH, MAX_TRACES
from loopeq.runtime.arrays import Integers
from loopeq.runtime.jit.compiling import inlined, kernel
from loopeq.runtime.kernel_primitives.bits import lowest_bit

WIDTH = 3 + MAX_TRACES // 2
_FARTHEST = MAX_LENGTH // 2 + 3
"""No trace starts further from the first, even after an enlargement."""
_NONE = (0, 0, 0, 0)
_STARTS = 4
"""The first column of `frames` after the word."""

_Frame = tuple[int, int, int]
"""1 to read backwards, the place to start at, and the axes that the product uses."""


@inlined
def _gather(products: Products, index: int, traces: Integers) -> int:
    """Copy the traces that are not empty, without tails; return their number, or TOO_LONG."""
    count, links = 0, 0
    for row in range(products.starts[index], products.starts[index + 1]):
        word = load(products.traces, row)
        if word[0] > MOST_LETTERS or (word[0] and count == MAX_TRACES):
            return TOO_LONG
        if word[0]:
            tail = tail_length(word)
            store(traces, count, part(word, tail, word[0] - tail))
            traces[count, POINT] = products.traces[row, POINT] + position(part(word, 0, tail))
            count, links = count + 1, links + word[0] - 2 * tail
    return count if links <= MAX_LENGTH else TOO_LONG


@inlined
def _order(traces: Integers, row: int, others: Integers, other: int) -> int:
    """Return a number that is negative if a trace comes before another. Longer ones do."""
    difference = others[other, 0] - traces[row, 0]
    for column in range(1, 5):
        difference = difference or traces[row, column] - others[other, column]
    return difference


@inlined
def _insert(traces: Integers, first: int, row: int, word: Word, point: int) -> None:
    """Add a trace to the sorted ones from `first` to `row`."""
    store(traces, row, word)
    traces[row, POINT] = point
    while row > first and _order(traces, row, traces, row - 1) < 0:
        for column in range(5):
            traces[row, column], traces[row - 1, column] = (
                traces[row - 1, column],
                traces[row, column],
            )
        row -= 1


@inlined
def _used_axes(traces: Integers, count: int) -> int:
    axes = 0
    for row in range(count):
        offset = traces[row, POINT] - traces[0, POINT]
        for axis in range(4):
            axes |= (on_axis(load(traces, row), axis) | coordinate(offset, axis) != 0) << axis
    return axes


@inlined
def _naming(word: Word, loop: Word, axes: int, choice: int) -> tuple[int, int]:
    """Return a symmetry that takes a word to a loop, as three bits for the image of each axis.

    `choice` is one of the ways to name the other axes of `axes`, whose number is returned too.
    """
    images, named, free = 0, 0, 0
    for axis in range(4):
        place = lowest_bit(on_axis(word, axis))
        if place < word[0]:
            images |= (letter_at(loop, place) ^ letter_at(word, place) & 1) << 3 * axis
            named, axes = named + 1, axes & ~(1 << axis)
    for axis in range(4):
        if axes >> axis & 1:
            images |= (2 * (named + (free ^ choice >> 2)) + (choice >> free & 1)) << 3 * axis
            free += 1
    return images, 1 << free + (free >> 1)


@inlined
def _image(word: Word, point: int, images: int) -> tuple[Word, int]:
    """Apply a symmetry to a trace, and start it at its least rotation."""
    back, low, high, moved = word[1], 0, 0, 0
    for axis in range(4):
        letters, image = on_axis(word, axis), images >> 3 * axis & 7
        back ^= letters & -(image & 1)
        low |= letters & -(image >> 1 & 1)
        high |= letters & -(image >> 2)
        moved += coordinate(point, axis) * step(image)
    word = word[0], back, low, high
    starts = longest_runs(word)
    for bits in (high, low, back):
        starts = starts & ~bits or starts
    best = lowest_bit(starts)
    while starts & starts - 1:
        starts &= starts - 1
        if precedes(turned(word, lowest_bit(starts)), turned(word, best)):
            best = lowest_bit(starts)
    return turned(word, best), moved + position(part(word, 0, best))


@inlined
def _note_frames(word: Word, frames: Integers, row: int) -> Word:
    """Return a loop's canonical form, and note it with the starts that give it either way."""
    least, ahead, back = renamed(word), 0, 0
    for way in range(2):
        starts = longest_runs(word)
        while starts:
            start, starts = starts & -starts, starts & starts - 1
            name = renamed(turned(word, lowest_bit(start)))
            is_less = precedes(name, least)
            least, kept = name if is_less else least, is_less - 1
            start &= -int(name == least)
            ahead, back = ahead & kept | start & way - 1, back & kept | start & -way
        word = backwards(word)
    store(frames, row, least)
    frames[row, _STARTS], frames[row, _STARTS + 1] = ahead, back
    return least


@inlined
def _try_frame(
    traces: Integers, count: int, head: int, frame: _Frame, trial: Integers, best: Integers
) -> None:
    """Put the other traces in `best`, if they are less with `head` read in some frame."""
    (way, place, axes), loop = frame, load(best, 0)
    word = backwards(load(traces, head)) if way else load(traces, head)
    origin = traces[head, POINT] + position(part(word, 0, place))
    choice, choices = 0, 1
    while choice < choices:
        (images, choices), choice = _naming(turned(word, place), loop, axes, choice), choice + 1
        for row in range(1, count):
            other = row - (row <= head)
            trace = backwards(load(traces, other)) if way else load(traces, other)
            image, point = _image(trace, traces[other, POINT] - origin, images)
            _insert(trial, 1, row, image, point)
        order = 0
        for row in range(1, count):
            order = order or _order(trial, row, best, row)
            if order < 0:
                store(best, row, load(trial, row))
                best[row, POINT] = trial[row, POINT]


@inlined
def _place(traces: Integers, count: int, frames: Integers, trial: Integers, best: Integers) -> None:
    """Give the traces after best[0] their directions and their points."""
    store(best, 1, _NONE)
    axes = _used_axes(traces, count)
    for head in range(count):
        is_head = traces[head, 0] == best[0, 0] and load(frames, head) == load(best, 0)
        for way in range(2 * is_head):
            starts = frames[head, _STARTS + way]
            while starts:
                _try_frame(traces, count, head, (way, lowest_bit(starts), axes), trial, best)
                starts &= starts - 1


@inlined
def _pack(traces: Integers, count: int, key: Integers) -> None:
    word = _NONE
    for row in range(count):
        word = followed(word, load(traces, row))
        key[0] |= 1 << word[0]
        if row:
            key[3 + (row - 1) // 2] += traces[row, POINT] << 32 * ((row - 1) % 2)
            if distance(traces[row, POINT]) > _FARTHEST:
                key[0] = TOO_LONG
    key[1], key[2] = key_of(word)


@kernel
def _write_keys(products: Products, placed: bool, scratch: Integers, keys: Integers) -> None:
    traces, frames, trial, best = scratch[0], scratch[1], scratch[2], scratch[3]
    for index in range(len(keys)):
        count = _gather(products, index, traces)
        longest, heads = 0, 0
        for row in range(count):
            longest = max(longest, traces[row, 0])
        for row in range(count):
            if traces[row, 0] == longest or not placed:
                _insert(best, 0, heads, _note_frames(load(traces, row), frames, row), 0)
                heads += 1
        if placed and count > 1:
            _place(traces, count, frames, trial, best)
        _pack(best, count, keys[index])
        if count == TOO_LONG:
            keys[index, 0] = TOO_LONG


def keys_of(products: Products, placed: bool) -> Integers:
    """Return the key of each product. Unless `placed`, each trace is canonical by itself."""
    keys = np.zeros((len(products.tags), WIDTH), np.int64)
    _write_keys(products, placed, np.empty((4, MAX_TRACES, _STARTS + 2), np.int64), keys)
    return keys


@kernel
def _unpack(keys: Integers, letters: Integers, out: Products) -> None:
    for index in range(len(keys)):
        word, ends = word_at(letters, index), max(keys[index, 0], 0)
        start, row, point = 0, 0, 0
        while ends:
            stop, ends = lowest_bit(ends), ends & ends - 1
            add_trace(out, part(word, start, stop), point)
            both = keys[index, min(3 + row // 2, WIDTH - 1)]
            point = (both + (1 << 31)) >> 32 if row % 2 else both << 32 >> 32
            start, row = stop, row + 1
        finish(out, (index, 0, 0, 0))


def unpacked(keys: Integers) -> Products:
    """Return the traces of some keys. A tag starts with the index of its key."""
    keys = np.ascontiguousarray(keys)
    return written(_unpack, keys, keys[:, 1:3].copy(), about=len(keys))


def links_of(keys: Integers) -> Integers:
    """Count the links of the traces of each key."""
    return np.maximum(np.frexp(keys[:, 0])[1] - 1, 0).astype(np.int64)
