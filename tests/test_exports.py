"""Each export, read back by an outside reader, gives the equations that went in."""

import json
import re
import shutil
import subprocess
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction
from math import gcd

import pytest
import reference
import scipy.io
import sympy
from sympy.parsing import sympy_parser
from sympy.parsing.mathematica import parse_mathematica

import loopeq
from loopeq import InputError
from loopeq.algebra.polynomials import PolynomialMatrix, trimmed
from loopeq.bootstrap.outcome import Bounds
from loopeq.exports.sympy_forms import inequalities
from loopeq.exports.writers import WRITERS, export
from loopeq.gauge.su2.theory import SU2
from loopeq.parsing.text.numbers import exact_coupling
from loopeq.storage.stored_systems import read_system, write_system
from loopeq.systems.evaluation import at_coupling
from loopeq.systems.system import Completeness, System

LAM = sympy.Symbol("lam")
LOOPS = reference.loops(2, 10)
COLUMNS = ["1", *LOOPS]
AWKWARD = [
    {"1": (-1, 0, -1), "abAB": (1,), "aabAAB": (-1,), "aaabAAAB": (0, -1), LOOPS[5]: (0, 1)},
    {"abAB": (12, -5), "aabAAB": (-3, *[0] * 9, 1), LOOPS[-1]: (0, 0, -7)},
]
HUGE = {loop: (3**50 + n, 0, -(2**70)) for n, loop in enumerate(LOOPS)}


def system_of(extra):
    sd, traces = reference.sd_equations(LOOPS, 2)[:8], reference.trace_relations(LOOPS, 2)[:3]
    rows = [{COLUMNS.index(w): trimmed(p) for w, p in row.items()} for row in sd + traces + extra]
    kinds = ["sd"] * len(sd) + ["trace"] * len(traces) + ["indirect"] * len(extra)
    return System(2, LOOPS, PolynomialMatrix.from_rows(rows, len(COLUMNS)), kinds, "enlarge", SU2)


SMALL, LARGE = system_of(AWKWARD), system_of([*AWKWARD, HUGE])
EMPTY = System(2, ["abAB"], PolynomialMatrix.from_rows([], 2), [], 4, SU2)


@pytest.fixture
def exported(tmp_path):
    def file(system, format, coupling=None):
        path = tmp_path / f"equations.{format}"
        export(at_coupling(system, coupling) if coupling else system, format, path, coupling)
        return path

    return file


def symbol(loop):
    return 1 if loop == "1" else sympy.Symbol(loop)


def expressions(system):
    return [
        sum(c * LAM**k * symbol(w) for w, p in equation.terms.items() for k, c in enumerate(p))
        for equation in system
    ]


def values(system, point):
    return [
        [sum(c * point**k for k, c in enumerate(equation.terms.get(w, ()))) for w in COLUMNS]
        for equation in system
    ]


def sms_rows(path):
    header, *entries, end = path.read_text().splitlines()
    height, width, letter = header.split()
    assert (letter, end) == ("M", "0 0 0")
    rows = [[0] * int(width) for _ in range(int(height))]
    for i, j, value in (map(int, entry.split()) for entry in entries):
        assert value != 0
        rows[i - 1][j - 1] = value
    return rows


def test_text_is_read_by_sympy(exported):
    lines = exported(LARGE, "text").read_text(encoding="utf-8").splitlines()
    rules = (*sympy_parser.standard_transformations, sympy_parser.implicit_multiplication)
    sides = [line.removesuffix(" = 0") for line in lines if not line.startswith("#")]
    sides = [side.replace("λ", " lam").replace("^", "**") for side in sides]
    found = [sympy_parser.parse_expr(side, transformations=rules).expand() for side in sides]
    assert found == expressions(LARGE)


def test_mathematica_is_read_by_sympy(exported):
    found = parse_mathematica(exported(LARGE, "mathematica").read_text(encoding="ascii"))
    named = found.replace(sympy.Function("w"), lambda string: symbol(str(*string.free_symbols)))
    assert [(equation.lhs - equation.rhs).expand() for equation in named] == expressions(LARGE)


