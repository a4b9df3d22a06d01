"""The commands and the Python API, as a user meets them."""

import csv
import doctest
import json
import os
import re
import shlex
import subprocess
import sys
from pathlib import Path

import pytest
import reference
import sympy
from sympy.parsing import sympy_parser

import loopeq
from loopeq.cli import main as cli

ROOT = Path(__file__).parents[1]
COMMANDS = sorted(name for name in loopeq.__all__ if not name.endswith("Error"))
LOOPEQ = [sys.executable, "-m", "loopeq"]


@pytest.fixture
def run(tmp_path, monkeypatch, capsys):
    """Run a command line in an empty folder, and return its status, output and errors."""
    monkeypatch.chdir(tmp_path)

    def result(line):
        try:
            status = cli.main(shlex.split(line))
        except SystemExit as stop:
            status = stop.code
        return status, *capsys.readouterr()

    return result


def python(code):
    return subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True)


def parsed(formula):
    rules = (*sympy_parser.standard_transformations, sympy_parser.implicit_multiplication)
    formula = formula.replace("λ", " x").replace("^", "**")
    return sympy_parser.parse_expr(formula, transformations=rules)


def test_canon_takes_every_notation_even_with_a_leading_minus(run):
    words = 'baBA -1,-2,1,2 -a,b,a,-b "-2 1 2 -1" "W[d,c,c,-d,-c,-c]" 1 aA'
    assert run(f"canon {words}") == (0, "abAB\n" * 4 + "aabAAB\n1\n1\n", "")


def test_count_prints_the_published_rows(run):
    published = (ROOT / "workflow/published/loops.csv").read_text().splitlines()
    lines = run("count -D 3 --max-length 16")[1].splitlines()
    assert lines[0] == "dimension,length,loops"
    assert len(lines) == 8
    assert set(lines[2:]) <= set(published)


@pytest.mark.parametrize("options", ["--format sms", "--format mtx --coupling 2.4"])
def test_the_raw_matrix_has_the_published_rank(run, options):
    with (ROOT / "workflow/published/2d.csv").open() as file:
        rank = next(row["alle"] for row in csv.DictReader(file) if row["length"] == "14")
    assert run(f"equations -D 2 --max-length 14 --raw {options} -o matrix")[0] == 0
    assert run("rank matrix --threads 64") == (0, f"{rank}\n", "")


def test_json_holds_the_two_equations_of_the_shortest_loops(run):
    document = json.loads(run("equations -D 2 --max-length 8 --format json")[1])
    assert document["loops"] == reference.loops(2, 8)
    found = [
        {loop: (*p, 0)[:2] for loop, p in equation["terms"].items()}
        for equation in document["equations"]
    ]
    expected = reference.sd_equations(reference.loops(2, 8), 2)
    assert len(found) == reference.rank(found) == reference.rank(found + expected) == 2


def test_the_printed_steps_add_up_to_each_equation(run):
    _, *blocks = run("explain -D 2 --max-length 12 --indirect 2")[1].split("\n\n")
    assert len(blocks) == 2
    for block in blocks:
        scale, *factors = map(parsed, re.findall(r"^  (.*) ×", block, re.MULTILINE))
        equation, *steps = map(parsed, re.findall(r"^    (.*) = 0", block, re.MULTILINE))
        total = sum(factor * step for factor, step in zip(factors, steps, strict=True))
        assert equation != 0
        assert sympy.expand(scale * equation - total) == 0


