"""Burnside's count against listing, against a plain count of fixed words, and against the paper."""

import csv
import subprocess
import sys
from collections import Counter
from math import gcd
from pathlib import Path

import pytest
import reference

from loopeq.errors import InputError
from loopeq.lattice.counting import MAX_COUNTED_LENGTH, count_rows, loop_count

PUBLISHED = Path(__file__).parents[1] / "workflow/published"


def walks(letters, first, steps):
    """Count the non-backtracking walks that begin with `first`, by last letter and end point."""
    ends = Counter({(first, reference.position(first)): 1})
    moves = {letter: reference.position(letter) for letter in letters}
    for _ in range(steps - 1):
        grown = Counter()
        for (last, point), number in ends.items():
            for letter, move in moves.items():
                if letter != last.swapcase():
                    grown[letter, tuple(map(sum, zip(point, move, strict=True)))] += number
        ends = grown
    return ends


def straight(point):
    return "".join(x * n + x.upper() * -n for x, n in zip("abcd", point, strict=True))


def fixed_words(letters, g, length):
    """Count the closed words that g fixes, summed over the rotations and reversals."""
    total = 0
    for period in (p for p in range(1, length + 1) if length % p == 0):
        repeats = length // period
        shifts = sum(1 for k in range(length) if gcd(k, length) == period)
        usable = [x for x in letters if images(x, g, repeats + 1)[-1] == x]
        for first in usable:
            for (last, point), number in walks(usable, first, period).items():
                closes = not any(reference.position("".join(images(straight(point), g, repeats))))
                total += shifts * number * (closes and first.translate(g) != last.swapcase())
    usable = [x for x in letters if x.translate(g).translate(g) == x]
    for first in usable:
        for crossing in (False, True):
            for (last, point), number in walks(usable, first, length // 2 + crossing).items():
                ends = (first + last).translate(g)
                if crossing:
                    fits = ends == (first + last).swapcase()
                    inner = straight(point) + (first + last).swapcase()
                else:
                    fits, inner = ends[0] != first and ends[1] != last, straight(point)
                closes = reference.position(straight(point)) == reference.position(
                    inner.translate(g)
                )
                total += length // 2 * number * (fits and closes)
    return total


def images(word, g, number):
    found = [word]
    while len(found) < number:
        found.append(found[-1].translate(g))
    return found


@pytest.mark.parametrize(("dimension", "max_length"), [(2, 12), (3, 10), (4, 8)])
def test_counts_are_the_numbers_of_listed_loops(dimension, max_length):
    listed = Counter(map(len, reference.loops(dimension, max_length)))
    assert all(loop_count(dimension, n) == listed[n] for n in range(max_length + 1))


def test_counts_are_the_published_ones():
    with (PUBLISHED / "loops.csv").open() as file:
        published = {tuple(map(int, row.values())) for row in csv.DictReader(file)}
    counted = {row for dimension in (2, 3, 4) for row in count_rows(dimension, 20)}
    assert published < counted
    assert [row[:2] for row in counted - published] == [(4, 20)]


def test_a_length_past_the_paper_agrees_with_counting_walks_step_by_step():
    total = sum(fixed_words("aAbB", g, 24) for g in reference.group(2))
    assert divmod(total, 2 * 24 * 8) == (loop_count(2, 24), 0)


@pytest.mark.parametrize(
    ("dimension", "max_length", "message"),
    [
        (2, 7, "even"),
        (2, 2, "at least 4"),
        (2, -4, "at least 4"),
        (5, 8, "2, 3 or 4"),
        (4, MAX_COUNTED_LENGTH + 2, f"up to length {MAX_COUNTED_LENGTH}"),
        (4, 10**30, f"up to length {MAX_COUNTED_LENGTH}"),
    ],
)
def test_bad_requests_are_refused(dimension, max_length, message):
    with pytest.raises(InputError, match=message):
        count_rows(dimension, max_length)


def test_counting_loads_no_heavy_library():
    code = "import sys, loopeq.lattice.counting; print({'numba', 'pandas'} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", code], text=True) == "set()\n"