def test_kira_terms_and_their_columns_give_the_equations(exported):
    path = exported(LARGE, "kira")
    lines = path.with_suffix(".kira.columns").read_text().splitlines()
    names = [line for line in lines if not line.startswith("#")]
    found = []
    for block in path.read_text(encoding="ascii").strip().split("\n\n"):
        terms = [re.fullmatch(r"([1-9]\d*)\*\((\S+)\)", line) for line in block.split("\n")]
        found.append(sum(symbol(names[int(t[1]) - 1]) * sympy.sympify(t[2]) for t in terms))
    assert [expression.expand() for expression in found] == expressions(LARGE)


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="needs pdflatex")
@pytest.mark.parametrize("system", [SMALL, EMPTY])
def test_latex_compiles_and_fits_the_page(exported, system):
    path = exported(system, "latex")
    command = ["pdflatex", "-halt-on-error", "-interaction=batchmode", path.name]
    subprocess.run(command, cwd=path.parent, check=True, capture_output=True)
    assert "Overfull" not in path.with_suffix(".log").read_text(errors="replace")
    assert path.read_text().count("= 0$") == len(system)


def test_latex_spells_powers_and_signs(exported):
    text = " ".join(exported(SMALL, "latex").read_text().split())
    assert r"$-(5\lambda - 12)\,\w{abAB} + (\lambda^{10} - 3)\,\w{aabAAB} - 7\lambda^{2}\," in text


def test_matrix_market_is_read_by_scipy_and_equals_sms(exported):
    path = exported(LARGE, "mtx")
    prime, point = map(int, re.search(r"modulo (\d+), .* (\d+)", path.read_text()).groups())
    rows = scipy.io.mmread(path, spmatrix=False).toarray()
    assert (rows % prime).tolist() == [[v % prime for v in row] for row in values(LARGE, point)]
    assert re.findall(r"% column \d+: (\w+)", path.read_text()) == COLUMNS
    assert sms_rows(exported(LARGE, "sms")) == rows.tolist()


@pytest.mark.parametrize("system", [SMALL, LARGE])
@pytest.mark.parametrize("coupling", [Fraction(12, 5), Fraction(1), Fraction(1000003, 10**6)])
def test_rows_at_a_coupling_are_the_least_integer_multiples(exported, system, coupling):
    rows = sms_rows(exported(system, "sms", coupling))
    for row, exact in zip(rows, values(system, coupling), strict=True):
        assert gcd(*row) == 1
        scale = next(a / b for a, b in zip(row, exact, strict=True) if b)
        assert row == [scale * value for value in exact]


@pytest.mark.parametrize("format", WRITERS)
@pytest.mark.parametrize("system", [SMALL, EMPTY])
@pytest.mark.parametrize("coupling", [None, Fraction(12, 5)])
def test_every_export_states_its_method_and_its_limits(exported, format, system, coupling):
    folder = exported(system, format, coupling).parent
    text = "".join(path.read_text(encoding="utf-8") for path in folder.iterdir())
    assert f"Method: {system.method} (" in text
    assert "This method is not proven to find every equation" in text
    assert ("12/5" in text) == bool(coupling)


@pytest.mark.parametrize("format", WRITERS)
@pytest.mark.parametrize("coupling", [None, Fraction(12, 5)])
@pytest.mark.parametrize(("at_most", "underived"), [(13, 0), (13, 2), (15, 0)])
def test_every_export_of_the_method_complete_claims_what_is_proven(
    exported, format, coupling, at_most, underived
):
    system = replace(SMALL, method="complete", completeness=Completeness(13, at_most, underived))
    path = exported(system, format, coupling)
    text = "".join(file.read_text(encoding="utf-8") for file in path.parent.iterdir())
    verdict = "Proven complete" if at_most == 13 else "Not proven complete"
    assert f"{verdict}. Equations found: 13. Upper bound: {at_most}." in text
    assert ("With the coupling as a variable, they span every" in text) == (at_most == 13)
    assert ("no derivation: the last 2." in text) == bool(underived)
    assert "This method is not proven" not in text
    if format == "json":
        document = json.loads(text)
        assert document["complete"] is (at_most == 13)
        assert (document["at_most"], document["underived"]) == (at_most, underived)


def test_a_format_without_comments_is_described_on_standard_error(capsys, caplog):
    export(EMPTY, "sms", "-")
    assert capsys.readouterr().out == "0 2 M\n0 0 0\n"
    assert "Method: 4" in caplog.text
    assert "Column 1 is the constant" in caplog.text


@pytest.mark.parametrize("format", ["json", "sms"])
def test_an_export_names_a_set_of_loops_again(exported, format):
    path = exported(SMALL, format)
    assert loopeq.loops(2, loops=path if format == "json" else f"{path}.columns") == LOOPS


