"""Fits of the growth of S[L] and of its direct equations:

    loops(L) = A L^(−α) (2D − 1)^L,  α = 1 + D/2        equations(L) = loops(L) (1 − c / L^δ)

The counts are exact, so an error here measures how badly the ansatz fits, not any noise.
"""

from dataclasses import asdict, dataclass
from itertools import accumulate
from math import factorial, isnan, nan, pi

import numpy as np
import pandas as pd
from numpy.typing import NDArray
from scipy.optimize import curve_fit
from scipy.stats import linregress

from loopeq.lattice.counting import loop_count

Array = NDArray[np.float64]

LONG_LENGTH = 100
_LONG_STARTS = (40, 50, 60)
_CORRECTIONS = 3
_FEWEST_LENGTHS = 3


@dataclass(frozen=True)
class Fit:
    """A row of fits.csv. What a method does not determine is NaN."""

    dimension: int
    method: str
    A: float = nan
    c: float = nan
    delta: float = nan
    alpha: float = nan
    A_error: float = nan
    c_error: float = nan
    delta_error: float = nan
    alpha_error: float = nan
    first_length: int | None = None
    last_length: int | None = None
    note: str = ""

    def row(self) -> dict[str, object]:
        """Return the fields as they are printed: errors to two digits, and a blank for NaN."""
        row = asdict(self)
        for name, value in row.items():
            if isinstance(value, float):
                row[name] = (
                    "" if isnan(value) else format(value, ".2g" if "error" in name else ".8g")
                )
        return row


def loop_ansatz(dimension: int, length: Array, amplitude: float) -> Array:
    """Return A L^(−1−D/2) (2D − 1)^L."""
    return amplitude * length ** (-1 - dimension / 2) * (2.0 * dimension - 1) ** length


def ratio_ansatz(length: Array, c: float, delta: float) -> Array:
    """Return 1 − c / L^δ."""
    return 1 - c / length**delta


def limit_amplitude(dimension: int) -> float:
    """Return the limit of A, from the central limit theorem for non-backtracking walks.

    With q = 2D − 1, about 2 q^L ((D − 1) / 2πL)^(D/2) words close. Almost all lie in orbits of
    2L · 2^D D! words, and the shorter lengths add the factor q² / (q² − 1).
    """
    q = 2 * dimension - 1
    closing = ((dimension - 1) / (2 * pi)) ** (dimension / 2)
    return q**2 / (q**2 - 1) * closing / (2**dimension * factorial(dimension))


def all_fits(dimension: int, table: pd.DataFrame) -> list[Fit]:
    """Return every fit for one dimension, given its table of direct equations."""
    return [
        paper_fit(dimension, table),
        *ratio_fits(dimension, table),
        *(extrapolation(dimension, first) for first in _LONG_STARTS),
        Fit(dimension, "limit", A=limit_amplitude(dimension), alpha=1 + dimension / 2),
    ]


def paper_fit(dimension: int, table: pd.DataFrame) -> Fit:
    """Fit both series of counts at once by unweighted least squares, as the paper does."""
    length, loops, equations = _series(table)
    if len(length) < _FEWEST_LENGTHS:
        return _too_few(dimension, "paper", length)

    def model(length: Array, amplitude: float, c: float, delta: float) -> Array:
        scaled = loop_ansatz(dimension, length, amplitude) / loops[-1]
        return np.concatenate([scaled, scaled * ratio_ansatz(length, c, delta)])

    last = ratio_fits(dimension, table)[-1]
    guess = (limit_amplitude(dimension), last.c, last.delta)
    counts = np.concatenate([loops, equations]) / loops[-1]
    best, covariance = curve_fit(model, length, counts, guess, xtol=1e-14, ftol=1e-14)
    errors = np.sqrt(np.diag(covariance))
    return Fit(
        dimension,
        "paper",
        **dict(zip(("A", "c", "delta"), best, strict=True)),
        **dict(zip(("A_error", "c_error", "delta_error"), errors, strict=True)),
        first_length=int(length[0]),
        last_length=int(length[-1]),
    )


def ratio_fits(dimension: int, table: pd.DataFrame, group: str = "") -> list[Fit]:
    """Fit log(1 − equations/loops) = log c − δ log L, once from each possible first length.

    Every length weighs the same, and the misfit of the loop ansatz cannot leak into c and δ.
    `group` is one other than SU(2), as the config spells it.
    """
    length, loops, equations = _series(table)
    fits = []
    for first in range(len(length) - _FEWEST_LENGTHS + 1):
        line = linregress(np.log(length[first:]), np.log1p(-equations / loops)[first:])
        c = np.exp(line.intercept)
        fits.append(
            Fit(
                dimension,
                "log-ratio",
                c=c,
                delta=-line.slope,
                c_error=c * line.intercept_stderr,
                delta_error=line.stderr,
                first_length=int(length[first]),
                last_length=int(length[-1]),
            )
        )
    return fits or [_too_few(dimension, "log-ratio", length, group)]


def amplitudes(dimension: int, first_length: int) -> tuple[Array, Array]:
    """Return lengths up to LONG_LENGTH, and the A that the exact size of S[L] gives at each."""
    lengths = range(4, LONG_LENGTH + 1, 2)
    sizes = np.array(list(accumulate(loop_count(dimension, n) for n in lengths)), float)
    length = np.array(lengths, float)
    used = length >= first_length
    return length[used], (sizes / loop_ansatz(dimension, length, 1))[used]


def extrapolation(dimension: int, first_length: int) -> Fit:
    """Fit the long exact counts with corrections in 1/L: for A at α = 1 + D/2, and for a free α.

    An error is the largest change that one correction more or fewer makes.
    """
    length, amplitude = amplitudes(dimension, first_length)
    limits, exponents = [], []
    for corrections in (_CORRECTIONS, _CORRECTIONS - 1, _CORRECTIONS + 1):
        powers = np.vander(first_length / length, corrections + 1)
        free = np.column_stack([powers, -np.log(length)])
        limits.append(np.exp(np.linalg.lstsq(powers, np.log(amplitude))[0][-1]))
        exponents.append(1 + dimension / 2 + np.linalg.lstsq(free, np.log(amplitude))[0][-1])
    return Fit(
        dimension,
        "extrapolation",
        A=limits[0],
        alpha=exponents[0],
        A_error=max(abs(limit - limits[0]) for limit in limits),
        alpha_error=max(abs(exponent - exponents[0]) for exponent in exponents),
        first_length=first_length,
        last_length=LONG_LENGTH,
    )


def _series(table: pd.DataFrame) -> Array:
    """Return the lengths, loops and equations of the sets that have an equation."""
    return table.loc[table["alle"] > 0, ["length", "loops", "alle"]].to_numpy(float).T


def _too_few(dimension: int, method: str, length: Array, group: str = "") -> Fit:
    key = f"{group}_max_length_{dimension}d".lstrip("_")
    note = (
        f"not fitted: this needs {_FEWEST_LENGTHS} lengths with equations and has {len(length)}; "
        f"raise {key}"
    )
    return Fit(dimension, method, note=note)
