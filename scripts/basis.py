from loopeq.equations.basis import equation_basis
from loopeq.formats.json_system import write_system
from loopeq.formats.loop_tables import read_set
from loopeq.formats.methods import method_named
from loopeq.pipeline.job import Job, run


def main(job: Job) -> None:
    """Write the exact equations of a set."""
    system = equation_basis(read_set(job.input), method_named(job.params["method"]))
    write_system(system, job.output[0])


if __name__ == "__main__":
    run(main)
