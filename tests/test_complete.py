"""The explicit 2D solutions, the bound that they give, and the method that meets it."""

import csv
import json
import shutil
import subprocess
import sys
from collections import defaultdict
from functools import cache
from pathlib import Path

import pytest
import reference
from building import load_set
from flint import fmpq_mat, fmpq_poly
from test_indirect import added_up, evaluated, published, value

import loopeq
from loopeq.algebra.polynomials import PolynomialMatrix
from loopeq.cli.main import main
from loopeq.gauge.su2.solvable_2d.shape_polynomials import shape_polynomials
from loopeq.gauge.su2.theory import SU2
from loopeq.systems.basis import Basis
from loopeq.systems.completeness import identities_2d, neighbourhood, search, upper_bound_2d
from loopeq.systems.system import Completeness, Found

ROOT = Path(__file__).parents[1]
polynomials = cache(shape_polynomials)


def dumbbells(end):
    """Two curves joined by either of two paths, in loops too long to be enlarged."""
    steps = (42 - 4 - len(end)) // 4
    handles = "a" * steps + "b" * steps, "ab" * steps
    return ["ABab" + handle + end + reference.back(handle) for handle in handles]


UNDERIVED, TOO_LARGE = dumbbells("abAB"), dumbbells("aaaabbbbAAAABBBB")


def vanishes_identically(terms):
    totals = defaultdict(fmpq_poly)
    for loop, factor in terms.items():
        for key, polynomial in polynomials(loop).items():
            totals[key] += fmpq_poly(list(factor)) * polynomial
    return not any(totals.values())


def at_most(loops):
    """The bound from all the loops, with no equation known."""
    return upper_bound_2d.upper_bound_2d(
        loops, PolynomialMatrix.from_rows([], len(loops.keys))
    ).at_most


def assert_all_derived(basis):
    for row, kind in enumerate(basis.system.kinds):
        if kind == "indirect":
            derivation = basis.derivation(row)
            assert derivation.equation == basis.system[row]
            terms = derivation.equation.terms.items()
            assert added_up(derivation, 2) == {
                w: value(derivation.scale) * value(p) for w, p in terms
            }


def test_the_solutions_satisfy_every_sd_equation_and_trace_relation():
    loops = reference.loops(2, 10)
    words = [loop[place:] + loop[:place] for loop in loops for place in range(len(loop))]
    words += ["", "abABabABabAB", "aabABA", "bbabABabABBB"]
    sd = [reference.collected(reference.sd_terms(mu, w, 2)) for w in words for mu in "aAbB"]
    traces = reference.trace_relations(reference.loops(2, 12), 2)
    assert traces and all(map(vanishes_identically, sd + traces))


def test_what_only_the_theory_obeys_is_no_equation():
    loops = ["aaabAAAB", "aabAbABB"]
    assert loopeq.exact(loops[0]) == loopeq.exact(loops[1])
    assert not vanishes_identically({loops[0]: (1,), loops[1]: (-1,)})
    assert at_most(load_set(2, loops=loops)) == 0


@pytest.mark.parametrize("length", [8, 10, 12, 14, 16])
def test_the_bound_is_the_papers_count_from_its_longest_source(length):
    count = published("2d-indirect", "equations", length=str(length), source=str(length + 6))
    assert at_most(load_set(2, max_length=length)) == count


def test_the_bound_modulo_a_prime_is_that_of_the_exact_solutions():
    loops = load_set(2, loops=[*loopeq.loops(2, level=2), "abAB" * 5, "aabAAB" * 3])
    rows = [polynomials(loop) for loop in ["1", *loops.words]]
    keys = {key for row in rows for key in row}
    values = fmpq_mat([[row[key](17) if key in row else 0 for key in keys] for row in rows])
    assert at_most(loops) == len(rows) - values.rank()


def test_leaving_solutions_out_only_raises_the_bound(monkeypatch):
    monkeypatch.setattr(upper_bound_2d, "_MOST_VALUES", 100)
    monkeypatch.setattr(upper_bound_2d, "_VALUES_A_MASTER", 0)
    assert 53 < at_most(load_set(2, max_length=12)) < 119


def test_length_14_is_completed_by_derived_equations():
    basis = Basis(load_set(2, max_length=14), "complete", SU2)
    count = published("2d-indirect", "equations", length="14", source="20")
    assert basis.system.completeness == Completeness(count, count, 0)
    assert reference.rank(evaluated(basis.system)) == count
    assert_all_derived(basis)


def test_case_iii_has_three_equations_more_than_the_paper_found():
    basis = Basis(load_set(2, level=3), "complete", SU2)
    count = published("sets", "enlarged_equations", name="case-iii") + 3
    assert basis.system.completeness == Completeness(count, count, 0)
    assert_all_derived(basis)


def test_a_set_with_holes_gets_all_that_a_much_larger_set_implies():
    loops = [loop for number, loop in enumerate(reference.loops(2, 12)) if number % 3]
    basis = Basis(load_set(2, loops=loops), "complete", SU2)
    assert basis.system.completeness.proven
    assert len(basis.system) == len(loopeq.equations(2, loops=loops, indirect=4)) > 0
    assert_all_derived(basis)


