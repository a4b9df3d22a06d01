from loopeq.bootstrap.band import bounds_at
from loopeq.exports.bound_table import write_bounds
from loopeq.pipeline.file_couplings import named_coupling
from loopeq.pipeline.job import Job, run
from loopeq.storage.block_tables import read_positivity
from loopeq.storage.stored_systems import read_system


def main(job: Job) -> None:
    """Write the bounds at one coupling, as a table of one row."""
    matrices, observable = read_positivity(job.input[0])
    coupling = named_coupling(job.params["coupling"])
    row = bounds_at(matrices, read_system(job.input[1]), coupling, observable)
    write_bounds(job.output[0], [row])


if __name__ == "__main__":
    run(main)
