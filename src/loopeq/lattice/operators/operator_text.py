"""From text to products of traces, and back."""

import re
from collections.abc import Iterable, Sequence
from functools import lru_cache

import numpy as np

from loopeq.errors import InputError, quoted
from loopeq.lattice.operators.products import (
    MOST_LETTERS,
    OVERLONG,
    POINT,
    Products,
    add_others,
    add_trace,
    distance,
    finish,
    written,
)
from loopeq.lattice.packed import (
    backwards,
    common_prefix,
    coordinate,
    joined,
    letter_at,
    load,
    packed,
    position,
    step,
)
from loopeq.lattice.trace_insertions import CARRIED
from loopeq.lattice.words import EMPTY_LOOP, LETTERS, end_point, reduced, reverse, without_tail
from loopeq.runtime.arrays import Integers
from loopeq.runtime.jit.compiling import inlined, kernel

Trace = tuple[int, ...]

_ALPHABET = np.frombuffer(LETTERS.encode(), np.uint8)


def _trace(word: str, point: Sequence[int]) -> Trace:
    if len(word) > MOST_LETTERS or sum(map(abs, point)) > MOST_LETTERS // 2:
        return *OVERLONG, 0
    return *packed(word), sum(height << 8 * axis for axis, height in enumerate(point))


def _products(listed: Sequence[Sequence[Trace]]) -> Products:
    traces = np.array([trace for own in listed for trace in own], np.int64).reshape(-1, 5)
    starts, tags = np.cumsum([0, *map(len, listed)]), np.zeros((len(listed), 4), np.int64)
    return Products(traces, starts, tags, np.array([len(traces), len(listed)]))


