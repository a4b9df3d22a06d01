"""The direct counts of the tables, from stored loops and equations."""

from dataclasses import replace
from functools import partial

from loopeq.algebra.counts import Images, RankCounter
from loopeq.arrays import Mask
from loopeq.formats.equation_tables import StoredEquations
from loopeq.formats.records import Record


def direct_counts(
    equations: StoredEquations, members: Mask, length: int, counter: RankCounter, keep: bool
) -> tuple[Record, Images]:
    """Count a set's loops and independent direct equations; with `keep`, return echelon rows."""
    rows = equations.lengths <= length
    if not members.all():
        rows &= equations.matrix.within(members)
    # The columns of longer loops are empty in these rows, and are left off.
    matrix = replace(equations.matrix, width=len(members) - int(members[::-1].argmax()))
    images = partial(counter.images, matrix)
    record = {
        "length": length,
        "loops": int(members.sum()) - 1,
        "sde": counter.rank(images(rows & ~equations.is_trace), f"SDE at {length}"),
        "tre": counter.rank(images(rows & equations.is_trace), f"TrE at {length}"),
    }
    if not keep:
        return {**record, "alle": counter.rank(images(rows), f"AllE at {length}")}, []
    echelon = counter.echelon(images(rows), f"AllE at {length}")
    return {**record, "alle": echelon[0].rows.height}, echelon
