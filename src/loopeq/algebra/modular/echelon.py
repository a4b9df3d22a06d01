"""Pivot rows in echelon order that span a matrix, which is given as a list of row blocks.

Every function here empties the list that it is given, so that blocks are freed as the work goes on.
"""

from collections.abc import Sequence

from loopeq.algebra.modular.blocked.elimination import Context, one_pass
from loopeq.algebra.modular.blocked.row_blocks import (
    compact_columns,
    height_of,
    marked,
    split_up,
    take_rows,
)
from loopeq.algebra.modular.blocked.row_reduction import added_pivots
from loopeq.algebra.modular.blocked.span_test import FailedRows, rows_outside_span
from loopeq.algebra.modular.blocked.spill_file import SpillFile, StoredBlock, in_memory
from loopeq.algebra.modular.blocked.triangular_part import triangular_part
from loopeq.algebra.modular.core.null_vectors import Level
from loopeq.algebra.modular.core.reachable_pivots import reached_rows
from loopeq.algebra.modular.core.sparse import (
    Rows,
    SparseMatrix,
    copied,
    last_columns,
    used_columns,
)
from loopeq.algebra.modular.passes import Passes
from loopeq.runtime.system.threads import each


class _EchelonPasses(Passes[list[Rows]]):
    """Takes failed rows back by eliminating them with just the pivot rows that they reach."""

    OF_FLOOD: tuple[int, ...] = 300, 10_000
    """The rows that the first tests take back from a flood. Later ones take all."""

    def __init__(self, width: int, context: Context, spill_file: SpillFile) -> None:
        self.width, self.context, self.spill_file = width, context, spill_file
        self.levels: list[Level] = []
        self.aside: list[StoredBlock] = []
        self.quotas = iter(self.OF_FLOOD)

    def eliminate(self, rows: list[Rows], rows_per_column: int) -> None:
        result = one_pass(rows, self.width, rows_per_column, self.context, self.spill_file)
        self.levels += result.levels
        self.aside += result.aside

    def failed_rows(self) -> list[Rows]:
        failed = _tested(self.aside, self.levels, self.width, self.context, next(self.quotas, 0))
        if not failed.postponed:
            self.spill_file.close()
        self.aside = failed.postponed or list(map(in_memory, failed.others))
        return failed.needed

    def take_back(self, failed: list[Rows], rows_per_column: int) -> None:
        threads, reached = self.context.threads, self._take_reached(failed)
        failed[:0], reached[:] = reached, []
        labels = compact_columns(failed, self.width, threads)
        again = echelon_rows(failed, len(labels), rows_per_column, self.context)
        self.levels.append([copied(again, labels, threads)])

    def _take_reached(self, rows: list[Rows]) -> list[Rows]:
        """Take out of the levels the pivot rows that some rows reach."""
        pivots, threads = _joined(self.levels), self.context.threads
        marks = reached_rows(self.levels, used_columns(rows, self.width, threads), threads)
        reached = marked(pivots, marks, threads)
        self.context.advance(-height_of(reached))
        others = iter(each(lambda k: pivots[k].take(~marks[k]), range(len(pivots)), threads))
        self.levels = [[next(others) for _ in level] for level in self.levels]
        return reached


class _TriangularPasses(_EchelonPasses):
    """Its first pass eliminates nothing: a column's pivot row is one that ends in it."""

    OF_FLOOD = ()

    def eliminate(self, rows: list[Rows], rows_per_column: int) -> None:
        field, threads = self.context.field, self.context.threads
        whole = rows[0] if len(rows) == 1 else SparseMatrix.joined(rows, self.width, field).rows
        rows.clear()
        pivots, others = triangular_part(whole, self.width, field, threads)
        self.context.advance(pivots.height)
        self.levels.append([pivots])
        self.aside += map(in_memory, split_up([others], threads))


def _joined(levels: Sequence[Level]) -> list[Rows]:
    return [block for level in levels for block in level]


def _tested(
    aside: list[StoredBlock],
    levels: Sequence[Level],
    width: int,
    context: Context,
    of_flood: int = 0,
) -> FailedRows:
    field, rng, threads = context.field, context.rng, context.threads
    failed = rows_outside_span(levels, aside, width, field, rng, threads, of_flood)
    aside.clear()
    return failed


def _levels(
    blocks: list[Rows],
    aside: list[StoredBlock],
    width: int,
    rows_per_column: int,
    context: Context,
    doubtful: list[Rows] | None = None,
) -> list[Level]:
    """Span the blocks, some rows that are already set aside, and some that are to be."""
    with SpillFile() as spill_file:
        passes = _EchelonPasses(width, context, spill_file)
        passes.aside[:], aside[:] = aside, []
        if doubtful:
            passes.aside += each(spill_file.put, doubtful, context.threads)
            doubtful.clear()
        passes.run(blocks, rows_per_column)
    return passes.levels


def echelon_rows(
    blocks: list[Rows],
    width: int,
    rows_per_column: int,
    context: Context,
    doubtful: list[Rows] | None = None,
) -> list[Rows]:
    """Return blocks of pivot rows that span the matrix, each row free of the pivots before it.

    The matrix may have more rows in `doubtful`, as `extracted` blocks. They are set aside at once.
    """
    return _joined(_levels(blocks, [], width, rows_per_column, context, doubtful))


def triangular_echelon_rows(
    blocks: list[Rows], width: int, rows_per_column: int, context: Context
) -> list[Rows]:
    """Do the same, and faster if the rows end in nearly as many columns as their rank."""
    with SpillFile() as spill_file:
        passes = _TriangularPasses(width, context, spill_file)
        passes.run(blocks, rows_per_column)
    return _joined(passes.levels)


def two_stage_echelon_rows(
    blocks: list[Rows], width: int, rows_per_column: int, context: Context, first: int
) -> list[Rows]:
    """Do the same, but eliminate the columns from `first` on before any other.

    What is left of their rows counts as set aside in the second stage. The pivot rows of the first
    stage are too long to be eliminated again, so its failed rows are reduced by them instead.
    """
    later = take_rows(blocks, lambda block: last_columns(block) < first, context.threads)
    with SpillFile() as spill_file:
        levels, aside, residual = one_pass(
            blocks, width, rows_per_column, context, spill_file, first
        )
        levels += _levels(later, residual, first, rows_per_column, context)
        needed, others, _ = _tested(aside, levels, width, context)
    failed, needed[:], others[:] = needed + others, [], []
    pivots = _joined(levels)
    return [*pivots, _reduced(failed, levels, width, context)] if failed else pivots


def _reduced(failed: list[Rows], levels: list[Level], width: int, context: Context) -> Rows:
    """Return the pivot rows that some rows add, and leave those that there are as they are."""
    threads, rows = context.threads, SparseMatrix.joined(failed, width, context.field).rows
    failed.clear()
    marks = reached_rows(levels, used_columns([rows], width, threads), threads)
    reached = marked(_joined(levels), marks, threads)
    labels = compact_columns([*reached, rows], width, threads)
    matrix = SparseMatrix(rows, len(labels), context.field)
    added = copied(added_pivots(reached, matrix, context.rng, threads), labels, threads)
    context.advance(added.height)
    return added