def test_without_a_search_the_solutions_give_the_equations_that_it_derives(monkeypatch):
    derived = evaluated(loopeq.equations(2, max_length=14, indirect="complete"))
    monkeypatch.setattr(neighbourhood, "MOST_SEEDS_2D", -(10**6))
    system = loopeq.equations(2, max_length=14, indirect="complete")
    underived = len(derived) - published("2d", "alle", length="14")
    assert system.completeness == Completeness(len(derived), len(derived), underived)
    assert reference.rank(evaluated(system)) == reference.rank(derived + evaluated(system)) == 336


@pytest.mark.parametrize(
    ("columns", "fault"), [([1, 1], "not independent"), ([1, 2, 3], "allow only 53")]
)
def test_a_wrong_count_is_withheld(columns, fault, monkeypatch):
    def wrong(loops, larger, known):
        monkeypatch.setattr(neighbourhood.Neighbourhood, "grow", lambda *_: False)
        return Found(PolynomialMatrix.from_rows([{c: (1,)} for c in columns], known.width), print)

    monkeypatch.setattr(search, "found_by_projection", wrong)
    monkeypatch.setattr(identities_2d, "identities", lambda *_: [])
    with pytest.raises(loopeq.CheckError, match=fault):
        loopeq.equations(2, max_length=12, indirect="complete")


CLAIMS = [
    (reference.loops(2, 12), "Proven complete. Equations found: 53. Upper bound: 53."),
    (["abAB"], "Proven complete. Equations found: 0. Upper bound: 0."),
    (UNDERIVED, "Equations with no derivation: the last 1."),
    (TOO_LARGE, "Not proven complete. Equations found: 0. Upper bound: 1."),
]


@pytest.mark.parametrize(("loops", "claim"), CLAIMS)
def test_every_command_says_what_is_proven(loops, claim, tmp_path, capsys):
    (tmp_path / "set.txt").write_text("\n".join(loops))
    choice = ["-D", "2", "--loops", str(tmp_path / "set.txt"), "--indirect", "complete"]
    for command in (["equations"], ["explain"], ["reduce"], ["reduce", loops[0]]):
        assert main([*command, *choice]) == 0
        output = capsys.readouterr().out
        assert f"# {claim}" in output
        assert "This method is not proven" not in output
        assert ("Proven complete" in output) == (loops != TOO_LARGE)
        marked = command == ["explain"] and loops == UNDERIVED
        assert ("No derivation was found" in output) == marked


@pytest.mark.skipif(not shutil.which("pdftotext"), reason="needs poppler-utils")
@pytest.mark.parametrize(("loops", "claim"), CLAIMS[1:])
def test_the_drawn_derivations_say_what_is_proven(loops, claim, tmp_path):
    loopeq.explain(2, loops=loops, indirect="complete", output=tmp_path / "x.pdf")
    text = subprocess.check_output(["pdftotext", tmp_path / "x.pdf", "-"], text=True)
    assert claim in text
    assert ("No derivation was found" in text) == (loops == UNDERIVED)
    assert "is the sum of the steps" not in text


def test_an_underived_equation_has_no_steps_and_holds_in_the_theory(tmp_path):
    (derivation,) = loopeq.explain(2, loops=UNDERIVED, indirect="complete")
    assert derivation.steps == ()
    assert sorted(derivation.equation.terms.values()) == [(-1,), (1,)]
    assert [str(formula) for formula in loopeq.exact(derivation.equation.terms)] == ["u^2"] * 2
    loopeq.equations(2, loops=UNDERIVED, indirect="complete", format="json", output=tmp_path / "x")
    assert json.loads((tmp_path / "x").read_text())["underived"] == 1


@pytest.mark.parametrize(("group", "dimension"), [("SU3", 2), ("U1", 3), ("SU4", 4), ("SUinf", 3)])
def test_other_theories_are_refused_with_the_reason(group, dimension):
    with pytest.raises(loopeq.InputError, match=f"known only for SU.2., .* in {dimension}D"):
        loopeq.equations(dimension, max_length=8, group=group, indirect="complete")


def test_the_tables_set_the_bound_beside_the_equations_that_were_found(tmp_path):
    tables = [f"results/tables/{dimension}d-complete.csv" for dimension in (2, 3)]
    command = [sys.executable, "-m", "snakemake", *tables, "-s", ROOT / "Snakefile", "--cores", "1"]
    subprocess.run([*command, "--config", "max_length_2d=16"], cwd=tmp_path, check=True)
    (header, *rows), in_3d = (list(csv.reader((tmp_path / t).read_text().split())) for t in tables)
    loops, count = (
        str(published("sets", c, name="case-ii")) for c in ("loops", "enlarged_equations")
    )
    assert in_3d[0] == header and in_3d[5:] == [["12", loops, count, count]]
    assert all(equations == at_most for _, _, equations, at_most in in_3d[1:])
    assert header == ["length", "loops", "equations", "at_most"]
    assert [row[0] for row in rows] == ["4", "6", "8", "10", "12", "14"]
    found, most = (
        published("2d-indirect", "equations", length="14", source=s) for s in ("16", "20")
    )
    assert rows[-1] == ["14", str(len(loopeq.loops(2, max_length=14))), str(found), str(most)]
