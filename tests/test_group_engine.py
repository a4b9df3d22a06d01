"""The engine of U(N), SU(N) and SU(∞): its limits, its bands, and the paths that carry traces."""

import re
from fractions import Fraction

import pytest

import loopeq
from loopeq.bootstrap.band import bands
from loopeq.bootstrap.program.problem import Problem, split
from loopeq.bootstrap.proof.lemmas import lemmas_of
from loopeq.gauge.unitary.unitary_groups import Unitary
from loopeq.lattice.mirrors import PathList
from loopeq.lattice.operators.operator_forms import FLOWS, TRACES
from loopeq.lattice.paths import distinct_paths, level_paths
from loopeq.lattice.sets import LoopSet
from loopeq.lattice.trace_insertions import settled, walked_back
from loopeq.lattice.words import reverse
from loopeq.systems.basis import Basis


def squares(*tails):
    return "|".join(tail + "abAB" + reverse(tail) for tail in tails)


@pytest.mark.parametrize(
    ("tails", "connecting"),
    [
        (("", "ab"), 0),
        (("", "aaabb"), 3),
        (("", "aaa", "aaaaaa"), 4),  # through the middle square
        (("", "aaaaa", "aabbb"), 6),  # a fork; joining pairs takes 7
        (("c", "CC", "aaa", "AAA"), 8),  # a cross
    ],
)
def test_the_length_counts_the_fewest_links_that_connect_the_traces(tails, connecting):
    for form in (TRACES, FLOWS):
        keys = form.keys([squares(*tails)])
        assert form.lengths(keys).tolist() == [4 * len(tails) + 2 * connecting]
        assert (form.keys(form.words(keys)) == keys).all()


@pytest.mark.parametrize("tails", [[""] * 8, ["", "a" * 19], ["", "a" * 200]])
def test_an_operator_past_the_limits_is_refused(tails):
    assert TRACES.lengths(TRACES.keys([squares(*[""] * 7), squares("", "a" * 18)])).max() == 42
    with pytest.raises(loopeq.InputError, match="past the limits of 7 traces, and of 42 links"):
        TRACES.keys([squares(*tails)])


def test_su2_on_the_general_engine_has_the_band_of_the_tuned_one():
    group = Unitary(2, special=True)
    blocks, equated = split(
        LoopSet.of_lists(2, [PathList(distinct_paths(level_paths(2, 2)))], form=group.form), group
    )
    basis = Basis(equated, "none", group)
    problem = Problem(blocks, basis.system, lemmas_of(basis))
    (general,) = bands(problem, [Fraction(1)], {"abAB": Fraction(1)})
    (tuned,) = loopeq.bounds(2, level=2, coupling=1)
    assert general.row.lower == pytest.approx(tuned.lower, abs=1e-6)
    assert general.row.upper == pytest.approx(tuned.upper, abs=1e-6)


@pytest.mark.parametrize(
    ("group", "lower", "exact", "upper"),
    [
        ("U1", 0.43426, 0.44639, 0.49505),
        ("SU3", 0.43033, 0.58038, 0.61605),
        ("SUinf", 0.41421, 0.5, 0.55139),
    ],
)
def test_level_2_is_as_narrow_as_a_separate_program_found(group, lower, exact, upper):
    (row,) = loopeq.bounds(2, group=group, level=2, coupling=1)
    assert lower - 1e-5 < row.lower < exact < row.upper < upper + 1e-5


def test_level_1_of_su_infinity_has_the_upper_bound_of_kazakov_and_zheng():
    assert loopeq.bounds(2, group="SUinf", level=1, coupling=1)[0].upper == pytest.approx(
        0.693, abs=1e-5
    )


def test_walking_back_turns_any_letter_and_the_brackets():
    assert reverse("aRx<abAB>") == "<baBA>XrA"


def test_a_carried_trace_has_one_spelling_wherever_it_was_attached():
    assert settled("a<bABa>b") == settled("ab<ABab>") == "<abAB>ab"
    assert walked_back("<abAB>ab") == "<BAba>BA" and walked_back("<BAba>BA") == "<abAB>ab"
    assert settled("ac<abAB>C") == "ac<abAB>C" and settled("a<bB>A") == ""


def test_a_search_narrows_su3_with_paths_that_carry_traces(tmp_path):
    file = tmp_path / "found.yaml"
    found = loopeq.paths(2, group="SU3", coupling=1, size=55, output=file)
    (row,) = loopeq.bounds(2, file=file, coupling=1)
    assert 0.48 < row.lower < 0.58038 < row.upper < 0.67
    file.write_text(re.sub("<[a-dA-D]+>", "", found))
    (bare,) = loopeq.bounds(2, file=file, coupling=1)
    assert row.upper - row.lower < 0.9 * (bare.upper - bare.lower)


@pytest.mark.parametrize(
    ("group", "exact", "width"),
    [("U1", 0.44639, 1e-5), ("SU3", 0.58038, 0.02), ("SUinf", 0.5, 0.045)],
)
def test_the_small_preset_holds_the_exact_plaquette(group, exact, width):
    (row,) = loopeq.bounds(2, group=group, preset="small", coupling=1)
    assert row.lower - 1e-5 < exact < row.upper < row.lower + width


def test_a_search_for_su_infinity_starts_from_as_much_of_its_list_as_fits(tmp_path):
    file = tmp_path / "found.yaml"
    assert "82 of them free" in loopeq.paths(4, group="SUinf", coupling=4, size=85, output=file)
    (row,) = loopeq.bounds(4, file=file, coupling=4)
    assert 0.1 < row.lower < 1 / 8 < row.upper < 0.5
