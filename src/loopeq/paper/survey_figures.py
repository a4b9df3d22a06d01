"""The plaquette's bands against β, beside exact, Monte Carlo and other authors' values."""

from collections.abc import Mapping, Sequence
from fractions import Fraction
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from loopeq.bootstrap.outcome import Bounds
from loopeq.figures.saving import BLUE, GREEN, RED
from loopeq.gauge.su2.theory import SU2

Row = Mapping[str, str]


def survey_figure(
    dimension: int,
    bands: Mapping[str, Sequence[Bounds]],
    monte_carlo: Sequence[Row],
    published: Sequence[Row],
) -> Figure:
    """Draw the first band as a region and the others as bars, and beside them their widths."""
    figure = Figure(figsize=(10.5, 4.2))
    axes, widths = figure.subplots(1, 2)
    axes.set(xlabel=r"$\beta$", ylabel="plaquette", title=f"{SU2.label} in {dimension}D")
    widths.set(xlabel=r"$\beta$", ylabel="width of the band", yscale="log")
    for index, (name, rows) in enumerate(bands.items()):
        beta, lower, upper = np.array(sorted((r.beta, r.lower, r.upper) for r in rows), float).T
        if index:
            _bars(axes, widths, (beta, lower, upper), RED, name)
        else:
            axes.fill_between(beta, lower, upper, fc=BLUE, ec=BLUE, alpha=0.3, label=name)
            widths.plot(beta, upper - lower, ".-", color=BLUE)
    if dimension == 2:
        curve = np.linspace(axes.dataLim.xmin, axes.dataLim.xmax, 200)
        axes.plot(curve, SU2.plaquette_2d(SU2.beta_scale / curve), "k:", label="exact")
    if points := _own(monte_carlo, dimension):
        values = np.array([(row["beta"], row["plaquette"]) for row in points], float).T
        axes.plot(*values, "k+", label="Monte Carlo", zorder=3)
    if others := _own(published, dimension):
        listed = [(SU2.beta(Fraction(r["coupling"])), r["lower"], r["upper"]) for r in others]
        authors = sorted({row["source"].partition(" arXiv")[0] for row in others})
        _bars(axes, widths, np.array(listed, float).T, GREEN, ", ".join(authors))
    axes.legend(loc="lower right")
    return figure


def _own(rows: Sequence[Row], dimension: int) -> list[Row]:
    return [row for row in rows if (row["group"], row["dimension"]) == (SU2.name, str(dimension))]


def _bars(axes: Axes, widths: Axes, band: Any, colour: str, label: str) -> None:
    beta, lower, upper = band
    half = (upper - lower) / 2
    axes.errorbar(beta, lower + half, half, fmt="none", color=colour, capsize=3, lw=1, label=label)
    widths.plot(beta, 2 * half, "o", color=colour, ms=4)
