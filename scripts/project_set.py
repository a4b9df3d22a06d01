from loopeq.algebra.modular.counter import RankCounter
from loopeq.pipeline.job import Job, run
from loopeq.pipeline.set_counts import set_counts
from loopeq.storage.loop_tables import read_set
from loopeq.storage.records import write_records


def main(job: Job) -> None:
    """Write the number of equations that a larger set implies among a set's loops."""
    loops, larger = read_set(job.input[:1]), read_set(job.input[-1:])
    counter = RankCounter(**job.params["field"], threads=job.threads)
    record = set_counts(job.params["set"], loops, larger, counter)
    write_records(job.output[0], [record], **job.params["field"])


if __name__ == "__main__":
    run(main)
