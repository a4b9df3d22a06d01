"""The direct counts of the tables, from stored loops and equations."""

from dataclasses import replace

from loopeq.algebra.counts import Images, RankCounter
from loopeq.arrays import Mask
from loopeq.formats.equation_tables import StoredEquations
from loopeq.formats.records import Record


def direct_counts(
    equations: StoredEquations, members: Mask, length: int, counter: RankCounter
) -> tuple[Record, Images]:
    """Count a set's loops and its independent direct equations; also return their echelon rows."""
    rows = equations.lengths <= length
    if not members.all():
        rows &= equations.matrix.within(members)
    # The columns of longer loops are empty in these rows, and are left off.
    width = len(members) - int(members[::-1].argmax())
    images = [replace(image, width=width) for image in counter.images(equations.matrix)]

    def echelon(chosen: Mask, name: str) -> Images:
        return counter.echelon((image.take(chosen) for image in images), f"{name} at {length}")

    record = {
        "length": length,
        "loops": int(members.sum()) - 1,
        "sde": echelon(rows & ~equations.is_trace, "SDE")[0].rows.height,
        "tre": echelon(rows & equations.is_trace, "TrE")[0].rows.height,
    }
    whole = echelon(rows, "AllE")
    return {**record, "alle": whole[0].rows.height}, whole
