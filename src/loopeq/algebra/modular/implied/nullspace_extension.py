"""Tell whether null vectors of some pivot rows extend to null vectors of a few more rows.

On the first columns a vector must stay as it is, so it may change by any null vector that is zero
there. The values that these give to the new rows make a space of small dimension, which random ones
span. If a vector's own values lie in it, it extends. No row is eliminated, so nothing fills in.
"""

from collections.abc import Sequence

import numpy as np

from loopeq.algebra.modular.core.arithmetic import Field, inverse, minus, scaled, times
from loopeq.algebra.modular.core.null_vectors import NullVectors
from loopeq.algebra.modular.core.reachable_pivots import reached_rows
from loopeq.algebra.modular.core.sparse import Rows, SparseMatrix, copied, used_columns
from loopeq.runtime.arrays import Integers, int64, uint32, uint64
from loopeq.runtime.jit.compiling import inlined, kernel
from loopeq.runtime.kernel_primitives.bits import prefetch
from loopeq.runtime.system.threads import each

_BATCH = 64
"""So many null vectors are made together."""
_MOST_DIMENSIONS = 1024
"""The search is given up at this dimension."""
_MOST_ROWS = 15_000
"""It is not begun for more rows."""


@inlined
def _add_multiple(factor: int, vector: Integers, size: int, sums: Integers) -> None:
    """Add up the halves of the products apart, so that none is reduced yet."""
    for k in range(size):
        product = uint64(uint32(factor)) * uint64(vector[k])
        sums[0, k] += product & uint64(0xFFFFFFFF)
        sums[1, k] += product >> uint64(32)


@inlined
def _negated_sum(sums: Integers, k: int, field: Field) -> int:
    """Return what subtracting the products with `times` would have left of zero."""
    low = int64(sums[0, k])
    high = int64(sums[1, k]) + (low >> 32)
    left = minus(minus(0, times(low, 1, field), field), times(high, scaled(1, field), field), field)
    return minus(left, scaled(high >> 32, field), field)


@inlined
def _write_products(
    rows: Rows, start: int, stop: int, table: Integers, field: Field, sums: Integers, out: Integers
) -> None:
    for k in range(_BATCH):
        sums[0, k] = sums[1, k] = 0
    for entry in range(start, stop):
        soon = table[rows.columns[min(entry + uint64(4), stop - uint64(1))]]
        for k in range(0, _BATCH, 16):
            prefetch(soon, k)
        _add_multiple(rows.values[entry], table[rows.columns[entry]], _BATCH, sums)
    for k in range(_BATCH):
        out[k] = _negated_sum(sums, k, field)


@kernel
def _solve_and_evaluate(
    pivots: Rows, rows: Rows, field: Field, table: Integers, sums: Integers, values: Integers
) -> None:
    for row in range(len(pivots.starts) - 1, -1, -1):
        start, stop = pivots.starts[row], pivots.stops[row]
        out = table[pivots.columns[start]]
        _write_products(pivots, start + uint64(1), stop, table, field, sums, out)
    for row in range(len(values)):
        _write_products(rows, rows.starts[row], rows.stops[row], table, field, sums, values[row])


@kernel
def _reduce(basis: Integers, leads: Integers, rank: int, field: Field, sums: Integers) -> bool:
    """Reduce basis[rank] by the vectors before it. Tell whether any is left, and normalise that."""
    vector = basis[rank]
    sums[:] = 0
    for index in range(rank):
        left = (vector[leads[index]] + _negated_sum(sums, leads[index], field)) % field.prime
        _add_multiple(scaled(left, field), basis[index], len(vector), sums)
    factor = 0
    for k in range(len(vector)):
        left = (vector[k] + _negated_sum(sums, k, field)) % field.prime
        if left and not factor:
            leads[rank], factor = k, scaled(inverse(left, field), field)
        vector[k] = times(left, factor, field)
    return factor != 0


class _Span:
    """A growing space of dense vectors, in echelon form."""

    def __init__(self, size: int, room: int, field: Field) -> None:
        self.rank, self._field, self._sums = 0, field, np.empty((2, size), np.uint64)
        self._basis, self._leads = np.empty((room, size), np.uint32), np.empty(room, np.int64)

    def grows_by(self, vector: Integers) -> bool:
        self._basis[self.rank] = vector
        is_new = _reduce(self._basis, self._leads, self.rank, self._field, self._sums)
        self.rank += is_new
        return is_new


def can_be_extended(
    vectors: NullVectors,
    more: SparseMatrix,
    pivots: Sequence[Rows],
    first: int,
    rng: np.random.Generator,
    threads: int,
) -> bool:
    """Tell whether the null vectors surely extend to more rows, from the `first` columns.

    Those columns hold no pivot.
    """
    if more.rows.height > _MOST_ROWS:
        return False
    levels = [[block] for block in pivots]
    marks = reached_rows(levels, used_columns([more.rows], more.width), 1)
    reached = list(map(Rows.take, pivots, marks))
    used = used_columns([*reached, more.rows], more.width)
    used[:first] = False
    labels = np.where(used, np.cumsum(used) - 1, -1).astype(np.int32)
    solved, rows = copied(reached, labels), copied([more.rows], labels)

    def changes(own: np.random.Generator) -> Integers:
        table = own.bit_generator.random_raw((int(used.sum()), _BATCH // 2)).view(np.uint32)
        found, sums = np.empty((rows.height, _BATCH), np.uint32), np.empty((2, _BATCH), np.uint64)
        _solve_and_evaluate(solved, rows, more.field, table, sums, found)
        return found

    span, waiting = (
        _Span(rows.height, _MOST_DIMENSIONS + 1, more.field),
        rng.spawn(_MOST_DIMENSIONS // _BATCH),
    )
    for start in range(0, len(waiting), threads):
        batches = each(changes, waiting[start : start + threads], threads)
        if not all(span.grows_by(vector) for batch in batches for vector in batch.T):
            break
    return not any(map(span.grows_by, vectors.values(more.rows).T))
