"""Bootstrap bounds on a loop."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING, Literal, Unpack

from loopeq.api.set_options import SetOptions, chosen_set
from loopeq.errors import InputError
from loopeq.runtime.progress import progress

if TYPE_CHECKING:
    from fractions import Fraction

    from loopeq.api.drawn_results import PlottedBounds
    from loopeq.exports.output import Output
    from loopeq.parsing.word_files import Word

    Coupling = str | float | Fraction


def bounds(
    dimension: int,
    *,
    coupling: Coupling | Iterable[Coupling],
    indirect: str | int = "none",
    observable: Word = "abAB",
    positivity: str | Iterable[str] | None = None,
    new_loops: bool = False,
    sdpa: Literal["lower", "upper"] | None = None,
    output: Output | None = None,
    **set: Unpack[SetOptions],
) -> PlottedBounds:
    """Bound the average of a loop of the set, with one row for each coupling.

    `positivity` names kinds among hermitian, site, diagonal and link; the default is all that
    apply. With `new_loops`, link reflection takes every path, and the equations are those among
    all the entries. A solve that does not succeed raises nothing: see the row's `status`.

    With `sdpa`, write the program of that bound to `output` in SDPA's format, and return no rows.

    >>> (row,) = bounds(2, level=2, coupling=2)
    >>> round(row.lower, 4), round(row.upper, 4), row.status
    (0.4254, 0.4509, 'optimal')
    """
    from loopeq.exports.bound_table import write_bounds
    from loopeq.exports.output import write_lines
    from loopeq.parsing.set_choice import member_loops
    from loopeq.systems.methods import method_named

    couplings, method, kinds = _couplings(coupling), method_named(indirect), _kinds(positivity)
    _check_export(sdpa, len(couplings), output)
    if set.get("paths") is None and set.get("level") is None:
        raise InputError("Bounds need a set with paths: give a file of paths or a level.")
    loop_set = chosen_set(dimension, set, output)
    (loop,) = member_loops([observable], loop_set)

    from loopeq.api.drawn_results import PlottedBounds
    from loopeq.bootstrap.band import bounds_at
    from loopeq.bootstrap.positivity import positivity as positivity_of
    from loopeq.bootstrap.program import program
    from loopeq.exports.programs import exported
    from loopeq.lattice.sets import LoopSet
    from loopeq.systems.basis import equation_basis

    matrices = positivity_of(loop_set, kinds, new_loops)
    if new_loops:
        loop_set = LoopSet.of_words(dimension, matrices.loops)
    system = equation_basis(loop_set, method)
    if sdpa and output is not None:
        problem = program(matrices, system, couplings[0])
        write_lines(output, exported(problem, loop, 1 if sdpa == "lower" else -1))
        return PlottedBounds()
    rows = PlottedBounds(dimension=dimension)
    with progress("couplings", len(couplings)) as advance:
        for value in couplings:
            rows.append(bounds_at(matrices, system, value, loop))
            advance(1)
    if output is not None:
        write_bounds(output, rows)
    return rows


def _couplings(given: Coupling | Iterable[Coupling]) -> list[Fraction]:
    from loopeq.parsing.numbers import exact_coupling

    values = [given] if isinstance(given, str) or not isinstance(given, Iterable) else list(given)
    if not values:
        raise InputError("Bounds need at least one coupling.")
    return [exact_coupling(value) for value in values]


def _kinds(given: str | Iterable[str] | None) -> list[str] | None:
    from loopeq.bootstrap.mirrors import KINDS
    from loopeq.errors import quoted

    if given is None:
        return None
    names = given.split(",") if isinstance(given, str) else given
    kinds = [str(name).strip().lower() for name in names]
    for kind in kinds or [""]:
        if kind not in KINDS:
            raise InputError(f"{quoted(kind)} is no kind of positivity: use {', '.join(KINDS)}.")
    return kinds


def _check_export(sdpa: str | None, couplings: int, output: Output | None) -> None:
    if sdpa not in (None, "lower", "upper"):
        raise InputError("An SDPA file holds the program of the bound `lower` or `upper`.")
    if sdpa and couplings > 1:
        raise InputError("An SDPA file holds one program: give one coupling.")
    if sdpa and output is None:
        raise InputError("An SDPA file needs a name: give `output`.")
