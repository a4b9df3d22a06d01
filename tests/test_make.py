"""What `make` does when pip refuses. A script stands in for the environment's Python."""

import shutil
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
PYTHON = """#!/bin/sh
[ "$1" = -c ] && printf numpy==2.2.6 && exit
echo "$*" >> calls
case "$*" in {refused}) echo "The conflict is caused by: no wheel of numba"; exit 1 ;; esac
"""


@pytest.fixture
def make(tmp_path):
    def run(refused):
        shutil.copytree(ROOT / "envs", tmp_path / "envs")
        for name in ("Makefile", "pyproject.toml"):
            shutil.copy(ROOT / name, tmp_path)
        (tmp_path / ".venv/bin").mkdir(parents=True)
        for name in ("python", "pip"):
            (tmp_path / ".venv/bin" / name).write_text(PYTHON.format(refused=refused))
            (tmp_path / ".venv/bin" / name).chmod(0o755)
        command = ["make", "env", f"PYTHON={sys.executable}"]
        done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
        assert (tmp_path / ".venv/.ready").exists() == (done.returncode == 0)
        return done, (tmp_path / "calls").read_text().splitlines()

    return run


def test_the_pins_come_first_and_nothing_large_is_compiled(make):
    done, (call,) = make("nothing")
    assert done.returncode == 0
    assert "requirements.txt" in call
    wheels = call.partition("--only-binary=")[2].split()[0].split(",")
    assert {"llvmlite", "numba", "pyarrow", "scipy"} <= set(wheels)


def test_an_old_system_gets_other_versions_and_is_told_why(make):
    done, calls = make("*requirements.txt* | *slurm==*")
    assert done.returncode == 0
    assert calls[1].endswith("-e .[dev]")
    assert "no wheel of numba" in done.stderr
    assert "runs without snakemake-executor-plugin-slurm" in done.stdout
    assert "runs without snakemake-executor-plugin-cluster" not in done.stdout


def test_a_system_with_no_wheels_is_told_the_cause_and_what_to_do(make):
    done, _ = make("*")
    assert done.returncode != 0
    assert "no wheel of numba" in done.stderr
    assert "docs/install.md" in done.stderr
