"""The keywords with which every function names a set of loops."""

from __future__ import annotations

from typing import TYPE_CHECKING, TypedDict

from loopeq.api.arguments import whole

if TYPE_CHECKING:
    import os

    from loopeq.exports.output import Output
    from loopeq.lattice.sets import LoopSet
    from loopeq.parsing.word_files import Words
    from loopeq.systems.methods import Method


class SetOptions(TypedDict, total=False):
    """One of `max_length`, `loops`, `paths` (with `symmetrize`), `level`, `file` and `preset`.

    `loops` and `paths` are the name of a file, or a list of words.
    """

    max_length: int | None
    loops: Words | None
    paths: Words | None
    symmetrize: bool
    level: int | None
    file: str | os.PathLike[str] | None
    preset: str | None


def chosen_set(dimension: int, options: SetOptions, *outputs: Output | None) -> LoopSet:
    """Build the set, once it is known that the outputs can be written."""
    from loopeq.exports.output import check_output
    from loopeq.parsing.set_choice import set_recipe

    for output in outputs:
        check_output(output, options.values())
    options = options.copy()
    if options.get("max_length") is not None:
        options["max_length"] = whole(options["max_length"], "maximum length")
    if options.get("level") is not None:
        options["level"] = whole(options["level"], "level")
    return set_recipe(whole(dimension, "dimension"), **options).build()


def chosen_method(dimension: int, indirect: str | int | None, options: SetOptions) -> Method:
    """Return the method that is asked for, or else the one that the set's file names."""
    from loopeq.parsing.set_choice import set_method
    from loopeq.systems.methods import method_named

    if indirect is not None:
        return method_named(indirect)
    return set_method(whole(dimension, "dimension"), options.get("file"), options.get("preset"))
