"""A small typesetter: boxes of strokes and text, set in rows and columns. Lengths are in points.

A page may hold hundreds of loops. As boxes they cost a few paths, where an axes for each would
cost minutes.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache

import numpy as np
from matplotlib.figure import Figure
from matplotlib.font_manager import FontProperties
from matplotlib.lines import Line2D
from matplotlib.text import Text
from matplotlib.textpath import text_to_path
from matplotlib.transforms import Affine2D
from numpy.typing import ArrayLike, NDArray

MARGIN = 24.0


@dataclass(frozen=True)
class Stroke:
    """A line through points, broken at each row of NaN. Lower layers are drawn first."""

    points: NDArray[np.float64]
    colour: str
    width: float
    layer: int = 1


@dataclass(frozen=True)
class Label:
    """Plain text, placed by the left end of its baseline."""

    text: str
    colour: str
    font: FontProperties


@dataclass(frozen=True)
class Box:
    """Parts at offsets from the box's origin, which is on its left edge.

    Boxes in a row line up by their origins. `top` and `bottom` are the room above and below it.
    """

    width: float
    top: float
    bottom: float
    parts: Sequence[tuple[float, float, "Box | Stroke | Label"]] = ()

    @property
    def height(self) -> float:
        return self.top + self.bottom


@cache
def text(content: str, size: float = 10, colour: str = "black", mono: bool = False) -> Box:
    """Return one line of text, taken literally."""
    font = FontProperties(family=["DejaVu Sans Mono" if mono else "DejaVu Serif"], size=size)
    width = text_to_path.get_text_width_height_descent(content, font, ismath=False)[0]
    return Box(width, 0.6 * size, 0.6 * size, [(0, -0.32 * size, Label(content, colour, font))])


def picture(strokes: Sequence[Stroke], padding: float = 2) -> Box:
    """Return the box around some strokes, with its origin at half their height."""
    everything = np.vstack([stroke.points for stroke in strokes])
    low, high = np.nanmin(everything, axis=0) - padding, np.nanmax(everything, axis=0) + padding
    half = (high[1] - low[1]) / 2
    return Box(high[0] - low[0], half, half, [(-low[0], -low[1] - half, s) for s in strokes])


def row(boxes: Sequence[Box], gap: float) -> Box:
    """Set boxes side by side."""
    lefts = np.cumsum([0, *(box.width + gap for box in boxes)])
    parts = [(left, 0.0, box) for left, box in zip(lefts, boxes, strict=False)]
    return Box(lefts[-1] - gap, max(b.top for b in boxes), max(b.bottom for b in boxes), parts)


def column(boxes: Sequence[Box], gap: float, centred: bool = False) -> Box:
    """Set boxes one under another, with the origin level with that of the first."""
    width, level, parts = max(box.width for box in boxes), boxes[0].top, []
    for box in boxes:
        parts.append(((width - box.width) / 2 * centred, level - box.top, box))
        level -= box.height + gap
    return Box(width, boxes[0].top, -level - gap, parts)


def batches(boxes: Iterable[Box], room: float, gap: float, size: str) -> Iterator[list[Box]]:
    """Group boxes, in order, so that their `size` (width or height) fits the room."""
    batch: list[Box] = []
    used = 0.0
    for box in boxes:
        if batch and used + getattr(box, size) > room:
            yield batch
            batch, used = [], 0.0
        batch.append(box)
        used += getattr(box, size) + gap
    if batch:
        yield batch


def lines(boxes: Iterable[Box], width: float, gap: float) -> list[Box]:
    """Set boxes in as many rows of this width as they need."""
    return [row(batch, gap) for batch in batches(boxes, width, gap, "width")]


def page(box: Box, width: float = 0, height: float = 0) -> Figure:
    """Return a figure with the box at its top left, large enough to hold it and a margin."""
    width, height = max(width, box.width + 2 * MARGIN), max(height, box.height + 2 * MARGIN)
    figure = Figure(figsize=(width / 72, height / 72))
    figure.set_layout_engine("none")
    transform = Affine2D().scale(1 / 72) + figure.dpi_scale_trans
    pens: dict[tuple[int, str, float], list[ArrayLike]] = defaultdict(list)
    for x, y, part in _leaves(box, MARGIN, height - MARGIN - box.top):
        if isinstance(part, Stroke):
            pens[part.layer, part.colour, part.width] += [np.add(part.points, (x, y)), [np.nan] * 2]
        else:
            label = Text(x, y, part.text, color=part.colour, fontproperties=part.font)
            label.set(transform=transform, parse_math=False, zorder=10)
            figure.add_artist(label)
    for (layer, colour, thickness), pieces in pens.items():
        xs, ys = np.vstack(pieces).T
        line = Line2D(xs, ys, color=colour, linewidth=thickness, solid_capstyle="round")
        line.set(transform=transform, zorder=layer, snap=False)
        figure.add_artist(line)
    return figure


def _leaves(box: Box, x: float, y: float) -> Iterator[tuple[float, float, Stroke | Label]]:
    for dx, dy, part in box.parts:
        if isinstance(part, Box):
            yield from _leaves(part, x + dx, y + dy)
        else:
            yield x + dx, y + dy, part
