"""CSDP and SDPA, and a stand-in for SDPB: their answers get the same proof, or are refused."""

import os
import shlex
import subprocess
import sys
from pathlib import Path

import other_solvers
import pytest
from other_solvers import imitate_sdpb, needs_csdp, needs_sdpa

import loopeq
from loopeq.cli.main import main

pytestmark = needs_csdp
TASK = {"dimension": 2, "level": 2, "coupling": 2}
PLAQUETTE = 0.43312742672231
"""I₂(2)/I₁(2), the exact value."""


@pytest.fixture(autouse=True)
def _in_a_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture(scope="module")
def built_in():
    return loopeq.bounds(**TASK)[0]


@pytest.fixture(scope="module")
def answers(tmp_path_factory):
    """The answers to the exports of the upper bound, made as the manual says."""
    folder = tmp_path_factory.mktemp("answers")
    for name in ("dense", "sparse"):
        loopeq.bounds(**TASK, sdpa="upper", sparse=name == "sparse", output=folder / "in.dat-s")
        subprocess.run(["csdp", "in.dat-s", name], cwd=folder, capture_output=True, check=True)
    loopeq.bounds(**TASK, sdpb="upper", output=folder / "pmp.json")
    imitate_sdpb([f"--sdpDir={folder / 'pmp.json'}", f"--outDir={folder / 'sdpb'}"])
    return folder


def install(monkeypatch, **scripts):
    Path("bin").mkdir()
    for name, text in scripts.items():
        Path("bin", name).write_text(f"#!/bin/sh\n{text}\n")
        Path("bin", name).chmod(0o755)
    monkeypatch.setenv("PATH", f"{Path('bin').resolve()}{os.pathsep}{os.environ['PATH']}")


@pytest.mark.parametrize("sparse", [False, True])
@pytest.mark.parametrize("solver", ["csdp", pytest.param("sdpa", marks=needs_sdpa)])
def test_another_solver_proves_the_same_band(solver, sparse, built_in):
    (row,) = loopeq.bounds(**TASK, solver=solver, sparse=sparse, certificates="proofs")
    assert row.status == "optimal" and row[3:5] == pytest.approx(built_in[3:5], abs=2e-6)
    assert len(loopeq.verify(*Path("proofs").iterdir())) == 2


@pytest.mark.parametrize(
    "options",
    [
        {"observable": "300 w(abAB) - 7 W(1,2) + 5", "new_loops": True},
        {"observable": "W(1,2)", "given": "0.43 <= w(abAB) <= 0.431"},
        {"observable": "W(1,2)/W(1,1)"},
        {"group": "SU3", "level": 1},
    ],
)
def test_it_takes_sums_assumptions_ratios_and_groups(options):
    ours, theirs = (loopeq.bounds(**TASK | options, solver=name)[0] for name in ("builtin", "csdp"))
    assert theirs[3:5] == pytest.approx(ours[3:5], rel=1e-5, abs=1e-5)


def test_it_proves_that_assumptions_cannot_hold():
    (row,) = loopeq.bounds(**TASK, given="w(abAB) >= 0.5", solver="csdp", certificates="proofs")
    assert row.status == "infeasible" and loopeq.verify(*Path("proofs").iterdir())


def test_sdpb_is_started_through_the_launcher(built_in, monkeypatch):
    stand_in = shlex.join([sys.executable, other_solvers.__file__])
    launcher = (
        f'echo with "$@" >> {shlex.quote(str(Path("launched").resolve()))}; shift 2; exec "$@"'
    )
    install(monkeypatch, mpirun=launcher, pmp2sdp="cp pmp.json sdp", sdpb=f'exec {stand_in} "$@"')
    monkeypatch.delenv("LOOPEQ_MPI", raising=False)
    (row,) = loopeq.bounds(**TASK, side="lower", solver="sdpb", threads=1)
    assert row.status == "optimal" and row.lower == pytest.approx(built_in.lower, abs=2e-6)
    assert "with -n 1 sdpb " in Path("launched").read_text()
    assert sorted(path.name for path in Path().iterdir()) == ["bin", "launched"]


def test_a_solver_that_is_missing_or_gives_no_answer_is_named(monkeypatch):
    install(monkeypatch, csdp="echo Storage allocation failed; exit 205")
    with pytest.raises(loopeq.CheckError, match=r"csdp ended with status 205.*allocation failed"):
        loopeq.bounds(**TASK, solver="csdp")
    monkeypatch.setenv("PATH", "bin")
    with pytest.raises(loopeq.InputError, match="needs the program sdpa"):
        loopeq.bounds(**TASK, solver="sdpa")
    with pytest.raises(loopeq.InputError, match="no solver: use builtin"):
        loopeq.bounds(**TASK, solver="mosek")


