"""Sparse elimination, against galois and against matrices of known rank."""

from fractions import Fraction
from itertools import pairwise

import galois
import numpy as np
import pytest
from scipy import sparse

import loopeq
from loopeq.algebra import counts, rank
from loopeq.algebra.exact import plain_row
from loopeq.algebra.graded import modulo
from loopeq.algebra.implied import implied_rows
from loopeq.algebra.lifting import Lift
from loopeq.algebra.ordered import NONE, leading_columns
from loopeq.algebra.polynomials import PolynomialMatrix
from loopeq.algebra.sparse import SparseMatrix
from loopeq.errors import CheckError

PRIMES = [65537, 2**31 - 1, 2**32 - 5]


def dense_rank(matrix, prime):
    field = galois.GF(prime, compile="python-calculate")
    return int(np.linalg.matrix_rank(field(matrix % prime))) if matrix.size else 0


def random_matrix(rng, height, width, inner, density):
    """A product of two sparse matrices, so that rows depend on one another."""
    factors = [
        rng.integers(-9, 10, shape) * (rng.random(shape) < density)
        for shape in ((height, inner), (inner, width))
    ]
    return factors[0] @ factors[1]


@pytest.mark.parametrize("cover", [1, rank.COVER])
@pytest.mark.parametrize("prime", PRIMES)
def test_rank_and_independent_rows_agree_with_galois(prime, cover, monkeypatch):
    """A cover of 1 sets too much aside, so that the later passes must mend it."""
    monkeypatch.setattr(rank, "COVER", cover)
    rng = np.random.default_rng(prime)
    for _ in range(25):
        dense = random_matrix(rng, *rng.integers(1, [90, 35, 40]), rng.uniform(0.03, 0.3))
        matrix, expected = modulo(sparse.csr_array(dense), prime), dense_rank(dense, prime)
        assert rank.rank(matrix) == expected
        basis = rank.independent_rows(matrix)
        assert len(basis) == dense_rank(dense[basis], prime) == expected
        assert (leading_columns(matrix) != NONE).sum() == expected


@pytest.mark.parametrize("prime", PRIMES)
def test_rank_and_projection_of_real_equations_agree_with_galois(prime):
    system = loopeq.equations(2, max_length=12, raw=True)
    dense = np.zeros((len(system), 1 + len(system.loops)), np.int64)
    for row in range(len(system)):
        for column, polynomial in system.matrix.row(row).items():
            dense[row, column] = np.polyval(polynomial[::-1], 4321)
    matrix, counter = (
        SparseMatrix.at_point(system.matrix, 4321, prime),
        counts.RankCounter(prime, 1),
    )
    echelon, kept = counter.echelon([matrix], "it"), np.arange(matrix.width) % 5 != 0
    assert echelon[0].rows.height == dense_rank(dense, prime)
    expected = dense_rank(dense, prime) - dense_rank(dense[:, ~kept], prime)
    assert counter.projected_rank(echelon, kept, "it") == expected


def test_pivots_do_not_depend_on_threads_nor_the_rank_on_the_order_of_rows():
    matrix = SparseMatrix.at_point(loopeq.equations(2, max_length=18, raw=True).matrix, 77, 65537)
    spans = [matrix.with_rows(rank.pivot_rows(matrix, threads)).rows for threads in (1, 2, 5)]
    for span in spans:
        assert span.height == 17709
        assert np.array_equal(span.values[: span.stops[-1]], spans[0].values[: span.stops[-1]])
    assert rank.rank(matrix.take(np.random.default_rng(0).permutation(matrix.rows.height))) == 17709


def test_confirm_fails_when_the_two_fields_differ():
    matrix = PolynomialMatrix.from_rows([{0: (1,), 1: (1,)}, {0: (1,), 1: (65540,)}], 2)
    counter = counts.RankCounter(65539, 1, confirm=True)
    with pytest.raises(CheckError, match="1 modulo 65539, 1 by galois, 2 modulo 65537"):
        counter.echelon(counter.images(matrix), "it")


def test_lifting_recovers_large_fractions_from_several_primes():
    vector, lift = {0: Fraction(1), 3: Fraction(-(10**11), 77777), 4: Fraction(5, 3)}, Lift()
    for scale, prime in enumerate(PRIMES, 2):
        image = {k: scale * f.numerator * pow(f.denominator, -1, prime) for k, f in vector.items()}
        lift.add(image, prime)
    assert lift.guess() == {k: f * 3 * 77777 for k, f in vector.items()}


def test_an_implied_row_may_need_high_degree_and_large_factors():
    """x = cλ·y, y = cλ·z, …: only x = (cλ)^5·w is left among x and w."""
    c, chain = 1009, [0, 2, 3, 4, 5, 1]
    rows = [{a: (1,), b: (0, -c)} for a, b in pairwise(chain)]
    none = PolynomialMatrix.from_rows([], 2)
    [found] = implied_rows(PolynomialMatrix.from_rows(rows, 6), np.arange(6) < 2, none)
    assert plain_row(found.row) == {0: (-1,), 1: (0, 0, 0, 0, 0, c**5)}
