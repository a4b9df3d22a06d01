"""Compare SDP solvers on the same programs, judged by the package's own checks.

    pip install clarabel cvxopt scs sdpa-python
    python benchmarks/solvers.py [--limit SECONDS] [--solvers NAME ...] [--sets NAME ...]

Each trial finds the upper bound on the plaquette, with direct equations, on one thread, in a
process of its own. Every solver is asked for a tolerance of 1e-8.
"""

import argparse
import multiprocessing
import os
import signal
import time
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from fractions import Fraction
from pathlib import Path
from typing import Any

import numpy as np
from scipy import sparse
from threadpoolctl import threadpool_limits

from loopeq.bootstrap import solver
from loopeq.bootstrap.bounds import Solver, side
from loopeq.bootstrap.positivity import positivity
from loopeq.bootstrap.program import Program, program
from loopeq.bootstrap.solver import Solution
from loopeq.bootstrap.substitution import Floats
from loopeq.equations.basis import equation_basis
from loopeq.formats.sets import load_set

CASE_IV = Path(__file__).parents[1] / "config/sets/case-iv.txt"
SETS: dict[str, dict[str, Any]] = {
    "case-iv": {"dimension": 3, "paths": CASE_IV, "symmetrize": True},
    "level-3": {"dimension": 2, "level": 3},
}
COUPLING = Fraction(12, 5)
TOLERANCE = 1e-8


def sizes(problem: Program) -> list[int]:
    return [block.size for block in problem.blocks]


def packing(problem: Program, triangle: Callable[[int], Any]) -> sparse.csr_array:
    """Return the isometry from flattened blocks to their triangles, in a solver's order."""
    parts = []
    for size in sizes(problem):
        i, j = triangle(size)
        unit = sparse.eye_array(size**2, format="csr")
        weights = sparse.diags_array(np.where(i == j, 0.5, 0.5**0.5))
        parts.append(weights @ (unit[i * size + j] + unit[j * size + i]))
    return sparse.block_diag(parts, format="csr")


def with_plain_qics(problem: Program, objective: Floats) -> Solution:
    import qics

    return solver.minimize(problem, objective, qics.cones.PosSemidefinite)


def with_clarabel(problem: Program, objective: Floats) -> Solution:
    import clarabel

    pack = packing(problem, np.tril_indices)
    rows, count = pack @ problem.conditions, len(objective) - 1
    settings = clarabel.DefaultSettings()
    settings.verbose, settings.max_threads = False, 1
    cones = [clarabel.PSDTriangleConeT(size) for size in sizes(problem)]
    data = objective[1:], sparse.csc_matrix(-rows[:, 1:]), rows[:, 0].copy()
    result = clarabel.DefaultSolver(
        sparse.csc_matrix((count, count)), *data, cones, settings
    ).solve()
    return Solution(np.array(result.x), pack.T @ np.array(result.z))


def with_scs(problem: Program, objective: Floats) -> Solution:
    import scs

    pack = packing(problem, np.triu_indices)
    rows = pack @ problem.conditions
    data = {"A": sparse.csc_matrix(-rows[:, 1:]), "b": rows[:, 0].copy(), "c": objective[1:]}
    cones = {"s": sizes(problem)}
    result = scs.solve(data, cones, eps_abs=TOLERANCE, eps_rel=TOLERANCE, verbose=False)
    return Solution(result["x"], pack.T @ result["y"])


def with_cvxopt(problem: Program, objective: Floats) -> Solution:
    from cvxopt import matrix, solvers

    options = dict.fromkeys(("abstol", "reltol", "feastol"), TOLERANCE) | {"show_progress": False}
    data = objective[1:], -problem.conditions[:, 1:], problem.conditions[:, 0].copy()
    cones = {"l": 0, "q": [], "s": sizes(problem)}
    result = solvers.conelp(*map(matrix, data), cones, kktsolver="chol", options=options)
    return Solution(np.ravel(result["x"]), np.ravel(result["z"]))


def with_sdpa(problem: Program, objective: Floats) -> Solution:
    import sdpap

    data = problem.conditions[:, 1:].T, objective[1:], problem.conditions[:, 0]
    cones = sdpap.SymCone(s=tuple(sizes(problem))), sdpap.SymCone(f=len(objective) - 1)
    options = {"print": "no", "numThreads": 1, "epsilonStar": TOLERANCE, "epsilonDash": TOLERANCE}
    dual, primal, *_ = sdpap.solve(*data, *cones, options)
    return Solution(-primal.toarray().ravel(), dual.toarray().ravel())


SOLVERS: dict[str, Solver] = {
    "loopeq": solver.minimize,
    "qics": with_plain_qics,
    "cvxopt": with_cvxopt,
    "sdpa": with_sdpa,
    "clarabel": with_clarabel,
    "scs": with_scs,
}


def trial(name: str, problem: Program, limit: int) -> str:
    """Solve within a limit on CPU seconds, past which the kernel ends this process."""
    os.environ["OMP_NUM_THREADS"] = "1"
    os.dup2(2, 1)
    signal.setitimer(signal.ITIMER_PROF, limit)
    start = time.process_time()
    with threadpool_limits(1):
        outcome = side(problem, "abAB", -1, SOLVERS[name])
    gap = "" if outcome.gap is None else f"{outcome.gap:.0e}"
    return f"{time.process_time() - start:.1f},{outcome.bound or ''},{gap},{outcome.status}"


def main() -> None:
    parser = argparse.ArgumentParser(description="Compare SDP solvers.")
    parser.add_argument("--limit", type=int, default=120, help="CPU seconds for each trial")
    parser.add_argument("--solvers", nargs="+", choices=SOLVERS, default=list(SOLVERS))
    parser.add_argument("--sets", nargs="+", choices=SETS, default=list(SETS))
    options = parser.parse_args()
    print("set,solver,cpu_seconds,upper,gap,status", flush=True)
    for title in options.sets:
        loop_set = load_set(**SETS[title])
        problem = program(positivity(loop_set), equation_basis(loop_set, "none"), COUPLING)
        for name in options.solvers:
            with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
                try:
                    row = pool.submit(trial, name, problem, options.limit).result()
                except BrokenProcessPool:
                    row = ",,,stopped"
                except ImportError:
                    row = ",,,not installed"
            print(f"{title},{name},{row}", flush=True)


if __name__ == "__main__":
    main()
