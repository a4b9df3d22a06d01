"""The enlargement of a set: the loops that one SD equation reaches from it."""

import numpy as np

from loopeq.errors import InputError
from loopeq.gauge.rows import MAX_TERMS, empty_terms
from loopeq.gauge.su2.schwinger_dyson import sd_terms
from loopeq.lattice.keys import word_at
from loopeq.lattice.packed import turned
from loopeq.lattice.sets import LoopSet
from loopeq.lattice.words import MAX_LENGTH
from loopeq.runtime.arrays import Integers
from loopeq.runtime.compiling import kernel
from loopeq.runtime.hashing import distinct_indices
from loopeq.runtime.progress import progress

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
