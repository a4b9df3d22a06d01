from loopeq.algebra.modular.counter import RankCounter
from loopeq.algebra.polynomials import PolynomialMatrix
from loopeq.gauge.su2.patterns import pattern_equations
from loopeq.lattice.sets import LoopSet
from loopeq.pipeline.job import Job, run
from loopeq.storage.echelon_tables import StoredEchelons
from loopeq.storage.loop_tables import read_set
from loopeq.storage.records import write_records


def main(job: Job) -> None:
    """Write the rank of the direct equations together with each family of patterns, and both."""
    listed, counter = read_set(job.inputs("loops")), RankCounter(**job.params["field"])
    records, echelons = [], StoredEchelons(job.input[-1])
    for length, width in echelons.widths.items():
        direct = list(echelons.images(length))
        found = pattern_equations(LoopSet(listed.dimension, listed.keys[:width]))
        found["both"] = PolynomialMatrix.stacked(list(found.values()))
        record = {"dimension": listed.dimension, "length": length}
        for name, rows in found.items():
            pairs = zip(direct, counter.images(rows), strict=True)
            images = (known.with_rows([known.rows, new.rows]) for known, new in pairs)
            record[name] = counter.echelon(images, f"{length} with patterns")[0].rows.height
        records.append(record)
    write_records(job.output[0], records, **job.params["field"])


if __name__ == "__main__":
    run(main)
