"""The combinations of a matrix's rows that hold only its first columns, and the rows they need.

The other columns are eliminated once. Rows that depend on others cause nearly all the fill, so
likely ones are set aside. Each later pass takes the pivots' own rows, and those that fail the test
of `rank`. After a heavy pass it takes only independent ones, which gives longer derivations.
"""

from dataclasses import dataclass, replace

import numpy as np

from loopeq.algebra.modular.arithmetic import Field, minus, times
from loopeq.algebra.modular.elimination import Block, Role, eliminate
from loopeq.algebra.modular.field import DEFAULT_SEED
from loopeq.algebra.modular.nullspace import Solutions
from loopeq.algebra.modular.rank import adding_rows, pivot_rows
from loopeq.algebra.modular.sparse import Rows, SparseMatrix
from loopeq.runtime.arrays import Integers, Mask
from loopeq.runtime.compiling import inlined, kernel
from loopeq.runtime.progress import progress

COVER = 24
"""Rows kept for each column in the first pass. Fewer break up the short derivations."""
HEAVY = 12_000_000
"""Pivot rows with more entries than this are too costly to find again among dependent rows."""
_FIRST_TESTS = 64


@inlined
def _subtract(rows: Rows, row: int, factor: int, field: Field, dense: Integers) -> None:
    for entry in range(rows.starts[row], rows.stops[row]):
        column = rows.columns[entry]
        dense[column] = minus(dense[column], times(factor, rows.values[entry], field), field)


@kernel
def _spread(rows: Rows, factors: Integers, field: Field, dense: Integers) -> None:
    for row in range(len(factors)):
        _subtract(rows, row, factors[row], field, dense)


@kernel
def _mark_met(pivots: Rows, field: Field, dense: Integers, met: Mask) -> None:
    """Reduce a dense row by pivot rows, and mark those that it meets."""
    for row in range(len(met)):
        factor = dense[pivots.columns[pivots.starts[row]]]
        if factor:
            met[row] = True
            _subtract(pivots, row, factor, field, dense)


@dataclass(frozen=True)
class _Pass:
    """The pivots of one elimination, and its residual rows that add to the known ones."""

    pivots: list[Block]
    found: SparseMatrix
    sources: Integers


class Consequences:
    """What the rows imply on the first `known.width` columns, beyond some independent known rows.

    Of the consequences, those that the elimination reaches first are chosen, as they need few rows.
    """

    def __init__(self, matrix: SparseMatrix, known: SparseMatrix, threads: int = 1) -> None:
        self.matrix, self._passes = matrix, list[_Pass]()
        self._rng = np.random.default_rng(DEFAULT_SEED)
        rows, cover, tests = np.arange(matrix.rows.height), COVER, 0
        while len(rows):
            self._passes.append(last := self._eliminated(rows, known, cover, threads))
            known = known.with_rows([known.rows, last.found.rows])
            pivots = [*(block.rows for block in last.pivots), *pivot_rows(known)]
            solutions = Solutions(pivots, matrix, self._rng, threads)
            rows, cover = np.flatnonzero(solutions.violate(matrix.rows, threads)), 2 * cover
            if not len(rows):
                break
            if tests or sum(block.lengths.sum() for block in pivots) > HEAVY:
                cover, tests = 0, 2 * tests or _FIRST_TESTS
                rows = self._independent(rows, pivots, tests, threads)
            rows = np.sort(np.concatenate([rows, *(block.indices for block in last.pivots)]))

    def _independent(
        self, rows: Integers, pivots: list[Rows], tests: int, threads: int
    ) -> Integers:
        """Choose up to `tests` rows that random solutions of the pivots show to be independent."""
        failed, values = self.matrix.rows.take(rows), list[Integers]()
        while len(values) < tests:
            values += Solutions(pivots, self.matrix, self._rng, threads).values(failed)
        starts = np.arange(len(rows) + 1) * len(values)
        columns = np.tile(np.arange(len(values), dtype=np.int32), len(rows))
        table = SparseMatrix.of(
            starts, columns, np.stack(values, axis=1).ravel(), len(values), self.matrix.field.prime
        )
        return rows[adding_rows(table.take(slice(0)), table, failed.lengths)]

    def _eliminated(self, rows: Integers, known: SparseMatrix, cover: int, threads: int) -> _Pass:
        blocks: dict[Role, list[Block]] = {Role.PIVOT: [], Role.RESIDUAL: []}
        with progress("eliminating") as advance:
            for b in eliminate(self.matrix.take(rows), cover, known.width, 0, threads):
                if b.role is not Role.ASIDE:
                    blocks[b.role].append(replace(b, indices=rows[b.indices]))
                advance(len(b.indices))
        residuals = known.with_rows([block.rows for block in blocks[Role.RESIDUAL]])
        sources = np.concatenate([block.indices for block in blocks[Role.RESIDUAL]])
        new = adding_rows(known, residuals, np.arange(len(sources)))
        found = known.with_rows([residuals.rows.take(new)])
        return _Pass(blocks[Role.PIVOT], found, sources[new])

    @property
    def count(self) -> int:
        """The number of independent consequences beyond the known rows."""
        return sum(len(each.sources) for each in self._passes)

    def support(self) -> Integers:
        """Return rows of the matrix that suffice to derive them all."""
        return np.unique(np.concatenate([self._traced(p.pivots, p.sources) for p in self._passes]))

    def _traced(self, pivots: list[Block], sources: Integers) -> Integers:
        """Find the pivots that the sources met, then those that these met, last block first."""
        field, traced = self.matrix.field, [sources]
        met = [np.zeros(block.rows.height, np.bool_) for block in pivots]
        for stop in range(len(pivots), 0, -1):
            if len(rows := traced[-1]):
                dense = np.zeros(self.matrix.width, np.uint32)
                factors = self._rng.integers(1, field.prime, len(rows), np.uint32)
                _spread(self.matrix.rows.take(rows), factors, field, dense)
                for block, marks in zip(pivots[:stop], met, strict=False):
                    _mark_met(block.rows, field, dense, marks)
            traced.append(pivots[stop - 1].indices[met[stop - 1]])
        return np.concatenate(traced)
