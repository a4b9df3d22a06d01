"""An infeasible interior-point method. Nothing that it returns is trusted.

The first steps only seek the interior, and are the same whatever is minimised, so they are shared.
A *warm start* saves more: a neighbouring coupling joins the shared steps part of the way along, and
a form joins the steps of a similar one. If a warm start falls short, the solve is done without it.
"""

import logging
import time
from collections import deque
from collections.abc import Generator, Iterator
from contextlib import closing, suppress

import numpy as np

from loopeq.bootstrap.program.semidefinite_program import Program
from loopeq.bootstrap.solver.cholesky import Factor
from loopeq.bootstrap.solver.newton import Newton, Point, diagonal
from loopeq.bootstrap.solver.predictor_corrector import step
from loopeq.bootstrap.solver.state import State as State
from loopeq.bootstrap.solver.state import Trail as Trail
from loopeq.runtime.arrays import Floats
from loopeq.runtime.checkpoints import Checkpoints

MOST_STEPS = 60
_PATIENCE, _NEARLY = 3, 1e-4
"""Once the gap is that small, a solve ends after so many steps that have not cut it by a tenth."""
_DECREMENT = 10
_INSIDE = 1e-4
"""The shared steps end when this share of the first infeasibility is left."""
_FINE_GAP, _GAP = 1e-8, 9.5e-7
_QUICK = 3e8
"""Steps of less work than this are taken on one thread, and on to the fine gap."""
_RELATIVE_GAP, _LEAST_GAP = 1e-6, 1e-13
"""Quick steps go on further for a small optimum, which would otherwise get few digits."""
_USUAL_REFINEMENTS = 7
_REMEMBERED = 4
"""So many solves keep their steps for a similar form to join."""
_NOTE_SECONDS = 15

logger = logging.getLogger(__name__)


