"""The rows of the tables, from the records of the ranks."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from itertools import groupby
from operator import itemgetter

from loopeq.storage.records import Record

PATTERNS = ("rule", "dumbbell", "both")
DIRECT_COLUMNS = ("length", "loops", "sde", "tre", "alle", "ratio")
INDIRECT_COLUMNS = ("length", "source", "equations", "indirect")
PATTERN_COLUMNS = ("dimension", "length", "source", "indirect", *PATTERNS, "share")
SET_COLUMNS = (
    *("name", "dimension", "loops", "direct"),
    *("enlarged", "enlarged_equations", "filtered", "filtered_equations"),
)


def direct_rows(records: Iterable[Record], max_length: int) -> list[Record]:
    """Give each length its counts of loops and direct equations, and their ratio."""
    return [
        {**record, "ratio": f"{record['alle'] / record['loops']:.3f}"}
        for record in records
        if record["length"] <= max_length
    ]


def indirect_rows(
    records: Sequence[Record], max_length: int, depths: Collection[int]
) -> list[Record]:
    """Give each length and source its projected count, and how much of that is not direct."""
    direct = {record["length"]: record["alle"] for record in records if "alle" in record}
    rows = [
        {**record, "indirect": record["equations"] - direct[record["length"]]}
        for record in records
        if "source" in record
        and record["source"] <= max_length
        and record["source"] - record["length"] in depths
    ]
    return sorted(rows, key=lambda row: (row["length"], row["source"]))


def pattern_rows(records: Iterable[Record], tables: Mapping[int, Iterable[Record]]) -> list[Record]:
    """Say how many of the indirect equations from the longest source the patterns give.

    `tables` has each dimension's `indirect_rows`.
    """
    ranks = {(record["dimension"], record["length"]): record for record in records}
    longest = {(d, int(row["length"])): row for d, table in tables.items() for row in table}
    rows = []
    for (dimension, length), row in longest.items():
        indirect = int(row["indirect"])
        direct = int(row["equations"]) - indirect
        added = {name: ranks[dimension, length][name] - direct for name in PATTERNS}
        share = f"{added['both'] / indirect:.3f}" if indirect else ""
        rows.append({**row, "dimension": dimension, **added, "share": share})
    return rows


def set_rows(records: Sequence[Record]) -> list[Record]:
    """Give each set one row, from the counts of itself, its enlargement and any filtered one."""
    rows = []
    for _, (start, *larger) in groupby(records, itemgetter("name")):
        rows.append({**start, "direct": start["equations"]})
        for stage, counts in zip(("enlarged", "filtered"), larger, strict=False):
            rows[-1] |= {stage: counts["loops"], f"{stage}_equations": counts["equations"]}
    return rows
