"""The program of one bound, for another solver."""

from collections.abc import Iterator

from loopeq.bootstrap.program import Program
from loopeq.exports.sdpa import sdpa_lines


def exported(problem: Program, loop: str, sign: int) -> Iterator[str]:
    """Give the lines of an SDPA file whose optimum is the least value of sign · w(loop)."""
    meaning = "the lower bound" if sign > 0 else "minus the upper bound"
    comments = [
        f"SU(2) lattice bootstrap at coupling {problem.coupling}.",
        f"The optimum is {meaning} on w({loop}), and is the last variable.",
        *(f"x{k} = w({variable})" for k, variable in enumerate(problem.variables, start=1)),
    ]
    return sdpa_lines(comments, sign * problem.objective(loop), *problem.pieces(problem.conditions))
