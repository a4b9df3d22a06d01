"""The exact values of loops in two dimensions."""

from __future__ import annotations

import logging
import re
from typing import TYPE_CHECKING

from loopeq.errors import InputError, quoted

if TYPE_CHECKING:
    from collections.abc import Iterable
    from fractions import Fraction

    from loopeq.exports.output import Output
    from loopeq.gauge.su2.exact_2d import Formula
    from loopeq.parsing.word_files import Word

_PRINTED_DIGITS, _FLOAT_DIGITS = 15, 17

logger = logging.getLogger(__name__)


def exact(
    words: Iterable[Word],
    *,
    coupling: str | float | Fraction | None = None,
    group: str = "SU2",
    output: Output | None = None,
) -> Formula | float | list[Formula] | list[float]:
    """Return the value of each closed word in the 2D theory, or of a lone string.

    It is a number at that `coupling`, or else a polynomial in λ and the plaquette
    u = I₂(4/λ)/I₁(4/λ). With `output`, also write the values, one a line.

    >>> print(exact("abABabAB"))
    1 - 3/2*u*λ
    >>> [round(value, 9) for value in exact(["abAB", "aabAAB"], coupling=1.5)]
    [0.528817715, 0.279648176]
    """
    from loopeq.exports.output import check_output, write_lines
    from loopeq.gauge.su2.exact_2d import exact_formula, exact_number
    from loopeq.parsing.numbers import exact_coupling

    if not re.fullmatch(r"SU(2|\(2\))", str(group).strip(), re.IGNORECASE):
        raise InputError(f"Exact values are given for SU(2) only, not for {quoted(str(group))}.")
    value = None if coupling is None else exact_coupling(coupling)
    check_output(output)
    formulas = [exact_formula(word) for word in _in_the_plane(words)]
    if output is not None and value is None:
        logger.warning("u is the plaquette, I₂(4/λ)/I₁(4/λ).")
        write_lines(output, formulas)
    if value is None:
        return formulas[0] if isinstance(words, str) else formulas
    if output is not None:
        write_lines(output, [f"{exact_number(f, value, _PRINTED_DIGITS):g}" for f in formulas])
    numbers = [float(exact_number(formula, value, _FLOAT_DIGITS)) for formula in formulas]
    return numbers[0] if isinstance(words, str) else numbers


def _in_the_plane(words: Iterable[Word]) -> list[str]:
    """Spell closed words that use any two axes in the letters a and b."""
    from loopeq.lattice.words import without_tail
    from loopeq.parsing.set_choice import closed_words
    from loopeq.parsing.word_files import listed_entries

    entries, planar = listed_entries(words), []
    for entry, word in zip(entries, closed_words(entry.word for entry in entries), strict=True):
        loop = without_tail(word)
        axes = "".join(sorted(set(loop.lower())))
        if len(axes) > 2:
            raise entry.error(f"uses {len(axes)} axes, and exact values are known only in 2D.")
        planar.append(loop and loop.translate(str.maketrans(axes + axes.upper(), "abAB")))
    return planar
