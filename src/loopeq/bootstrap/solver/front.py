"""One dense block of the Schur complement: S = NᵀHN, for a leaf or for the root.

H is the Hessian over loops, and N gives those loops from the front's variables. H = T + Tᵀ, where
T is triangular in strips. A first pass makes columns of Y = NᵀT, and a second adds rows of YN and
their transposes to S. Y is made a part at a time, so that it takes little memory beside S.
All of this is done in the precision of S.
"""

import threading
from collections.abc import Sequence
from functools import partial
from itertools import pairwise

import numpy as np

from loopeq.bootstrap.program.memory import columns_at_once
from loopeq.bootstrap.solver.loop_hessian import LoopHessian
from loopeq.bootstrap.solver.packed_matrix import PackedMatrix
from loopeq.runtime.arrays import Floats, Integers, Reals
from loopeq.runtime.jit.compiling import kernel
from loopeq.runtime.kernel_primitives.simd import LANES, Sums, evaluate, zero_strip
from loopeq.runtime.system.threads import each


@kernel
def _transpose(half: Reals, first: int, count: int, strip: Reals) -> None:
    """Put `count` rows of Y into the lanes of a strip."""
    for index in range(len(half)):
        for lane in range(count):
            for row in range(LANES):
                target, source = np.uint64(index * LANES + row), np.uint64(first + lane)
                strip[target, lane] = half[index, source, row]


@kernel
def _add_lanes(
    strip: Reals,
    rows: Integers,
    first: int,
    count: int,
    starts: Integers,
    offsets: Integers,
    values: Reals,
) -> None:
    """Add lanes to the rows of a packed matrix from `first` on, and to the columns above them."""
    size, panel = len(rows), 0
    while starts[panel + 1] <= first:
        for row in range(starts[panel], starts[panel + 1]):
            place = offsets[panel] + (row - starts[panel]) * (size - starts[panel]) - starts[panel]
            for lane in range(count):
                values[np.uint64(place + first + lane)] += strip[rows[row], lane]
        panel += 1
    for start in range(starts[panel], size, 8 * LANES):
        for lane in range(count):
            place = offsets[panel] + (first + lane - starts[panel]) * (size - starts[panel])
            for column in range(start, min(start + 8 * LANES, size)):
                source = rows[np.uint64(column)]
                values[np.uint64(place + column - starts[panel])] += strip[source, lane]


class Front:
    """Assembles and holds one front. Strips have a row for each loop, and loop i is in rows[i].

    The rows of H come first: the Hessian's loops, and then the `further` ones.
    """

    def __init__(self, hessian: LoopHessian, further: Integers, width: int) -> None:
        self.hessian, self._local = hessian, threading.local()
        held = np.append(hessian.loops, np.setdiff1d(further, hessian.loops))
        self.rows = np.argsort(np.append(held, np.setdiff1d(np.arange(width), held)))
        self._strips = -(-len(held) // LANES)

    def set_variables(self, variables: Integers, pivots: int, fold: Sums) -> None:
        """Take the loops that are variables, and sums that turn a strip v into Nᵀv in place."""
        self._variables, self._fold = self.rows[variables].astype(np.uint32), fold
        self.matrix, count = PackedMatrix(len(variables), pivots), len(variables)
        used = np.concatenate([self._variables, fold.targets, fold.sources])
        self._height = max(1 + int(used.max(initial=0)), self._strips * LANES)
        self._at_once = columns_at_once(count) // LANES
        folds = self._strips * LANES + count * -(-self._strips // self._at_once)
        self.sparse_work = self.hessian.work + (len(fold.values) + 6 * self._height) * folds
        self.room = min(self._at_once, self._strips) * count
        """The rows of the strip of doubles that holds Y."""
        self.dense_work = (count**3 - (count - pivots) ** 3) / 6

    def assemble(
        self,
        bases: Sequence[Floats],
        diagonal: Floats,
        updates: Sequence[tuple[Integers, Reals]],
        room: Reals,
        threads: int,
    ) -> None:
        """Add S to the matrix, from the G of the Hessian's blocks.

        H also gets a diagonal, given for all the loops, and `updates`: some loops and a matrix.
        """
        matrix, precision = self.matrix, self.matrix.values.dtype
        scalings = self.hessian.scalings(bases).astype(precision, copy=False)
        room = room.view(precision).reshape(-1, LANES)
        at_once = self._at_once * 8 // precision.itemsize
        extra = np.zeros(max(len(self.rows), self._strips * LANES))
        extra[self.rows] = diagonal
        placed = [(self.rows[loops], update) for loops, update in updates]
        for first in range(0, self._strips, at_once):
            strips = min(at_once, self._strips - first)
            half = room[: strips * matrix.size].reshape(strips, matrix.size, LANES)
            fold_columns = partial(self._fold_columns, scalings, extra, placed)
            each(fold_columns, list(enumerate(half, first)), threads)
            # The tasks of one panel write to no entry in common.
            for start, stop in pairwise(matrix.starts.tolist()):
                each(
                    partial(self._fold_rows, half, first, stop), range(start, stop, LANES), threads
                )
        for panel in matrix.panels:
            panel[:, : len(panel)] += panel[:, : len(panel)].T.copy()

    def _cleared_strip(self) -> Reals:
        """Return this thread's strip."""
        precision = self.matrix.values.dtype
        if not hasattr(self._local, "strip") or self._local.strip.dtype != precision:
            self._local.strip = zero_strip(len(self.rows) + LANES, precision=precision)
            self._local.room = self.hessian.room(precision)
        strip: Reals = self._local.strip[: self._height]
        strip[:] = 0
        return strip

    def _fold_columns(
        self,
        scalings: Reals,
        diagonal: Floats,
        updates: Sequence[tuple[Integers, Reals]],
        task: tuple[int, Reals],
    ) -> None:
        """Make a strip of Y."""
        (index, target), strip = task, self._cleared_strip()
        own = slice(index * LANES, (index + 1) * LANES)
        if index < self.hessian.strips:
            self.hessian.add_strip(index, scalings, self._local.room, strip)
        for rows, update in updates:
            if len(here := np.flatnonzero(rows // LANES == index)):
                later = np.flatnonzero(rows >= own.start)
                strip[rows[later], rows[here, None] % LANES] += update[here][:, later]
        strip[own] = (strip[own] + np.diag(diagonal[own])) / 2
        evaluate(self._fold, strip, strip)
        strip.take(self._variables, axis=0, out=target, mode="clip")

    def _fold_rows(self, half: Reals, first_strip: int, stop: int, first: int) -> None:
        """Add some rows of YN to the panel that ends at `stop`, and their transposes above it."""
        matrix, strip, count = self.matrix, self._cleared_strip(), min(LANES, stop - first)
        _transpose(half, first, count, strip[first_strip * LANES :])
        evaluate(self._fold, strip, strip)
        _add_lanes(
            strip, self._variables, first, count, matrix.starts, matrix.offsets, matrix.values
        )
