"""From what a user asks for to the checked description of a set of loops."""

import os
from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING

from loopeq.errors import InputError
from loopeq.lattice.limits import check_listable
from loopeq.lattice.mirrors import HERMITIAN, Mirror, PathList
from loopeq.lattice.orbits import all_images
from loopeq.lattice.paths import distinct_paths, symmetrized
from loopeq.lattice.recipes import Recipe, check_pairs, paths_of_level
from loopeq.lattice.words import (
    DIMENSIONS,
    EMPTY_LOOP,
    LETTERS,
    MAX_LENGTH,
    end_point,
    reduced,
    without_tail,
)
from loopeq.parsing.sums import Terms, renamed
from loopeq.parsing.word_files import Entry, Word, Words, listed_entries, read_words
from loopeq.systems.methods import Method

if TYPE_CHECKING:
    from loopeq.lattice.sets import LoopSet
    from loopeq.parsing.set_files import SetFile


def set_recipe(
    dimension: int,
    max_length: int | None = None,
    loops: Words | None = None,
    paths: Words | None = None,
    symmetrize: bool = False,
    level: int | None = None,
    file: str | os.PathLike[str] | None = None,
    preset: str | None = None,
) -> Recipe:
    """Read the set that one of `max_length`, `loops`, `paths`, `level`, `file`, `preset` names.

    `loops` and `paths` are a file or an iterable of words. The input is checked before any
    compiled code is loaded.
    """
    check_dimension(dimension)
    if sum(choice is not None for choice in (max_length, loops, paths, level, file, preset)) != 1:
        raise InputError(
            "A set needs exactly one of max_length, loops, paths, level, file and preset."
        )
    if symmetrize and paths is None:
        raise InputError("Only paths can be symmetrized: the other sets are symmetric already.")
    if max_length is not None:
        _check_max_length(dimension, max_length)
        return Recipe(dimension, max_length)
    if loops is not None:
        words = _loops(read_words(loops), dimension, " For open paths use --paths.")
        return Recipe(dimension, loops=tuple(words))
    if paths is not None:
        listed = _paths(read_words(paths), dimension, symmetrize)
    elif level is not None:
        listed = paths_of_level(dimension, level)
    else:
        return _file_recipe(_set_file(dimension, file, preset), dimension)
    return Recipe(dimension, lists=(PathList(listed),))


def set_method(
    dimension: int, file: str | os.PathLike[str] | None = None, preset: str | None = None
) -> Method:
    """Return the method for indirect equations that a set asks for."""
    check_dimension(dimension)
    return "none" if file is None and preset is None else _set_file(dimension, file, preset).method


def check_dimension(dimension: int) -> None:
    """Refuse a dimension that is not 2, 3 or 4."""
    if not isinstance(dimension, int) or dimension not in DIMENSIONS:
        raise InputError(f"The dimension must be 2, 3 or 4, not {dimension!r}.")


def _set_file(dimension: int, file: str | os.PathLike[str] | None, preset: str | None) -> "SetFile":
    from loopeq.parsing.set_files import preset_file, read_set_file

    return read_set_file(preset_file(str(preset), dimension) if file is None else file, dimension)


def _file_recipe(file: "SetFile", dimension: int) -> Recipe:
    """Add to each list the images under the motions that keep its end point and its mirror."""
    lists = []
    for entries, mirror in file.lists:
        _check_ends(entries, dimension)
        for entry in entries:
            if mirror and not mirror.admits(reduced(entry.word)):
                raise entry.error(f"does not stay above the mirror `{mirror}` and end on it.")
        motions = (mirror or HERMITIAN).motions(entries[0].word, dimension)
        paths = all_images([entry.word for entry in entries], motions)
        for entry in entries:
            _check_lengths(entry, paths, mirror or HERMITIAN)
        lists.append(PathList(paths, mirror))
    return Recipe(dimension, loops=tuple(_loops(file.loops, dimension, "")), lists=tuple(lists))


