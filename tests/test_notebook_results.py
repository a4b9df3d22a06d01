"""Systems, derivations and bounds in a notebook, as pandas frames and as SymPy expressions."""

import copy
import dataclasses
import pickle
import re
import subprocess
import sys
from fractions import Fraction
from functools import cache
from xml.etree import ElementTree

import pytest
import sympy
from sympy.abc import lamda

import loopeq
from loopeq.api.drawn_results import PlottedBounds
from loopeq.bootstrap.outcome import Bounds
from loopeq.gauge.equation import Equation
from loopeq.gauge.su2.theory import SU2
from loopeq.lattice.sets import LoopSet
from loopeq.systems import basis

PLAQUETTE, RECTANGLE, TWISTED, TWICE = sympy.symbols("abAB aabAAB abaBAbAB abABabAB")
ROW = Bounds(2.0, 2.0, "abAB", 0.4254, 0.45090001, 12, 1e-9, "optimal")


@cache
def derivations():
    return loopeq.explain(2, max_length=12, indirect=2)


def cells(result):
    page = ElementTree.fromstring(result._repr_html_())
    return [["".join(cell.itertext()) for cell in row] for row in page.iter("tr")]


def lines(result):
    return ["".join(line.itertext()) for line in ElementTree.fromstring(result._repr_html_())]


def summed(frame):
    rows = zip(frame.loop, frame.power, frame.coefficient, strict=True)
    return sum(c * lamda**k * (1 if loop == "1" else sympy.Symbol(loop)) for loop, k, c in rows)


def test_the_plaquettes_equation_in_every_form():
    system = loopeq.equations(2, max_length=8)
    expected = 3 * lamda * PLAQUETTE - 2 * RECTANGLE + 2 * TWISTED + 2 * TWICE - 2
    assert system.to_sympy()[1] == expected
    frame = system.to_pandas()
    assert list(frame.columns) == ["equation", "kind", "loop", "power", "coefficient"]
    assert summed(frame[frame.equation == 1]) == expected
    assert set(frame.kind) == {"sd"} and frame.coefficient.dtype == "int64"
    assert cells(system)[2] == ["1", "sd", "3λ abAB - 2 aabAAB + 2 abaBAbAB + 2 abABabAB - 2 = 0"]
    assert "This method is not proven" in system._repr_html_()


def test_a_coupling_is_named_and_huge_coefficients_stay_exact():
    coupling = Fraction(10**30 + 1, 7)
    system = loopeq.equations(2, max_length=8, coupling=coupling)
    assert f"The coupling is {coupling}" in system._repr_html_()
    frame = system.to_pandas()
    assert frame[frame.loop == "abAB"].coefficient.tolist() == [3 * 10**30 + 3]


def test_a_long_system_shows_its_two_ends():
    system = loopeq.equations(2, max_length=12, indirect=2)
    indices = [row[0] for row in cells(system)[1:]]
    assert indices == [*map(str, range(10)), "⋮", *map(str, range(43, 53))]
    assert cells(system)[-1][1] == "indirect"


def test_empty_results_show_and_convert():
    empty = [loopeq.equations(2, max_length=4), loopeq.explain(2, max_length=8, indirect=2)]
    assert ["Equations: 0" in empty[0]._repr_html_(), "found: 0" in empty[1]._repr_html_()] == [
        1,
        1,
    ]
    for result in [*empty, PlottedBounds()]:
        assert result.to_pandas().empty and result.to_sympy() == []


def test_a_derivation_is_an_identity_in_sympy_and_in_pandas():
    frame = derivations().to_pandas()
    for index, (derivation, identity) in enumerate(
        zip(derivations(), derivations().to_sympy(), strict=True)
    ):
        assert len(identity.rhs.args) == len(derivation.steps)
        assert sympy.expand(identity.lhs.doit() - identity.rhs.doit()) == 0
        own = frame[frame.derivation == index]
        total = sympy.expand(identity.lhs.doit())
        assert summed(own[own.step == 0]) == summed(own[own.step > 0]) == total != 0
        assert len(derivation.to_pandas()) == len(own)


def test_a_derivation_shows_what_the_command_prints(tmp_path):
    loopeq.explain(2, max_length=12, indirect=2, output=tmp_path / "steps.txt")
    printed = (tmp_path / "steps.txt").read_text(encoding="utf-8").replace("^", "").splitlines()
    expected = [line.removeprefix("# ").strip() for line in printed]
    assert lines(derivations())[:20] == expected[:20]
    alone = lines(derivations()[0])
    steps = expected[expected.index("Indirect equation 1:") + 1 :]
    assert alone[alone.index("Indirect equation:") + 1 :][:3] == steps[:3]


