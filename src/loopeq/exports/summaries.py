"""The methods of finding indirect equations, as users name them and as outputs describe them."""

from collections import Counter
from fractions import Fraction
from typing import get_args

from loopeq.gauge.equation import Kind
from loopeq.systems.methods import DESCRIPTIONS, Method
from loopeq.systems.system import System

CAVEAT = "No method is proven to find every equation, so more may hold among these loops."


def method_lines(method: Method) -> list[str]:
    """Say which method was used, and that it may have missed equations."""
    if isinstance(method, int):
        description = f"indirect equations from S[L+{method}], L being the longest length"
    else:
        description = DESCRIPTIONS[method]
    return [f"Method: {method} ({description}).", CAVEAT]


def summary(system: System, coupling: Fraction | None) -> list[str]:
    """Describe a system in a few lines of ASCII, for the head of an export."""
    counts = Counter(system.kinds)
    kinds = ", ".join(f"{counts[kind]} {kind}" for kind in get_args(Kind))
    return [
        f"{system.group.label} loop equations in {system.dimension} dimensions.",
        f"Loops: {len(system.loops)}. Equations: {len(system)} ({kinds}).",
        *([f"The coupling is {coupling}, and each equation is scaled."] if coupling else []),
        *method_lines(system.method),
    ]
