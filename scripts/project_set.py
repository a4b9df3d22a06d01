from loopeq.algebra.modular.counter import RankCounter
from loopeq.gauge.su2.direct import DirectEquations
from loopeq.pipeline.job import Job, run
from loopeq.storage.loop_tables import read_set
from loopeq.storage.records import write_records


def main(job: Job) -> None:
    """Write the number of equations that a larger set implies among a set's loops."""
    loops, larger = read_set(job.input[:1]), read_set(job.input[-1:])
    counter, name = RankCounter(**job.params["field"], threads=job.threads), job.params["set"]
    echelon = counter.echelon(counter.images(DirectEquations(larger).matrix), name)
    record = {
        "name": name,
        "dimension": loops.dimension,
        "loops": len(larger),
        "equations": counter.projected_rank(echelon, loops.holds(larger.keys), name),
    }
    write_records(job.output[0], [record], **job.params["field"])


if __name__ == "__main__":
    run(main)
