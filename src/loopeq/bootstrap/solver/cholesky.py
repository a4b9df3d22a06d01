"""A factor of the Schur complement that stays accurate as the optimum comes near.

By then the loops' curvatures Hᵢᵢ span twenty powers of ten. If a loop of high curvature depended on
a free loop of low curvature, rounding would swamp the latter. So the factor has its own basis of
free loops, in which each equation is solved for a loop of low curvature, and renews it as needed.
"""

from math import hypot
from weakref import WeakKeyDictionary

import numpy as np

from loopeq.bootstrap.program.free_loops import FreeLoops
from loopeq.bootstrap.program.memory import low_rank, solve_memory
from loopeq.bootstrap.program.problem import Problem
from loopeq.bootstrap.program.semidefinite_program import Program, Stacks
from loopeq.bootstrap.solver.low_rank import LowRankPart
from loopeq.bootstrap.solver.schur_complement import SINGLE_SHIFT, Partition, SchurComplement
from loopeq.runtime.arrays import Floats
from loopeq.runtime.system.memory import check_memory

_SHIFTS = (SINGLE_SHIFT, 1e-14, 1e-13, 1e-12, 1e-10)
"""The share of each curvature that is added to it, in turn, until there is a factor."""
_SINGLE_WORK = 4e9
"""A factor of less work gains less from single precision than its refinement costs."""
_DRIFT = 1e3
"""The basis is renewed once the curvatures have changed by factors that are this far apart."""
_DENSE_SPEED = 3.5
"""The multiplications that a dense product does in the time of one in a sparse kernel."""

_partitions: WeakKeyDictionary[Problem, Partition] = WeakKeyDictionary()


class Factor:
    """Holds one factor at a time. `work` is about its cost, in sparse multiplications.

    There are three ways, each more accurate: single precision, double precision, and that with the
    largest eigenvalues of W kept apart.
    """

    def __init__(self, program: Program, threads: int) -> None:
        self.program, self.threads = program, threads
        self.reset_basis()
        fronts = self._schur.fronts
        # One dense block would take the memory of all the fronts, and of the leaves' remainders.
        sizes = [front.matrix.size for front in fronts]
        dense = int(hypot(*sizes, *(front.matrix.size - front.matrix.pivots for front in fronts)))
        terms = sum(block.entries.nnz for block in program.problem.blocks)
        subject = f"Bounds with {len(program.loops.free) - 1:,} free loops"
        check_memory(solve_memory(program.loops.width, dense, terms), subject)
        self.work = sum(front.sparse_work + front.dense_work / _DENSE_SPEED for front in fronts)
        self._first_shift = int(self.work < _SINGLE_WORK)
        self.restart()

    def reset_basis(self) -> None:
        """Take the basis of the first step, and hold no factor."""
        program = self.program
        units = [np.eye(size) for size in program.problem.sizes]
        self._curvatures = _curvatures(program, units) + 1
        loops = _basis(program, self._curvatures) or program.loops
        if program.problem not in _partitions:
            _partitions[program.problem] = Partition(program.problem, loops)
        self._schur = SchurComplement(_partitions[program.problem], loops)
        self._bases: Stacks | None = None
        self._low_rank: LowRankPart | None = None
        self._scale = 1.0

    def restart(self) -> None:
        """Go back to the cheapest way."""
        self._shift, self._keeps_apart = self._first_shift, False

    def escalate(self) -> None:
        """Make later factors in a more accurate way."""
        self._keeps_apart, self._shift = self._shift > 0, max(self._shift, 1)

    def update(self, bases: Stacks) -> None:
        """Factorise the Schur complement of a scaling, or rather one very near it."""
        if bases is self._bases:
            return
        program, self._bases, self._scale, self._low_rank = self.program, None, 1.0, None
        blocks, limits = program.by_block(bases), np.zeros(program.loops.width)
        limits[program.problem.positivity.limited] = (bases[0].reshape(2, -1) ** 4).sum(axis=0)
        if self._keeps_apart and blocks:
            rank = low_rank(self._schur.fronts[-1].matrix.size)
            self._low_rank = LowRankPart(program.problem.blocks, blocks, rank)
            blocks = self._low_rank.bases
        curvatures = limits + _curvatures(program, blocks)
        self._renew_basis(curvatures)
        while not self._factorise(blocks, limits, curvatures):
            if self._shift + 1 == len(_SHIFTS):
                raise np.linalg.LinAlgError("The Schur complement is not positive definite.")
            self._shift += 1
        self._bases = bases

    def _factorise(self, bases: list[Floats], limits: Floats, curvatures: Floats) -> bool:
        schur, shift = self._schur, _SHIFTS[self._shift]
        if not schur.factorise(bases, limits + shift * curvatures, shift, self.threads):
            return False
        return not self._low_rank or self._low_rank.factorise(schur, self.threads)

    def scaled(self, scale: float) -> Stacks:
        """Become the factor of scale · S, and return the bases that have that Schur complement."""
        self._bases = [basis * scale**0.25 for basis in self._bases or ()]
        self._scale *= scale
        return self._bases

    def _renew_basis(self, curvatures: Floats) -> None:
        program, held = self.program, curvatures > 0
        ratios = np.sort(curvatures[held] / self._curvatures[held])
        if held.any() and ratios[-1 - len(ratios) // 100] > _DRIFT * ratios[len(ratios) // 100]:
            self._curvatures = np.maximum(curvatures, curvatures[held].min())
            if loops := _basis(program, self._curvatures):
                self._schur = SchurComplement(_partitions[program.problem], loops)

    def divided(self, form: Floats) -> tuple[Floats, float]:
        """Return the change N S⁻¹·form of all the loops, and the value there of the form in x."""
        placed = np.zeros(self.program.loops.width)
        placed[self.program.loops.free[1:]] = form
        half = self._schur.forward(placed)
        middle = (self._low_rank.divided(half) if self._low_rank else half) / self._scale
        return self._schur.backward(middle), float(half @ middle)


def _basis(program: Program, curvatures: Floats) -> FreeLoops | None:
    """Solve for loops of low curvature, unless rounding then makes the equations singular."""
    loops = FreeLoops(program.unit_equations[program.loops.used], curvatures**-0.5)
    return loops if len(loops.free) == len(program.loops.free) else None


def _curvatures(program: Program, bases: list[Floats]) -> Floats:
    """Bound Hᵢᵢ = Σ tr(Aᵢ W Aᵢ W) for each loop i by what it would be if no terms cancelled."""
    total = np.zeros(program.loops.width)
    for block, basis in zip(program.problem.blocks, bases, strict=True):
        norms, entries = np.linalg.norm(basis, axis=0), block.scaled
        products = np.bincount(block.places.ravel(), np.outer(norms, norms).ravel())
        sizes = abs(entries.data) * np.repeat(products, np.diff(entries.indptr))
        total += np.bincount(entries.indices, sizes, len(total)) ** 2
    return total
