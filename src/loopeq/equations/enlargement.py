"""Larger sets, whose direct equations imply indirect ones among the loops of a starting set."""

import numpy as np

from loopeq.arrays import Integers
from loopeq.compiling import kernel
from loopeq.equations.rows import MAX_TERMS, empty_terms
from loopeq.equations.schwinger_dyson import sd_terms
from loopeq.equations.system import Method
from loopeq.errors import InputError
from loopeq.hashing import distinct_indices
from loopeq.lattice.keys import word_at
from loopeq.lattice.limits import check_listable
from loopeq.lattice.packed import turned
from loopeq.lattice.sets import LoopSet
from loopeq.lattice.shapes import vertex_structures
from loopeq.lattice.words import MAX_LENGTH
from loopeq.progress import progress

_BATCH = 256


@kernel
def _write_varied(seeds: Integers, dimension: int, terms: Integers, keys: Integers) -> int:
    count = 0
    for index in range(len(seeds)):
        seed = word_at(seeds, index)
        for place in range(seed[0]):
            for mu in range(2 * dimension):
                for term in range(sd_terms(mu, turned(seed, place), dimension, terms)):
                    keys[count, 0], keys[count, 1] = terms[term, 0], terms[term, 1]
                    count += 1
    return count


def enlarged(loops: LoopSet) -> LoopSet:
    """Add the loops of the SD equation at every vertex and in every direction, cancelled or not."""
    if loops.longest + 4 > MAX_LENGTH:
        raise InputError(
            f"the set has a loop of {loops.longest} links, so its enlargement would have"
            f" {loops.longest + 4}; the limit is {MAX_LENGTH}."
        )
    room = np.empty((_BATCH * loops.longest * 2 * loops.dimension * MAX_TERMS, 2), np.int64)
    batches = [loops.keys]
    with progress("enlarging", len(loops.keys)) as advance:
        for start in range(0, len(loops.keys), _BATCH):
            seeds = loops.keys[start : start + _BATCH]
            keys = room[: _write_varied(seeds, loops.dimension, empty_terms(), room)]
            batches.append(keys[distinct_indices(keys)])
            advance(len(seeds))
    return LoopSet.of_keys(loops.dimension, batches)


def larger_set(loops: LoopSet, method: Method) -> LoopSet:
    """Return the set whose equations a method projects: "enlarge", "filter", or k for S[L+k]."""
    if isinstance(method, int):
        check_listable(loops.dimension, loops.longest + method)
        return LoopSet.up_to(loops.dimension, loops.longest + method)
    return enlarged(loops) if method == "enlarge" else filtered(enlarged(loops), loops)


def filtered(larger: LoopSet, loops: LoopSet) -> LoopSet:
    """Keep the loops of the larger set whose vertex structure occurs in the starting set."""
    known = vertex_structures(loops.keys, loops.dimension)
    kept = np.isin(vertex_structures(larger.keys, larger.dimension), known)
    return LoopSet(larger.dimension, larger.keys[kept])
