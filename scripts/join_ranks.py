from loopeq.paper.table_rows import DIRECT_COLUMNS
from loopeq.pipeline.jobs.job import Job, run
from loopeq.storage.records import Record, read_records, write_records


def main(job: Job) -> None:
    """Write the direct counts of each length of a span, from the jobs that found them."""
    found: dict[int, Record] = {}
    for record in read_records(job.input):
        found.setdefault(record["length"], {}).update(record)
    records = ({key: own[key] for key in DIRECT_COLUMNS if key in own} for own in found.values())
    write_records(job.output[0], records, **job.params["field"])


if __name__ == "__main__":
    run(main)
