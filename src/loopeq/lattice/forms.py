"""What the members of a set are: single loops, or one of the forms of `lattice/operators`.

Each member has a key, a row of integers. That of the constant is all zeros. The kernels are
imported when they are called, so that naming a form costs nothing.
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from typing import TYPE_CHECKING

from loopeq.lattice.counting import loop_count
from loopeq.lattice.words import EMPTY_LOOP

if TYPE_CHECKING:
    from collections.abc import Iterator, Sequence

    from loopeq.runtime.arrays import Integers


class Form(ABC):
    """A canonical form, with its keys, its text and its lists by length."""

    name: str
    width: int
    """The integers of a key."""
    separators: str = ""
    """The signs that may stand between the traces of a member."""
    splits: bool = False
    """Whether a product of traces is more than a loop, so that positivity has two parts."""
    carries: bool = False
    """Whether it matters where the traces of a product lie, so that paths gain by carrying some."""

    def __repr__(self) -> str:
        return self.name

    @abstractmethod
    def keys(self, words: Sequence[str]) -> Integers:
        """Return the key of each text, and refuse one that is past the limits."""

    @abstractmethod
    def words(self, keys: Integers) -> list[str]:
        """Spell the members out."""

    @abstractmethod
    def entries(self, bras: Sequence[str], kets: Sequence[str]) -> Integers:
        """Return keys[i, j, 0], of bra i and then ket j in one trace, or else `TOO_LONG`.

        If the form splits and the paths are closed, keys[i, j, 1] has them in two traces.
        """

    @abstractmethod
    def lengths(self, keys: Integers) -> Integers:
        """Return the length of each member."""

    @abstractmethod
    def ordered(self, keys: Integers) -> Integers:
        """Drop repeats, and sort by length."""

    @abstractmethod
    def listed(
        self, dimension: int, length: int, shard: int = 0, shards: int = 1
    ) -> Iterator[Integers]:
        """Yield the keys of one length, a batch at a time. The shards share no member."""

    def about(self, dimension: int, length: int) -> int:
        """Estimate the number of members of one length, without listing them."""
        return loop_count(dimension, length)


class _Loops(Form):
    name, width = "loops", 2

    def keys(self, words: Sequence[str]) -> Integers:
        from loopeq.lattice.canonical import canonical_keys

        return canonical_keys(words)

    def words(self, keys: Integers) -> list[str]:
        from loopeq.lattice.canonical import words_of

        return words_of(keys)

    def entries(self, bras: Sequence[str], kets: Sequence[str]) -> Integers:
        from loopeq.lattice.canonical import joined_keys

        return joined_keys(bras, kets)[:, :, None]

    def lengths(self, keys: Integers) -> Integers:
        import numpy as np

        return np.array([len(word.removeprefix(EMPTY_LOOP)) for word in self.words(keys)], np.int64)

    def ordered(self, keys: Integers) -> Integers:
        from loopeq.lattice.keys import sorted_distinct

        return sorted_distinct(keys)

    def listed(
        self, dimension: int, length: int, shard: int = 0, shards: int = 1
    ) -> Iterator[Integers]:
        from loopeq.lattice.enumeration import enumerate_loops

        return enumerate_loops(dimension, length, shard, shards)


LOOPS: Form = _Loops()