def closed_words(words: Iterable[Word]) -> list[str]:
    """Spell words in any notation as letters, and check that each is a loop."""
    return _loops(listed_entries(words), max(DIMENSIONS), "")


def canonical_loops(words: Iterable[Word]) -> list[str]:
    """Return the canonical form of each closed word."""
    letters = closed_words(words)

    from loopeq.lattice.canonical import canonical_forms

    return canonical_forms(letters)


def member_loops(words: Iterable[Word], loop_set: "LoopSet") -> list[str]:
    """Return the canonical form of each closed word, which must be in the set."""
    entries = listed_entries(words)
    loops = canonical_loops(_loops(entries, loop_set.dimension, ""))
    for entry in entries:
        if entry.word not in loop_set:
            raise entry.error("is not in the set. `loopeq loops` lists the loops that are.")
    return loops


def canonical_terms(terms: Terms, dimension: int) -> Terms:
    """Put the words of an observable in canonical form, and add up like terms."""
    entries = [Entry("The observable", word.strip(EMPTY_LOOP)) for word in terms]
    found = renamed(terms, canonical_loops(_loops(entries, dimension, "")))
    if not found:
        raise InputError("The terms of the observable cancel, so there is nothing to bound.")
    return found


def member_terms(terms: Terms, loop_set: "LoopSet") -> Terms:
    """Return an observable in canonical form. Its loops must be in the set."""
    found = canonical_terms(terms, loop_set.dimension)
    member_loops(list(found), loop_set)
    return found


def _check_max_length(dimension: int, max_length: int) -> None:
    if not isinstance(max_length, int) or max_length < 4 or max_length % 2:
        raise InputError(f"The maximum length must be even and at least 4, not {max_length!r}.")
    check_listable(dimension, max_length)


def _loops(entries: list[Entry], dimension: int, advice: str) -> list[str]:
    _check_axes(entries, dimension)
    for entry in entries:
        if any(end := end_point(entry.word, dimension)):
            raise entry.error(f"does not close (it ends at {end}).{advice}")
        if len(entry.word) > MAX_LENGTH and (length := len(without_tail(entry.word))) > MAX_LENGTH:
            raise entry.error(f"has {length} links, past the limit of {MAX_LENGTH}.")
    return [entry.word for entry in entries]


def _check_ends(entries: list[Entry], dimension: int) -> None:
    _check_axes(entries, dimension)
    common = end_point(entries[0].word, dimension)
    for entry in entries:
        if (end := end_point(entry.word, dimension)) != common:
            advice = "" if entry.word and entries[0].word else " A lone 1 is the empty path."
            raise entry.error(
                f"ends at {end}, but the first path ends at {common}. "
                f"All paths must share their end points.{advice}"
            )


def _paths(entries: list[Entry], dimension: int, symmetrize: bool) -> tuple[str, ...]:
    _check_ends(entries, dimension)
    words = [entry.word for entry in entries]
    paths = symmetrized(words, dimension) if symmetrize else distinct_paths(words)
    check_pairs(len(paths), f"{len(paths):,} paths")
    for entry in entries:
        _check_lengths(entry, paths, HERMITIAN)
    return paths


def _check_lengths(entry: Entry, paths: Sequence[str], mirror: Mirror) -> None:
    """Refuse a path that makes too long a loop with one of `paths`, which are sorted by length."""
    back = mirror.bra(reduced(entry.word))
    for other in reversed(paths):
        if len(back) + len(mirror.ket(other)) <= MAX_LENGTH:
            return
        if (length := len(without_tail(back + mirror.ket(other)))) > MAX_LENGTH:
            raise entry.error(
                f"makes a Gram loop of {length} links with a path of {len(other)} steps, "
                f"past the limit of {MAX_LENGTH}."
            )


def _check_axes(entries: list[Entry], dimension: int) -> None:
    inside = LETTERS[: 2 * dimension]
    for entry in entries:
        if stray := entry.word.lstrip(inside)[:1].lower():
            raise entry.error(
                f"steps along axis {stray} ({'abcd'.index(stray) + 1}), "
                f"but the lattice has {dimension} dimensions."
            )
