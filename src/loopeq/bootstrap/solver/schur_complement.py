"""The Schur complement of a step, Sᵢⱼ = Σ_blocks tr(Aᵢ W Aⱼ W), factorised leaf by leaf.

Aᵢ is what free loop i adds to a block once the equations are put in. A leaf's variables are its own
free loops, and then its *interface*: its other loops, less what its own ones add to them. When the
own loops are eliminated, a dense matrix on the interface is left, which joins the root's Hessian.
"""

from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np
from scipy import sparse

from loopeq.bootstrap.program.free_loops import FreeLoops
from loopeq.bootstrap.program.problem import Problem
from loopeq.bootstrap.solver.block_arrow import NOISE, leaves, loops_held, matrices_moved, own_loops
from loopeq.bootstrap.solver.front import Front
from loopeq.bootstrap.solver.loop_hessian import LoopHessian
from loopeq.runtime.arrays import Floats, Integers, Reals
from loopeq.runtime.kernel_primitives.simd import LANES, Sums, evaluate, zero_strip

SINGLE_SHIFT = 2e-6


class _Part(NamedTuple):
    """Some matrices, their blocks, and the Hessian of those."""

    matrices: list[int]
    blocks: list[int]
    hessian: LoopHessian


class _Leaf(NamedTuple):
    part: _Part
    own: Integers
    interface: Integers
    front: Front


class Partition:
    """The leaves of a problem, and last its root. They serve every coupling and every basis."""

    def __init__(self, problem: Problem, loops: FreeLoops) -> None:
        self.held = loops_held(problem)
        groups = leaves(self.held, matrices_moved(self.held, loops))
        rest = sorted({*range(len(self.held))}.difference(*groups))
        self.parts = []
        for matrices in (*groups, rest):
            indices = [k for k, block in enumerate(problem.blocks) if block.source in matrices]
            hessian = LoopHessian([problem.blocks[k] for k in indices], len(problem.loops))
            self.parts.append(_Part(matrices, indices, hessian))


class SchurComplement:
    """S in one basis of free loops. Its vectors are over all the loops, whatever the basis."""

    def __init__(self, partition: Partition, loops: FreeLoops) -> None:
        self._loops, self._leaves, width = loops, [], loops.width
        (*parts, self._root_part), held = partition.parts, partition.held
        moved, free = matrices_moved(held, loops), loops.free[1:]
        fold = loops.folding(np.arange(width))
        for part in parts:
            own = free[own_loops(moved, part.matrices)]
            interface = np.setdiff1d(part.hessian.loops, own)
            front = Front(part.hessian, own, width)
            sums = _leaf_fold(fold, own, interface, front.rows)
            front.set_variables(np.append(own, interface), len(own), sums)
            self._leaves.append(_Leaf(part, own, interface, front))
        further = [np.flatnonzero(held[-1]), *(leaf.interface for leaf in self._leaves)]
        self._root = Front(self._root_part.hessian, np.concatenate(further), width)
        self._shared = np.setdiff1d(free, [i for leaf in self._leaves for i in leaf.own.tolist()])
        sums = loops.folding(self._root.rows, self._shared)
        self._root.set_variables(self._shared, len(self._shared), sums)
        self.size = len(free)
        self.fronts = [*(leaf.front for leaf in self._leaves), self._root]

    @cached_property
    def _room(self) -> Reals:
        return zero_strip(max(front.room for front in self.fronts))

    def factorise(
        self, bases: Sequence[Floats], diagonal: Floats, shift: float, threads: int
    ) -> bool:
        """Take each block's G, and a diagonal to add to H. Return whether S has a factor.

        The diagonal of S itself grows by the share `shift`. If that hides the rounding of single
        precision, S is held in single precision.
        """
        for front in self.fronts:
            front.matrix.clear(single=shift >= SINGLE_SHIFT)
        diagonal, updates, room = diagonal.copy(), [], self._room
        for part, _, interface, front in self._leaves:
            front.assemble([bases[k] for k in part.blocks], diagonal, (), room, threads)
            diagonal[part.hessian.loops] = 0
            if not front.matrix.factorise(threads, shift):
                return False
            updates.append((interface, front.matrix.remainder()))
        self._root.assemble(
            [bases[k] for k in self._root_part.blocks], diagonal, updates, room, threads
        )
        return self._root.matrix.factorise(threads, shift)

    def forward(self, forms: Floats) -> Floats:
        """Return U⁻ᵀNᵀ·forms, where S = UᵀU. The forms are a vector, or columns."""
        loops, halves = self._loops, []
        folded, passed = np.zeros(forms.shape), np.zeros(forms.shape)
        folded[loops.free] = loops.folded(forms)
        for _, own, interface, front in self._leaves:
            vectors = np.concatenate([folded[own], np.zeros((len(interface), *forms.shape[1:]))])
            vectors = front.matrix.forward(vectors)
            halves.append(vectors[: len(own)])
            passed[interface] += vectors[len(own) :]
        if self._leaves:
            folded[loops.free] += loops.folded(passed)
        return np.concatenate([*halves, self._root.matrix.forward(folded[self._shared])])

    def backward(self, vector: Floats) -> Floats:
        """Return NU⁻¹·vector, which has a value for every loop."""
        loops, (values, owned) = self._loops, np.zeros((2, self._loops.width))
        ends = np.cumsum([len(leaf.own) for leaf in self._leaves], dtype=np.int64)
        *halves, shared = np.split(vector, ends)
        values[self._shared] = self._root.matrix.backward(shared)
        values = loops.expanded(values[loops.free])
        for (_, own, interface, front), half in zip(self._leaves, halves, strict=True):
            owned[own] = front.matrix.backward(np.append(half, values[interface]))[: len(own)]
        return values + loops.expanded(owned[loops.free]) if self._leaves else values


def _leaf_fold(fold: Sums, own: Integers, interface: Integers, rows: Integers) -> Sums:
    """Find what each own loop adds to the interface, by folding the interface's unit vectors."""
    strip, parts = zero_strip(len(rows)), [sparse.csr_array((0, len(own)))]
    for first in range(0, len(interface), LANES):
        lanes = np.arange(len(interface[first : first + LANES]))
        strip[:] = 0
        strip[interface[first + lanes], lanes] = 1
        evaluate(fold, strip, strip)
        found = strip[own, : len(lanes)].T
        parts.append(sparse.csr_array(found * (abs(found) > NOISE / 100)))
    terms = sparse.hstack([sparse.eye_array(len(own)), sparse.vstack(parts).T], format="csr")
    return Sums.of(terms, rows[own], rows[np.append(own, interface)])
