"""The counts in the tables, from stored loops and equations.

A *family* is "all" the loops of S[L], or only its "plane"-type loops.
"""

from loopeq.algebra.counts import GenericRanks
from loopeq.arrays import Mask
from loopeq.formats.equation_tables import StoredSystem, read_system
from loopeq.formats.records import Record
from loopeq.pipeline.job import Job


def stored_ranks(job: Job) -> tuple[StoredSystem, GenericRanks]:
    """Read a job's equations, ready for ranks in its field."""
    system = read_system(job.inputs("loops"), job.inputs("equations"))
    return system, GenericRanks(system.matrix, **job.params["field"], threads=job.threads)


def _members(system: StoredSystem, family: str, length: int) -> Mask:
    """Mark the columns of a set, the constant among them."""
    members = system.column_lengths <= length
    return members & system.is_plane if family == "plane" else members


def direct_counts(system: StoredSystem, ranks: GenericRanks, family: str, length: int) -> Record:
    """Count a set's loops and its independent SD, trace and all direct equations."""
    members, rows = _members(system, family, length), system.row_lengths <= length
    if family == "plane":
        rows &= system.matrix.within(members)

    def rank_of(chosen: Mask, name: str) -> int:
        return ranks.of(lambda matrix: matrix.take(chosen), f"{name} at length {length}")

    return {
        "length": length,
        "loops": int(members.sum()) - 1,
        "sde": rank_of(rows & ~system.is_trace, "SDE"),
        "tre": rank_of(rows & system.is_trace, "TrE"),
        "alle": rank_of(rows, "AllE"),
    }


def outside_rank(
    system: StoredSystem, ranks: GenericRanks, family: str, length: int, source: int
) -> int:
    """Return the rank of the equations of S[source] with the columns of a set deleted."""
    members, rows = _members(system, family, length), system.row_lengths <= source
    label = f"S[{source}] without length {length}"
    return ranks.of(lambda matrix: matrix.take(rows).without(members), label)
