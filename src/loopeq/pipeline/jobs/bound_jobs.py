"""One solve of an entry of `bounds`, from stored blocks and equations."""

from collections.abc import Sequence
from fractions import Fraction
from pathlib import Path

import numpy as np

from loopeq.bootstrap.band import bands
from loopeq.bootstrap.other_solvers.running import solver_named
from loopeq.bootstrap.outcome import SIDES
from loopeq.bootstrap.program.observables import Condition, Quantity, Quotient, loops_of
from loopeq.bootstrap.program.problem import Problem
from loopeq.bootstrap.program.semidefinite_program import Program
from loopeq.bootstrap.proof.certificate import Proof
from loopeq.checker.referee import NotProven, verify
from loopeq.errors import CheckError
from loopeq.exports.bound_table import write_bounds
from loopeq.exports.certificate_files import write_certificate
from loopeq.pipeline.jobs.bound_settings import conditions_of, quantity_of
from loopeq.pipeline.jobs.job import Job
from loopeq.runtime.checkpoints import Checkpoints
from loopeq.runtime.naming import named_fraction
from loopeq.storage.block_tables import read_positivity
from loopeq.storage.stored_lemmas import read_lemmas
from loopeq.storage.stored_systems import read_system


def bound_job(job: Job) -> None:
    """Write a table of one row, once the checker has accepted the certificate of each side."""
    system, (table, *certificates) = read_system(job.input[1]), job.output
    blocks, _ = read_positivity(job.input[0], system.group)
    problem = Problem(blocks, system, read_lemmas(job.input[2]).__getitem__)
    quantity, given = quantity_of(job.params["observable"]), conditions_of(job.params["given"])
    sides = [job.params["side"]] if "side" in job.params else list(SIDES)
    coupling = named_fraction(job.params["coupling"])
    checkpoints = Checkpoints(Path("results/checkpoints", job.params["bounds"]))
    problems = dict.fromkeys(sides, problem)
    solver = solver_named(job.params["solver"], job.threads)
    (band,) = bands(problems, [coupling], quantity, job.threads, checkpoints, given, solver)
    for path, side in zip(certificates, sides, strict=True):
        proof = band.proofs.get(side) or _trivial_proof(band.programs[side], quantity, side, given)
        write_certificate(path, proof)
        try:
            verify(path)
        except NotProven as error:
            raise CheckError(f"{error} Delete {job.input[1]}, which may be altered.") from None
    write_bounds(
        table, [band.row.labelled(indirect=job.params["method"], given=job.params["given_text"])]
    )
    checkpoints.clear()


def _trivial_proof(
    program: Program, quantity: Quantity, side: str, given: Sequence[Condition]
) -> Proof:
    """A job must write all its outputs, so a side that failed gets what |w| ≤ 1 proves alone."""
    terms = {loops_of(quantity)[0]: Fraction(1)} if isinstance(quantity, Quotient) else quantity
    nothing = program.conditions(np.zeros(len(program.loops.free)))
    return Proof(program, terms, SIDES[side], nothing, given)
