from loopeq.pipeline.job import Job, run
from loopeq.storage.loop_tables import read_set
from loopeq.storage.stored_systems import write_system
from loopeq.systems.basis import equation_basis
from loopeq.systems.methods import method_named


def main(job: Job) -> None:
    """Write the exact equations of a set."""
    system = equation_basis(read_set(job.input), method_named(job.params["method"]))
    write_system(system, job.output[0])


if __name__ == "__main__":
    run(main)
