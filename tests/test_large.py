"""The elimination of large matrices, made to work on small ones."""

from collections import Counter
from pathlib import Path

import numpy as np
import pytest
from scipy import sparse

import loopeq
from loopeq.algebra.exact.degree_expansion import modulo
from loopeq.algebra.modular import echelon, rank
from loopeq.algebra.modular.blocked import (
    elimination,
    parallel_round,
    row_blocks,
    row_reduction,
    schur_update,
    span_test,
    spill_file,
)
from loopeq.algebra.modular.blocked.column_counts import count_columns
from loopeq.algebra.modular.blocked.doubtful_rows import take_doubtful_rows
from loopeq.algebra.modular.blocked.markowitz_costs import ASIDE, SINGLETON, candidates_of
from loopeq.algebra.modular.blocked.span_test import rows_outside_span
from loopeq.algebra.modular.blocked.term_blocks import evaluated
from loopeq.algebra.modular.core.arithmetic import field_of
from loopeq.algebra.modular.core.sparse import SparseMatrix
from loopeq.algebra.modular.generic_rank import GenericRank
from loopeq.algebra.modular.in_memory.ordered_elimination import NONE, leading_columns
from loopeq.algebra.polynomials import PolynomialMatrix
from loopeq.errors import CheckError
from loopeq.lattice.sets import LoopSet


@pytest.fixture
def all_large(monkeypatch):
    monkeypatch.setattr(rank, "LARGE", 1)
    monkeypatch.setattr(elimination, "_FEW_ROWS", 5)
    monkeypatch.setattr(elimination, "_MANY_ENTRIES", 50)
    monkeypatch.setattr(row_blocks, "_FEWEST_ROWS", 7)
    monkeypatch.setattr(parallel_round, "_HUGE", 300)
    monkeypatch.setattr(parallel_round, "_WIDE", 60)
    monkeypatch.setattr(span_test, "_FLOOD_ROWS", 10)
    monkeypatch.setattr(echelon._EchelonPasses, "OF_FLOOD", (1, 4))
    monkeypatch.setattr(schur_update, "_SLOTS", 4)
    monkeypatch.setattr(row_reduction, "_BATCH", 19)
    monkeypatch.setattr(spill_file, "IN_MEMORY", 500)


def rank_in_order(matrix):
    """That elimination shares only its arithmetic with this one, and is tested against galois."""
    return (leading_columns(matrix) != NONE).sum()


@pytest.mark.parametrize("way", ["plain", "staged", "triangular"])
@pytest.mark.parametrize("kept", [1, rank.ROWS_PER_COLUMN])
@pytest.mark.parametrize("prime", [2, 3, 65537, 2**32 - 5])
def test_the_pivot_rows_are_triangular_and_span_the_matrix(all_large, prime, kept, way):
    """Rows may be empty, repeated or dense. Keeping 1 a column leaves much to the later passes."""
    rng = np.random.default_rng(prime)
    for threads in (1, 3) * 4:
        height, inner, width = rng.integers(1, [400, 90, 120])
        density = rng.choice([0.02, 0.05, 0.5])
        left, right = (
            rng.integers(-9, 10, shape) * (rng.random(shape) < density)
            for shape in ((height, inner), (inner, width))
        )
        matrix = modulo(sparse.csr_array(left @ right), prime)
        first = int(rng.integers(width + 1)) if way == "staged" else 0
        options = threads, 1, kept, first, way == "triangular"
        span = matrix.with_rows(rank.pivots_of_blocks([matrix.rows], width, matrix.field, *options))
        both = matrix.with_rows([matrix.rows, span.rows])
        assert span.rows.height == rank_in_order(matrix) == rank_in_order(both)
        heads = set()
        for start, stop in zip(span.rows.starts, span.rows.stops, strict=True):
            assert heads.isdisjoint(span.rows.columns[start:stop])
            heads.add(span.rows.columns[start])


