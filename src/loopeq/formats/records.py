"""Small results, such as ranks: a list of records in a JSON file, with a format version."""

import csv
import json
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

from loopeq.errors import InputError
from loopeq.formats.atomic import atomic
from loopeq.formats.versions import FORMAT, check_format

Record = dict[str, Any]


def write_records(path: Path, records: Iterable[Record], **facts: Any) -> None:
    """Store records, with facts that hold for them all."""
    text = json.dumps({"format": FORMAT, **facts, "records": list(records)}, indent=1)
    with atomic(path) as partial:
        partial.write_text(text + "\n", encoding="utf-8")


def read_records(paths: Iterable[Path]) -> list[Record]:
    """Read the records of some files, in order."""
    records = []
    for path in paths:
        try:
            document = json.loads(path.read_bytes())
            version, found = document["format"], document.get("records")
        except (ValueError, KeyError, TypeError):
            raise InputError(f"{path} is cut short or altered. Delete it and run again.") from None
        check_format(path, version)
        records += found
    return records


def write_csv(path: Path, columns: Sequence[str], records: Iterable[Record]) -> None:
    """Write some fields of the records as a table with a header."""
    with atomic(path) as partial, partial.open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, columns, extrasaction="ignore", lineterminator="\n")
        writer.writeheader()
        writer.writerows(records)
