"""Shorten a row by adding multiples of others: a best-first search, exact in every step."""

import heapq
from collections import Counter, defaultdict
from collections.abc import Iterator
from itertools import count
from math import gcd

import numpy as np
from flint import fmpz_poly

from loopeq.algebra.exact.combinations import ONE, Combination, Row, exact_row, weighted_sum
from loopeq.algebra.polynomials import PolynomialMatrix
from loopeq.runtime.arrays import Integers

Monomials = dict[tuple[int, int], int]
"""{(column, power): coefficient}"""
_Move = tuple[int, int, int, int]
"""(helper, shift, a, b): the row becomes a·row − b·λ^shift·helper."""

_ITSELF = -1
_SLACK = 2
"""A move may add this many monomials, on the way to a shorter row."""


def _monomials(row: Row) -> Monomials:
    return {(c, k): int(v) for c, p in row.items() for k, v in enumerate(p.coeffs()) if v}


def _cost(row: Monomials) -> tuple[int, int, int]:
    """Degree (less any common power), then length, then size of the coefficients."""
    powers = [power for _, power in row]
    return max(powers) - min(powers), len(row), sum(map(abs, row.values())) // gcd(*row.values())


class Shortener:
    """Holds the helper rows, by column. Some rows of a matrix are the first, read when needed."""

    def __init__(self, matrix: PolynomialMatrix, rows: Integers) -> None:
        self.matrix, self.unread = matrix, set(rows.tolist())
        own = matrix.take(rows)
        order = np.argsort(own.columns, kind="stable")
        self.columns = own.columns[order]
        self.owners = np.repeat(rows, np.diff(own.starts))[order]
        self.read: set[int] = set()
        self.parts: dict[int, Combination] = {}
        self.helpers: list[Monomials] = []
        self.holders: dict[int, list[tuple[int, int, int]]] = defaultdict(list)

    def add(self, helper: Combination) -> None:
        """Offer one more row for shortening those that follow."""
        index = len(self.helpers)
        self.parts[index] = helper
        self.helpers.append(_monomials(helper.row))
        for (column, power), value in self.helpers[index].items():
            self.holders[column].append((index, power, value))

    def shortened(self, start: Combination, effort: int) -> Combination:
        """Return the best row found, looking at up to `effort` rows past each improvement."""
        best, best_path = _monomials(start.row), tuple[_Move, ...]()
        queue, seen, ticket, idle = [(_cost(best), 0, best, best_path)], set(), count(1), 0
        while queue and idle < effort:
            cost, _, row, path = heapq.heappop(queue)
            if frozenset(row) in seen:
                continue
            seen.add(frozenset(row))
            idle += 1
            if cost < _cost(best):
                best, best_path, idle = row, path, 0
            for move in self._moves(row):
                moved = self._moved(row, move)
                heapq.heappush(queue, (_cost(moved), next(ticket), moved, (*path, move)))
        return self._replayed(start, best_path)

    def _moves(self, row: Monomials) -> list[_Move]:
        shared: Counter[tuple[int, int]] = Counter()
        cancelled: Counter[_Move] = Counter()
        for move in self._cancelling(row):
            shared[move[:2]] += 1
            cancelled[move] += 1
        growth = {m: len(self.helpers[m[0]]) - shared[m[:2]] - n for m, n in cancelled.items()}
        moves = sorted((move for move in growth if growth[move] <= _SLACK), key=growth.__getitem__)
        return moves[: max(1, 200 // len(row))]

    def _cancelling(self, row: Monomials) -> Iterator[_Move]:
        for (column, power), value in row.items():
            if column not in self.read:
                self._read(column)
            for helper, own_power, own_value in self.holders[column]:
                if power >= own_power:
                    divisor = gcd(value, own_value) * (1 if own_value > 0 else -1)
                    yield helper, power - own_power, own_value // divisor, value // divisor

    def _read(self, column: int) -> None:
        self.read.add(column)
        span = slice(*np.searchsorted(self.columns, np.array([column, column + 1], np.int32)))
        for row in self.owners[span].tolist():
            if row in self.unread:
                self.unread.remove(row)
                self.add(Combination(exact_row(self.matrix, row), ONE, {row: ONE}))

    def _moved(self, row: Monomials, move: _Move) -> Monomials:
        helper, shift, a, b = move
        moved = {monomial: a * value for monomial, value in row.items()}
        for (column, power), value in self.helpers[helper].items():
            moved[column, power + shift] = moved.get((column, power + shift), 0) - b * value
        return {monomial: value for monomial, value in moved.items() if value}

    def _replayed(self, start: Combination, path: tuple[_Move, ...]) -> Combination:
        weights = {_ITSELF: fmpz_poly([1])}
        for helper, shift, a, b in path:
            change = {helper: fmpz_poly([0] * shift + [-b])}
            weights = weighted_sum([(fmpz_poly([a]), weights), (fmpz_poly([1]), change)])
        parts = {k: start if k == _ITSELF else self.parts[k] for k in weights}
        return Combination.summed(weights, parts)
