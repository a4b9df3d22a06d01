from loopeq.lattice.counting import count_rows
from loopeq.paper.comparison import check_listed, read_rows
from loopeq.pipeline.job import Job, run
from loopeq.storage.records import write_csv

COLUMNS = ("dimension", "length", "loops")


def main(job: Job) -> None:
    """Count the loops of each length and dimension, and check the listed ones against them."""
    rows = []
    for dimension, table in zip(job.params["dimensions"], job.input, strict=True):
        check_listed(dimension, read_rows(table))
        rows += count_rows(dimension, job.params["max_length"])
    write_csv(job.output[0], COLUMNS, (dict(zip(COLUMNS, row, strict=True)) for row in rows))


if __name__ == "__main__":
    run(main)
