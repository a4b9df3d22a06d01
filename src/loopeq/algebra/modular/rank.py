"""Rank, pivot rows and independent rows of a sparse matrix over GF(p). `passes` has the method."""

import numpy as np

from loopeq.algebra.modular.blocked.elimination import Context
from loopeq.algebra.modular.blocked.row_blocks import height_of
from loopeq.algebra.modular.core.arithmetic import Field
from loopeq.algebra.modular.core.field import DEFAULT_SEED
from loopeq.algebra.modular.core.null_vectors import NullVectors
from loopeq.algebra.modular.core.sparse import Rows, SparseMatrix
from loopeq.algebra.modular.echelon import (
    echelon_rows,
    triangular_echelon_rows,
    two_stage_echelon_rows,
)
from loopeq.algebra.modular.in_memory.ordered_elimination import NONE, leading_columns
from loopeq.algebra.modular.passes import ROWS_PER_COLUMN
from loopeq.algebra.modular.row_basis import BasisPasses
from loopeq.runtime.arrays import Integers
from loopeq.runtime.progress import progress

LARGE = 100_000
"""So many rows repay the kernels of the blocked rounds, which smaller matrices never compile."""
_FIRST_BATCH = 512


def pivot_rows(matrix: SparseMatrix, threads: int = 1, seed: int = DEFAULT_SEED) -> list[Rows]:
    """Return blocks of pivot rows that span the matrix, each row free of the pivots before it."""
    return pivots_of_blocks([matrix.rows], matrix.width, matrix.field, threads, seed)


def pivots_of_blocks(
    blocks: list[Rows],
    width: int,
    field: Field,
    threads: int = 1,
    seed: int = DEFAULT_SEED,
    rows_per_column: int = ROWS_PER_COLUMN,
    first: int = 0,
    nearly_triangular: bool = False,
    doubtful: list[Rows] | None = None,
) -> list[Rows]:
    """Return the `pivot_rows` of a matrix in row blocks. The list is emptied, to free them early.

    Given `first`, a large matrix loses its columns from there on before any other. A matrix is
    `nearly_triangular` if its rows end in nearly as many columns as its rank. Both affect only the
    time and the choice of rows. So does moving rows to `doubtful`, which sets them aside at once.
    """
    is_large = height_of(blocks) >= LARGE
    while doubtful and (first or nearly_triangular):
        blocks.append(doubtful.pop())
    with progress("eliminating") as advance:
        context = Context(field, np.random.default_rng(seed), threads, is_large, advance)
        if nearly_triangular:
            return triangular_echelon_rows(blocks, width, rows_per_column, context)
        if first and is_large:
            return two_stage_echelon_rows(blocks, width, rows_per_column, context, first)
        return echelon_rows(blocks, width, rows_per_column, context, doubtful)


def rank(matrix: SparseMatrix, threads: int = 1, seed: int = DEFAULT_SEED) -> int:
    """Count the independent rows."""
    return height_of(pivot_rows(matrix, threads, seed))


def null_vectors_of(matrix: SparseMatrix, seed: int = DEFAULT_SEED) -> NullVectors:
    """Return random null vectors of the matrix, to test other rows against."""
    rng = np.random.default_rng([seed, 1])
    return NullVectors(pivot_rows(matrix, seed=seed), matrix, rng)


def independent_rows(matrix: SparseMatrix, seed: int = DEFAULT_SEED) -> Integers:
    """Return the indices of rows that form a basis, mostly short ones, in rising order."""
    passes = BasisPasses(matrix, seed)
    passes.run(np.arange(matrix.rows.height), ROWS_PER_COLUMN)
    return passes.basis()


def basis_extension(known: SparseMatrix, candidates: SparseMatrix, costs: Integers) -> Integers:
    """Return the cheapest candidates that are independent of the known rows and of each other.

    They are reduced in batches, and between batches a test drops those that are now spanned.
    """
    rng, size = np.random.default_rng([DEFAULT_SEED, 1]), _FIRST_BATCH
    waiting, added = np.argsort(costs, kind="stable"), [np.zeros(0, np.int64)]
    while len(waiting):
        pivots = pivot_rows(known)
        test = NullVectors(pivots, known, rng)
        waiting = waiting[test.outside_span(candidates.rows.take(waiting))]
        batch, waiting, size = waiting[:size], waiting[size:], 2 * size
        known = known.with_rows([known.rows.take(slice(0)), *pivots])
        added.append(batch[_leads_after(known, candidates.rows.take(batch)) != NONE])
        known = known.with_rows([known.rows, candidates.rows.take(added[-1])])
    return np.concatenate(added)


def _leads_after(pivots: SparseMatrix, rows: Rows) -> Integers:
    """With the pivot columns last, in reverse, the pivot rows are in echelon form as they stand."""
    heads = pivots.rows.columns[pivots.rows.starts]
    order = np.concatenate([np.setdiff1d(np.arange(pivots.width), heads), heads[::-1]])
    return leading_columns(pivots.with_rows([pivots.rows, rows], np.argsort(order)))[len(heads) :]
