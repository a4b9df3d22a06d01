"""The test of `nullspace` for a large matrix: two solutions at a time, found by all threads."""

from collections.abc import Sequence
from functools import partial

import numpy as np

from loopeq.algebra.modular.arithmetic import Field, minus, times
from loopeq.algebra.modular.nullspace import solutions_needed
from loopeq.algebra.modular.pieces import column_ahead, extracted
from loopeq.algebra.modular.shelf import Shelved
from loopeq.algebra.modular.sparse import Rows
from loopeq.runtime.arrays import Integers, Mask
from loopeq.runtime.bits import prefetch
from loopeq.runtime.compiling import inlined, kernel
from loopeq.runtime.threads import each

Level = list[Rows]
"""Pieces of pivot rows, of which none holds the pivot of a row in another piece."""

_DRAWN_TOGETHER = 1 << 17


@inlined
def _negated_products(
    rows: Rows, start: int, stop: int, pair: Integers, field: Field
) -> tuple[int, int]:
    first = second = 0
    for entry in range(start, stop):
        prefetch(pair, column_ahead(rows, entry, 2))
        column, value = rows.columns[entry], rows.values[entry]
        first = minus(first, times(value, pair[column, 0], field), field)
        second = minus(second, times(value, pair[column, 1], field), field)
    return first, second


@kernel
def _solve(pivots: Rows, field: Field, pair: Integers) -> None:
    for row in range(len(pivots.starts) - 1, -1, -1):
        start, stop = pivots.starts[row], pivots.stops[row]
        prefetch(pair, pivots.columns[start - min(start, np.uint64(24))])
        found = _negated_products(pivots, start + np.uint64(1), stop, pair, field)
        pair[pivots.columns[start], 0], pair[pivots.columns[start], 1] = found


@kernel
def _mark_violated(rows: Rows, violated: Mask, field: Field, pair: Integers) -> None:
    for row in range(len(violated)):
        first, second = _negated_products(rows, rows.starts[row], rows.stops[row], pair, field)
        violated[row] |= first | second != 0


def _solution_pair(
    levels: Sequence[Level], width: int, field: Field, rng: np.random.Generator, threads: int
) -> Integers:
    pair = np.empty((width, 2), np.uint32)
    parts = np.split(pair, range(_DRAWN_TOGETHER, width, _DRAWN_TOGETHER))

    def draw(task: tuple[Integers, np.random.Generator]) -> None:
        task[0][:] = task[1].integers(field.prime, size=task[0].shape, dtype=np.uint32)

    each(draw, list(zip(parts, rng.spawn(len(parts)), strict=True)), threads)
    for level in reversed(levels):
        each(lambda piece: _solve(piece, field, pair), level, threads)
    return pair


def violated_rows(
    levels: Sequence[Level],
    shelved: Sequence[Shelved],
    width: int,
    field: Field,
    rng: np.random.Generator,
    threads: int,
) -> list[Rows]:
    """Return the rows that are not in the span of the pivot rows. No other row is returned."""
    marks: dict[int, Mask] = {}

    def test(pair: Integers, k: int) -> None:
        piece = shelved[k]()
        _mark_violated(piece, marks.setdefault(k, np.zeros(piece.height, np.bool_)), field, pair)

    for _ in range(0, solutions_needed(field), 2):
        pair = _solution_pair(levels, width, field, rng, threads)
        each(partial(test, pair), range(len(shelved)), threads)
        del pair
    failing = [k for k in range(len(shelved)) if marks[k].any()]
    return each(lambda k: extracted(shelved[k](), np.flatnonzero(marks[k])), failing, threads)
