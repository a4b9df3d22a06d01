"""The equations of a set: every direct one, or a basis with the indirect ones."""

from loopeq.algebra.field import DEFAULT_PRIME, DEFAULT_SEED, random_point
from loopeq.algebra.rank import independent_rows
from loopeq.algebra.sparse import SparseMatrix
from loopeq.equations.direct import DirectEquations
from loopeq.equations.system import Method, System
from loopeq.lattice.sets import LoopSet


def raw_system(loops: LoopSet) -> System:
    """Return every distinct direct equation."""
    direct = DirectEquations(loops)
    rows = direct.distinct
    return System(
        loops.dimension, loops.words, direct.matrix.take(rows), direct.kinds(rows), "none"
    )


def equation_basis(loops: LoopSet, method: Method) -> System:
    """Return independent direct equations, then the indirect ones that a method adds."""
    direct = DirectEquations(loops)
    point = random_point(DEFAULT_PRIME, DEFAULT_SEED)
    rows = independent_rows(SparseMatrix.at_point(direct.matrix, point, DEFAULT_PRIME))
    return System(
        loops.dimension, loops.words, direct.matrix.take(rows), direct.kinds(rows), method
    )
