from loopeq.algebra.modular.counter import RankCounter
from loopeq.pipeline.direct_counts import span_counts
from loopeq.pipeline.job import Job, run
from loopeq.storage.echelon_tables import write_echelons
from loopeq.storage.equation_tables import read_equations
from loopeq.storage.loop_tables import Families
from loopeq.storage.records import write_records


def main(job: Job) -> None:
    """Write the direct counts of each length of a span, and the echelon rows if they are kept."""
    families = Families(job.inputs("loops"))
    equations = read_equations(job.inputs("equations"), families.width)
    counter = RankCounter(**job.params["field"], threads=job.threads)
    sets = {n: families.members(job.params["family"], n) for n in job.params["lengths"]}
    records, echelons = span_counts(equations, sets, counter, keep=len(job.output) > 1)
    for path in job.output[1:]:
        write_echelons(path, echelons)
    write_records(job.output[0], records, **job.params["field"])


if __name__ == "__main__":
    run(main)
