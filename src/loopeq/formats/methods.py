"""The methods of finding indirect equations, as users name them and as outputs describe them."""

import re
from collections import Counter
from fractions import Fraction
from typing import cast, get_args

from loopeq.equations.system import Kind, Method, System
from loopeq.errors import InputError
from loopeq.formats.notation import quoted

_DESCRIPTIONS = {
    "none": "direct equations only",
    "patterns": "indirect equations from the 2D rule and the dumbbell",
    "filter": "indirect equations from the enlarged set, after the vertex filter",
    "enlarge": "indirect equations from the enlarged set",
}
CAVEAT = "No method is proven to find every equation, so more may hold among these loops."


def method_named(name: str | int) -> Method:
    """Read `none`, `patterns`, `filter`, `enlarge` or an even number k."""
    text = str(name).strip()
    if text in _DESCRIPTIONS:
        return cast(Method, text)
    if not re.fullmatch("[0-9]{0,8}[02468]", text):
        raise InputError(
            f"The indirect method must be {', '.join(_DESCRIPTIONS)} or an even number k for "
            f'"from S[L+k]", not {quoted(text)}.'
        )
    return int(text)


def method_lines(method: Method) -> list[str]:
    """Say which method was used, and that it may have missed equations."""
    if isinstance(method, int):
        description = f"indirect equations from S[L+{method}], L being the longest length"
    else:
        description = _DESCRIPTIONS[method]
    return [f"Method: {method} ({description}).", CAVEAT]


def summary(system: System, coupling: Fraction | None) -> list[str]:
    """Describe a system in a few lines of ASCII, for the head of an export."""
    counts = Counter(system.kinds)
    kinds = ", ".join(f"{counts[kind]} {kind}" for kind in get_args(Kind))
    return [
        f"SU(2) loop equations in {system.dimension} dimensions.",
        f"Loops: {len(system.loops)}. Equations: {len(system)} ({kinds}).",
        *([f"The coupling is {coupling}, and each equation is scaled."] if coupling else []),
        *method_lines(system.method),
    ]
