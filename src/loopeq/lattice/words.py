"""Words as text: `a b c d` step along the axes, and a capital steps back.

The empty word is "" here. As the name of a loop it is `1`. A path may carry traces along: in
`a<bcBC>b`, the trace of `bcBC` is taken at the end of the first step.
"""

LETTERS = "aAbBcCdD"
EMPTY_LOOP = "1"
DIMENSIONS = (2, 3, 4)
MAX_LENGTH = 42
"""The longest loop that a 128-bit key holds."""
MAX_TRACES = 7
"""The most traces that the key of an operator holds."""

Point = tuple[int, ...]

_ALPHABETICAL = str.maketrans(LETTERS, "01234567")
_BRACKETS = str.maketrans("<>", "><")


def reverse(word: str) -> str:
    """Return the word walked backwards. Any letter is a step, as in the formulas of families."""
    return word[::-1].swapcase().translate(_BRACKETS)


def reduced(word: str) -> str:
    """Cancel neighbouring inverse letters, but not around the seam."""
    kept: list[str] = []
    for letter in word:
        if kept and kept[-1] == letter.swapcase():
            kept.pop()
        else:
            kept.append(letter)
    return "".join(kept)


def without_tail(word: str) -> str:
    """Cancel neighbouring inverse letters, also around the seam."""
    word = reduced(word)
    tail = 0
    while 2 * tail < len(word) - 1 and word[tail] == word[-1 - tail].swapcase():
        tail += 1
    return word[tail : len(word) - tail]


def end_point(word: str, dimension: int = 4) -> Point:
    """Return where the word ends if it starts at the origin."""
    return tuple(word.count(axis) - word.count(axis.upper()) for axis in "abcd"[:dimension])


def loop_order(loop: str) -> tuple[int, str]:
    """Return the sort key of a loop or path: by length, then by a < A < b < ... < D."""
    return (0, "") if loop == EMPTY_LOOP else (len(loop), loop.translate(_ALPHABETICAL))
