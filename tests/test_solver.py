"""The solver's linear algebra against dense formulas, and its sharing and resuming of work."""

from fractions import Fraction

import numpy as np
import pytest
from building import load_set, problem_of
from scipy import sparse
from scipy.special import iv

import loopeq
from loopeq.api.bound_problems import problems_of
from loopeq.api.set_options import set_for_equations
from loopeq.bootstrap.program import memory, pivoting
from loopeq.bootstrap.program.free_loops import FreeLoops
from loopeq.bootstrap.program.problem import split
from loopeq.bootstrap.program.semidefinite_program import Program
from loopeq.bootstrap.solver import block_arrow, cholesky, front, interior_point, packed_matrix
from loopeq.bootstrap.solver.low_rank import LowRankPart
from loopeq.bootstrap.solver.schur_complement import Partition, SchurComplement
from loopeq.gauge.su2.theory import SU2
from loopeq.runtime import checkpoints


@pytest.fixture
def steps(monkeypatch):
    """The states of the steps that are taken. An exception put in it ends the run at step 12."""
    taken, original = [], interior_point.Solver._next

    def counted(self, *arguments):
        if len(taken) == 13 and isinstance(taken[0], BaseException):
            raise taken[0]
        taken.append(original(self, *arguments))
        return taken[-1]

    monkeypatch.setattr(interior_point.Solver, "_next", counted)
    return taken


@pytest.mark.parametrize(("size", "pivots"), [(0, 0), (1, 1), (90, 90), (90, 37), (90, 0)])
def test_the_tiles_give_the_solution_and_the_remainder_of_a_dense_matrix(size, pivots, monkeypatch):
    monkeypatch.setattr(packed_matrix, "TILE", 16)
    monkeypatch.setattr(packed_matrix, "_PIECE", 24)
    rng, matrix = np.random.default_rng(0), packed_matrix.PackedMatrix(size, pivots)
    rows, solution = rng.normal(size=(2 * size + 1, size)), rng.normal(size=size)
    whole, own, rest = rows.T @ rows, slice(pivots), slice(pivots, size)
    matrix.clear()
    matrix.add_gram(1.0, rows, 2)
    assert matrix.factorise(2)
    assert sum(panel.size for panel in matrix.panels) <= size * (size + 16) / 2
    left = whole[rest, rest] - whole[rest, own] @ np.linalg.solve(whole[own, own], whole[own, rest])
    assert matrix.remainder() == pytest.approx(left)
    vector = matrix.forward(whole @ solution)
    vector[rest] = np.linalg.solve(left, vector[rest])
    assert matrix.backward(vector) == pytest.approx(solution)


def test_an_indefinite_matrix_has_no_factor():
    matrix = packed_matrix.PackedMatrix(2, 2)
    matrix.clear()
    matrix.panels[0][:] = [[1, 2], [2, 1]]
    assert not matrix.factorise(1)


@pytest.mark.parametrize(("leaf_cost", "weighted", "threads"), [(1e20, 0, 1), (0, 0, 2), (0, 1, 1)])
def test_the_factor_inverts_the_schur_complement_of_the_dense_blocks(
    leaf_cost, weighted, threads, monkeypatch
):
    monkeypatch.setattr(block_arrow, "LEAF_COST", leaf_cost)
    monkeypatch.setattr(packed_matrix, "TILE", 40)
    monkeypatch.setattr(front, "columns_at_once", lambda _: 100)
    program = Program(problem_of(2, level=2, new_loops=True), Fraction(3, 2))
    rng, loops = np.random.default_rng(1), program.loops
    units = np.eye(len(loops.free))[:, 1:]
    stacks = program.conditions(units)
    bases = [np.eye(stack.shape[1]) + 0.1 * rng.normal(size=stack.shape[:3]) for stack in stacks]
    scaled = [np.einsum("sai,sijk,sbj->sabk", g, a, g) for g, a in zip(bases, stacks, strict=True)]
    rows = np.vstack([part.reshape(-1, units.shape[1]) for part in scaled])
    form, limits = rng.normal(size=loops.width), np.zeros(loops.width)
    limits[program.problem.positivity.limited] = (bases[0].reshape(2, -1) ** 4).sum(axis=0)
    expansion = loops.expanded(units)
    expected = expansion @ np.linalg.solve(rows.T @ rows, form @ expansion)

    basis = FreeLoops(program.unit_equations, 10 ** rng.uniform(-1, 1, loops.width))
    schur = SchurComplement(Partition(program.problem, loops), basis if weighted else loops)
    assert limits.any() and (len(schur.fronts) > 1) == (leaf_cost == 0)
    for rank in (0, 60):
        part = LowRankPart(program.problem.blocks, program.by_block(bases), rank)
        assert schur.factorise(part.bases, limits, 0, threads) and part.factorise(schur, threads)
        half = schur.forward(form)
        errors = [abs(schur.backward(v) - expected).max() for v in (half, part.divided(half))]
        assert errors[1] < 1e-9 * abs(expected).max()
        assert (errors[0] > 1e-4 * abs(expected).max()) == (rank > 0)


