"""The three steps of a solve by another program: write its input, run it, and read its answer."""

import logging
import os
import shlex
import shutil
import subprocess
import tempfile
from collections.abc import Callable, Iterable
from fractions import Fraction
from functools import partial
from pathlib import Path

from loopeq.bootstrap.other_solvers.answers import Answer, UnreadableError, state_of
from loopeq.bootstrap.other_solvers.sdpa_format import csdp_answer, sdpa_answer, sdpa_text
from loopeq.bootstrap.other_solvers.sdpb_format import pmp_text, sdpb_answer
from loopeq.bootstrap.program.semidefinite_program import Program
from loopeq.bootstrap.solver.state import State
from loopeq.errors import CheckError, InputError, quoted
from loopeq.lattice.words import EMPTY_LOOP
from loopeq.runtime.arrays import Floats
from loopeq.runtime.system.safe_writing import atomic
from loopeq.runtime.system.signals import if_stopped

ANSWER = "answer"
"""The file, or for SDPB the folder, that the commands leave beside their input."""

_MOST_DENSE = 5 * 10**7
"""The most coefficients of a dense form that is chosen unasked."""
_DIGITS, _BITS = 75, 256
_SDPA_PARAMETERS = {
    "maxIteration": 200,
    "epsilonStar": 1e-7,
    "lambdaStar": 100,
    "omegaStar": 2,
    "lowerBound": -1e5,
    "upperBound": 1e5,
    "betaStar": 0.1,
    "betaBar": 0.2,
    "gammaStar": 0.9,
    "epsilonDash": 1e-9,
    "xPrint": "%+.17e",
    "XPrint": "NOPRINT",
    "YPrint": "%+.17e",
    "infPrint": "%+.17e",
}
"""SDPA reads these by their order."""

logger = logging.getLogger(__name__)


def write_input(
    solver: str, program: Program, form: Floats, folder: Path, sparse: bool = False
) -> None:
    """Write into a folder all that `commands` need to minimise form · (1, x)."""
    files: dict[str, Iterable[str]] = {}
    if solver == "sdpb":
        least = dict(zip([EMPTY_LOOP, *program.variables], map(Fraction, form), strict=True))
        files["pmp.json"] = pmp_text(program, least, _DIGITS)
    else:
        files["program.dat-s"] = sdpa_text(program, form, sparse or _is_better_sparse(program))
    if solver == "sdpa":
        files["param.sdpa"] = [f"{value} {name}\n" for name, value in _SDPA_PARAMETERS.items()]
    folder.mkdir(parents=True, exist_ok=True)
    for name, pieces in files.items():
        with atomic(folder / name) as path, path.open("w") as file:
            file.writelines(pieces)


def _is_better_sparse(program: Program) -> bool:
    """Compare the multiplications of a Schur complement and its factor in the two forms."""
    free, blocks = len(program.loops.free), program.problem.blocks
    dense = free * sum(block.entries.shape[0] for block in blocks)
    sparse = program.loops.width**3 / 3 + sum(block.entries.nnz**2 for block in blocks)
    return dense > _MOST_DENSE or sparse < free * dense


def commands(solver: str, threads: int, launcher: str | None = None) -> list[list[str]]:
    """Return what to run in that folder. SDPB starts through a launcher, by default LOOPEQ_MPI."""
    if solver == "csdp":
        return [["csdp", "program.dat-s", ANSWER]]
    if solver == "sdpa":
        files = ["-ds", "program.dat-s", "-o", ANSWER, "-p", "param.sdpa"]
        return [["sdpa", *files, "-numThreads", str(threads)]]
    launcher = (
        os.environ.get("LOOPEQ_MPI", f"mpirun -n {threads}") if launcher is None else launcher
    )
    try:
        start = shlex.split(launcher)
    except ValueError:
        raise InputError(f"The launcher of MPI, {quoted(launcher)}, has an open quote.") from None
    precision, wanted = (
        f"--precision={_BITS}",
        ["--writeSolution=x,y", "--dualityGapThreshold=1e-14"],
    )
    return [
        [*start, "pmp2sdp", precision, "--input=pmp.json", "--output=sdp"],
        [*start, "sdpb", precision, "--sdpDir=sdp", f"--outDir={ANSWER}", *wanted],
    ]


