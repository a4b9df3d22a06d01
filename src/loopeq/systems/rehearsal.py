"""Compile the kernels of a computation's later steps on a second core, by running them on a toy.

A process compiles one kernel at a time, and only when it first calls it. While a command is still
at the kernels that list loops and cut them, `python -m loopeq.systems.rehearsal` starts on those
that come after. Whichever process is second at a kernel waits for the first, and loads its work.
"""

import atexit
import subprocess
import sys
from contextlib import suppress
from functools import cache
from pathlib import Path

from loopeq.runtime.code_cache import cache_folder
from loopeq.runtime.cores import usable_cores


def _traces() -> None:
    import numpy as np

    from loopeq.gauge.su2.traces import trace_pairs, trace_relations
    from loopeq.lattice.sets import LoopSet

    loops = LoopSet.of_keys(2, [np.zeros((1, 2), np.int64)])
    trace_relations(trace_pairs(loops, range(1))[0], range(1))


def _elimination() -> None:
    from loopeq.algebra.modular.field import DEFAULT_POINT, DEFAULT_PRIME
    from loopeq.algebra.modular.rank import independent_rows
    from loopeq.algebra.modular.sparse import SparseMatrix
    from loopeq.algebra.polynomials import PolynomialMatrix

    rows = [{column: (1, row**column) for column in range(3)} for row in range(5)]
    matrix = PolynomialMatrix.from_rows(rows, 3)
    independent_rows(SparseMatrix.at_point(matrix, DEFAULT_POINT, DEFAULT_PRIME))


def _projection() -> None:
    import numpy as np

    from loopeq.algebra.exact.implied import implied_rows
    from loopeq.algebra.polynomials import PolynomialMatrix

    matrix = PolynomialMatrix.from_rows([{0: (1,), 2: (0, 1)}, {1: (1,), 2: (1,)}], 3)
    list(implied_rows(matrix, np.arange(3) < 2, PolynomialMatrix.from_rows([], 2), 1))


_STEPS = {"traces": _traces, "elimination": _elimination, "projection": _projection}


def _receipt(step: str) -> Path:
    """The folder changes with the code of any step."""
    return cache_folder(Path(__file__)) / step


@cache
def rehearse(*, traces: bool, projection: bool) -> None:
    """Start on the steps that were never rehearsed, in a process that ends with this one."""
    wanted = {"traces": traces, "elimination": True, "projection": projection}
    steps = [step for step in _STEPS if wanted[step] and not _receipt(step).exists()]
    if steps and usable_cores() > 1:
        with suppress(OSError):  # Then this process compiles everything.
            silent = subprocess.DEVNULL
            command = [sys.executable, "-P", "-m", __name__, *steps]
            process = subprocess.Popen(command, stdin=silent, stdout=silent, stderr=silent)
            atexit.register(process.wait)
            atexit.register(process.kill)


if __name__ == "__main__":
    for name in sys.argv[1:]:
        _STEPS[name]()
        _receipt(name).touch()
