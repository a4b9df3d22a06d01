from loopeq.parsing.set_choice import set_recipe
from loopeq.pipeline.job import Job, run
from loopeq.storage.loop_tables import write_set


def main(job: Job) -> None:
    """Write the loop table of a set in the config."""
    entry = job.params["entry"]
    files = {source: job.input[0] for source in ("loops", "paths") if source in entry}
    write_set(job.output[0], set_recipe(**{**entry, **files}).build())


if __name__ == "__main__":
    run(main)
