"""One pass of elimination over row blocks: blocked rounds while they pay, then rounds in memory."""

from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from loopeq.algebra.modular.blocked.heap import release_freed_memory
from loopeq.algebra.modular.blocked.parallel_round import ActiveBlocks
from loopeq.algebra.modular.blocked.row_blocks import entries_of, height_of
from loopeq.algebra.modular.blocked.spill_file import SpillFile, StoredBlock, in_memory
from loopeq.algebra.modular.core.arithmetic import Field
from loopeq.algebra.modular.core.null_vectors import Level
from loopeq.algebra.modular.core.sparse import Rows, SparseMatrix, copied, last_columns
from loopeq.algebra.modular.in_memory.elimination import Role, eliminate
from loopeq.runtime.kernel_primitives.sorting import rising_order

_FEW_ROWS = 20_000
"""With fewer, the blocked rounds end."""
_LEAST_YIELD = 0.02
"""They also end once a round's pivots are less than this share of the rows and of the columns."""
_LONG_ENTRIES, _PATIENCE = 2_000_000, 4
"""With so many entries both limits are so many times lower: rounds in memory set less aside."""
_MANY_ENTRIES = 10_000_000
"""A first stage with so many goes on in any case, as what is left of its rows grows very long."""


class Context(NamedTuple):
    """What the passes over one matrix share."""

    field: Field
    rng: np.random.Generator
    threads: int
    is_large: bool
    """Only a large matrix has blocked rounds."""
    advance: Callable[[int], object]
    """Is told of each gain in rank."""


class PassResult(NamedTuple):
    """The rows that a pass took out. Those that are not pivot rows are still to be tested."""

    levels: list[Level]
    aside: list[StoredBlock]
    residual: list[StoredBlock]


def one_pass(
    blocks: list[Rows],
    width: int,
    rows_per_column: int,
    context: Context,
    spill_file: SpillFile,
    first: int = 0,
) -> PassResult:
    """Eliminate the columns from `first` on, and empty the list of blocks."""
    labels, result = np.arange(width, dtype=np.uint32), PassResult([], [], [])
    active = ActiveBlocks(blocks, labels, context.field, context.threads, spill_file, first)
    del labels
    levels = _blocked_rounds(active, rows_per_column, context, result) if context.is_large else []
    last = _rounds_in_memory(active, rows_per_column, context)
    if active.is_huge:
        release_freed_memory()
    result.levels.extend([fetch() for fetch in level] for level in levels)
    result.levels.extend([rows] for rows in last[Role.PIVOT])
    result.aside.extend(map(in_memory, last[Role.ASIDE]))
    result.residual.extend(map(in_memory, last[Role.RESIDUAL]))
    return result


def _blocked_rounds(
    active: ActiveBlocks, rows_per_column: int, context: Context, result: PassResult
) -> list[list[StoredBlock]]:
    """Return the levels of pivot rows, which in a huge pass wait on disk. Others join `result`."""
    levels: list[list[StoredBlock]] = []

    def goes_on(pace: float) -> bool:
        """Tell whether to make another round. Below a pace of 1, a limit has been passed."""
        if pace >= 1:
            return True
        entries = entries_of(active.blocks)
        is_patient = entries > _LONG_ENTRIES and pace * _PATIENCE >= 1
        return is_patient or (active.first > 0 and entries > _MANY_ENTRIES)

    while goes_on((height := height_of(active.blocks)) / _FEW_ROWS):
        removed = active.round(rows_per_column)
        store = active.spill_file.put if active.is_huge else in_memory
        levels += (list(map(store, level)) for level in (removed.singletons, removed.pivots))
        result.aside.extend(removed.aside)
        result.residual.extend(removed.residual)
        context.advance(found := height_of([*removed.singletons, *removed.pivots]))
        del removed
        most = max(1, min(height, len(active.labels) - active.protected))
        if not found or not goes_on(found / most / _LEAST_YIELD):
            break
    return levels


def _rounds_in_memory(
    active: ActiveBlocks, rows_per_column: int, context: Context
) -> dict[Role, list[Rows]]:
    threads, blocks = active.threads, {role: list[Rows]() for role in Role}
    if len(active.blocks) == 1:
        matrix = SparseMatrix(active.blocks[0], len(active.labels), active.field)
    else:
        matrix = SparseMatrix.joined(active.blocks, len(active.labels), active.field, threads)
    active.blocks.clear()
    if not context.is_large:
        matrix = _by_last_column(matrix)
    rounds = eliminate(matrix, active.kept(rows_per_column), active.protected, threads=threads)
    del matrix
    for removed in rounds:
        if removed.rows.height:
            blocks[removed.role].append(removed.rows)
            context.advance(removed.rows.height if removed.role is Role.PIVOT else 0)
    if context.is_large:  # The blocked rounds have renumbered the columns.
        labels = active.labels.view(np.int32)
        return {role: own and [copied(own, labels, threads)] for role, own in blocks.items()}
    return blocks


def _by_last_column(matrix: SparseMatrix) -> SparseMatrix:
    """Bring rows that share columns close together, whatever order they came in."""
    lasts = last_columns(matrix.rows) // (matrix.width // 2**16 + 1)
    return replace(matrix, rows=matrix.rows.gathered(rising_order(lasts, 2**16)[0], 1))
