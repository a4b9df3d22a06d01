"""A set of canonical loops, with the paths that it came from, if any."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Self

import numpy as np

from loopeq.errors import InputError
from loopeq.lattice.canonical import TOO_LONG, canonical_keys, joined_keys, words_of
from loopeq.lattice.enumeration import enumerate_loops
from loopeq.lattice.keys import Columns, columns_of, find, sorted_distinct
from loopeq.lattice.mirrors import HERMITIAN, PathList
from loopeq.lattice.orbits import Orbits
from loopeq.lattice.paths import distinct_paths
from loopeq.lattice.words import EMPTY_LOOP, MAX_LENGTH
from loopeq.runtime.arrays import Integers, Mask
from loopeq.runtime.hashing import ABSENT
from loopeq.runtime.progress import progress

_BATCH = 1 << 20
_CONSTANT = np.zeros((1, 2), np.int64)


@dataclass(frozen=True, eq=False)
class LoopSet:
    """Loops in order of length, then of letters. keys[0] is the empty loop, which is not counted.

    A loop's index in `keys` is its column in every matrix of the set.
    """

    dimension: int
    keys: Integers
    lists: tuple[PathList, ...] = ()

    @classmethod
    def up_to(cls, dimension: int, max_length: int) -> Self:
        """Return S[max_length]."""
        batches = [_CONSTANT]
        with progress("listing loops") as advance:
            for length in range(4, max_length + 1, 2):
                for keys in enumerate_loops(dimension, length):
                    batches.append(keys)
                    advance(len(keys))
        return cls(dimension, np.concatenate(batches))

    @classmethod
    def of_keys(cls, dimension: int, batches: Iterable[Integers]) -> Self:
        """Return the set of the loops in some arrays of keys."""
        return cls(dimension, sorted_distinct(np.concatenate([_CONSTANT, *batches])))

    @classmethod
    def of_words(cls, dimension: int, words: Sequence[str]) -> Self:
        """Return the set of the canonical forms of closed words."""
        return cls.of_keys(dimension, [canonical_keys(words)])

    @classmethod
    def of_paths(cls, dimension: int, paths: Iterable[str]) -> Self:
        """Return the Gram loops P̄ᵢPⱼ of paths with common end points."""
        return cls.of_lists(dimension, [PathList(distinct_paths(paths))])

    @classmethod
    def of_lists(cls, dimension: int, lists: Sequence[PathList], more: Sequence[str] = ()) -> Self:
        """Return the Gram loops of each list, or its entries in its mirror, and some more."""
        batches = [canonical_keys(more)]
        for listed in lists:
            mirror = listed.mirror or HERMITIAN
            orbits = Orbits(listed.paths, mirror.motions(listed.paths[0], dimension))
            bras, kets = list(map(mirror.bra, orbits.firsts)), list(map(mirror.ket, listed.paths))
            at_once = 1 + _BATCH // len(kets)
            with progress("Gram loops", len(bras)) as advance:
                for start in range(0, len(bras), at_once):
                    keys = joined_keys(bras[start : start + at_once], kets)
                    batches.append(sorted_distinct(keys.reshape(-1, 2)))
                    advance(len(keys))
        keys = cls.of_keys(dimension, batches).keys
        if keys[0, 0] == TOO_LONG:
            raise InputError(f"Two of the paths make a loop of more than {MAX_LENGTH} links.")
        return cls(dimension, keys, tuple(lists))

    def __len__(self) -> int:
        return len(self.keys) - 1

    def __contains__(self, word: str) -> bool:
        return bool(self.holds(canonical_keys([word]))[0])

    def holds(self, keys: Integers) -> Mask:
        """Mark the loops that are in the set; the empty loop always is."""
        return find(self.columns, keys) != ABSENT

    @property
    def paths(self) -> tuple[str, ...]:
        """The paths of all the lists."""
        return tuple(path for listed in self.lists for path in listed.paths)

    @cached_property
    def words(self) -> list[str]:
        """The loops as text, without the empty loop."""
        return words_of(self.keys[1:])

    @cached_property
    def columns(self) -> Columns:
        """The table from a key to its column."""
        return columns_of(self.keys)

    @property
    def longest(self) -> int:
        """The length of the longest loop."""
        return len(words_of(self.keys[-1:])[0].removeprefix(EMPTY_LOOP))