def _operator(text: str, placed: bool) -> list[Trace]:
    words = [reduced(word) for word in re.split("[|*]", text) if word != EMPTY_LOOP]
    if any(word.strip(LETTERS) or any(end_point(word)) for word in words):
        raise InputError(f"{quoted(text)} is not made of closed words in the letters {LETTERS}.")
    loops = [(without_tail(word), word) for word in words if word]
    tails = [word[: (len(word) - len(loop)) // 2 * placed] for loop, word in loops]
    points = (end_point(reverse(tails[0]) + tail) for tail in tails)
    return [_trace(loop, point) for (loop, _), point in zip(loops, points, strict=True)]


def read(texts: Iterable[str], placed: bool = True) -> Products:
    """Read operators. Unless `placed`, their tails do not count."""
    return _products([_operator(text, placed) for text in texts])


@lru_cache(1 << 17)
def _path(text: str) -> list[Trace]:
    """Return the path itself, and then the traces that it carries."""
    carried = (
        _trace(reduced(found[1]), end_point(text[: found.start()]))
        for found in CARRIED.finditer(text)
    )
    return [_trace(reduced(CARRIED.sub("", text)), ()), *carried]


@kernel
def _write_pairs(bras: Products, kets: Products, parts: int, out: Products) -> None:
    for i in range(len(bras.tags)):
        bra = load(bras.traces, bras.starts[i])
        end = position(bra)
        for j in range(len(kets.tags)):
            ket = load(kets.traces, kets.starts[j])
            longest = max(bra[0], ket[0], bra[0] + ket[0] - 2 * common_prefix(backwards(bra), ket))
            for apart in range(parts):
                if apart:
                    add_trace(out, bra, 0)
                    add_trace(out, ket, 0)
                else:
                    add_trace(out, joined(bra, ket) if longest <= MOST_LETTERS else OVERLONG, 0)
                add_others(out, bras, i, 1)
                for row in range(kets.starts[j] + 1, kets.starts[j + 1]):
                    add_trace(out, load(kets.traces, row), end + kets.traces[row, POINT])
                finish(out, (0, 0, 0, 0))


def paired(bras: Sequence[str], kets: Sequence[str], parts: int) -> Products:
    """Return each bra with each ket in one trace; and then in two, if there are two parts."""
    halves = (_products(list(map(_path, paths))) for paths in (bras, kets))
    return written(_write_pairs, *halves, parts, about=len(bras) * len(kets) * parts)


@inlined
def _nearest(products: Products, row: int, origin: int) -> tuple[int, int, int]:
    """Return (distance, place, point) where a trace comes nearest to a point."""
    word, point = load(products.traces, row), products.traces[row, POINT]
    best = distance(point - origin), 0, point
    for place in range(word[0] if best[0] else 0):
        if distance(point - origin) < best[0]:
            best = distance(point - origin), place, point
        point += step(letter_at(word, place))
    return best


@inlined
def _origin(products: Products, first: int, stop: int) -> int:
    """Choose the point of a trace that needs the shortest tails."""
    least, origin = 1 << 62, 0
    for row in range(first, stop):
        word, point = load(products.traces, row), products.traces[row, POINT]
        for place in range(word[0]):
            if not least:
                return origin
            tails = 0
            for other in range(first, stop):
                tails += _nearest(products, other, point)[0] if other != row else 0
            if tails < least:
                least, origin = tails, point
            point += step(letter_at(word, place))
    return origin


@inlined
def _put(letter: int, names: int, text: Integers, at: int) -> int:
    """Write a letter, naming the axes by first appearance; return the names so far.

    They are a count in the bits from 16 up, and for each axis 8 + its image in four bits.
    """
    shift = 4 * (letter >> 1)
    if not names >> shift & 8:
        names += (1 << 16) + (8 + 2 * (names >> 16) + (letter & 1) << shift)
    text[at] = _ALPHABET[names >> shift & 7 ^ letter & 1]
    return names


@kernel
def _write_text(products: Products, separator: int, text: Integers) -> int:
    at = 0
    for index in range(len(products.tags)):
        first, stop, names = products.starts[index], products.starts[index + 1], 0
        origin = _origin(products, first, stop)
        for row in range(first, stop):
            word = load(products.traces, row)
            tail, place, point = _nearest(products, row, origin)
            start, end = at, at + 2 * tail + word[0]
            for axis in range(4):
                height = coordinate(point - origin, axis)
                for _ in range(abs(height)):
                    names = _put(2 * axis + (height < 0), names, text, at)
                    _put(2 * axis + (height > 0), names, text, end - 1 - at + start)
                    at += 1
            for turn in range(word[0]):
                own = place + turn - word[0] * (place + turn >= word[0])
                names = _put(letter_at(word, own), names, text, at + turn)
            text[end], at = separator, end + 1
        at += first == stop
        text[at - 1] = 32
    return at


def spelled(products: Products, separator: str) -> list[str]:
    """Write products of tailless traces, each from the origin that needs the shortest tails."""
    most = products.traces[:, 0].sum() + 4 * MOST_LETTERS * len(products.traces)
    text = np.empty(most + len(products.tags), np.uint8)
    words = text[: _write_text(products, ord(separator), text)].tobytes().decode().split(" ")
    return [word or EMPTY_LOOP for word in words[:-1]]


def as_they_lie(products: Products, index: int) -> list[str]:
    """Write the words of a product from the point of its first, with nothing turned."""
    traces = products.traces[products.starts[index] : products.starts[index + 1]].tolist()
    return [_based(trace, traces[0][POINT]) for trace in traces]


def _based(trace: Sequence[int], origin: int) -> str:
    length, back, low, high, point = trace
    heights = ((point - origin + 0x80808080).to_bytes(4, "little")[k] - 0x80 for k in range(4))
    tail = "".join(x * n + x.upper() * -n for x, n in zip("abcd", heights, strict=True))
    codes = (back >> k & 1 | (low >> k & 1) << 1 | (high >> k & 1) << 2 for k in range(length))
    return reduced(tail + "".join([LETTERS[code] for code in codes]) + reverse(tail))
