"""Loops: their canonical forms, numbers, lists and pictures."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Unpack

from loopeq.api.arguments import whole
from loopeq.api.set_options import SetOptions, chosen_set

if TYPE_CHECKING:
    from collections.abc import Iterable

    from loopeq.exports.output import Output
    from loopeq.parsing.word_files import Word


def canon(word: Word) -> str:
    """Return the canonical form of a closed word in any notation. The empty loop is "1".

    >>> canon("W[b,a,a,-b,-a,-a]"), canon([2, -1, -2, 1])
    ('aabAAB', 'abAB')
    """
    from loopeq.parsing.set_choice import canonical_loops

    return canonical_loops([word])[0]


def count(dimension: int, *, max_length: int) -> dict[int, int]:
    """Map each length to the number of canonical loops that use exactly `dimension` axes.

    >>> count(2, max_length=8)
    {4: 1, 6: 1, 8: 7}
    """
    from loopeq.lattice.counting import count_rows

    rows = count_rows(whole(dimension, "dimension"), whole(max_length, "maximum length"))
    return {length: number for _, length, number in rows}


def loops(dimension: int, *, output: Output | None = None, **set: Unpack[SetOptions]) -> list[str]:
    """List the canonical loops of a set, by length and then by letters.

    >>> loops(2, paths=["ab", "ba", "aabA"])
    ['abAB', 'aabAAB']
    """
    from loopeq.exports.output import write_lines

    words = chosen_set(dimension, set, output).words
    if output is not None:
        write_lines(output, words)
    return words


def draw(words: Iterable[Word], output: Output) -> None:
    """Draw closed words, as they are given, into a PDF, PNG or SVG file."""
    from loopeq.exports.output import check_output
    from loopeq.parsing.set_choice import closed_words

    check_output(output)
    letters = closed_words(words)

    from loopeq.figures.drawing import draw_loops

    draw_loops(letters, Path(output))
