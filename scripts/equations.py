from loopeq.errors import CheckError
from loopeq.gauge.su2.schwinger_dyson import sd_equations
from loopeq.gauge.su2.traces import trace_pairs
from loopeq.pipeline.job import Job, run
from loopeq.storage.equation_tables import write_equations
from loopeq.storage.loop_tables import read_set
from loopeq.storage.pair_tables import write_pairs


def main(job: Job) -> None:
    """Write the SD equations and the trace pairs of one shard of the loops."""
    loops, columns = read_set(job.input), job.params["columns"]
    if len(loops.keys) != columns[-1][2]:
        raise CheckError(
            f"{len(loops)} loops are listed, but Burnside's lemma counts {columns[-1][2] - 1}."
        )
    shard, shards = job.numbers("shard", "shards")

    def share(start: int, stop: int) -> range:
        return range(*(start + (stop - start) * k // shards for k in (shard, shard + 1)))

    matrices = {length: sd_equations(loops, share(*ends)).matrix for length, *ends in columns}
    write_equations(job.output[0], matrices, "sd", shard)
    write_pairs(job.output[1], trace_pairs(loops, share(columns[0][1], columns[-1][2]))[0])


if __name__ == "__main__":
    run(main)
