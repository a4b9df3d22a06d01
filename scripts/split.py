from loopeq.bootstrap.positivity import positivity
from loopeq.lattice.sets import LoopSet
from loopeq.parsing.set_choice import member_loops, set_recipe
from loopeq.pipeline.job import Job, run
from loopeq.storage.block_tables import write_positivity
from loopeq.storage.loop_tables import write_set


def main(job: Job) -> None:
    """Write a set's positivity blocks, and the table of all the loops in them."""
    file = job.input[0] if job.input else None
    loop_set = set_recipe(**{**job.params["entry"], "paths": file}).build()
    (observable,) = member_loops([job.params["observable"]], loop_set)
    matrices = positivity(loop_set, job.params["kinds"], job.params["new_loops"])
    write_positivity(job.output[0], matrices, observable)
    write_set(job.output[1], LoopSet.of_words(loop_set.dimension, matrices.loops))


if __name__ == "__main__":
    run(main)
