from loopeq.algebra.counts import GenericRanks
from loopeq.algebra.polynomials import PolynomialMatrix
from loopeq.equations.patterns import pattern_equations
from loopeq.formats.equation_tables import read_system
from loopeq.formats.loop_tables import read_set
from loopeq.formats.records import write_records
from loopeq.lattice.sets import LoopSet
from loopeq.pipeline.job import Job, run


def main(job: Job) -> None:
    """Write the rank of the direct equations together with each family of patterns, and both."""
    system = read_system(job.inputs("loops"), job.inputs("equations"))
    listed, records = read_set(job.inputs("loops")), []
    for length in job.params["lengths"]:
        direct = system.matrix.take((system.row_lengths <= length).nonzero()[0])
        found = pattern_equations(
            LoopSet(listed.dimension, listed.keys[system.column_lengths <= length])
        )
        choices = {**{name: [rows] for name, rows in found.items()}, "both": list(found.values())}
        record = {"dimension": listed.dimension, "length": length}
        for name, rows in choices.items():
            ranks = GenericRanks(PolynomialMatrix.stacked([direct, *rows]), **job.params["field"])
            record[name] = ranks.of(lambda matrix: matrix, f"S[{length}] with patterns")
        records.append(record)
    write_records(job.output[0], records, **job.params["field"])


if __name__ == "__main__":
    run(main)
