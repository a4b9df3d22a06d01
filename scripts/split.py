from loopeq.bootstrap.problem import split
from loopeq.gauge.su2.theory import SU2
from loopeq.parsing.set_choice import member_terms
from loopeq.parsing.sums import observable_terms
from loopeq.pipeline.job import Job, run
from loopeq.pipeline.set_entries import built_set
from loopeq.storage.block_tables import write_positivity
from loopeq.storage.loop_tables import write_set


def main(job: Job) -> None:
    """Write a set's positivity blocks, and the table of the loops whose equations go with them."""
    loop_set = built_set(job.params["entry"], job.input)
    observable = member_terms(observable_terms(job.params["observable"]), loop_set)
    blocks, equated = split(loop_set, SU2, job.params["kinds"], job.params["new_loops"])
    write_positivity(job.output[0], blocks, observable)
    write_set(job.output[1], equated)


if __name__ == "__main__":
    run(main)