def check_installed(solver: str) -> None:
    """Refuse a solver that cannot be started. A launcher may know of programs that PATH lacks."""
    names = [command[0] for command in commands(solver, 1)]
    if solver == "sdpb" and "LOOPEQ_MPI" not in os.environ:
        names[:0] = "sdpb", "pmp2sdp"
    for name in names:
        if not shutil.which(name):
            raise InputError(f"The solver {solver} needs the program {name}, which is not on PATH.")


def run_in(folder: Path, solver: str, threads: int, launcher: str | None = None) -> None:
    """Run the commands, with their output in `log`. An answer counts, whatever their status."""
    limit = "1" if solver == "sdpb" else str(threads)
    environment = os.environ | {"OMP_NUM_THREADS": limit, "OPENBLAS_NUM_THREADS": limit}
    with (folder / "log").open("wb") as log:
        for command in commands(solver, threads, launcher):
            streams = subprocess.DEVNULL, log, log
            with subprocess.Popen(
                command, -1, None, *streams, cwd=folder, env=environment
            ) as child:
                try:
                    with if_stopped(child.terminate):
                        status = child.wait()
                finally:
                    child.terminate()  # After an interrupt, this lets a launcher end its tasks.
            if status:
                break
    if not (folder / ANSWER).exists():
        lines = (folder / "log").read_text(errors="replace").strip().splitlines()[-3:]
        ending = " / ".join(line.strip() for line in lines) or "nothing"
        raise CheckError(f"{solver} ended with status {status} and no answer. It said: {ending}")


def read_solution(program: Program, form: Floats, path: Path, strict: bool = True) -> State:
    """Read an answer of any of the solvers. Unless `strict`, a poor one only gets a note."""
    try:
        state, fault = state_of(program, form, _answer(program, path))
    except UnreadableError as error:
        raise InputError(f"The solution {path} {error}.") from None
    if fault and strict:
        raise InputError(f"The solution {path} {fault}.")
    if fault:
        logger.warning("λ = %.6g: the solver stopped far from the optimum.", program.coupling)
    return state


def _answer(program: Program, path: Path) -> Answer:
    if path.is_dir():
        return sdpb_answer(program, path)
    text = path.read_text(errors="replace")
    if text.startswith("terminateReason"):
        return sdpb_answer(program, path.parent)
    if not text.strip():
        raise UnreadableError("is empty")
    if "xVec" in text or "SDPA" in text[:100]:
        return sdpa_answer(program, text)
    if text.lstrip()[0] not in "+-.0123456789":
        raise UnreadableError("is no answer of CSDP, SDPA or SDPB")
    return csdp_answer(program, text)


def solver_named(
    name: str, threads: int, sparse: bool = False
) -> Callable[[Program], "OtherSolver"] | None:
    """Return what makes an installed solver for a program, or None for the built-in one."""
    if name == "builtin":
        return None
    check_installed(name)
    return partial(OtherSolver, name, threads, sparse)


class OtherSolver:
    """Minimises forms as the built-in solver does, each in a temporary folder."""

    def __init__(self, name: str, threads: int, sparse: bool, program: Program) -> None:
        self.name, self.threads, self.sparse, self.program = name, threads, sparse, program

    def minimised(self, form: Floats, *, label: str) -> State:
        """Minimise form · (1, x)."""
        # The tasks of MPI may be on other machines, which do not see this one's temporary folder.
        parent = Path.cwd() if self.name == "sdpb" else None
        temporary = tempfile.TemporaryDirectory(prefix=f"loopeq-{self.name}-", dir=parent)
        with temporary as name, if_stopped(temporary.cleanup):
            write_input(self.name, self.program, form, folder := Path(name), self.sparse)
            run_in(folder, self.name, self.threads)
            try:
                return read_solution(self.program, form, folder / ANSWER, strict=False)
            except InputError as error:
                raise CheckError(f"{self.name} failed on the {label}. {error}") from None
