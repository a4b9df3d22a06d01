"""Numbers in the names of files."""

from fractions import Fraction


def fraction_name(number: Fraction) -> str:
    """Name a number exactly: 2.4, or 1_3 for a third."""
    decimal = repr(float(number))
    exact = Fraction(decimal) == number
    return decimal if exact else f"{number.numerator}_{number.denominator}"


def named_fraction(name: str) -> Fraction:
    """Undo `fraction_name`."""
    return Fraction(name.replace("_", "/"))
