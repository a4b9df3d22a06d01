"""A numeric coupling: how it is written, and the equations that hold there."""

import re
from dataclasses import replace
from fractions import Fraction

import numpy as np

from loopeq.algebra.polynomials import PolynomialMatrix
from loopeq.equations.system import System
from loopeq.errors import InputError
from loopeq.formats.decoding import plain
from loopeq.formats.notation import quoted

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


def at_coupling(system: System, coupling: Fraction) -> System:
    """Put in the coupling, and scale each equation to integers with no common factor."""
    matrix = system.matrix
    powers = matrix.coefficients.shape[1]
    weights = [
        coupling.numerator**k * coupling.denominator ** (powers - 1 - k) for k in range(powers)
    ]
    largest = max(1, int(np.abs(matrix.coefficients).max(initial=0)))
    dtype = np.int64 if largest * sum(weights) < 2**63 else object
    values = matrix.coefficients.astype(dtype) @ np.array(weights, dtype)
    kept = values != 0
    values = values[kept]
    starts = np.concatenate([[0], np.cumsum(kept)])[matrix.starts]
    lengths = np.diff(starts)
    filled = lengths > 0
    factors = np.abs(np.gcd.reduceat(values, starts[:-1][filled]))
    values //= np.repeat(factors, lengths[filled])
    scaled = PolynomialMatrix(starts, matrix.columns[kept], values.reshape(-1, 1), matrix.width)
    return replace(system, matrix=scaled)
