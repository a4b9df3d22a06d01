from loopeq.pipeline.job import Job, run
from loopeq.storage.loop_tables import read_set, write_set
from loopeq.systems.larger_sets import filtered


def main(job: Job) -> None:
    """Write what the vertex filter keeps of an enlargement."""
    loops, larger = (read_set([path]) for path in job.input)
    write_set(job.output[0], filtered(larger, loops))


if __name__ == "__main__":
    run(main)
