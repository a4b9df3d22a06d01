"""Time one bound of Case IV, and the paper's whole figure from no results.

    python benchmarks/bounds.py [--cores N] [--no-figure]

The targets on 2 cores: 10 s for a bound once its equations exist, 15 minutes for the figure.
"""

import argparse
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from fractions import Fraction
from pathlib import Path

from threadpoolctl import threadpool_limits

from loopeq.bootstrap.band import side
from loopeq.bootstrap.positivity import positivity
from loopeq.bootstrap.program import program
from loopeq.parsing.set_choice import set_recipe
from loopeq.systems.basis import equation_basis

ROOT = Path(__file__).parents[1]


@contextmanager
def timed(label: str, target: float) -> Iterator[None]:
    """Print the wall time of a block, the CPU time with that of its children, and the verdict."""
    cpu, start = sum(os.times()[:4]), time.perf_counter()
    yield
    cpu, wall = sum(os.times()[:4]) - cpu, time.perf_counter() - start
    verdict = "met" if wall < target else "MISSED"
    print(f"{label}: {wall:.1f} s, {cpu:.1f} s of CPU; the target of {target:g} s is {verdict}")


def time_single_bounds() -> None:
    """Charge each bound with everything after the equations, though a run shares most of that."""
    loop_set = set_recipe(3, paths=ROOT / "config/sets/case-iv.txt", symmetrize=True).build()
    for system in (equation_basis(loop_set, "none"), equation_basis(loop_set, "enlarge")):
        for name, sign in (("lower", 1), ("upper", -1)):
            with threadpool_limits(1), timed(f"{name} bound, {len(system)} equations", 10):
                outcome = side(program(positivity(loop_set), system, Fraction(12, 5)), "abAB", sign)
            if outcome.status != "optimal":
                sys.exit(f"That solve was {outcome.status}.")


def time_figure(cores: int) -> None:
    """Run the workflow in an empty folder."""
    command = [sys.executable, "-m", "snakemake", "results/figures/bounds-case-iv.png"]
    options = ["--snakefile", str(ROOT / "Snakefile"), "--cores", str(cores), "--quiet", "all"]
    with tempfile.TemporaryDirectory() as folder, timed(f"the figure on {cores} cores", 900):
        subprocess.run([*command, *options], cwd=folder, check=True)


def main() -> None:
    parser = argparse.ArgumentParser(description="Time the bounds of Case IV.")
    parser.add_argument("--cores", type=int, default=2, help="for the figure")
    parser.add_argument("--no-figure", action="store_true", help="time the single bounds only")
    options = parser.parse_args()
    time_single_bounds()
    if not options.no_figure:
        time_figure(options.cores)


if __name__ == "__main__":
    main()
