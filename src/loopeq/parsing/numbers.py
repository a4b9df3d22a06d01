"""Numbers as users write them, read exactly."""

import re
from fractions import Fraction

from loopeq.errors import InputError, quoted
from loopeq.parsing.decoding import plain

_NUMBER = re.compile(r"[+-]?(\d{1,30}/\d{1,30}|(\d{1,30}\.?\d{0,30}|\.\d{1,30})([eE][+-]?\d\d?)?)")


def exact_coupling(value: str | float | Fraction) -> Fraction:
    """Read a positive decimal or fraction exactly: 2.4 is 12/5."""
    text = plain(str(value)).strip()
    if not _NUMBER.fullmatch(text) or re.search("/0+$", text):
        raise InputError(
            f"The coupling {quoted(text)} is not a decimal or a fraction, such as 2.4 or 12/5."
        )
    coupling = Fraction(text)
    if coupling <= 0:
        raise InputError(f"The coupling must be positive, not {text}.")
    return coupling
