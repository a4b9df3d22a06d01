"""A symmetric matrix that keeps one triangle, and Cholesky's factorisation of it in tiles.

The threads share out the tiles, and each call of BLAS is small and on one thread. So the factor
does not depend on the number of threads, and no size meets the limits of a threaded BLAS.
"""

from functools import partial
from itertools import pairwise

import numpy as np

from loopeq.bootstrap.solver.dense_routines import add_gram, divide_rows, divide_vector, factorise
from loopeq.runtime.arrays import Floats, Reals
from loopeq.runtime.system.threads import each

TILE = 384
_PIECE = 1536
"""The columns of a panel that one task divides."""


class PackedMatrix:
    """Panel p holds the rows starts[p] to starts[p + 1], from the column starts[p] on.

    `factorise` eliminates the first `pivots` rows, and leaves their Schur complement in the rest.
    """

    def __init__(self, size: int, pivots: int) -> None:
        self.size, self.pivots = size, pivots
        self.starts = np.array([*range(0, pivots, TILE), *range(pivots, size, TILE), size])
        self.offsets = np.append(0, np.cumsum(np.diff(self.starts) * (size - self.starts[:-1])))
        self._pivot_panels, self._room = -(-pivots // TILE), np.empty(0)

    def clear(self, single: bool = False) -> None:
        """Make the matrix zero, in single or double precision. It takes no memory before this."""
        if len(self._room) < self.offsets[-1]:
            self._room = np.empty(self.offsets[-1])
        room = self._room.view(np.float32) if single else self._room
        self.values: Reals = room[: self.offsets[-1]]
        self.values.fill(0)
        self.panels: list[Reals] = [
            self.values[first:last].reshape(-1, self.size - int(start))
            for (first, last), start in zip(pairwise(self.offsets), self.starts, strict=False)
        ]

    @property
    def _eliminated(self) -> list[tuple[int, Reals]]:
        return list(zip(self.starts.tolist(), self.panels[: self._pivot_panels], strict=False))

    def add_gram(self, factor: float, rows: Reals, threads: int) -> None:
        """Add factor · BᵀB to the last rows and columns. The first of those starts a panel."""
        width = rows.shape[1]
        each(
            lambda panel: add_gram(panel, factor, rows[:, width - panel.shape[1] :]),
            [panel for panel in self.panels if panel.shape[1] <= width],
            threads,
        )

    def factorise(self, threads: int, shift: float = 0) -> bool:
        """Replace the pivots' rows by those of U in UᵀU. Return whether all were positive.

        The diagonal first grows by the share `shift`.
        """
        for panel in self.panels:
            panel[np.diag_indices(len(panel))] *= 1 + shift
        for _, panel in self._eliminated:
            square, right = np.hsplit(panel, [len(panel)])
            if not factorise(square):
                return False
            pieces = [
                right[:, start : start + _PIECE] for start in range(0, right.shape[1], _PIECE)
            ]
            each(partial(divide_rows, square), pieces, threads)
            self.add_gram(-1.0, right, threads)
        return True

    def remainder(self) -> Reals:
        """Return the rows and columns after the pivots, as a whole matrix."""
        whole = np.empty((self.size - self.pivots,) * 2, self.values.dtype)
        for panel in self.panels[self._pivot_panels :]:
            height, corner = len(panel), whole[-panel.shape[1] :, -panel.shape[1] :]
            corner[:height], corner[:, :height] = panel, panel.T
            corner[:height, :height] = np.triu(panel[:, :height]) + np.triu(panel[:, :height], 1).T
        return whole

    def forward(self, vectors: Floats) -> Floats:
        """Divide a vector, or columns, by Uᵀ. The rest becomes the remainder's right side."""
        result = vectors.astype(self.values.dtype, order="C")
        for start, panel in self._eliminated:
            own, later = result[start : start + len(panel)], result[start + len(panel) :]
            if result.ndim == 1:
                divide_vector(panel, own, transposed=True)
            else:
                divide_rows(panel, own)
            later -= panel[:, len(panel) :].T @ own
        return result.astype(np.float64, copy=False)

    def backward(self, vector: Floats) -> Floats:
        """Divide by U. The entries after the pivots hold their solution already."""
        result = vector.astype(self.values.dtype)
        for start, panel in reversed(self._eliminated):
            own, later = result[start : start + len(panel)], result[start + len(panel) :]
            own -= panel[:, len(panel) :] @ later
            divide_vector(panel, own, transposed=False)
        return result.astype(np.float64, copy=False)
