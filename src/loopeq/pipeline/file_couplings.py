"""Couplings in the names of files. This imports no parser, so an edit to one repeats no solve."""

from fractions import Fraction


def coupling_name(coupling: Fraction) -> str:
    """Name a coupling exactly: 2.4, or 1_3 for a third."""
    decimal = repr(float(coupling))
    exact = Fraction(decimal) == coupling
    return decimal if exact else f"{coupling.numerator}_{coupling.denominator}"


def named_coupling(name: str) -> Fraction:
    """Undo `coupling_name`."""
    return Fraction(name.replace("_", "/"))