def test_a_long_derivation_is_cut_short():
    first = derivations()[0]
    terms = {"ab" * k + "AB" * k: (k, 0, 1) for k in range(1, 20)}
    long = dataclasses.replace(first, equation=Equation("indirect", terms), steps=first.steps * 500)
    shown = lines(long)
    assert len(shown) < 70 and max(map(len, shown)) <= 401 and "cut short" in shown[-1]
    assert any(re.fullmatch(r"\(λ2 \+ 1\) abAB \+ .* [-+] … [-+] .* = 0", line) for line in shown)
    figure = dataclasses.replace(first, steps=first.steps * 500).draw()
    assert any("Cut short" in text.get_text() for text in figure.artists if text.zorder == 10)


def test_bounds_keep_their_digits_and_their_missing_sides():
    failed = ROW._replace(upper=None, gap=None, status="failed")
    empty = failed._replace(lower=None, status="infeasible")
    rows = PlottedBounds([ROW, failed, empty], 2)
    assert cells(rows)[1:3] == [
        ["2", "2", "abAB", "0.42540000", "0.45090001", "12", "1.0e-09", "optimal"],
        ["2", "2", "abAB", "0.42540000", "", "12", "", "failed"],
    ]
    assert rows[1:].to_pandas().upper.isna().all() and rows[1:].to_pandas().upper.dtype == float
    assert tuple(rows.to_pandas().iloc[0, :8]) == ROW
    above = sympy.Ge(PLAQUETTE, sympy.Rational(4254, 10**4))
    below = sympy.Le(PLAQUETTE, sympy.Rational(45090001, 10**8))
    assert rows.to_sympy() == [above & below, above, sympy.false]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("2 w(abAB) - w(aabAAB)/3", 2 * PLAQUETTE - RECTANGLE / 3),
        ("-2/3 w(abAB) + 0.1*w(aabAAB) + 1", -2 * PLAQUETTE / 3 + RECTANGLE / 10 + 1),
    ],
)
def test_an_observable_may_be_a_sum(text, expected):
    [inequality] = PlottedBounds([ROW._replace(observable=text, upper=None)]).to_sympy()
    assert inequality.lhs == expected


def test_an_observable_stays_text():
    text = "<b>w(abAB)</b> & $x^$ + exit()"
    rows = PlottedBounds([ROW._replace(observable=text)], 3)
    assert cells(rows)[1][2] == text
    assert rows.to_sympy()[0].free_symbols == {sympy.Symbol(text)}
    assert rows.plot().axes[0].get_ylabel() == text
    assert rows.plot()._repr_png_().startswith(b"\x89PNG")


def test_a_plot_holds_each_list_of_bounds(tmp_path):
    rows = loopeq.bounds(2, level=1, coupling=[1, 2])
    figure = rows.plot([ROW], output=tmp_path / "bounds.svg")
    drawn = [list(line.get_ydata()) for line in figure.axes[0].lines]
    assert [row.upper for row in rows] in drawn and [ROW.lower] in drawn
    assert (tmp_path / "bounds.svg").read_text().count("<svg") == 1
    for other in ([], PlottedBounds([ROW], 3)):
        with pytest.raises(loopeq.InputError, match="plot"):
            rows.plot(other)


def test_results_equal_and_print_like_the_plain_ones_and_survive_pickling():
    loops = LoopSet.up_to(2, 12)
    pairs = [
        (loopeq.equations(2, max_length=12), basis.equation_basis(loops, "none", SU2)),
        (derivations(), basis.derivations(loops, 2, SU2)),
        (derivations()[1], basis.derivations(loops, 2, SU2)[1]),
        (PlottedBounds([ROW], 2), [ROW]),
    ]
    for result, plain in pairs:
        assert isinstance(result, type(plain)) and repr(result) == repr(plain)
        for again in (pickle.loads(pickle.dumps(result)), copy.deepcopy(result)):
            assert again == result == plain == again
            assert again._repr_html_() == result._repr_html_()
    assert pairs[0][0] != loopeq.equations(2, max_length=12, coupling=2)
    assert derivations()[0] != derivations()[1]


def test_sympy_is_optional():
    program = """import sys; sys.modules["sympy"] = None
import loopeq
system = loopeq.equations(2, max_length=8)
print(system._repr_html_(), "pandas" in sys.modules, "matplotlib" in sys.modules)
system.to_sympy()"""
    done = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True)
    assert done.stdout.endswith("</div> False False\n")
    assert done.stderr.endswith("to_sympy needs SymPy, which is optional: pip install sympy\n")


def test_a_proof_of_completeness_shows_and_so_does_the_lack_of_a_derivation():
    choice = {"paths": ["1", "abAB", "abAABa"], "symmetrize": True, "indirect": "complete"}
    found = loopeq.explain(2, **choice)
    for result in (loopeq.equations(2, **choice), found, pickle.loads(pickle.dumps(found))):
        assert "Proven complete" in result._repr_html_()
    bare = dataclasses.replace(found[0], steps=())
    assert "No derivation was found" in bare._repr_html_()
    assert bare.to_sympy().rhs == 0 and set(bare.to_pandas().step) == {0}
    assert bare.draw()._repr_png_().startswith(b"\x89PNG")
