"""The band of each observable at each coupling: its two sides, as a row with their proofs."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from fractions import Fraction
from functools import reduce
from typing import NamedTuple

from loopeq.bootstrap.outcome import SIDES, Bounds, joined_sides
from loopeq.bootstrap.program.conditions import assuming
from loopeq.bootstrap.program.observables import Condition, Quantity, Quotient, observable_text
from loopeq.bootstrap.program.problem import Problem
from loopeq.bootstrap.program.semidefinite_program import Program
from loopeq.bootstrap.proof.claims import Certified
from loopeq.bootstrap.quotients import quotient_sides
from loopeq.bootstrap.regions import Region, traced
from loopeq.bootstrap.sides import Minimiser, Optimiser, Side
from loopeq.bootstrap.solver.interior_point import Solver, Trail
from loopeq.runtime.checkpoints import Checkpoints
from loopeq.runtime.system.blas import blas_threads


class Band(NamedTuple):
    """A row of the table, and for each side that was asked for its program and its outcome."""

    row: Bounds
    programs: dict[str, Program]
    sides: dict[str, Side]

    @property
    def proofs(self) -> dict[str, Certified]:
        """The proof of each side that has one. That of an `infeasible` side is a contradiction."""
        return {name: side.proof for name, side in self.sides.items() if side.proof}


def bands(
    problems: Problem | Mapping[str, Problem],
    couplings: Iterable[Fraction],
    quantities: Quantity | list[Quantity] | Region,
    threads: int = 1,
    checkpoints: Checkpoints | None = None,
    conditions: Sequence[Condition] = (),
    solver: Callable[[Program], Minimiser] | None = None,
) -> Iterator[Band]:
    """Yield a band for each coupling and then each quantity, as soon as it is done.

    `problems` is one for both sides, or else that of each side that is wanted. `solver` makes
    another solver than the built-in one.
    """
    by_side = problems if isinstance(problems, Mapping) else dict.fromkeys(SIDES, problems)
    tasks = [
        _Task(assuming(problem, conditions), [s for s in by_side if by_side[s] is problem])
        for problem in dict.fromkeys(by_side.values())
    ]
    wanted = quantities if isinstance(quantities, list | Region) else [quantities]
    for coupling in couplings:
        # One solver is in memory at a time, so the first side is done for all the quantities.
        earlier: list[list[_Part]] = []
        for task in tasks:
            with blas_threads(1):
                program = Program(task.problem, coupling)
                own = solver(program) if solver else task.built_in(program, threads, checkpoints)
            found = _solved(Optimiser(program, own, conditions), wanted, task.sides)
            del own
            if task is not tasks[-1]:
                earlier.append(list(found))
            else:
                yield from (_joined(parts) for parts in zip(found, *earlier, strict=True))


class _Part(NamedTuple):
    """The sides of a band that one program serves."""

    observable: str
    program: Program
    sides: dict[str, Side]


class _Task:
    """A problem, the sides that it serves, and the steps that its next coupling can start from."""

    def __init__(self, problem: Problem, sides: list[str]) -> None:
        self.problem, self.sides = problem, sides
        self._trail: Trail | None = None

    def built_in(self, program: Program, threads: int, checkpoints: Checkpoints | None) -> Solver:
        solver = Solver(program, threads, checkpoints, self._trail)
        self._trail = solver.trail
        return solver


def _solved(
    optimiser: Optimiser, quantities: list[Quantity] | Region, names: list[str]
) -> Iterator[_Part]:
    signs = [SIDES[name] for name in names]
    listed = traced(optimiser, quantities, signs) if isinstance(quantities, Region) else quantities
    for quantity in listed:
        with blas_threads(1):
            if isinstance(quantity, Quotient):
                found = quotient_sides(optimiser, quantity, signs)
            else:
                found = [optimiser.side(quantity, sign) for sign in signs]
        sides = dict(zip(names, found, strict=True))
        yield _Part(observable_text(quantity), optimiser.program, sides)


def band_of(observable: str, programs: dict[str, Program], sides: dict[str, Side]) -> Band:
    """Make the row of one side or of both. If none says more than |w| ≤ 1, all have failed."""
    if all(side.at_limit or side.status == "failed" for side in sides.values()):
        sides = {name: Side("failed", values=side.values) for name, side in sides.items()}
    rows = [_row(programs[name], observable, name, sides[name]) for name in SIDES if name in sides]
    return Band(reduce(joined_sides, rows), programs, sides)


def _joined(parts: Sequence[_Part]) -> Band:
    programs = {name: part.program for part in parts for name in part.sides}
    sides = {name: side for part in parts for name, side in part.sides.items()}
    return band_of(parts[0].observable, programs, sides)


def _row(program: Program, observable: str, name: str, side: Side) -> Bounds:
    problem, group = program.problem, program.problem.system.group
    row = Bounds(
        coupling=float(program.coupling),
        beta=float(group.beta(program.coupling)),
        observable=observable,
        lower=None,
        upper=None,
        equations=len(problem.system) - sum(not scale for scale in problem.scales.values()),
        gap=side.gap,
        status=side.status,
    ).labelled(group=group.name, dimension=problem.system.dimension)
    has_bound = side.proof and side.status != "infeasible"
    return row.with_decimals({name: side.proof.bound}) if side.proof and has_bound else row
