from collections import deque

from loopeq.algebra.modular.generic_rank import GenericRank
from loopeq.pipeline.jobs.job import Job, run
from loopeq.pipeline.jobs.rank_parts import Count
from loopeq.storage.echelon_tables import write_pivots
from loopeq.storage.equation_tables import EquationFiles
from loopeq.storage.loop_tables import Families
from loopeq.storage.records import write_records


def main(job: Job) -> None:
    """Write some direct counts of each length of a span, and the echelon rows if they are kept."""
    ranks = GenericRank(**job.params["field"], threads=job.threads)
    families, family = Families(job.inputs("loops")), job.params["family"]
    counts = [
        Count.of_family(families, family, length, ranks, job.params["staged"])
        for length in job.params["lengths"]
    ]
    files, kinds = EquationFiles(job.inputs("equations")), job.params["kinds"]
    echelons = (count.of_files(files, prime, kinds) for count in counts for prime in ranks.primes)
    if job.output[1:]:
        write_pivots(job.output[1], echelons, job.threads)
    else:
        deque(echelons, maxlen=0)
    write_records(job.output[0], (count.record for count in counts), **job.params["field"])


if __name__ == "__main__":
    run(main)
