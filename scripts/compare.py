from loopeq.paper.comparison import (
    STATUSES,
    Comparison,
    check_agreement,
    compare,
    read_rows,
    tally,
)
from loopeq.pipeline.job import Job, run
from loopeq.storage.records import write_csv


def main(job: Job) -> None:
    """Write the comparison with the paper and its summary, unless a cell differs."""
    computed = {
        "bounds" if path.stem.startswith("bounds-") else path.stem: read_rows(path)
        for path in job.inputs("tables")
    }
    cells = compare(computed, job.input[0].parent, job.params["cases"])
    check_agreement(cells)
    write_csv(job.output[0], ["table", *STATUSES], tally(cells))
    write_csv(job.output[1], Comparison._fields, (cell._asdict() for cell in cells))


if __name__ == "__main__":
    run(main)
