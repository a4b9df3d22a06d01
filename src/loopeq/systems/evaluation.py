"""The equations that hold at one value of the coupling."""

from dataclasses import replace
from fractions import Fraction

import numpy as np

from loopeq.algebra.polynomials import PolynomialMatrix
from loopeq.systems.system import System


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
