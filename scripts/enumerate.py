from loopeq.gauge.groups import group_named
from loopeq.pipeline.jobs.allocator import reuse_freed_memory
from loopeq.pipeline.jobs.job import Job, run
from loopeq.storage.operator_tables import write_operators


def main(job: Job) -> None:
    """Write one shard of a group's table of loops or operators."""
    dimension, shard, shards = job.numbers("dimension", "shard", "shards")
    group = group_named(job.params["group"])
    batches = (
        keys
        for length in job.params["lengths"]
        for keys in group.form.listed(dimension, length, shard, shards)
    )
    write_operators(job.output[0], batches, dimension, group, job.threads)


if __name__ == "__main__":
    reuse_freed_memory()
    run(main)
