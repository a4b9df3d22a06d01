"""Scan lines of `row column integer`, where the integer may have any number of digits."""

from typing import NamedTuple

import numpy as np

from loopeq.runtime.arrays import Integers
from loopeq.runtime.compiling import inlined, kernel

_ZERO, _MINUS, _PLUS, _SPACE, _TAB, _RETURN, _NEWLINE = b"0-+ \t\r\n"
_SHORTEST_LINE = len("1 1 1\n")


class Triplets(NamedTuple):
    """Entries counted from 0, and the offset of the first line that is no entry, if any."""

    rows: Integers
    columns: Integers
    values: Integers
    stop: int | None


@inlined
def _peek(text: Integers, at: int) -> int:
    return text[np.uint64(at)] if at < len(text) else _NEWLINE


@inlined
def _number(text: Integers, at: int, prime: int) -> tuple[int, int]:
    """Read digits, reducing modulo the prime only near overflow; -1 if there are none."""
    start, value = at, 0
    while _peek(text, at) >= _ZERO and _peek(text, at) <= _ZERO + 9:
        if value >= 2**58:  # The added multiple keeps a huge index from coming back into range.
            value = value % prime + 2**20 * prime
        value, at = 10 * value + _peek(text, at) - _ZERO, at + 1
    return (value if at > start else -1), at


@inlined
def _skip_blanks(text: Integers, at: int) -> int:
    while _peek(text, at) in (_SPACE, _TAB):
        at += 1
    return at


@kernel
def _scan(
    text: Integers,
    at: int,
    shape: tuple[int, int],
    prime: int,
    found: tuple[Integers, Integers, Integers],
) -> tuple[int, int]:
    count = 0
    while at < len(text):
        line, at = at, _skip_blanks(text, at)
        if _peek(text, at) not in (_RETURN, _NEWLINE):
            row, at = _number(text, at, prime)
            column, end = _number(text, _skip_blanks(text, at), prime)
            at = _skip_blanks(text, end)
            sign, apart = _peek(text, at), at > end
            value, at = _number(text, at + (sign in (_MINUS, _PLUS)), prime)
            at = _skip_blanks(text, at)
            inside = 1 <= row <= shape[0] and 1 <= column <= shape[1]
            if not (inside and apart and value >= 0 and _peek(text, at) in (_RETURN, _NEWLINE)):
                return count, line
            value = value if value < prime else value % prime
            found[0][count], found[1][count] = row - 1, column - 1
            found[2][count] = prime - value if sign == _MINUS and value else value
            count += 1
        at += 1
    return count, -1


def scan_triplets(
    text: Integers, start: int, stop: int, shape: tuple[int, int], prime: int
) -> Triplets:
    """Read the whole lines between two offsets, with values modulo the prime."""
    most = (stop - start) // _SHORTEST_LINE + 1
    found = np.empty(most, np.int32), np.empty(most, np.int32), np.empty(most, np.uint32)
    count, line = _scan(text[:stop], start, shape, prime, found)
    return Triplets(
        found[0][:count], found[1][:count], found[2][:count], None if line < 0 else line
    )


@kernel
def _find_starts(rows: Integers, columns: Integers, starts: Integers) -> int:
    count, starts[0] = 1, 0
    for entry in range(1, len(rows)):
        step = rows[entry] - rows[entry - 1]
        if (step < 0) | (step == 0) & (columns[entry] <= columns[entry - 1]):
            return 0
        starts[count] = entry
        count += step > 0
    starts[count] = len(rows)
    return count + 1


def row_starts(rows: Integers, columns: Integers) -> Integers | None:
    """Return where each row starts, and the end, if the entries rise by row and then by column."""
    starts = np.empty(len(rows) + 2, np.int64)
    count = _find_starts(rows, columns, starts)
    return starts[:count] if count else None
