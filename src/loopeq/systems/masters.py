"""Master loops: the simplest loops of a set in terms of which the equations give all others."""

from collections.abc import Sequence

import numpy as np

from loopeq.algebra.exact.combinations import plain
from loopeq.algebra.exact.reduction import Reduction
from loopeq.algebra.modular.field import DEFAULT_POINT, DEFAULT_PRIME
from loopeq.algebra.modular.ordered import leading_columns
from loopeq.algebra.modular.sparse import SparseMatrix
from loopeq.lattice.words import EMPTY_LOOP
from loopeq.runtime.arrays import Integers
from loopeq.systems.system import Expression, System


def _row_order(system: System) -> Integers:
    """Take the equations among the simplest loops first, and of those the shortest."""
    starts = system.matrix.starts
    return np.lexsort((np.diff(starts), system.matrix.columns[starts[1:] - 1]))


def _leading_columns(system: System, order: Integers) -> Integers:
    evaluated = SparseMatrix.at_point(system.matrix, DEFAULT_POINT, DEFAULT_PRIME)
    return leading_columns(evaluated.take(order))


def master_loops(system: System) -> list[str]:
    """List the loops that no equation gives in terms of earlier ones."""
    determined = set(_leading_columns(system, _row_order(system)).tolist())
    return [loop for column, loop in enumerate(system.loops, 1) if column not in determined]


def expressions(system: System, loops: Sequence[str]) -> list[Expression]:
    """Write canonical loops of the set in terms of the masters, exactly."""
    order, names = _row_order(system), [EMPTY_LOOP, *system.loops]
    reduction = Reduction(system.matrix.take(order), _leading_columns(system, order))
    columns = {name: column for column, name in enumerate(names)}
    found = []
    for loop in loops:
        numerator, denominator = reduction.solved(columns[loop])
        terms = {names[column]: plain(numerator[column]) for column in sorted(numerator)}
        found.append(Expression(loop, terms, plain(denominator)))
    return found
