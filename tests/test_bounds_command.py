"""`loopeq bounds` as a user meets it, and its SDPA files as another solver reads them."""

import io
import re
import shlex
import shutil
import subprocess

import numpy as np
import pandas as pd
import pytest
import qics

import loopeq
from loopeq.cli.main import main

LEVEL_2 = "bounds -D 2 --level 2"


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "corner.txt").write_text("ab\nba\naabA\n")


def test_the_table_has_a_row_for_each_coupling(capsys):
    assert main(shlex.split(f"{LEVEL_2} --coupling 2 12/5 --observable 2,1,1,-2,-1,-1")) == 0
    table = pd.read_csv(io.StringIO(capsys.readouterr().out))
    assert ",".join(table) == "coupling,beta,observable,lower,upper,equations,gap,status"
    rows = loopeq.bounds(2, level=2, coupling=[2, 2.4], observable="aabAAB")
    pd.testing.assert_frame_equal(table, pd.DataFrame(rows), atol=1e-8, rtol=0)
    assert list(table.beta) == pytest.approx([2, 5 / 3])
    assert set(table.status) == {"optimal"}


def test_a_solver_that_gives_up_leaves_blanks_and_a_failing_status(capsys, monkeypatch):
    solver = qics.Solver
    monkeypatch.setattr(qics, "Solver", lambda model, **rest: solver(model, max_iter=3, **rest))
    assert main(shlex.split(f"{LEVEL_2} --coupling 2")) == 1
    output, errors = capsys.readouterr()
    assert output.splitlines()[1] == "2.0,2,abAB,,,85,,failed"
    assert "2.0 (failed)" in errors


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        (f"{LEVEL_2} --coupling 0", "must be positive"),
        (f"{LEVEL_2} --coupling 2 -1", "must be positive"),
        (f"{LEVEL_2} --coupling nan", "not a decimal"),
        (f"{LEVEL_2} --coupling 2 --observable aaaaabAAAAAB", "not in the set"),
        (f"{LEVEL_2} --coupling 2 --observable abA", "does not close"),
        (f"{LEVEL_2} --coupling 2 --positivity site,mirror", "no kind of positivity"),
        (f"{LEVEL_2} --coupling 1 2 --sdpa lower", "one coupling"),
        ("bounds -D 2 --max-length 8 --coupling 2", "need a set with paths"),
        ("bounds -D 2 --paths corner.txt --coupling 2 --positivity site", "does not apply"),
        ("bounds -D 2 --paths corner.txt --coupling 2 --positivity link", "does not apply"),
    ],
)
def test_bad_input_gets_one_message(capsys, line, cause):
    assert main(shlex.split(line)) == 2
    output, errors = capsys.readouterr()
    assert not output
    assert errors.count("\n") == 1
    assert cause in errors


@pytest.mark.skipif(not shutil.which("csdp"), reason="needs Debian's coinor-csdp")
@pytest.mark.parametrize(("side", "sign"), [("lower", 1), ("upper", -1)])
@pytest.mark.parametrize("options", [{}, {"observable": "abABabAB", "new_loops": True}])
def test_csdp_finds_the_same_optimum_in_the_export(side, sign, options):
    task = {"level": 2, "coupling": "12/5", **options}
    assert loopeq.bounds(2, **task, sdpa=side, output="bound.dat-s") == []
    log = subprocess.check_output(["csdp", "bound.dat-s", "solution"], text=True, timeout=60)
    bound = getattr(loopeq.bounds(2, **task)[0], side)
    optima = [float(x) for x in re.findall(r"objective value: *(\S+)", log)]
    assert optima == pytest.approx([sign * bound] * 2, abs=1e-6)
    assert np.loadtxt("solution", max_rows=1)[-1] == pytest.approx(sign * bound, abs=1e-6)
