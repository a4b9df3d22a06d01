"""The direct and projected counts of a group other than SU(2), from its stored equations."""

from collections.abc import Iterator

from loopeq.algebra.modular.counter import RankCounter
from loopeq.runtime.arrays import Integers
from loopeq.storage.cut_tables import StoredCuts
from loopeq.storage.records import Record


def source_counts(
    cuts: StoredCuts, lengths: Integers, source: int, counter: RankCounter
) -> Iterator[Record]:
    """Yield the direct counts of S[source], and then what it implies for each shorter length.

    `lengths` has those of the columns. The projections cost little beside the ranks, so all are
    taken, and no choice of depths repeats a rank.
    """
    lengths = lengths[lengths <= source]
    sd, trace = (
        counter.echelon(
            counter.images(cuts.matrix(source, kind, len(lengths))), f"{name} at {source}"
        )
        for kind, name in (("sd", "SDE"), ("trace", "TrE"))
    )
    ranks = {"sde": sd[0].rows.height, "tre": trace[0].rows.height}
    echelon = sd
    if ranks["tre"]:
        both = (a.with_rows([a.rows, b.rows]) for a, b in zip(sd, trace, strict=True))
        echelon = counter.echelon(both, f"AllE at {source}")
    del sd, trace
    yield {"length": source, "loops": len(lengths) - 1, **ranks, "alle": echelon[0].rows.height}
    for length in range(4, source, 2):
        count = counter.projected_rank(echelon, lengths <= length, f"{length} from {source}")
        yield {"length": length, "source": source, "equations": count}