@pytest.mark.parametrize("leading", [0, 20, 60])
def test_doubtful_rows_that_are_needed_come_back(all_large, leading):
    """The guess is mostly wrong of random rows."""
    rng = np.random.default_rng(leading)
    dense = rng.integers(1, 9, (90, 60)) * (rng.random((90, 60)) < 0.03)
    matrix = modulo(sparse.csr_array(dense), 65537)
    pivots = rank.pivot_rows(matrix.take(slice(40)))
    heads = {int(c) for block in pivots for c in block.columns[block.starts]}
    held = [set(leading + np.flatnonzero(row[leading:])) for row in dense[40:]]
    blocks = [matrix.rows.take(slice(40, 70)), matrix.rows.take(slice(70, 90))]
    doubtful = take_doubtful_rows(blocks, pivots, range(leading, 60), 2)
    assert row_blocks.height_of(doubtful) == sum(bool(own) and own <= heads for own in held)
    assert row_blocks.height_of(doubtful + blocks) == 50
    found = rank.pivots_of_blocks(blocks + pivots, 60, matrix.field, 2, doubtful=doubtful)
    assert row_blocks.height_of(found) == rank_in_order(matrix) and not doubtful


def test_the_longest_loops_first_gives_the_papers_count_in_3d(all_large, monkeypatch):
    monkeypatch.setattr(elimination, "_FEW_ROWS", 500)
    system = loopeq.equations(3, max_length=14, raw=True)
    matrix = SparseMatrix.at_point(system.matrix, 12345, 65539)
    first = len(LoopSet.up_to(3, 12).keys)
    found = GenericRank(65539, 1).pivots_of([matrix.rows], matrix.width, 65539, {}, True, first)
    assert row_blocks.height_of(found) == 6785


def test_neither_threads_nor_blocks_change_a_pivot_row(monkeypatch):
    """The paper gives 2D S[18] 17,709 direct equations."""
    monkeypatch.setattr(rank, "LARGE", 1)
    monkeypatch.setattr(elimination, "_FEW_ROWS", 2000)
    monkeypatch.setattr(row_blocks, "_FEWEST_ROWS", 500)
    matrix = SparseMatrix.at_point(loopeq.equations(2, max_length=18, raw=True).matrix, 77, 65537)
    spans = []
    for threads, step in ((1, 10**6), (2, 10**6), (5, 777), (16, 9000)):
        cut = [matrix.rows.take(slice(k, k + step)) for k in range(0, matrix.rows.height, step)]
        found = rank.pivots_of_blocks(cut, matrix.width, matrix.field, threads)
        spans.append(matrix.with_rows(found).rows)
        assert not cut and spans[-1].height == 17709
        assert all(map(np.array_equal, spans[-1], spans[0]))


@pytest.mark.parametrize("disk", ["free", "full"])
def test_rows_come_back_from_the_spill_file_as_they_were(monkeypatch, disk):
    monkeypatch.setattr(spill_file, "IN_MEMORY", 0)
    if disk == "full":
        if not Path("/dev/full").exists():
            pytest.skip("no device is always full")
        full = Path("/dev/full").open("r+b", buffering=0)  # noqa: SIM115
        monkeypatch.setattr(spill_file.tempfile, "TemporaryFile", lambda **_: full)
    rows = modulo(sparse.csr_array(np.tri(9, dtype=int) * np.arange(1, 10)), 65537).rows
    parts = [row_blocks.extracted(rows, np.arange(start, 9, 3)) for start in range(3)]
    with spill_file.SpillFile() as own:
        for part, fetch in zip(parts, [own.put(part) for part in parts], strict=True):
            assert all(map(np.array_equal, fetch(), part))
            assert (fetch() is part) == (disk == "full")


