from loopeq.bootstrap.bounds import bounds_at
from loopeq.bootstrap.storage import read_positivity
from loopeq.formats.bounds import write_bounds
from loopeq.formats.json_system import read_system
from loopeq.pipeline.bounds import named_coupling
from loopeq.pipeline.job import Job, run


def main(job: Job) -> None:
    """Write the bounds at one coupling, as a table of one row."""
    matrices, observable = read_positivity(job.input[0])
    coupling = named_coupling(job.params["coupling"])
    row = bounds_at(matrices, read_system(job.input[1]), coupling, observable)
    write_bounds(job.output[0], [row])


if __name__ == "__main__":
    run(main)
