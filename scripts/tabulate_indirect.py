from loopeq.pipeline.job import Job, run
from loopeq.storage.records import read_records, write_csv


def main(job: Job) -> None:
    """Write the projected counts, a row for each length and source."""
    records = read_records(job.input)
    direct = {record["length"]: record["alle"] for record in records if "alle" in record}
    rows = [
        {**record, "indirect": record["equations"] - direct[record["length"]]}
        for record in records
        if "source" in record
        and record["source"] <= job.params["max_length"]
        and record["source"] - record["length"] in job.params["depths"]
    ]
    rows.sort(key=lambda row: (row["length"], row["source"]))
    write_csv(job.output[0], ["length", "source", "equations", "indirect"], rows)


if __name__ == "__main__":
    run(main)
