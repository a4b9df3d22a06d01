from loopeq.formats.records import write_records
from loopeq.pipeline.counting import direct_counts, stored_ranks
from loopeq.pipeline.job import Job, run


def main(job: Job) -> None:
    """Write the direct counts of each length of a span."""
    system, ranks = stored_ranks(job)
    records = [direct_counts(system, ranks, job.params["family"], n) for n in job.params["lengths"]]
    write_records(job.output[0], records, **job.params["field"])


if __name__ == "__main__":
    run(main)
