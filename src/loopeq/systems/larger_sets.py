"""Larger sets, whose direct equations imply indirect ones among the loops of a starting set."""

import numpy as np

from loopeq.gauge.group import Group
from loopeq.lattice.limits import check_listable
from loopeq.lattice.sets import LoopSet
from loopeq.lattice.shapes import vertex_structures
from loopeq.systems.methods import Method


def larger_set(loops: LoopSet, method: Method, group: Group) -> LoopSet:
    """Return the set whose equations a method projects: "enlarge", "filter", or k for S[L+k]."""
    if isinstance(method, int):
        check_listable(loops.dimension, loops.longest + method, loops.form)
        return LoopSet.up_to(loops.dimension, loops.longest + method, loops.form)
    larger = group.enlarged(loops)
    return larger if method == "enlarge" else filtered(larger, loops)


def filtered(larger: LoopSet, loops: LoopSet) -> LoopSet:
    """Keep the loops of the larger set whose vertex structure occurs in the starting set."""
    known = vertex_structures(loops.keys, loops.dimension)
    kept = np.isin(vertex_structures(larger.keys, larger.dimension), known)
    return LoopSet(larger.dimension, larger.keys[kept])
