"""Larger sets of operators: those that the equations of a set reach."""

import os

import numpy as np
from scipy import sparse

from loopeq.gauge.unitary.cutting import SEEDS, relation_cuts, sd_cuts, varied
from loopeq.gauge.unitary.operator_equations import OperatorEquations
from loopeq.gauge.unitary.unitary_groups import Unitary
from loopeq.gauge.unitary.variations import vary_everywhere
from loopeq.lattice.operators.operator_keys import links_of, unpacked
from loopeq.lattice.operators.products import written
from loopeq.lattice.sets import LoopSet
from loopeq.runtime.arrays import Integers
from loopeq.runtime.hashing import distinct_indices
from loopeq.runtime.memory import check_memory
from loopeq.runtime.progress import progress

_BYTES_PER_OPERATOR = 600


def _distinct(keys: Integers) -> Integers:
    keys = keys[keys[:, 0] >= 0]
    return keys[distinct_indices(keys)]


def enlarged(group: Unitary, loops: LoopSet) -> LoopSet:
    """Add the terms of the SD equation of each direction at each vertex, before any cancel."""
    found, at_once = [], SEEDS // 8 // loops.dimension
    with progress("enlarging", len(loops.keys)) as advance:
        for start in range(0, len(loops.keys), at_once):
            seeds = loops.keys[start : start + at_once]
            about = int(links_of(seeds).sum()) * 2 * loops.dimension
            origins = written(vary_everywhere, unpacked(seeds), loops.dimension, about=about)
            found.append(
                _distinct(group.form.keys_of(varied(group, origins, loops.dimension).terms))
            )
            size = sum(map(len, found))
            check_memory(size * _BYTES_PER_OPERATOR, f"The {size:,} or more enlarged operators")
            advance(len(seeds))
    return loops.with_keys(found)


def closed(group: Unitary, entries: LoopSet) -> LoopSet:
    mode = os.environ.get("CLOSE", "s")
    if mode == "0":
        return entries
    most, found = int(links_of(entries.keys).max()), []
    for start in range(0, len(entries.keys), SEEDS):
        batch = sd_cuts(
            group, unpacked(entries.keys[start : start + SEEDS]), entries.dimension, most
        )
        keys, tags = group.form.keys_of(batch.terms), batch.terms.tags
        open_ = np.zeros(len(batch.origins.tags), np.bool_)
        if "a" not in mode:
            open_[tags[(tags[:, 3] == 1) & ~entries.holds(keys), 0]] = True
        found.append(_distinct(keys[~open_[tags[:, 0]]]))
    larger = entries.with_keys(found)
    if "r" in mode:
        found = [
            _distinct(group.form.keys_of(b.terms))
            for b in relation_cuts(group, unpacked(larger.keys), most + 4 * mode.count("+"))
        ]
        larger = larger.with_keys(found)
    if "k" in mode:
        return larger
    direct = OperatorEquations(group, larger)
    matrix, kept = direct.matrix.take(direct.distinct), entries.holds(larger.keys)
    rows = sparse.csr_array(
        (np.ones(len(matrix.columns), np.int32), matrix.columns, matrix.starts),
        (len(matrix), matrix.width),
    )
    while True:
        counts = rows.sum(axis=0)
        lone = (rows @ (~kept & (counts == 1))) > 0
        if not lone.any():
            return LoopSet(larger.dimension, larger.keys[kept | (counts > 0)], form=larger.form)
        rows = rows[~lone]
