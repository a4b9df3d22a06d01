from dataclasses import fields
from functools import partial

import pandas as pd

from loopeq.paper.fits import Fit, all_fits, ratio_fits
from loopeq.pipeline.jobs.job import Job, run
from loopeq.storage.records import write_csv


def main(job: Job) -> None:
    """Write every fit of every dimension. The paper's ansatz for the loops is SU(2)'s alone."""
    group = job.params.get("group")
    fits_of = partial(ratio_fits, group=group) if group else all_fits
    rows = [
        fit.row()
        for dimension, table in zip(job.params["dimensions"], job.input, strict=True)
        for fit in fits_of(dimension, pd.read_csv(table))
    ]
    write_csv(job.output[0], [field.name for field in fields(Fit)], rows)


if __name__ == "__main__":
    run(main)
