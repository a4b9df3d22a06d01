from loopeq.gauge.su2.enlargement import enlarged
from loopeq.pipeline.job import Job, run
from loopeq.storage.loop_tables import read_set, write_set


def main(job: Job) -> None:
    """Write the enlargement of a set."""
    write_set(job.output[0], enlarged(read_set(job.input)))


if __name__ == "__main__":
    run(main)
