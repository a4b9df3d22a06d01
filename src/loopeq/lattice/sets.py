"""A set of canonical loops, with the paths that it came from, if any."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Self

import numpy as np

from loopeq.errors import InputError
from loopeq.lattice.canonical import TOO_LONG
from loopeq.lattice.forms import LOOPS, Form
from loopeq.lattice.keys import Columns, columns_of, find
from loopeq.lattice.mirrors import HERMITIAN, PathList
from loopeq.lattice.orbits import Orbits
from loopeq.lattice.words import MAX_LENGTH
from loopeq.runtime.arrays import Integers, Mask
from loopeq.runtime.kernel_primitives.hashing import ABSENT, RowTable, distinct_indices
from loopeq.runtime.progress import progress

_BATCH = 1 << 20


@dataclass(frozen=True, eq=False)
class LoopSet:
    """Loops or operators, in order of length. keys[0] is the empty loop, which is not counted.

    A loop's index in `keys` is its column in every matrix of the set.
    """

    dimension: int
    keys: Integers
    lists: tuple[PathList, ...] = ()
    form: Form = LOOPS

    @classmethod
    def up_to(cls, dimension: int, max_length: int, form: Form = LOOPS) -> Self:
        """Return S[max_length]."""
        batches = [np.zeros((1, form.width), np.int64)]
        with progress("listing loops") as advance:
            for length in range(4, max_length + 1, 2):
                for keys in form.listed(dimension, length):
                    batches.append(keys)
                    advance(len(keys))
        keys = np.concatenate(batches)
        return cls(dimension, keys if form is LOOPS else form.ordered(keys), form=form)

    @classmethod
    def of_keys(cls, dimension: int, batches: Iterable[Integers], form: Form = LOOPS) -> Self:
        """Return the set of the loops in some arrays of keys."""
        rows = [np.zeros((1, form.width), np.int64), *(b.reshape(-1, form.width) for b in batches)]
        return cls(dimension, form.ordered(np.concatenate(rows)), form=form)

    @classmethod
    def of_words(cls, dimension: int, words: Sequence[str], form: Form = LOOPS) -> Self:
        """Return the set of the canonical forms of closed words."""
        return cls.of_keys(dimension, [form.keys(words)], form)

    @classmethod
    def of_lists(
        cls, dimension: int, lists: Sequence[PathList], more: Sequence[str] = (), form: Form = LOOPS
    ) -> Self:
        """Return the Gram loops of each list, or its entries in its mirror, and some more."""
        batches = [form.keys(more)]
        for listed in lists:
            mirror = listed.mirror or HERMITIAN
            orbits = Orbits(listed.paths, mirror.motions(listed.paths[0], dimension))
            bras, kets = list(map(mirror.bra, orbits.firsts)), list(map(mirror.ket, listed.paths))
            at_once = 1 + _BATCH // len(kets)
            with progress("Gram loops", len(bras)) as advance:
                for start in range(0, len(bras), at_once):
                    keys = form.entries(bras[start : start + at_once], kets)
                    advance(len(keys))
                    keys = keys.reshape(-1, form.width)
                    batches.append(keys[distinct_indices(keys)])
        if any((keys[:, 0] == TOO_LONG).any() for keys in batches):
            raise InputError(f"Two of the paths make a loop of more than {MAX_LENGTH} links.")
        return cls(dimension, cls.of_keys(dimension, batches, form).keys, tuple(lists), form)

    def with_keys(self, batches: Iterable[Integers]) -> Self:
        """Return the set with some more loops, and with no paths."""
        return self.of_keys(self.dimension, [self.keys, *batches], self.form)

    def __len__(self) -> int:
        return len(self.keys) - 1

    def __contains__(self, word: str) -> bool:
        return bool(self.holds(self.form.keys([word]))[0])

    def holds(self, keys: Integers) -> Mask:
        """Mark the loops that are in the set; the empty loop always is."""
        return self.find(keys) != ABSENT

    def find(self, keys: Integers) -> Integers:
        """Return the column of each key of an array of any shape, or ABSENT."""
        rows = keys.reshape(-1, self.form.width)
        found = find(self.columns, rows) if self.form is LOOPS else self._table.find(rows)
        return found.reshape(keys.shape[:-1])

    @property
    def paths(self) -> tuple[str, ...]:
        """The paths of all the lists."""
        return tuple(path for listed in self.lists for path in listed.paths)

    @cached_property
    def words(self) -> list[str]:
        """The loops as text, without the empty loop."""
        return self.form.words(self.keys[1:])

    @cached_property
    def columns(self) -> Columns:
        """The table from the key of a single loop to its column, for kernels."""
        return columns_of(self.keys)

    def make_index(self, threads: int) -> None:
        """Make the table that `find` uses, on some threads."""
        if self.form is LOOPS:
            vars(self)["columns"] = columns_of(self.keys, threads)
        else:
            vars(self)["_table"] = RowTable(self.keys, threads)

    @cached_property
    def _table(self) -> RowTable:
        return RowTable(self.keys)

    @property
    def longest(self) -> int:
        """The length of the longest loop."""
        return int(self.form.lengths(self.keys[-1:])[0])
