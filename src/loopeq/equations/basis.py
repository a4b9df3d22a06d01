"""The equations of a set: every direct one, a basis with the indirect ones, and derivations."""

import numpy as np

from loopeq.algebra.field import DEFAULT_POINT, DEFAULT_PRIME
from loopeq.algebra.polynomials import PolynomialMatrix
from loopeq.algebra.rank import adding_rows, independent_rows
from loopeq.algebra.sparse import SparseMatrix
from loopeq.equations.direct import DirectEquations
from loopeq.equations.system import Derivation, Equation, Kind, Method, System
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
    if method == "none":
        return _direct_basis(loops)
    if method == "patterns":
        direct = _direct_basis(loops)
        return _extended(direct, _new_patterns(loops, direct.matrix), method)

    from loopeq.equations.indirect import Projection

    projection = Projection(loops, method)
    direct = _direct_basis(loops)
    return _extended(direct, projection.matrix(projection.combinations(direct.matrix)), method)


def derivations(loops: LoopSet, method: Method) -> list[Derivation]:
    """Derive each indirect equation of the basis from SD equations and trace relations."""
    from loopeq.equations.derivations import derivation, derive_locally
    from loopeq.equations.indirect import Projection

    if method == "patterns":
        found: list[Equation] = [e for e in equation_basis(loops, method) if e.kind == "indirect"]
        return [derive_locally(equation, loops.dimension) for equation in found]
    projection = Projection(loops, method)
    combinations = projection.combinations(_direct_basis(loops).matrix)
    return [derivation(combination, projection.larger) for combination in combinations]


def _evaluated(matrix: PolynomialMatrix) -> SparseMatrix:
    return SparseMatrix.at_point(matrix, DEFAULT_POINT, DEFAULT_PRIME)


def _direct_basis(loops: LoopSet) -> System:
    direct = DirectEquations(loops)
    rows = independent_rows(_evaluated(direct.matrix))
    return System(
        loops.dimension, loops.words, direct.matrix.take(rows), direct.kinds(rows), "none"
    )


def _new_patterns(loops: LoopSet, direct: PolynomialMatrix) -> PolynomialMatrix:
    from loopeq.equations.patterns import pattern_equations

    matrix = PolynomialMatrix.stacked(list(pattern_equations(loops).values()))
    return matrix.take(adding_rows(_evaluated(direct), _evaluated(matrix), np.diff(matrix.starts)))


def _extended(direct: System, indirect: PolynomialMatrix, method: Method) -> System:
    kinds: list[Kind] = [*direct.kinds]
    kinds += ["indirect"] * len(indirect)
    matrix = PolynomialMatrix.stacked([direct.matrix, indirect])
    return System(direct.dimension, direct.loops, matrix, kinds, method)
