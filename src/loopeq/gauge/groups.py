"""The gauge groups, by name."""

import re
from functools import cache

from loopeq.errors import InputError, quoted
from loopeq.gauge.group import Group
from loopeq.gauge.su2.theory import SU2
from loopeq.gauge.unitary.unitary_groups import Unitary

MAX_COLOURS = 1000
"""Coefficients hold N², and have 32 bits."""
_NAME = re.compile(r"(S?)U[ _-]?(\()? ?([0-9]{1,9}|INF(?:INITY|TY)?|∞) ?(?(2)\))")


def group_named(name: object) -> Group:
    """Read a name such as SU3, su3, SU(3), U1, SUinf or SU(∞)."""
    match = _NAME.fullmatch(str(name).strip().upper())
    if match and not match[3].isdecimal():
        return _group(None, True)
    if not match or not 1 + bool(match[1]) <= int(match[3]) <= MAX_COLOURS:
        raise InputError(
            f"There is no group {quoted(str(name))}. The groups are U1, U2, …, SU2, SU3, … "
            f"up to N = {MAX_COLOURS}, and SUinf."
        )
    return _group(int(match[3]), bool(match[1]))


@cache
def _group(colours: int | None, special: bool) -> Group:
    return SU2 if (colours, special) == (2, True) else Unitary(colours, special)
