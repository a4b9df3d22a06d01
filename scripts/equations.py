from loopeq.pipeline.jobs.allocator import reuse_freed_memory
from loopeq.pipeline.jobs.job import Job, run
from loopeq.pipeline.jobs.shard_cuts import shard_equations, shares_of
from loopeq.storage.equation_tables import write_equations
from loopeq.storage.loop_tables import Families
from loopeq.storage.operator_tables import read_operator_set


def main(job: Job) -> None:
    """Write one shard's equations, and for SU(2) its trace relations in a second file."""
    shard, shards = job.numbers("shard", "shards")
    loops, group = read_operator_set(job.input, job.threads)
    loops.make_index(job.threads)
    shares = shares_of(loops, Families(job.input).widths, job.params["lengths"], shard, shards)
    batches = shard_equations(group, loops, shares, job.threads)
    write_equations(job.output[0], batches, shard, group.name, group.nested, job.threads)
    if job.output[1:]:
        from loopeq.pipeline.jobs.binned_relations import shard_relations

        batches = shard_relations(loops, shares, job.threads)
        write_equations(job.output[1], batches, shard, group.name, group.nested, job.threads)


if __name__ == "__main__":
    reuse_freed_memory()
    run(main)