def test_a_column_keeps_about_ten_of_its_shortest_rows():
    """Each of 300 columns has 4 rows of two entries, 24 of three and 30 of nine."""
    lengths, width = np.tile(np.repeat([2, 3, 9], [4, 24, 30]), 300), 308
    rows = [{8 + k // 58: (1,), **dict.fromkeys(range(n - 1), (1,))} for k, n in enumerate(lengths)]
    block = SparseMatrix.at_point(PolynomialMatrix.from_rows(rows, width), 1, 65537).rows
    counts = count_columns([block], width, 10, 1)
    counts.summaries[:8] &= 0xFF00  # The shared columns keep next to nothing.
    costs = candidates_of(block, 0, counts).costs
    kept = Counter(lengths[costs != ASIDE].tolist())
    assert SINGLETON not in costs and kept[2] == 4 * 300 and kept[9] == 0
    assert kept[3] == pytest.approx(6 * 300, rel=0.1)


def test_of_very_long_rows_the_shorter_are_kept_and_cheaper():
    lengths = np.repeat([2_000, 9_000, 40_000], 12)
    ones = sparse.csr_array(np.arange(40_000) < lengths[:, None]).astype(int)
    block = modulo(ones, 65537).rows
    costs = candidates_of(block, 0, count_columns([block], 40_000, 100, 1)).costs.reshape(3, 12)
    assert costs[0].max() < costs[1].min() and costs.max() < ASIDE
    block = block._replace(columns=block.columns % 2_000)
    costs = candidates_of(block, 0, count_columns([block], 2_000, 12, 1)).costs.reshape(3, 12)
    assert (costs[0] < ASIDE).all() and (costs[1:] == ASIDE).all()


@pytest.mark.parametrize("prime", [65537, 2**31 - 1])
def test_of_failing_rows_that_add_the_same_only_the_shortest_is_needed(prime):
    """The span is x₀ = x₁ and x₂ = x₃. Rows 0 and 2 add x₄ to it, and row 4 adds nothing."""
    span = modulo(sparse.csr_array([[1, -1, 0, 0, 0, 0], [0, 0, 1, -1, 0, 0]]), prime)
    listed = [[2, -2, 1, -1, 5, 0], [0, 0, 0, 0, 1, 1], [1, -1, 0, 0, -3, 0], [0, 0, 0, 0, 0, 7]]
    rows = modulo(sparse.csr_array([*listed, [1, -1, 4, -4, 0, 0]]), prime).rows
    stored = [spill_file.in_memory(rows.take(part)) for part in (slice(2), slice(2, 5))]
    levels = [[block] for block in rank.pivot_rows(span)]
    found = rows_outside_span(levels, stored, 6, span.field, np.random.default_rng(1), 2)
    assert [[block.lengths.tolist() for block in kind] for kind in found[:2]] == [
        [[2], [3, 1]],
        [[5]],
    ]
    assert not found.postponed


def test_of_a_flood_only_the_last_rows_are_taken_and_every_failing_block_waits(all_large):
    span = modulo(sparse.csr_array([[1, -1, 0, 0]]), 65537)
    listed = [[k, -k, 0, 0] for k in range(1, 6)] + [[0, 0, 1, k] for k in range(1, 21)]
    rows = modulo(sparse.csr_array(listed), 65537).rows
    stored = [spill_file.in_memory(rows.take(slice(k, k + 5))) for k in range(0, 25, 5)]
    given = [rank.pivot_rows(span)], stored, 4, span.field, np.random.default_rng(1), 2
    needed, others, postponed = rows_outside_span(*given, of_flood=7)
    assert [v for block in needed for v in block.values[1::2]] == [11, 12, 16, 17, 18, 19, 20]
    assert (others, postponed) == ([], stored[1:])
    assert row_blocks.height_of(rows_outside_span(*given).needed) == 20


def test_terms_are_evaluated_without_zeros_and_rows_outside_the_set():
    rows = [(7, 0, -3, 1), (7, 1, 2, -1), (8, 1, 1, 0), (8, 2, 1, 0), (9, 0, 6, -2), (11, 3, 0, 5)]
    kinds = np.int64, np.int32, np.int16, np.int16
    terms = list(map(np.array, zip(*rows, strict=True), kinds))
    found = evaluated(terms, 4, np.array([True, True, False, True]), 3, field_of(65537))
    assert found.lengths.tolist() == [1, 1]
    assert found.columns[found.starts].tolist() == [1, 3]
    assert found.values[found.starts].tolist() == [65536, 15]
    with pytest.raises(CheckError, match="not in the table of loops"):
        evaluated(terms, 3, None, 3, field_of(65537))
