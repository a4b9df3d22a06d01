"""The direct counts of the tables, from stored loops and equations."""

from collections.abc import Mapping
from dataclasses import replace

from loopeq.algebra.modular.counter import Findings, Images, RankCounter, agreed
from loopeq.runtime.arrays import Mask
from loopeq.storage.equation_tables import StoredEquations
from loopeq.storage.records import Record


def span_counts(
    equations: StoredEquations, sets: Mapping[int, Mask], counter: RankCounter, keep: bool
) -> tuple[list[Record], dict[int, Images]]:
    """Return the `direct_counts` of the set of each length: the records, and the echelon rows."""
    found = {n: direct_counts(equations, sets[n], n, counter, keep) for n in sets}
    return [record for record, _ in found.values()], {n: found[n][1] for n in sets}


def direct_counts(
    equations: StoredEquations, members: Mask, length: int, counter: RankCounter, keep: bool
) -> tuple[Record, Images]:
    """Count a set's loops and independent direct equations; with `keep`, return echelon rows."""
    rows = equations.lengths <= length
    if not members.all():
        rows &= equations.matrix.within(members)
    # The columns of longer loops are empty in these rows, and are left off.
    matrix = replace(equations.matrix, width=len(members) - int(members[::-1].argmax()))
    found: dict[str, Findings] = {"SDE": {}, "TrE": {}, "AllE": {}}
    echelon = []
    for image in counter.images(matrix):
        pivots = counter.pivots(image.take(rows & ~equations.is_trace), found["SDE"])
        pivots += counter.pivots(image.take(rows & equations.is_trace), found["TrE"])
        # These span all the rows and few of them are redundant, which halves the work.
        image = image.with_rows(pivots, threads=counter.threads)
        del pivots
        pivots = counter.pivots(image, found["AllE"])
        if keep:
            echelon.append(image.with_rows(pivots, threads=counter.threads))
        del image, pivots  # One field is in memory at a time.
    ranks = {name.lower(): agreed(found[name], f"{name} at {length}") for name in found}
    return {"length": length, "loops": int(members.sum()) - 1, **ranks}, echelon
