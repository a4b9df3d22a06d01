from collections import deque
from functools import partial

import numpy as np

from loopeq.algebra.modular.counter import RankCounter
from loopeq.pipeline.job import Job, run
from loopeq.pipeline.rank_parts import Count
from loopeq.storage.echelon_tables import StoredEchelons, write_pivots
from loopeq.storage.equation_tables import EquationFiles
from loopeq.storage.loop_tables import Families
from loopeq.storage.records import write_records


def main(job: Job) -> None:
    """Write the direct counts of each length of a span, and the echelon rows if they are kept."""
    counter, lengths = (
        RankCounter(**job.params["field"], threads=job.threads),
        job.params["lengths"],
    )
    if job.inputs("pivots"):
        sd, *traces = map(StoredEchelons, job.input)
        counts = [Count(n, np.ones(sd.widths[n], np.bool_), counter) for n in lengths]
        eliminated = partial(Count.of_pivots, sd=sd, traces=traces)
    else:
        families = Families(job.inputs("loops"))
        counts = [Count(n, families.members(job.params["family"], n), counter) for n in lengths]
        eliminated = partial(Count.of_files, files=EquationFiles(job.inputs("equations")))
    echelons = (eliminated(count, prime=prime) for count in counts for prime in counter.primes)
    if job.output[1:]:
        write_pivots(job.output[1], echelons, job.threads)
    else:
        deque(echelons, maxlen=0)
    write_records(job.output[0], (count.record for count in counts), **job.params["field"])


if __name__ == "__main__":
    run(main)
