"""The table of bounds."""

import csv
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import cast

from loopeq.bootstrap.outcome import DECIMALS, Bounds, Status
from loopeq.exports.output import Output, write_lines


def write_bounds(output: Output, rows: Iterable[Bounds]) -> None:
    """Write the rows as CSV. What is missing is left blank."""
    write_lines(output, [",".join(Bounds._fields), *map(_line, rows)])


def read_bounds(path: Path) -> Iterator[Bounds]:
    """Read what `write_bounds` wrote."""
    with path.open(encoding="utf-8", newline="") as file:
        for row in csv.DictReader(file):
            lower, upper, gap = (
                float(row[k]) if row[k] else None for k in ("lower", "upper", "gap")
            )
            place = float(row["coupling"]), float(row["beta"]), row["observable"]
            yield Bounds(
                *place, lower, upper, int(row["equations"]), gap, cast(Status, row["status"])
            )


def unsolved(rows: Iterable[Bounds]) -> str:
    """Name the rows that lack a side in a sentence, which is empty if there are none."""
    notes = [f"{row.coupling} ({row.status})" for row in rows if None in (row.lower, row.upper)]
    return f"No pair of bounds was reached at coupling {', '.join(notes)}." if notes else ""


def unfinished(rows: Iterable[Bounds]) -> str:
    """Name in the same way the rows that are proven, but perhaps not the best."""
    couplings = ", ".join(str(row.coupling) for row in rows if row.status == "proven")
    return couplings and (
        f"The solver stopped short of the optimum at coupling {couplings}. Those bounds are "
        "proven, and the best are narrower by up to about the gap."
    )


def _line(row: Bounds) -> str:
    styles = "", ".10g", "", f".{DECIMALS}f", f".{DECIMALS}f", "", ".1e", ""
    return ",".join("" if x is None else format(x, s) for x, s in zip(row, styles, strict=True))
