"""The semidefinite program at one coupling: the blocks, with the equations put in."""

from dataclasses import dataclass
from fractions import Fraction
from itertools import pairwise

import numpy as np
from scipy import sparse
from scipy.linalg import qr

from loopeq.bootstrap.free_loops import Substitution, substitution
from loopeq.bootstrap.positivity import Block, Positivity
from loopeq.lattice.words import EMPTY_LOOP
from loopeq.runtime.arrays import Floats, Integers
from loopeq.runtime.memory import check_memory
from loopeq.systems.evaluation import at_coupling
from loopeq.systems.system import System

NULL = 1e-9
"""A row of a scaled block is dependent if less than this is left of it."""

COPIES = 3
"""About how many times a solve holds the conditions, and the Schur complement, in memory."""


@dataclass(frozen=True)
class Equations:
    """Equations in exact integers: row i is values[starts[i]:starts[i + 1]] on those columns."""

    starts: Integers
    columns: Integers
    values: Integers

    @property
    def norms(self) -> Integers:
        """Return the largest coefficient of each row, or 1 if the row vanishes."""
        rows = (abs(self.values[start:stop]) for start, stop in pairwise(self.starts))
        return np.array([max(row, default=1) for row in rows], object)

    def normalized(self, width: int) -> sparse.csr_array:
        """Return the rows over their norms, in floating point."""
        values = (self.values / np.repeat(self.norms, np.diff(self.starts))).astype(float)
        return sparse.csr_array((values, self.columns, self.starts), (len(self.starts) - 1, width))


@dataclass(frozen=True)
class Program:
    """Conditions on the free loops x: the pieces of `conditions` · (1, x) lie in their cones.

    The first piece holds the limits, each 0 or more. Each other piece is a block, flattened, and
    is positive semidefinite. `equations`, `limits` and `blocks` are the exact originals, in terms
    of all the loops; `conditions` has entry (i, j) of a block multiplied by scaleᵢ scaleⱼ.
    """

    coupling: Fraction
    loops: list[str]
    equations: Equations
    limits: sparse.csr_array
    blocks: list[Block]
    substitution: Substitution
    conditions: Floats

    @property
    def variables(self) -> list[str]:
        """List the free loops."""
        return [self.loops[column] for column in self.substitution.free[1:]]

    def objective(self, loop: str) -> Floats:
        """Return the coefficients of a loop in (1, x)."""
        return self.substitution.expansion[self.loops.index(loop)]

    def pieces(self, array: Floats) -> tuple[Floats, list[Floats]]:
        """Split an array with a row for each condition into the limits and the square blocks."""
        ends = np.cumsum([self.limits.shape[0], *(block.size**2 for block in self.blocks)])
        limits, *flat = np.split(array, ends[:-1])
        shapes = ((block.size, block.size, *array.shape[1:]) for block in self.blocks)
        return limits, [piece.reshape(shape) for piece, shape in zip(flat, shapes, strict=True)]


def program(matrices: Positivity, system: System, coupling: Fraction) -> Program:
    """Put the equations in, and remove the null spaces that they leave."""
    loops = [EMPTY_LOOP, *matrices.loops]
    equations = _equations(at_coupling(system, coupling), loops)
    solved = substitution(equations.normalized(len(loops)))
    generic = solved.expansion @ np.random.default_rng(0).standard_normal(len(solved.free))
    blocks = [block.principal(_independent_rows(block, generic)) for block in matrices.blocks]
    blocks = [block for block in blocks if block.size]
    rows = sparse.vstack([matrices.limits, *(block.scaled for block in blocks)], format="csr")
    free = len(solved.free)
    check_memory(8 * COPIES * free * (rows.shape[0] + free), f"Bounds with {free - 1:,} free loops")
    conditions = rows @ solved.expansion
    return Program(coupling, loops, equations, matrices.limits, blocks, solved, conditions)


def _equations(system: System, loops: list[str]) -> Equations:
    """Renumber the columns of a system that has its coupling put in."""
    index = {loop: column for column, loop in enumerate(loops)}
    columns = np.array([0, *(index[loop] for loop in system.loops)])
    matrix = system.matrix
    return Equations(
        matrix.starts, columns[matrix.columns], matrix.coefficients[:, 0].astype(object)
    )


def _independent_rows(block: Block, generic: Floats) -> Integers:
    """Choose rows that span the block at a generic solution of the equations.

    The others are combinations of these and ask nothing more, but would leave the program with
    no interior. Dropping too many could only weaken a bound, never falsify it.
    """
    triangle, order = qr((block.scaled @ generic).reshape(block.size, -1), mode="r", pivoting=True)
    return np.sort(order[abs(triangle.diagonal()) > NULL])