@pytest.mark.parametrize("name", ["dense", "sparse", "sdpb", "sdpb/out.txt"])
def test_certify_proves_the_bound_of_an_answer(name, answers, built_in, capsys):
    task = "certify -D 2 --level 2 --beta 2 --side upper --certificates proofs --solution"
    assert main([*task.split(), str(answers / name)]) == 0
    _, _, _, lower, upper, _, _, status, *_ = capsys.readouterr().out.splitlines()[1].split(",")
    assert (lower, status) == ("", "optimal")
    assert float(upper) == pytest.approx(built_in.upper, abs=2e-6)
    assert upper in str(loopeq.verify(*Path("proofs").iterdir())[0])


def test_certify_fails_as_bounds_does_on_an_answer_that_proves_only_the_limit():
    task = {"dimension": 2, "paths": ["1", "abAB"], "coupling": 1, "positivity": "hermitian"}
    loopeq.bounds(**task, sdpa="upper", output="in.dat-s")
    subprocess.run(["csdp", "in.dat-s", "answer"], capture_output=True, check=True)
    (row,) = loopeq.certify(**task, side="upper", solution="answer")
    assert (row.upper, row.status) == (None, "failed")


@pytest.mark.parametrize("name", ["dense", "sparse", "sdpb"])
@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"side": "lower"}, "the other side"),
        ({"coupling": 3}, "another coupling"),
        ({"observable": "aabAAB"}, "observable"),
        ({"level": 1}, "another set"),
    ],
)
def test_an_answer_to_another_program_is_refused(name, change, cause, answers):
    with pytest.raises(loopeq.InputError, match=cause):
        loopeq.certify(**TASK | {"side": "upper"} | change, solution=answers / name)


@pytest.mark.parametrize(
    ("damage", "cause"),
    [
        (lambda text: text[:-9], "cut"),
        (lambda text: text[: text.rindex("\n2 ") + 1], "cut"),
        (lambda text: text[:100], "cut"),
        (lambda text: "", "empty"),
        (lambda text: "coupling,beta\n", "no answer"),
        (lambda text: text + "2 1 1 2 nan\n", "undefined"),
        (lambda text: text + "2 1 1 2 one\n", "text where"),
        (lambda text: text + "2 1 1 99 1.0\n", "outside"),
        (lambda text: text + "2 0 1 1 1.0\n", "outside"),
    ],
)
def test_a_damaged_answer_is_refused(damage, cause, answers):
    Path("damaged").write_text(damage((answers / "dense").read_text()))
    with pytest.raises(loopeq.InputError, match=f"The solution damaged .*{cause}"):
        loopeq.certify(**TASK, side="upper", solution="damaged")


@pytest.mark.parametrize(("name", "keep"), [("x_3.txt", 0), ("y.txt", -20), ("x_0.txt", None)])
def test_a_damaged_folder_of_sdpb_is_refused(name, keep, answers):
    for file in (answers / "sdpb").iterdir():
        if file.name != name or keep is not None:
            Path(file.name).write_text(file.read_text()[: keep if file.name == name else None])
    with pytest.raises(loopeq.InputError, match=name):
        loopeq.certify(**TASK, side="upper", solution=".")


@needs_sdpa
def test_sdpa_must_print_enough_digits(answers):
    subprocess.run(["sdpa", answers / "in.dat-s", "report"], capture_output=True, check=True)
    with pytest.raises(loopeq.InputError, match=r"too few digits.*YPrint"):
        loopeq.certify(**TASK, side="upper", solution="report")
    text = Path("report").read_text()
    Path("report").write_text(text[: text.index("yMat") + 400])
    with pytest.raises(loopeq.InputError, match="no whole yMat"):
        loopeq.certify(**TASK, side="upper", solution="report")


def test_a_dual_that_is_not_positive_gives_no_false_bound(answers, monkeypatch):
    """The dual of the upper bound, negated, would prove a lower bound above the true value."""
    head, *lines = (answers / "dense").read_text().splitlines()
    negated = [f"{' '.join(line.split()[:4])} {-float(line.split()[4])}" for line in lines]
    Path("forged").write_text("\n".join([head, *negated, ""]))
    install(monkeypatch, csdp=f"cp {shlex.quote(str(Path('forged').resolve()))} answer")
    (row,) = loopeq.bounds(**TASK, side="lower", solver="csdp")
    assert row.lower is None or row.lower < PLAQUETTE
    assert row.status != "optimal"
