"""Tables of any group's operators: one row for each, in the order of the columns.

That of SU(2) is its loop table, which names no group.
"""

from collections.abc import Iterable, Sequence
from functools import partial
from pathlib import Path

import numpy as np

from loopeq.errors import InputError
from loopeq.gauge.group import Group
from loopeq.gauge.groups import group_named
from loopeq.gauge.su2.theory import SU2
from loopeq.lattice.forms import Form
from loopeq.lattice.sets import LoopSet
from loopeq.runtime.arrays import Integers
from loopeq.runtime.arrow import arrow_array, text_array
from loopeq.runtime.system.threads import in_order
from loopeq.storage.loop_tables import in_groups, read_set, write_loops
from loopeq.storage.parquet import open_shard, read_integers, write_table
from loopeq.storage.row_groups import Encoded, Schema, encoded


def _key_columns(form: Form) -> list[str]:
    return [f"key{k}" for k in range(form.width)]


def _schema(form: Form) -> Schema:
    return {"loop": "large_string", "length": "int8", **dict.fromkeys(_key_columns(form), "int64")}


def _encoded(form: Form, keys: Integers) -> Encoded:
    words = form.words(keys)
    starts = np.append(0, np.fromiter(map(len, words), np.int64, len(words)).cumsum())
    text = text_array(starts, np.frombuffer("".join(words).encode(), np.uint8))
    numbers = form.lengths(keys).astype(np.int8), *keys.T
    return encoded(_schema(form), [text, *map(arrow_array, numbers)])


def write_operators(
    path: Path, batches: Iterable[Integers], dimension: int, group: Group, threads: int = 1
) -> None:
    """Store batches of keys, which rise in length."""
    if group is SU2:
        write_loops(path, batches, dimension, threads)
        return
    groups = in_order(partial(_encoded, group.form), in_groups(batches), threads)
    write_table(path, _schema(group.form), groups, dimension=dimension, group=group.name)


def write_operator_set(path: Path, loops: LoopSet, group: Group) -> None:
    """Store a set's operators."""
    write_operators(path, [loops.keys[1:]], loops.dimension, group)


def read_operator_set(paths: Sequence[Path], threads: int = 1) -> tuple[LoopSet, Group]:
    """Read the operators of some tables, which follow one another in order, and their group."""
    abouts = [open_shard(path)[1] for path in paths]
    group, *others = (group_named(about["group"]) for about in abouts)
    for path, other in zip(paths[1:], others, strict=True):
        if other is not group:
            raise InputError(f"{path} is of {other.label}, but {paths[0]} is of {group.label}.")
    if group is SU2:
        return read_set(paths, threads), group
    keys = read_integers(paths, _key_columns(group.form), threads)
    return LoopSet(abouts[0]["dimension"], keys, form=group.form), group