def test_the_printed_reductions_solve_the_equations(run):
    loops = reference.loops(2, 10)
    masters = re.findall(r"^\w+$", run("reduce -D 2 --max-length 10")[1], re.MULTILINE)
    lines = run(f"reduce -D 2 --max-length 10 1 {' '.join(loops)}")[1].splitlines()
    sides = [line.split(" = ") for line in lines if not line.startswith("#")]
    value = {loop: parsed(formula) for loop, formula in sides}
    assert {str(s) for v in value.values() for s in v.free_symbols} == {"x", *masters}
    equations = reference.sd_equations(loops, 2) + reference.trace_relations(loops, 2)
    assert len(masters) == len(loops) - reference.rank(equations)
    for equation in equations:
        terms = [(a + b * sympy.Symbol("x")) * value[w] for w, (a, b) in equation.items()]
        assert sympy.cancel(sum(terms)) == 0


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("", "COMMAND"),
        ("canon abAb", '"abAb" does not close'),
        ("canon abAB 1,5", 'word 2: there is no axis "5"'),
        ("count -D 2 --max-length 100000", "up to length"),
        ("rank missing.sms", "missing.sms"),
        ("rank mine.txt --prime 1000000", "not a prime"),
        ("rank mine.txt --threads 0", "at least 1"),
        ("loops -D 2", "--max-length"),
        ("loops -D two --level 1", '"two"'),
        ("loops -D 2 --level 1 --max-length 8", "not allowed with"),
        ("loops -D 2 --loops .", "Cannot read ."),
        ("loops -D 2 --loops mine.txt -o ./mine.txt", "it is the input"),
        ("loops -D 2 --level 1 -o nowhere/out", "there is no folder nowhere"),
        ("loops -D 2 --level 1 -o .", "it is a folder"),
        ("loops -D 2 --level 1 -o /dev/full", "/dev/full: No space left"),
        ("equations -D 2 --level 1 --indirect 3", "an even number"),
        ("equations -D 2 --level 1 --indirect -2", "an even number"),
        ("equations -D 2 --level 1 --indirect 40", "42"),
        ("equations -D 4 --level 1 --indirect 22", "memory"),
        ("equations -D 2 --level 1 --format xml -o mine.txt", "one of text, json"),
        ("equations -D 2 --level 1 --coupling -1/2", "must be positive"),
        ("equations -D 2 --level 1 --raw --indirect filter", "--raw or --indirect"),
        ("explain -D 2 --level 1 --indirect none", "Only indirect"),
        ("explain -D 2 --level 1 --indirect 2 -o x.png", ".pdf"),
        ("reduce -D 2 --max-length 6 aabbAABB", "is not in the set"),
        ("draw abAB -o mine.txt", ".png"),
        ("draw abA -o loop.png", "does not close"),
    ],
)
def test_bad_input_exits_with_2_and_one_line_and_loses_nothing(run, line, message):
    Path("mine.txt").write_text("abAB\n")
    status, output, errors = run(line)
    assert (status, output, errors.count("\n")) == (2, "", 1)
    assert message in errors
    assert {path.name: path.read_text() for path in Path().iterdir()} == {"mine.txt": "abAB\n"}


@pytest.mark.parametrize(
    ("error", "status", "message"),
    [
        (loopeq.CheckError("Withheld."), 1, "loopeq: Withheld.\n"),
        (KeyboardInterrupt, 130, "loopeq: Interrupted.\n"),
    ],
)
def test_a_command_that_stops_midway_keeps_the_old_file(run, monkeypatch, error, status, message):
    from loopeq.exports.writers import WRITERS

    def stopping(system, coupling):
        yield "half"
        raise error

    monkeypatch.setitem(WRITERS, "text", stopping)
    Path("out").write_text("old")
    assert run("equations -D 2 --level 1 -o out") == (status, "", message)
    assert {path.name: path.read_text() for path in Path().iterdir()} == {"out": "old"}


def test_a_closed_pipe_is_quiet():
    reading, writing = os.pipe()
    os.close(reading)
    command = [*LOOPEQ, "count", "-D", "2", "--max-length", "8"]
    done = subprocess.run(command, stdout=writing, stderr=subprocess.PIPE)
    os.close(writing)
    assert (done.returncode, done.stderr) == (141, b"")


def test_output_is_utf8_in_any_locale():
    environment = os.environ | {"PYTHONIOENCODING": "ascii"}
    done = subprocess.run([*LOOPEQ, "equations", "--help"], env=environment, capture_output=True)
    assert "λ" in done.stdout.decode()


@pytest.mark.parametrize("name", COMMANDS)
def test_each_function_is_a_command_whose_examples_parse(run, name):
    status, output, _ = run(f"{name} --help")
    examples = re.findall(rf"^  loopeq ({name} .*)", output, re.MULTILINE)
    assert status == 0
    assert examples
    for example in examples:
        assert callable(cli.parse(shlex.split(example))["action"])


def test_version(run):
    assert run("--version") == (0, f"loopeq {loopeq.__version__}\n", "")


@pytest.mark.parametrize("module", ["loopeq.api.listing", "loopeq.api.deriving"])
def test_the_examples_in_docstrings(module):
    failed, tried = doctest.testmod(sys.modules[module])
    assert tried
    assert not failed


def test_importing_the_package_and_its_commands_loads_nothing_heavy():
    loaded = python("import sys, loopeq.cli.main; print(*sys.modules)").stdout.split()
    assert not {"numpy", "numba", "pandas", "matplotlib", "pyarrow", "snakemake"} & set(loaded)


@pytest.mark.parametrize(
    "imports",
    [
        "import loopeq; from loopeq.systems.system import System",
        "from loopeq.systems import system; import loopeq",
        "import loopeq.systems.system",
    ],
)
def test_equations_stays_the_function_whatever_is_imported(imports):
    assert python(f"{imports}; print(type(loopeq.equations).__name__)").stdout == "function\n"
