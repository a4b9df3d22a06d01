from loopeq.pipeline.job import Job, run
from loopeq.storage.records import read_records, write_csv


def main(job: Job) -> None:
    """Write a row for each set, from the counts of its three stages."""
    records = iter(read_records(job.input))
    rows = [
        {
            **start,
            "direct": start["equations"],
            "enlarged": enlarged["loops"],
            "enlarged_equations": enlarged["equations"],
            "filtered": filtered["loops"],
            "filtered_equations": filtered["equations"],
        }
        for start, enlarged, filtered in zip(records, records, records, strict=True)
    ]
    columns = "name,dimension,loops,direct,enlarged,enlarged_equations,filtered,filtered_equations"
    write_csv(job.output[0], columns.split(","), rows)


if __name__ == "__main__":
    run(main)
