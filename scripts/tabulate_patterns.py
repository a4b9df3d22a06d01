import csv

from loopeq.pipeline.job import Job, run
from loopeq.storage.records import read_records, write_csv

FAMILIES = ["rule", "dumbbell", "both"]


def main(job: Job) -> None:
    """Write how many of the indirect equations from the longest source the patterns give."""
    ranks = {(r["dimension"], r["length"]): r for r in read_records(job.inputs("ranks"))}
    rows = {}
    for table in job.inputs("tables"):
        for row in csv.DictReader(table.read_text(encoding="utf-8").splitlines()):
            key, indirect = (int(table.name[0]), int(row["length"])), int(row["indirect"])
            added = {name: ranks[key][name] - int(row["equations"]) + indirect for name in FAMILIES}
            share = f"{added['both'] / indirect:.3f}" if indirect else ""
            rows[key] = {**row, "dimension": key[0], **added, "share": share}
    columns = ["dimension", "length", "source", "indirect", *FAMILIES, "share"]
    write_csv(job.output[0], columns, rows.values())


if __name__ == "__main__":
    run(main)