class Solver:
    """Takes the shared steps of one program, and then minimises forms over it."""

    def __init__(
        self,
        program: Program,
        threads: int = 1,
        checkpoints: Checkpoints | None = None,
        neighbour: Trail | None = None,
    ) -> None:
        self.program, self._checkpoints = program, checkpoints or Checkpoints(None)
        self._factor, self._noted = Factor(program, threads), time.monotonic()
        quick = self._factor.work < _QUICK
        self._factor.threads, self.gap = (1, _FINE_GAP) if quick else (threads, _GAP)
        # A direction takes about 25 s³ multiplications for a block of size s.
        direction = sum(25 * size**3 + 1e6 for size in program.problem.sizes)
        self._corrections = int(np.clip(self._factor.work / direction, 2, 5))
        self._solves: deque[tuple[Floats, list[tuple[Point, float]]]] = deque(maxlen=_REMEMBERED)
        self.trail = Trail(program, [])
        self._find_interior(self._joining_coupling(neighbour) if neighbour else None)

    def minimised(
        self, form: Floats, gap: float | None = None, label: str = "lower bound"
    ) -> State:
        """Minimise form · (1, x). Return the state of the least gap, with the best dual."""
        found: list[State] = []
        for name, start in self._starts(form):
            found.append(self._descended(start, form, gap, label, name))
            if found[-1].gap < (gap or self.gap) or found[-1].bound > abs(form).sum() + 1:
                break
        best, closest = max(found, key=lambda s: s.bound), min(found, key=lambda s: s.gap)
        return closest._replace(roots=best.roots, bound=best.bound)

    def _find_interior(self, warm: State | None) -> None:
        self._origin = "neighbour" if warm else "cold"
        states, nothing = self.trail.states, np.zeros(len(self.program.loops.free))
        states[:] = [warm or self._cold_start()]
        with closing(
            self._steps(states[0], nothing, "finding the interior", self._origin)
        ) as steps:
            for state in steps:
                states.append(state)
                # With no objective, a bound above 0 shows that there is no interior at all.
                if state.left < _INSIDE or state.bound > 1:
                    break

    def _starts(self, form: Floats) -> Iterator[tuple[str, State]]:
        """Yield the states to start from, the warmest first, each after its name."""
        if similar := self._joining_form(form):
            yield "similar form", similar
        yield self._origin, self._scaled_for(form)
        if self._origin != "cold":
            # Nothing is kept, so that these are the very steps of a solve with no neighbour.
            self._factor.reset_basis()
            self._factor.restart()
            self._find_interior(None)
            yield self._origin, self._scaled_for(form)

    def _descended(
        self, start: State, form: Floats, gap: float | None, label: str, origin: str
    ) -> State:
        """Take steps until the gap is small, or stays as it is, or the program is infeasible."""
        states: list[State] = []
        with closing(self._steps(start, form, label, origin)) as steps:
            for state in steps:
                states.append(state)
                reached = state.gap < (gap or self._wanted_gap(state.bound))
                if reached or _has_stalled(states) or state.bound > abs(form).sum() + 1:
                    break
        self._solves.append((form, [(state.point, state.left) for state in states]))
        last, closest = (states or [start])[-1], min(states, key=lambda s: s.gap, default=start)
        return closest._replace(roots=last.roots, bound=last.bound, steps=last.steps)

    def _wanted_gap(self, bound: float) -> float:
        if self.gap > _FINE_GAP:
            return self.gap
        return float(np.clip(_RELATIVE_GAP * abs(bound), _LEAST_GAP, _FINE_GAP))

    def _scaled_for(self, form: Floats) -> State:
        """Scale up the dual of the last shared point, until an objective c is within its reach.

        With no objective, any multiple of a dual is as good. How hard c pulls at the point is the
        Newton decrement √(c S⁻¹ c / μ). Scaling only multiplies S, so its factor serves again.
        """
        point, left = self.trail.states[-1][:2]
        with suppress(np.linalg.LinAlgError):
            self._factor.restart()
            self._factor.update(point.bases)
            scale = max((self._factor.divided(form[1:])[1] / point.mean) ** 0.5 / _DECREMENT, 1)
            spectra = [spectrum * scale**0.5 for spectrum in point.spectra]
            point = Point(point.free, self._factor.scaled(scale), spectra)
        return State.at(point, left)

    def _cold_start(self) -> State:
        """Start from X = 1 and Z = 1/10."""
        values = np.zeros(len(self.program.loops.free))
        ones = [np.ones(stack.shape[:2]) for stack in self.program.conditions(values)]
        bases, spectra = [diagonal(0.1**0.25 * o) for o in ones], [0.1**0.5 * o for o in ones]
        return State.at(Point(values[1:], bases, spectra), 1)

    def _joining_coupling(self, other: Trail) -> State | None:
        """Take the last of its points that was as far from feasible as the new coupling puts it."""
        change = abs(np.log(float(self.program.coupling / other.program.coupling)))
        states = [state for state in other.states[1:] if state.left > max(change / 100, _INSIDE)]
        if not states:
            return None
        point = states[-1].point
        values = other.program.loops.expanded(np.append(1, point.free))[self.program.loops.free]
        return State.at(point._replace(free=values[1:]), states[-1].left)

    def _joining_form(self, form: Floats) -> State | None:
        """Take the last step of an earlier solve whose gap still exceeds the forms' distance."""
        near = [
            (point, left)
            for other, steps in self._solves
            for point, left in steps[1:]
            if point.gap > max(abs(form - other)[1:].sum(), _NEARLY / 10)
        ]
        self._factor.restart()
        return State.at(*min(near, key=lambda step: step[0].gap)) if near else None

    def _steps(
        self, state: State, form: Floats, label: str, origin: str
    ) -> Generator[State, None, None]:
        """Yield the state after each step, first that of a killed run, until a step fails."""
        name = f"{self.program.digest(form)}-{origin.replace(' ', '-')}"
        coupling = f"{float(self.program.coupling):.6g}"
        if saved := self._checkpoints.load(name):
            state = State.of(saved)
            logger.warning("λ = %s, %s: resuming at step %d.", coupling, label, state.steps)
            yield state
        try:
            while state.steps < MOST_STEPS:
                try:
                    with np.errstate(over="raise", invalid="raise", divide="raise"):
                        state = self._next(state, form)
                except (np.linalg.LinAlgError, FloatingPointError):
                    return
                self._checkpoints.save(name, state.arrays)
                if time.monotonic() - self._noted > _NOTE_SECONDS:
                    gap = f": gap {state.gap:.1e}" if form.any() else ""
                    logger.warning("λ = %s, step %d, %s%s", coupling, state.steps, label, gap)
                    self._noted = time.monotonic()
                yield state
        finally:
            self._checkpoints.save(name, state.arrays, last=True)

    def _next(self, state: State, form: Floats) -> State:
        newton = Newton(self.program, self._factor, state.point)
        point, removed = step(newton, form[1:], self._corrections)
        if newton.refinements > _USUAL_REFINEMENTS:
            self._factor.escalate()
        roots, left = point.roots, state.left * (1 - removed)
        rest = form - self.program.paired([root.mT @ root for root in roots])
        bound = rest[0] - abs(rest[1:]).sum()
        if bound < state.bound:
            roots, bound = state.roots, state.bound
        gap = max(abs(form @ np.append(1, point.free) - bound), left)
        return State(point, left, state.steps + 1, roots, bound, gap)


def _has_stalled(states: list[State]) -> bool:
    """Say whether the gap has stopped falling, or the dual's rounding now outweighs tr XZ."""
    last, gaps = states[-1], [state.gap for state in states]
    if last.gap >= _NEARLY:
        return min(gaps[-4 * _PATIENCE :]) > 0.9 * min(gaps[: -4 * _PATIENCE], default=np.inf)
    if len(states) > 1 and last.bound == states[-2].bound and 3 * last.point.gap < last.gap:
        return True
    return min(gaps[-_PATIENCE:]) > 0.9 * min(gaps[:-_PATIENCE], default=np.inf)
