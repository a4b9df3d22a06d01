from loopeq.algebra.counts import RankCounter
from loopeq.equations.direct import DirectEquations
from loopeq.formats.loop_tables import read_set
from loopeq.formats.records import write_records
from loopeq.pipeline.job import Job, run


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
