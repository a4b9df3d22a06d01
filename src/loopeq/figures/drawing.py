"""Pictures of loops: one at a time, a sheet of given words, and the gallery of the shortest."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import cycle, product
from math import prod, sqrt
from pathlib import Path

import numpy as np

from loopeq.errors import InputError
from loopeq.figures import boxes
from loopeq.figures.boxes import Box, Stroke
from loopeq.figures.saving import BLUE, GREEN, GREY, ORANGE, PURPLE, RED, check_format, save, style
from loopeq.figures.strands import PROJECTION, Array, Strand, strands
from loopeq.lattice.words import EMPTY_LOOP, end_point

_PEN = 1.1
_UNIT = 26.0
_SHEET_WIDTH = 640.0
_MAX_GRID_POINTS = 150
_BREAK = np.full(2, np.nan)

TRACE_COLOURS = (GREEN, ORANGE, PURPLE, "#17becf", "#8c564b", "#e377c2", "#9a9a1a")
"""For the traces of an operator after its first. Red is kept for a varied link."""


def draw_loops(words: Sequence[str], path: Path) -> None:
    """Draw each closed word or operator as it is given, with its base point and its direction."""
    check_format(path)
    if not words:
        raise InputError("There is no loop to draw. Give at least one word, such as abAB.")
    draw_gallery({"": words}, [path])


def draw_gallery(sections: Mapping[str, Sequence[str]], paths: Iterable[Path]) -> None:
    """Draw groups of loops on one sheet, each under its heading if it has one."""
    cells = {heading: [_cell(word) for word in words] for heading, words in sections.items()}
    area = sum(cell.width * cell.height for some in cells.values() for cell in some)
    width = max(_SHEET_WIDTH, 1.3 * sqrt(area))
    lines = []
    for heading, some in cells.items():
        lines += [boxes.text(heading, 12)] if heading else []
        lines += boxes.lines(some, width, gap=18)
    lines.append(axis_key(word for words in sections.values() for word in words))
    with style():
        save(boxes.page(boxes.column(lines, gap=14)), paths)


def loop_picture(
    words: Sequence[str], colours: Sequence[str], unit: float, based: bool, varied: bool = False
) -> Box:
    """Draw non-empty closed words that start at one point, over a faint lattice.

    `based` marks that point and the first step of each; `varied` draws the first word's in red.
    """
    curves, unit = strands(words, unit)
    strokes = [_grid(words, unit)]
    for curve, colour in zip(curves, colours, strict=True):
        first = curve.links == 0
        is_varied = varied and curve is curves[0]
        strokes.append(Stroke(_only(curve, ~(first & is_varied)), colour, _PEN))
        if is_varied:
            strokes.append(Stroke(_only(curve, first), RED, 1.5 * _PEN, layer=2))
        if based:
            strokes += _start_marks(curve, RED if is_varied else colour)
    return boxes.picture(strokes)


def operator_picture(
    operator: str, colour: str, unit: float, based: bool, varied: bool = False
) -> Box:
    """Draw the traces of X|Y on one lattice, and the factors of X*Y side by side.

    The first trace has `colour`, and each other one a colour of its own. Where the direction of a
    trace matters, which is in X|Y, its first step is marked.
    """
    colours, pictures = cycle([colour, *TRACE_COLOURS]), list[Box]()
    for factor in operator.split("*"):
        words = [word for word in factor.split("|") if word]
        own, is_based = [next(colours) for _ in words], based or len(words) > 1
        picture = loop_picture(words, own, unit, is_based, varied and not pictures)
        pictures += [boxes.text("×", 9), picture]
    return boxes.row(pictures[1:], 2)


def captioned(picture: Box, caption: str, size: float, colour: str = "#505050") -> Box:
    """Put a word under a picture."""
    return boxes.column([picture, boxes.text(caption, size, colour, mono=True)], 2, centred=True)


def axis_key(words: Iterable[str]) -> Box:
    """Show which way each axis that the words use points on the page."""
    used = {"a", "b"} | {letter for word in words for letter in word.lower()}
    keys = []
    for letter, step in zip("abcd", PROJECTION * 14, strict=True):
        if letter in used:
            arrow = np.vstack([(0, 0), step, _BREAK, _arrowhead(step, step)])
            label = boxes.text(letter, 8, GREY, mono=True)
            keys.append(boxes.row([label, boxes.picture([Stroke(arrow, GREY, 0.8)])], 2))
    return boxes.row(keys, 10)


def _cell(word: str) -> Box:
    if word in (EMPTY_LOOP, ""):
        return captioned(boxes.picture([_dot(np.zeros(2), BLUE)], _UNIT / 2), EMPTY_LOOP, 8)
    return captioned(operator_picture(word, BLUE, _UNIT, based=True), word, 8)


def _only(curve: Strand, wanted: np.ndarray) -> Array:
    return np.where((curve.visible & wanted)[:, None], curve.points, np.nan)


def _start_marks(curve: Strand, colour: str) -> list[Stroke]:
    """Return a dot where the first link begins, and an arrowhead on that link."""
    first = curve.links == 0
    start = np.flatnonzero(first & ~np.roll(first, 1))[0]
    link = np.roll(curve.points, -start, axis=0)[: first.sum()]
    tip = len(link) * 3 // 5
    head = _arrowhead(link[tip], link[tip] - link[tip - 1])
    return [_dot(link[0], colour), Stroke(head, colour, _PEN, layer=3)]


def _dot(centre: Array, colour: str) -> Stroke:
    return Stroke(np.array([centre - 0.1, centre + 0.1]), colour, 3.4, layer=3)


def _arrowhead(tip: Array, direction: Array) -> Array:
    ahead = direction / np.hypot(*direction)
    aside = np.array([-ahead[1], ahead[0]])
    return np.array([tip - 3.4 * ahead + 1.8 * aside, tip, tip - 3.4 * ahead - 1.8 * aside])


def _grid(words: Sequence[str], unit: float) -> Stroke:
    """Return the links of the least block of the lattice that holds the words.

    A large block would be a haze, so there only the links between visited points are shown.
    """
    sites = {end_point(word[:i]) for word in words for i in range(len(word))}
    ranges = [range(min(axis), max(axis) + 1) for axis in zip(*sites, strict=True)]
    if prod(map(len, ranges)) <= _MAX_GRID_POINTS:
        sites = set(product(*ranges))
    links = [
        (site, site + step, [np.nan] * 4)
        for site in sorted(sites)
        for step in np.eye(4, dtype=int)
        if tuple(site + step) in sites
    ]
    return Stroke(np.array(links).reshape(-1, 4) @ PROJECTION * unit, "#dcdcdc", 0.5, layer=0)