@pytest.mark.parametrize("system", [LARGE, EMPTY])
def test_json_is_stored_without_loss(tmp_path, system):
    write_system(system, tmp_path / "system.json")
    document = json.loads((tmp_path / "system.json").read_text())
    assert (document["format"], document["dimension"]) == (1, 2)
    assert document["equations"] == [
        {"kind": e.kind, "terms": {w: list(p) for w, p in e.terms.items()}} for e in system
    ]
    stored = read_system(tmp_path / "system.json")
    assert (list(stored), stored.loops, stored.method) == (
        list(system),
        system.loops,
        system.method,
    )


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ('"format": 1', '"format": 2', "has format 2"),
        ('"format": 1', '"format": 1, "coupling": "2"', "one coupling only"),
        ("\n ]\n}\n", "", "not a system"),
        ('["abAB", ', "[", "lacks 'abAB'"),
        ("[12, -5]", "[12.5]", "integer coefficients"),
        ('"sd"', '"guess"', "kind of equation"),
    ],
)
def test_a_newer_or_damaged_json_file_is_refused_by_name(exported, old, new, message):
    path = exported(SMALL, "json")
    path.write_text(path.read_text().replace(old, new))
    with pytest.raises(InputError, match=rf"equations\.json .*{message}"):
        read_system(path)


@pytest.mark.parametrize("value", ["2.4", "12/5", " 24e-1", 2.4, Fraction(12, 5)])
def test_a_coupling_is_read_exactly(value):
    assert exact_coupling(value) == Fraction(12, 5)


@pytest.mark.parametrize("value", ["0", "-1/2", "1/0", "2,4", "nan", "", "1e999999999"])
def test_a_bad_coupling_is_refused(value):
    with pytest.raises(InputError, match="coupling"):
        exact_coupling(value)


@pytest.mark.parametrize("format", WRITERS)
@pytest.mark.parametrize(
    ("group", "options", "colours", "beta"),
    [
        ("SU2", {}, "2", "4/"),
        ("SU3", {}, "3", "9/"),
        ("SU3", {"coupling": "3/2"}, "3", "6"),
        ("SUinf", {"beta": 2}, "(∞|.?inf)", "2"),
    ],
)
def test_every_export_states_the_action_the_meaning_of_w_and_beta(
    tmp_path, format, group, options, colours, beta
):
    loopeq.equations(2, max_length=8, group=group, format=format, output=tmp_path / "e", **options)
    text = "".join(path.read_text(encoding="utf-8") for path in tmp_path.iterdir())
    assert re.search(rf"S = -N/\(2 \S+ ?\) \S+_P .*tr.*U_P \+ U_P.* with \$?N = {colours}", text)
    assert re.search(r"real part of the average of \S*tr\S*\(X\)/N", text)
    assert re.search(rf'(β|beta) *(=|":) "?{beta}', text)
    assert format == "text" or text.isascii()


@pytest.mark.parametrize(("group", "length"), [("SU3", 8), ("SUinf", 12)])
def test_products_as_functions_survive_printing_and_reach_mathematica(group, length):
    system = loopeq.equations(2, max_length=length, group=group)
    found = system.to_sympy(functions=True)
    assert [sympy.sympify(str(e)) for e in found] == found
    assert [parse_mathematica(sympy.mathematica_code(e)) for e in found[:9]] == found[:9]
    loops = {loop for equation in system for loop in equation.terms} - {"1"}
    functions = set().union(*(e.atoms(sympy.Function) for e in found))
    assert len(functions) == len(loops) and any(len(f.args) == 2 for f in functions)


@pytest.mark.skipif(not shutil.which("pdftotext"), reason="needs poppler")
@pytest.mark.parametrize("length", [8, 12])
def test_drawn_derivations_state_the_conventions_even_if_there_are_none(tmp_path, length):
    loopeq.explain(2, max_length=length, indirect="patterns", output=tmp_path / "steps.pdf")
    printed = subprocess.check_output(["pdftotext", tmp_path / "steps.pdf", "-"], text=True)
    assert "U_P†" in printed and "β = 4/λ" in printed and "real part" in printed


def test_a_bound_in_sympy_keeps_every_digit_and_its_assumption():
    digits, given = "1000000000000.04991687", "w(abAB) >= 0.4"
    row = Bounds(2, 2, "chi(2,2)", None, None, 0, 0, "optimal").labelled(given=given)
    premise, claim = inequalities(row.with_decimals({"upper": Decimal(digits)})).args
    w11, w12, w22 = sympy.symbols("abAB aabAAB aabbAABB")
    assert premise == sympy.Symbol(given)
    assert claim == (-sympy.log(w22 * w11 / w12**2) <= sympy.Rational(digits))
