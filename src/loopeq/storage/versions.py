"""The formats of stored tables and ranks, and how an earlier one is read as today's.

| format | written by | what it changed |
|---|---|---|
| 1 | f738feb | |
| 2 | b4f79a5 | an index of the row groups, bins, the sources of blocks, and other groups |
| 3 | now | one layout of equations for every group; SD equations that span, and implied ones |

Files of format 2 say 1, and are known by what they record. No other module tells formats apart.
"""

from pathlib import Path
from typing import TYPE_CHECKING, Any

from loopeq.errors import InputError

if TYPE_CHECKING:
    import pyarrow.parquet as pq

FORMAT = 3
Facts = dict[str, Any]

_NEW_IN_FORMAT_2 = {"index", "bins", "sources", "group"}
_PIVOT_GROUP_OF_FORMAT_1 = 1 << 24
"""It cut the pivot rows of each field into groups of so many entries, even within a row."""


def check_format(path: str | Path, version: object, latest: int = FORMAT) -> None:
    """Refuse a file that a later release wrote, or that states no format."""
    if type(version) is not int or version < 1:
        raise InputError(f"{path} has {version!r} as its format, where a number from 1 belongs.")
    if version > latest:
        raise InputError(
            f"{path} has format {version}, and this loopeq reads formats up to {latest}. "
            "Upgrade loopeq, or delete the file and compute it again."
        )


def format_of(facts: Facts) -> int:
    """Return the true format of a table or a file of records, from the facts that it records."""
    return 2 if facts["format"] == 1 and _NEW_IN_FORMAT_2 & facts.keys() else facts["format"]


def checksummed(document: Facts) -> object:
    """Return the part of a file of records that its checksum covers."""
    if document["format"] < 3:
        return document.get("records")
    return {key: value for key, value in document.items() if key != "checksum"}


def upgraded(facts: Facts, file: "pq.ParquetFile") -> Facts:
    """Give a table its true format, and the facts that today's would record."""
    version, columns = format_of(facts), file.schema_arrow.names
    facts = {"group": "SU2"} | facts | {"format": version}
    if version == FORMAT:
        return facts
    if "c1" in columns:
        return facts | {"nested": "kind" in facts, "index": _equation_index(facts, file)}
    if "ends_row" in columns and version == 1:
        index = [[*part, -(-n // _PIVOT_GROUP_OF_FORMAT_1)] for *part, n in facts["parts"]]
        return facts | {"index": index, "cuts_rows": True}
    return _with_sources(facts) if "coefficient" in columns and version == 1 else facts


def _equation_index(facts: Facts, file: "pq.ParquetFile") -> list[list[Any]]:
    """Format 1 has no index, and in format 2 that of the other groups is their "parts"."""
    if "parts" in facts:
        return [[length, kind, None, False] for length, kind in facts["parts"]]
    if "index" in facts:
        return [[length, facts["kind"], own, False] for length, own in facts["index"]]
    groups = (file.read_row_group(k, ["length"], False) for k in range(file.num_row_groups))
    return [[group[0][0].as_py(), facts["kind"], None, False] for group in groups]


def _with_sources(facts: Facts) -> Facts:
    """Format 1 did not record the paths of a block. It can be solved, but not certified."""
    return facts | {
        "limited": list(range(1 + facts["held"], 1 + len(facts["loops"]))),
        "terms": {facts["observable"]: "1"},
        "parts": [""] * len(facts["blocks"]),
        "sources": [(kind, "", (), ()) for kind, _ in facts["blocks"]],
        "sectors": [(k, [], 1, [(0, 0)] * size) for k, (_, size) in enumerate(facts["blocks"])],
    }
