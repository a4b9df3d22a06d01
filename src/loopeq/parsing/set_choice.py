"""From what a user asks for to the checked description of a set of loops."""

from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING

from loopeq.errors import InputError
from loopeq.lattice.limits import check_listable
from loopeq.lattice.paths import distinct_paths, symmetrized
from loopeq.lattice.recipes import Recipe, check_pairs, paths_of_level
from loopeq.lattice.words import (
    DIMENSIONS,
    LETTERS,
    MAX_LENGTH,
    end_point,
    reduced,
    reverse,
    without_tail,
)
from loopeq.parsing.word_files import Entry, Word, Words, listed_entries, read_words

if TYPE_CHECKING:
    from loopeq.lattice.sets import LoopSet


def set_recipe(
    dimension: int,
    max_length: int | None = None,
    loops: Words | None = None,
    paths: Words | None = None,
    symmetrize: bool = False,
    level: int | None = None,
) -> Recipe:
    """Read the set that one of `max_length`, `loops`, `paths` and `level` describes.

    `loops` and `paths` are a file or an iterable of words. The input is checked before any
    compiled code is loaded.
    """
    if not isinstance(dimension, int) or dimension not in DIMENSIONS:
        raise InputError(f"The dimension must be 2, 3 or 4, not {dimension!r}.")
    if sum(choice is not None for choice in (max_length, loops, paths, level)) != 1:
        raise InputError("A set needs exactly one of max_length, loops, paths and level.")
    if symmetrize and paths is None:
        raise InputError("Only paths can be symmetrized: the other sets are symmetric already.")
    if max_length is not None:
        _check_max_length(dimension, max_length)
        return Recipe(dimension, max_length)
    if loops is not None:
        words = _loops(read_words(loops), dimension, " For open paths use --paths.")
        return Recipe(dimension, loops=tuple(words))
    if paths is not None:
        return Recipe(dimension, paths=_paths(read_words(paths), dimension, symmetrize))
    return Recipe(dimension, paths=paths_of_level(dimension, level or 0))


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


def _paths(entries: list[Entry], dimension: int, symmetrize: bool) -> tuple[str, ...]:
    _check_axes(entries, dimension)
    common = end_point(entries[0].word, dimension)
    for entry in entries:
        if (end := end_point(entry.word, dimension)) != common:
            advice = "" if entry.word and entries[0].word else " A lone 1 is the empty path."
            raise entry.error(
                f"ends at {end}, but the first path ends at {common}. "
                f"All paths must share their end points.{advice}"
            )
    words = [entry.word for entry in entries]
    paths = symmetrized(words, dimension) if symmetrize else distinct_paths(words)
    check_pairs(len(paths), f"{len(paths):,} paths")
    for entry in entries:
        _check_gram_lengths(entry, paths)
    return paths


def _check_gram_lengths(entry: Entry, paths: Sequence[str]) -> None:
    """Refuse a path that makes too long a loop with one of `paths`, which are sorted by length."""
    back = reverse(reduced(entry.word))
    for other in reversed(paths):
        if len(back) + len(other) <= MAX_LENGTH:
            return
        if (length := len(without_tail(back + other))) > MAX_LENGTH:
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
