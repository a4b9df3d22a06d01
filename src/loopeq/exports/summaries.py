"""The methods of finding indirect equations, as users name them and as outputs describe them."""

from collections import Counter
from fractions import Fraction
from typing import get_args

from loopeq.gauge.equation import Kind
from loopeq.gauge.group import Group
from loopeq.systems.methods import Method, description
from loopeq.systems.system import Completeness, System

CAVEAT = "This method is not proven to find every equation, so more may hold among these loops."

UNDERIVED = (
    "No derivation was found. This equation vanishes identically on the explicit 2D solutions.",
    "So it holds in the theory, but is not shown to follow from SD equations and trace relations.",
)


def completeness_lines(completeness: Completeness | None) -> list[str]:
    """Say what has been proven of the number of equations."""
    if completeness is None:
        return []
    numbers = f"Equations found: {completeness.found}. Upper bound: {completeness.at_most}."
    if completeness.proven:
        lines = [
            f"Proven complete. {numbers}",
            "With the coupling as a variable, they span every linear consequence of SD equations"
            " and trace relations among these loops.",
        ]
    else:
        lines = [f"Not proven complete. {numbers}"]
    if completeness.underived:
        lines.append(
            f"Equations with no derivation: the last {completeness.underived}. They hold in the"
            " theory, but are not shown to follow from SD equations and trace relations."
        )
    return lines


def ascii_label(group: Group) -> str:
    """Name a group for a file that other programs read."""
    return group.label.replace("∞", "inf")


def method_lines(method: Method, completeness: Completeness | None, group: Group) -> list[str]:
    """Say which method was used, and whether it may have missed equations."""
    verdict = completeness_lines(completeness) or [CAVEAT]
    return [f"Method: {method} ({description(method)}).", *verdict, *filter(None, [group.omitted])]


def summary(system: System, coupling: Fraction | None) -> list[str]:
    """Describe a system in a few lines of ASCII, for the head of an export."""
    counts = Counter(system.kinds)
    kinds = ", ".join(f"{counts[kind]} {kind}" for kind in get_args(Kind))
    return [
        f"{ascii_label(system.group)} loop equations in {system.dimension} dimensions.",
        f"Loops: {len(system.loops)}. Equations: {len(system)} ({kinds}).",
        *([f"The coupling is {coupling}, and each equation is scaled."] if coupling else []),
        *method_lines(system.method, system.completeness, system.group),
    ]
