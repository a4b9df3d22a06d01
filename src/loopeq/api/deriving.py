"""The equations of a set, their derivations, and the reduction of its loops."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Unpack

from loopeq.api.set_options import SetOptions, chosen_method, chosen_set
from loopeq.errors import InputError

if TYPE_CHECKING:
    from collections.abc import Iterable
    from fractions import Fraction

    from loopeq.api.drawn_results import DerivationList
    from loopeq.exports.output import Output
    from loopeq.exports.results import ShownSystem
    from loopeq.parsing.word_files import Word
    from loopeq.systems.system import Expression


def equations(
    dimension: int,
    *,
    indirect: str | int | None = None,
    raw: bool = False,
    coupling: str | float | Fraction | None = None,
    format: str = "text",
    output: Output | None = None,
    **set: Unpack[SetOptions],
) -> ShownSystem:
    """Return a basis of the equations that a method finds among the loops of a set.

    With `raw`, return every distinct direct equation instead. With `coupling`, put in that
    value of λ and scale each equation to integers. With `output`, also write them in `format`.

    >>> system = equations(2, max_length=12, indirect="enlarge")
    >>> len(system.loops), [equation.kind for equation in system].count("indirect")
    (119, 2)
    """
    from loopeq.exports.writers import check_format, columns_file, export
    from loopeq.parsing.numbers import exact_coupling
    from loopeq.systems.evaluation import at_coupling

    method = "none" if raw and indirect is None else chosen_method(dimension, indirect, set)
    if raw and method != "none":
        raise InputError("Raw equations are direct ones: leave out --raw or --indirect.")
    check_format(format)
    value = None if coupling is None else exact_coupling(coupling)
    loop_set = chosen_set(dimension, set, output, columns_file(output, format))

    from loopeq.exports.results import ShownSystem
    from loopeq.systems.basis import equation_basis, raw_system

    system = raw_system(loop_set) if raw else equation_basis(loop_set, method)
    if value is not None:
        system = at_coupling(system, value)
    if output is not None:
        export(system, format, output, value)
    return ShownSystem.of(system, value)


def explain(
    dimension: int,
    *,
    indirect: str | int | None = None,
    output: Output | None = None,
    **set: Unpack[SetOptions],
) -> DerivationList:
    """Return each indirect equation as an exact sum of SD equations and trace relations.

    With `output`, also write them: as drawings if its name ends in .pdf, and else as text.
    """
    from loopeq.exports.explanations import derivation_lines
    from loopeq.exports.output import write_lines
    from loopeq.exports.summaries import method_lines

    method = chosen_method(dimension, indirect, set)
    if method == "none":
        raise InputError("Only indirect equations have derivations: try --indirect enlarge.")
    suffix = Path(output or "").suffix.lower()
    if suffix in (".png", ".svg", ".jpg", ".jpeg", ".eps"):
        raise InputError(f"{output}: derivations are drawn on pages, so the name must end in .pdf.")
    loop_set = chosen_set(dimension, set, output)

    from loopeq.api.drawn_results import DerivationList
    from loopeq.systems.basis import derivations

    found = derivations(loop_set, method)
    if output is not None and suffix == ".pdf":
        from loopeq.figures.derivation import draw_derivations

        draw_derivations(found, Path(output), " ".join(method_lines(method)))
    elif output is not None:
        write_lines(output, derivation_lines(found, method))
    return DerivationList.of(found, method)


def reduce(
    dimension: int,
    words: Iterable[Word] | None = None,
    *,
    indirect: str | int | None = None,
    output: Output | None = None,
    **set: Unpack[SetOptions],
) -> list[str] | list[Expression]:
    """Return the master loops of a set or, given `words`, each of them in terms of the masters.

    >>> reduce(2, max_length=8)
    ['abAB', 'aabAAB', 'aaabAAAB', 'aabAbABB', 'aabABBAb', 'aabbAABB', 'ababABAB']
    """
    from loopeq.exports.explanations import expression_lines, master_lines
    from loopeq.exports.output import write_lines
    from loopeq.parsing.set_choice import member_loops

    method = chosen_method(dimension, indirect, set)
    loop_set = chosen_set(dimension, set, output)
    wanted = None if words is None else member_loops(words, loop_set)

    from loopeq.systems.basis import equation_basis
    from loopeq.systems.masters import expressions, master_loops

    system = equation_basis(loop_set, method)
    if wanted is None:
        masters = master_loops(system)
        if output is not None:
            write_lines(output, master_lines(system, masters))
        return masters
    found = expressions(system, wanted)
    if output is not None:
        write_lines(output, expression_lines(system, found))
    return found
