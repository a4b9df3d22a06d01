from loopeq.gauge.su2.traces import trace_relations
from loopeq.pipeline.job import Job, run
from loopeq.storage.equation_tables import write_equations
from loopeq.storage.pair_tables import read_pairs


def main(job: Job) -> None:
    """Write the trace relations of one bucket of double traces."""
    bucket, buckets = job.numbers("shard", "shards")
    pairs = read_pairs(job.input, bucket, buckets)
    matrices = {
        length: trace_relations(pairs, range(start, stop)).matrix
        for length, start, stop in job.params["columns"]
    }
    write_equations(job.output[0], matrices, "trace", bucket)


if __name__ == "__main__":
    run(main)
