from loopeq.exports.bound_table import read_bounds
from loopeq.figures.band_plots import Points, bounds_figure
from loopeq.figures.saving import save, style
from loopeq.gauge.su2.theory import SU2
from loopeq.pipeline.job import Job, run


def main(job: Job) -> None:
    """Plot a table of bounds, with the tables and points that its entry puts beside it."""
    tables = {path.stem.removeprefix("bounds-"): list(read_bounds(path)) for path in job.input}
    points = None
    if given := job.params["points"]:
        couplings = [SU2.coupling(point["beta"]) for point in given["values"]]
        points = Points(given["label"], couplings, [point["value"] for point in given["values"]])
    with style():
        save(bounds_figure(tables, job.params["dimension"], points), job.output)


if __name__ == "__main__":
    run(main)