@pytest.mark.parametrize("coupling", ["1/1000", "1", "2", "1000"])
def test_the_free_loops_solve_every_equation_without_growing(coupling):
    program = Program(problem_of(2, level=2, indirect="enlarge"), Fraction(coupling))
    values = program.loops.expanded(np.eye(len(program.loops.free)))
    assert values.shape == (112, 112 - 88) and abs(values).max() < 100
    for equation in program.problem.system:
        terms = {
            k: np.polyval(p[::-1], float(Fraction(coupling))) for k, p in equation.terms.items()
        }
        total = sum(c * values[program.problem.columns[loop]] for loop, c in terms.items())
        assert abs(total).max() < 1e-11 * max(map(abs, terms.values()))


def test_the_number_of_threads_changes_no_digit(monkeypatch):
    monkeypatch.setattr(interior_point, "_QUICK", 0)
    monkeypatch.setattr(packed_matrix, "TILE", 32)
    program = Program(problem_of(2, level=2, new_loops=True), Fraction(1))
    form = program.objective({"abAB": 1})
    one, two = (interior_point.Solver(program, threads).minimised(form) for threads in (1, 2))
    assert one.bound == two.bound and one.gap < 1e-6


def test_single_precision_serves_the_first_steps_and_changes_no_bound(monkeypatch):
    program = Program(problem_of(2, level=2, new_loops=True), Fraction(1))
    form, sizes, clear = program.objective({"abAB": 1}), [], packed_matrix.PackedMatrix.clear
    double = interior_point.Solver(program).minimised(form)

    def noted(matrix, single=False):
        clear(matrix, single)
        sizes.append(matrix.values.itemsize)

    monkeypatch.setattr(cholesky, "_SINGLE_WORK", 0)
    monkeypatch.setattr(packed_matrix.PackedMatrix, "clear", noted)
    mixed = interior_point.Solver(program).minimised(form)
    assert sizes[:3] == [4, 4, 4] and sizes[-1] == 8
    assert mixed.bound == pytest.approx(double.bound, abs=2e-8)


def test_a_warm_start_gives_no_less_than_a_cold_one():
    (alone,) = loopeq.bounds(2, level=2, coupling="1e-9")
    row = loopeq.bounds(2, level=2, coupling=["1e-8", "1e-9"])[1]
    assert alone.lower is not None and row.lower >= alone.lower


def test_a_similar_form_saves_steps_and_changes_no_bound():
    program = Program(problem_of(2, level=2), Fraction(2))
    first, second = (program.objective({"abAB": 1, "aabAAB": c}) for c in (-0.5, -0.501))
    solver = interior_point.Solver(program)
    solver.minimised(first)
    warm, cold = solver.minimised(second), interior_point.Solver(program).minimised(second)
    assert warm.steps < cold.steps and warm.bound == pytest.approx(cold.bound, abs=2e-8)


def test_a_small_optimum_keeps_its_digits():
    # In 2D, a loop of area 4 is the fourth power of the plaquette, I₂(β)/I₁(β).
    exact = (iv(2, 0.1) / iv(1, 0.1)) ** 4
    (row,) = loopeq.bounds(2, preset="small", beta=0.1, observable="aabbAABB")
    assert 0.99 * exact < row.lower <= exact <= row.upper < 1.02 * exact


