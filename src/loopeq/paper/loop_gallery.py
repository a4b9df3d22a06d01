"""The gallery of the shortest loops."""

from collections.abc import Iterable

from loopeq.lattice.sets import LoopSet


def gallery_sections(lengths: Iterable[tuple[int, int]]) -> dict[str, list[str]]:
    """For each dimension and length, list under a title the loops that use all the axes."""
    sections = {}
    for dimension, length in lengths:
        loops = LoopSet.up_to(dimension, length).words
        own = [loop for loop in loops if len(set(loop.lower())) == dimension]
        sections[f"{dimension}D: the {len(own)} loops up to length {length}"] = own
    return sections
