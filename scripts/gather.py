from loopeq.formats.loop_tables import write_set
from loopeq.formats.sets import load_set
from loopeq.pipeline.job import Job, run


def main(job: Job) -> None:
    """Write the loop table of a set in the config."""
    entry = job.params["entry"]
    files = {source: job.input[0] for source in ("loops", "paths") if source in entry}
    write_set(job.output[0], load_set(**{**entry, **files}))


if __name__ == "__main__":
    run(main)
