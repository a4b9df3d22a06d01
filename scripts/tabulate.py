from loopeq.pipeline.job import Job, run
from loopeq.storage.records import read_records, write_csv


def main(job: Job) -> None:
    """Write the counts of loops and direct equations, a row for each length."""
    rows = [
        {**record, "ratio": f"{record['alle'] / record['loops']:.3f}"}
        for record in read_records(job.input)
        if record["length"] <= job.params["max_length"]
    ]
    write_csv(job.output[0], ["length", "loops", "sde", "tre", "alle", "ratio"], rows)


if __name__ == "__main__":
    run(main)
