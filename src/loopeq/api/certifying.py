"""Bounds from other solvers: choose one to run, or prove what one has found."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import TYPE_CHECKING, Unpack

from loopeq.api.bound_options import (
    Couplings,
    Side,
    chosen_kinds,
    chosen_sides,
    named_couplings,
    set_label,
)
from loopeq.api.bound_problems import chosen_quantities, problems_of
from loopeq.api.bound_reports import Destinations, reported
from loopeq.api.set_options import SetOptions, set_for_equations
from loopeq.errors import InputError, quoted

if TYPE_CHECKING:
    from loopeq.api.drawn_results import PlottedBounds
    from loopeq.bootstrap.program.semidefinite_program import Program
    from loopeq.bootstrap.sides import Minimiser
    from loopeq.exports.output import Output
    from loopeq.parsing.words.word_files import Word

SOLVERS = ("builtin", "csdp", "sdpa", "sdpb")


def chosen_solver(name: str, threads: int, sparse: bool) -> Callable[[Program], Minimiser] | None:
    """Return what makes the solver of a program, or None for the built-in one."""
    if name not in SOLVERS:
        raise InputError(f"{quoted(str(name))} is no solver: use {', '.join(SOLVERS)}.")
    if sparse and name not in ("csdp", "sdpa"):
        raise InputError("Only SDPA's format has a sparse form. It is for csdp and sdpa.")
    from loopeq.bootstrap.other_solvers.running import solver_named

    return solver_named(name, threads, sparse)


def certify(
    dimension: int,
    *,
    solution: str | os.PathLike[str],
    side: Side,
    coupling: Couplings | None = None,
    beta: Couplings | None = None,
    indirect: str | int | None = None,
    observable: Word = "abAB",
    given: str | Iterable[str] | None = None,
    positivity: str | Iterable[str] | None = None,
    new_loops: bool = False,
    certificates: Output | None = None,
    solution_out: Output | None = None,
    output: Output | None = None,
    **set: Unpack[SetOptions],
) -> PlottedBounds:
    """Prove one side of a bound from another solver's answer to an export of `bounds`.

    `solution` is CSDP's solution file, SDPA's output file or SDPB's output folder. The other
    options are those of the export. The answer is not trusted: the row has what it proves exactly.
    """
    from loopeq.bootstrap.program.observables import Quotient, observable_text
    from loopeq.exports.output import check_output
    from loopeq.parsing.words.conditions import read_given

    kinds, (name,), path = chosen_kinds(positivity), chosen_sides(str(side)), Path(solution)
    if not path.exists():
        raise InputError(f"There is no solution {path}.")
    choice = set_for_equations(dimension, set, indirect, output, solution_out)
    recipe, group, method = choice
    labels = {"set": set_label(set), "indirect": str(method)}
    (coupling_name, value), *more = named_couplings(coupling, beta, group)
    terms, *others = chosen_quantities(observable, recipe)
    if more or others or isinstance(terms, Quotient):
        raise InputError("A solution is of one program: give one coupling, and one loop or sum.")
    labels["given"], conditions = read_given(given, recipe.dimension, recipe.form)
    to = Destinations(output, certificates, solution_out)
    to.check()
    for file in (output, solution_out):
        check_output(file, [path])
    problems = problems_of(choice, [name], [terms], conditions, kinds, new_loops, built_in=False)

    from loopeq.api.drawn_results import PlottedBounds
    from loopeq.bootstrap.band import band_of
    from loopeq.bootstrap.other_solvers.running import read_solution
    from loopeq.bootstrap.outcome import SIDES
    from loopeq.bootstrap.program.conditions import assuming
    from loopeq.bootstrap.program.semidefinite_program import Program
    from loopeq.bootstrap.sides import judged, objective

    program = Program(assuming(problems[name], conditions), value)
    state = read_solution(program, SIDES[name] * objective(program, terms), path)
    found = judged(program, terms, SIDES[name], state, conditions)
    band = band_of(observable_text(terms), {name: program}, {name: found})
    return PlottedBounds(reported([(coupling_name, band)], labels, to), recipe.dimension, group)