@pytest.mark.parametrize("width", [1e-3, 1e-7])
def test_a_thin_slab_of_assumptions_is_solved_to_its_walls(width):
    given = f"0.433 <= w(abAB) <= {0.433 + width:.7f}"
    (row,) = loopeq.bounds(2, level=2, coupling=2, given=given)
    assert row.status == "optimal" and row[3:5] == pytest.approx((0.433, 0.433 + width), abs=2e-7)


def test_dense_rows_get_their_pivots_from_lapack_unless_they_are_dependent(monkeypatch):
    monkeypatch.setattr(pivoting, "_DENSE_ROW", 5)
    monkeypatch.setattr(pivoting, "_DENSE_TERMS", 0)
    matrix = np.random.default_rng(0).uniform(-1, 1, (12, 20))
    for rank in (12, 11):
        rows, columns = pivoting.pivots(sparse.csr_array(matrix))
        assert len(rows) == rank and np.linalg.cond(matrix[rows][:, columns]) < 1e3
        matrix[3] = (matrix[5] + matrix[7]) / 2


def test_a_checkpoint_is_named_by_the_equations_and_by_the_whole_objective():
    def program_of(name):
        choice = set_for_equations(2, {"level": 1, "group": name}, None, None)
        return Program(problems_of(choice, ["lower"], [])["lower"], Fraction(1))

    five, eight = program_of("U5"), program_of("U8")
    form = five.objective({"abAB": 1})
    assert five.digest(form) == program_of("U5").digest(form)
    assert len({five.digest(form), eight.digest(form), five.digest(form + 1e-12)}) == 3


def test_only_a_process_that_will_solve_a_set_is_held_to_the_memory_of_the_solve(monkeypatch):
    monkeypatch.setattr(memory, "_AT_START", 10**15)
    loops = load_set(2, level=1)
    assert split(loops, SU2, solved_here=False)[0].blocks
    with pytest.raises(loopeq.InputError, match="free loops need about"):
        split(loops, SU2)
    monkeypatch.undo()
    program = Program(problem_of(2, level=1), Fraction(1))
    monkeypatch.setattr(memory, "_AT_START", 10**15)
    with pytest.raises(loopeq.InputError, match="free loops need about"):
        interior_point.Solver(program)


def test_a_neighbouring_coupling_saves_steps_and_changes_no_bound(steps):
    alone = [loopeq.bounds(2, level=2, coupling=value)[0][3:5] for value in (2, 2.1, 2.2)]
    apart = len(steps)
    together = [row[3:5] for row in loopeq.bounds(2, level=2, coupling=[2, 2.1, 2.2])]
    assert len(steps) - apart < apart
    assert abs(np.subtract(together, alone)).max() < 3e-8


@pytest.mark.parametrize("damaged", [False, True])
def test_a_killed_solve_resumes_where_it_was(steps, damaged, tmp_path, monkeypatch, caplog):
    monkeypatch.setattr(checkpoints, "user_caches", lambda: [tmp_path])
    monkeypatch.setattr(checkpoints, "SECONDS", 0)
    whole, needed = loopeq.bounds(2, level=2, coupling=2), len(steps)
    steps[:] = [KeyboardInterrupt()]
    with pytest.raises(KeyboardInterrupt):
        loopeq.bounds(2, level=2, coupling=2)
    for path in tmp_path.rglob("*.npz") if damaged else ():
        path.write_bytes(path.read_bytes()[:-100])
    steps.clear()
    (row,) = loopeq.bounds(2, level=2, coupling=2)
    assert row[3:5] == pytest.approx(whole[0][3:5], abs=3e-8)
    assert len(steps) == needed if damaged else len(steps) <= needed - 11
    assert ("resuming at step" in caplog.text) != damaged
    assert not list(tmp_path.rglob("*.npz"))


def test_a_long_solve_shows_its_gap(monkeypatch, caplog):
    monkeypatch.setattr(interior_point, "_NOTE_SECONDS", -1)
    loopeq.bounds(2, level=2, coupling=2)
    gaps = [float(note.split()[-1]) for note in caplog.messages if "upper bound: gap" in note]
    assert gaps[0] > 1e-3 and gaps[-1] <= 1e-8
