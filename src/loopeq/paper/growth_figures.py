"""Plots of how loops and equations grow with length. Make and save them inside `style()`."""

from collections.abc import Iterable
from itertools import cycle

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import MultipleLocator, PercentFormatter

from loopeq.figures.saving import BLUE, GREEN, GREY, ORANGE, RED
from loopeq.paper import fits

_MARKERS = "os^vD"


def growth_figure(dimension: int, table: pd.DataFrame) -> Figure:
    """Plot the loops of S[L] and its direct equations on a log scale, with the paper's fit."""
    figure, axes = _counts(f"{dimension}D", "loop", table)
    fit = fits.paper_fit(dimension, table)
    if fit.note:
        _note(axes, "Too few lengths to fit.")
    else:
        length = _fitted_lengths(fit)
        loops = fits.loop_ansatz(dimension, length, fit.A)
        equations = loops * fits.ratio_ansatz(length, fit.c, fit.delta)
        ansatz = rf"$N = {fit.A:.3g}\, L^{{-{1 + dimension / 2:g}}}\, {2 * dimension - 1}^L$"
        axes.plot(length, loops, "--", color=BLUE, label=ansatz)
        axes.plot(length, equations, "--", color=RED, label=rf"$N\,({_ratio_formula(fit)})$")
    axes.legend(loc="upper left")
    return figure


def ratio_figure(dimension: int, table: pd.DataFrame) -> Figure:
    """Plot the direct equations per loop, in all and by kind, with both fits."""
    figure, axes = _ratios(f"{dimension}D", "loop", table)
    paper, windows = fits.paper_fit(dimension, table), fits.ratio_fits(dimension, table)
    middle = windows[len(windows) // 2]
    if paper.note:
        _note(axes, "Too few lengths to fit.")
    else:
        for fit, name, colour in [(paper, "joint fit", RED), (middle, "log-ratio fit", BLUE)]:
            fitted = _fitted_lengths(fit)
            label = f"{name} from $L = {fit.first_length}$: ${_ratio_formula(fit)}$"
            ratio = fits.ratio_ansatz(fitted, fit.c, fit.delta)
            axes.plot(fitted, ratio, "--", color=colour, label=label)
    axes.legend(loc="upper left", fontsize=10)
    return figure


def counts_figure(dimension: int, table: pd.DataFrame, group: str) -> Figure:
    """Plot another group's operators and direct equations. The paper's ansatz is not for those."""
    figure, axes = _counts(_subject(dimension, group), "operator", table)
    axes.legend(loc="upper left")
    return figure


def kinds_figure(dimension: int, table: pd.DataFrame, group: str) -> Figure:
    """Plot another group's direct equations per operator, in all and by kind."""
    figure, axes = _ratios(_subject(dimension, group), "operator", table)
    axes.legend(loc="upper left", fontsize=10)
    return figure


def indirect_figure(dimension: int, table: pd.DataFrame, group: str = "") -> Figure:
    """Plot the share of indirect equations among all that S[L+k] implies, for each k."""
    title = f"{_subject(dimension, group)}: share of indirect equations"
    figure, axes = _length_axes(title, "indirect / all equations", table)
    axes.yaxis.set_major_formatter(PercentFormatter(1))
    table = table[table["equations"] > 0]
    if table.empty:
        _note(axes, "No projection with an equation is within the maximum length.")
        return figure
    depths = table.groupby(table["source"] - table["length"])
    for (depth, rows), marker in zip(depths, cycle(_MARKERS)):
        share = rows["indirect"] / rows["equations"]
        label = f"from $S[L+{depth}]$"
        axes.plot(rows["length"], share, f"{marker}-", fillstyle="none", ms=8, lw=1, label=label)
    top = max(0.01, axes.get_ylim()[1] if table["indirect"].any() else 0)
    axes.set_ylim(-0.04 * top, top)
    axes.legend(loc="upper left")
    return figure


def amplitude_figure(dimensions: Iterable[int]) -> Figure:
    """Plot the exact size of S[L] over its limiting form against 1/L, where it tends to 1."""
    figure = Figure()
    axes = figure.add_subplot(title=f"Exact counts to length {fits.LONG_LENGTH}", xlabel="$1/L$")
    axes.set_ylabel(r"loops of $S[L]$ / $A_\infty L^{-1-D/2} (2D-1)^L$")
    for dimension, marker in zip(dimensions, cycle(_MARKERS)):
        length, amplitude = fits.amplitudes(dimension, 16)
        limit = fits.limit_amplitude(dimension)
        label = rf"{dimension}D, $A_\infty = {limit:.4g}$"
        axes.plot(1 / length, amplitude / limit, marker, ms=3.5, label=label)
    axes.axhline(1, color=GREY, lw=1)
    axes.set_xlim(left=0)
    axes.legend(loc="lower left")
    return figure


def _subject(dimension: int, group: str) -> str:
    return f"{group} in {dimension}D" if group else f"{dimension}D"


def _counts(subject: str, member: str, table: pd.DataFrame) -> tuple[Figure, Axes]:
    figure, axes = _length_axes(f"{subject}: {member}s and direct equations", "number", table)
    solved = table[table["alle"] > 0]
    axes.semilogy(table["length"], table["loops"], "o", color=BLUE, label=f"{member}s of $S[L]$")
    axes.semilogy(solved["length"], solved["alle"], "s", color=RED, label="independent equations")
    axes.set_ylim(0.5, 3 * table["loops"].max() + 10)
    return figure, axes


def _ratios(subject: str, member: str, table: pd.DataFrame) -> tuple[Figure, Axes]:
    title = f"{subject}: direct equations per {member}"
    figure, axes = _length_axes(title, f"independent equations / {member}s", table)
    length, loops = table["length"], table["loops"]
    axes.plot(length, table["alle"] / loops, "s", c=RED, ms=9, fillstyle="none", label="all")
    axes.plot(length, table["sde"] / loops, "^", c=GREEN, ms=5, label="SD equations alone")
    axes.plot(length, table["tre"] / loops, "v", c=ORANGE, ms=5, label="trace relations alone")
    top = max(0.1, 1.4 * (table["alle"] / loops).max())
    axes.set_ylim(-0.03 * top, top)
    return figure, axes


def _length_axes(title: str, ylabel: str, table: pd.DataFrame) -> tuple[Figure, Axes]:
    figure = Figure()
    axes = figure.add_subplot(title=title, xlabel="maximum length $L$", ylabel=ylabel)
    axes.xaxis.set_major_locator(MultipleLocator(2))
    axes.set_xlim(3, max([6, *table["length"]]) + 1)
    return figure, axes


def _note(axes: Axes, message: str) -> None:
    axes.text(0.5, 0.55, message, transform=axes.transAxes, ha="center", color="#505050")


def _fitted_lengths(fit: fits.Fit) -> fits.Array:
    assert fit.first_length and fit.last_length
    return np.linspace(fit.first_length, fit.last_length, 200)


def _ratio_formula(fit: fits.Fit) -> str:
    return rf"1 - {fit.c:.3g}\, L^{{{-fit.delta:.3f}}}"
