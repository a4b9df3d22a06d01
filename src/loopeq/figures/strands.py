"""Turn closed words into curves on the page that an eye can follow.

Straight runs that share a stretch of one lattice line move apart into lanes, corners are rounded
so that a touch differs from a crossing, and the lower strand is broken at each crossing.
Lengths are in points.
"""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby

import numpy as np
from numpy.typing import NDArray

from loopeq.lattice.words import Point, end_point

Array = NDArray[np.float64]

PROJECTION = np.array([(1.0, 0.0), (0.0, 1.0), (0.57, 0.31), (-0.32, 0.54)])
"""The steps a, b, c and d on the page, chosen to keep parallel lattice lines apart."""

_DEPTH = np.array([0.0, 0.0, -1.0, -1.3])
_LANE = 4.0
_RADIUS = 3.6
_GAP = 2.1
_SAMPLING = 0.5


@dataclass
class _Run:
    """Equal steps in a row, from link number `first` of their word, and the lane they take."""

    letter: str
    first: int
    links: int
    start: Point
    side: float = 0.0
    lane: float = 0.0

    @property
    def axis(self) -> int:
        return "abcd".index(self.letter.lower())

    @property
    def span(self) -> tuple[int, int]:
        low = self.start[self.axis] - self.links * self.letter.isupper()
        return low, low + self.links

    @property
    def step(self) -> Array:
        return PROJECTION[self.axis] * (1 if self.letter.islower() else -1)

    @property
    def heading(self) -> Array:
        return self.step / np.hypot(*self.step)

    @property
    def normal(self) -> Array:
        x, y = PROJECTION[self.axis]
        return np.array([-y, x]) / np.hypot(x, y)

    def place(self, links: int, unit: float) -> Array:
        """Return the point of its lane that is so many links along."""
        return (self.start @ PROJECTION + links * self.step) * unit + self.lane * self.normal


@dataclass(frozen=True)
class Strand:
    """A closed curve as close points, each with the number of its link and whether it shows."""

    points: Array
    links: NDArray[np.int64]
    visible: NDArray[np.bool_]


def strands(words: Sequence[str], unit: float) -> tuple[list[Strand], float]:
    """Lay out non-empty closed words from one base point, and return the length of a link too.

    That length is `unit`, or more if the lanes or a projection need the room.
    """
    runs = [_runs(word) for word in words]
    everything = [run for some in runs for run in some]
    lanes = _assign_lanes(everything)
    unit = max(unit, 2 * _RADIUS + 1.5 * lanes * _LANE)
    if any(run.axis > 1 for run in everything):
        unit *= 1.6
    curves = [_curve(some, unit) for some in runs]
    visible = _visible([curve for curve, _, _ in curves], [depth for _, _, depth in curves])
    return [
        Strand(curve, links % len(word), shown)
        for word, (curve, links, _), shown in zip(words, curves, visible, strict=True)
    ], unit


def _runs(word: str) -> list[_Run]:
    """Split a closed word into runs, and note to which side each turns at its two ends."""
    first = len(word) - len(word.lstrip(word[-1]))
    runs = []
    for letter, steps in groupby(word[first:] + word[:first]):
        runs.append(_Run(letter, first, len(list(steps)), end_point(word[: first % len(word)])))
        first += runs[-1].links
    for i, run in enumerate(runs):
        before, after = runs[i - 1], runs[(i + 1) % len(runs)]
        run.side = np.sign(np.round([-before.step @ run.normal, after.step @ run.normal], 6)).sum()
    return runs


def _assign_lanes(runs: Sequence[_Run]) -> int:
    """Spread the runs that overlap on a line, and return the most lanes that a line needs."""
    lines = defaultdict(list)
    for run in runs:
        lines[run.axis, run.start[: run.axis] + run.start[run.axis + 1 :]].append(run)
    return max(_spread(line) for line in lines.values())


def _spread(line: Sequence[_Run]) -> int:
    """Stack the runs of one line so that each lies towards the side to which it turns.

    Of two that turn to the same side, the shorter lies inside.
    """
    heights: Counter[int] = Counter()
    order = sorted(line, key=lambda run: (run.side, -run.side * run.links, run.side * run.first))
    for run in order:
        covered = range(run.span[0], run.span[1] + 1)
        level = max(heights[point] for point in covered)
        run.lane = level
        for point in covered:
            heights[point] = level + 1
    lanes = max(heights.values())
    for run in order:
        run.lane = (run.lane - (lanes - 1) / 2) * _LANE
    return lanes


def _corner(run: _Run, after: _Run, unit: float) -> Array:
    """Sample the bend from one run into the next, as a cubic Bézier curve."""
    end, start = run.place(run.links, unit), after.place(0, unit)
    if run.axis != after.axis:
        ahead = np.linalg.solve(np.column_stack([run.heading, after.heading]), start - end)[0]
        end = start = end + ahead * run.heading
    reach = np.array([[1.0], [0.35]]) * _RADIUS
    controls = np.vstack([end - reach * run.heading, start + reach[::-1] * after.heading])
    t = np.linspace(0, 1, 12)[:, None]
    return np.hstack([(1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t**2 * (1 - t), t**3]) @ controls


def _curve(runs: Sequence[_Run], unit: float) -> tuple[Array, NDArray[np.int64], Array]:
    """Return evenly spaced points of the whole word, with the link and the depth of each."""
    knots, progress = [], []
    for run, after in zip(runs, [*runs[1:], runs[0]], strict=True):
        knots.append(_corner(run, after, unit))
        progress.append(run.first + run.links + np.linspace(-1, 1, 12) * _RADIUS / unit)
    length = sum(run.links for run in runs)
    path = np.vstack([knots[-1][-1:], *knots])
    arc = np.cumsum([0, *np.hypot(*np.diff(path, axis=0).T)])
    at = np.linspace(0, arc[-1], int(arc[-1] / _SAMPLING))
    along = np.interp(at, arc, np.concatenate([progress[-1][-1:] - length, *progress]))
    firsts, depths = [run.first for run in runs], [run.start @ _DEPTH for run in runs]
    curve = np.column_stack([np.interp(at, arc, coordinate) for coordinate in path.T])
    return curve, along.astype(np.int64), np.interp(along, firsts, depths, period=length)


def _visible(curves: Sequence[Array], depths: Sequence[Array]) -> list[NDArray[np.bool_]]:
    """Hide the points that lie just under another stretch: a nearer one, or else a later one."""
    from scipy.spatial import KDTree

    sizes = np.array([len(curve) for curve in curves])
    owner = np.repeat(np.arange(len(curves)), sizes)
    i, j = KDTree(np.vstack(curves)).query_pairs(_GAP, output_type="ndarray").T
    steps = np.minimum(j - i, sizes[owner[i]] - (j - i))
    apart = (owner[i] != owner[j]) | (steps * _SAMPLING > 4 * _RADIUS)
    depth = np.concatenate(depths)
    visible = np.ones(len(owner), bool)
    visible[np.where(depth[i] > depth[j] + 0.2, j, i)[apart]] = False
    return np.split(visible, np.cumsum(sizes)[:-1])
