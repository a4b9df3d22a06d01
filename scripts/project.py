from loopeq.formats.records import read_records, write_records
from loopeq.pipeline.counting import outside_rank, stored_ranks
from loopeq.pipeline.job import Job, run


def main(job: Job) -> None:
    """Write rank(A) − rank(A without the kept columns), for each pair of lengths."""
    system, ranks = stored_ranks(job)
    whole = {record["length"]: record["alle"] for record in read_records(job.inputs("ranks"))}
    records = []
    for length, source in job.params["pairs"]:
        outside = outside_rank(system, ranks, job.params["family"], length, source)
        records.append({"length": length, "source": source, "equations": whole[source] - outside})
    write_records(job.output[0], records, **job.params["field"])


if __name__ == "__main__":
    run(main)
