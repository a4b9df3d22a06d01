from loopeq.equations.traces import trace_relations
from loopeq.formats.equation_tables import write_equations
from loopeq.formats.pair_tables import read_pairs
from loopeq.pipeline.job import Job, run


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
