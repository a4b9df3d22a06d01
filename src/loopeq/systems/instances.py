"""Indirect equations that are instances of known formulas, and so need no larger set."""

import numpy as np

from loopeq.algebra.modular.field import DEFAULT_POINT, DEFAULT_PRIME
from loopeq.algebra.modular.rank import adding_rows
from loopeq.algebra.modular.sparse import SparseMatrix
from loopeq.algebra.polynomials import PolynomialMatrix
from loopeq.gauge.group import Group
from loopeq.lattice.sets import LoopSet
from loopeq.systems.methods import Method
from loopeq.systems.system import Derivation, Found, System


def found_by_formulas(
    loops: LoopSet, method: Method, group: Group, direct: PolynomialMatrix
) -> Found:
    """Return the shortest instances that add to independent direct equations."""
    matrix = PolynomialMatrix.stacked(list(group.pattern_equations(loops).values()))
    known, new = (SparseMatrix.at_point(m, DEFAULT_POINT, DEFAULT_PRIME) for m in (direct, matrix))
    matrix = matrix.take(adding_rows(known, new, np.diff(matrix.starts)))
    equations = System(loops.dimension, loops.words, matrix, ["indirect"] * len(matrix), method)

    def derivation(index: int) -> Derivation:
        from loopeq.systems.derivations import derive_locally

        return derive_locally(equations[index], loops.dimension, group)

    return Found(matrix, derivation)
