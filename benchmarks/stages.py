"""The workflow, its stages, and the commands on sets."""

import os
import re
import shlex
import sys
import tempfile
import time
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

import numpy as np
from bench import HERE, LOOPEQ, RELEASE, Bench, report
from measure import Measurement, measure

from loopeq.gauge.su2.theory import SU2
from loopeq.gauge.table_shares import Share
from loopeq.lattice.counting import loop_count
from loopeq.lattice.enumeration import enumerate_loops
from loopeq.lattice.limits import loops_up_to
from loopeq.lattice.sets import LoopSet
from loopeq.pipeline.jobs.binned_relations import shard_relations
from loopeq.storage.loop_tables import write_loops

TABLES = [
    f"results/tables/{dimension}d{family}{kind}.csv"
    for dimension in (2, 3, 4)
    for family in ("", "-plane")
    for kind in ("", "-indirect")
]
SMALL = [*TABLES[:4], "--config", "max_length_2d=8"]
FIRST = [
    "canon abAB",
    "equations -D 2 --max-length 12 --indirect enlarge",
    "bounds -D 2 --level 2 --coupling 1",
]


def compilation(bench: Bench) -> None:
    """Run a small config twice with a new cache of kernels."""
    variables = {"NUMBA_CACHE_DIR": str(bench.folder / "kernels")}
    cold, warm = (bench.workflow(*SMALL, variables=variables).seconds for _ in range(2))
    report("compiling the kernels of the tables", cold - warm, "s", most=60)


def first_commands(bench: Bench) -> None:
    """Run a newcomer's first commands with an empty cache of kernels, here and in the release."""

    def run(loopeq: list[str], lines: list[str]) -> list[float]:
        variables = {**os.environ, "NUMBA_CACHE_DIR": tempfile.mkdtemp(dir=bench.folder)}
        return [measure([*loopeq, *line.split()], None, variables).seconds for line in lines]

    for line, seconds in zip(FIRST, run(LOOPEQ, FIRST), strict=True):
        report(f"first {line}", seconds, "s")
    [new], [old] = (run(loopeq, FIRST[1:2]) for loopeq in (LOOPEQ, bench.released))
    report(f"the second alone, {new:.1f} s, against {RELEASE}", old / new, "× faster", least=1.5)


def tables(bench: Bench) -> None:
    """Make the tables from no results."""
    bench.workflow(*SMALL)
    yardstick, first = bench.yardstick, bench.workflow(TABLES[0])
    report(f"2d.csv, {first.seconds:.0f} s", first.seconds / yardstick, "T", most=1 / 3)
    report("  peak memory", first.peak_gb, "GB", most=2)
    every = bench.workflow(*TABLES)
    report(f"all twelve tables, {every.seconds:.0f} s", every.seconds / yardstick, "T", most=3)
    report("  peak memory", every.peak_gb, "GB", most=8)


def tables_against_release(bench: Bench) -> None:
    """Make two long tables of SU(2), with this version and then with the release."""
    against_release(bench, "2d", 24, least=1.6)
    against_release(bench, "3d", 18, least=1.6)


def groups_against_release(bench: Bench) -> None:
    """Do the same for two default tables of other groups."""
    against_release(bench, "u1/3d", 18, least=2)
    against_release(bench, "su3/2d", 22, least=2)


def against_release(bench: Bench, table: str, length: int, least: float) -> None:
    """Time one table from no results."""

    def run(loopeq: list[str], *config: str) -> Measurement:
        with tempfile.TemporaryDirectory(dir=bench.folder) as folder:
            command = ["run", "--cores", 2, f"results/tables/{table}.csv", "--config", *config]
            return measure([*loopeq, *command], Path(folder))

    group, _, dimension = table.rpartition("/")
    key, versions = f"{group}_max_length_{dimension}".lstrip("_"), (LOOPEQ, bench.released)
    for loopeq in versions:  # This compiles.
        run(loopeq, f"{key}={length - 2}", "shard_loops=50000")
    new, old = (run(loopeq, f"{key}={length}") for loopeq in versions)
    label = f"{table}.csv to length {length}, {new.seconds:.0f} s, against {RELEASE}"
    report(label, old.seconds / new.seconds, "× faster", least=least)
    report(f"  in processor time, {new.cpu:.0f} s", old.cpu / new.cpu, "× faster")
    report("  peak memory", new.peak_gb, "GB")


def _replayed(folder: Path, length: int) -> Iterator[tuple[str, float, float, float, float]]:
    """Run the jobs of 2d.csv one by one, as they are planned for 64 cores.

    Yields each one's output, processor time, one-thread part, the longest chain of such parts that
    ends with it, and its peak memory.
    """
    dry_run = ["run", "--cores", 64, "-np", TABLES[0], "--config", f"max_length_2d={length}"]
    plan, chains = measure([*LOOPEQ, *dry_run], folder), dict[str, float]()
    for name, text in re.findall(r'"\$LOOPEQ_SCRIPTS/(\w+)\.py"(.*)', plan.output + plan.errors):
        words = shlex.split(text)
        log, first, last = (words.index(flag) for flag in ("--log", "--output", "--input"))
        for file in (words[log + 1], *words[first + 1 : last]):
            (folder / file).parent.mkdir(parents=True, exist_ok=True)
        command = [sys.executable, HERE / "serial.py", HERE.parent / f"scripts/{name}.py", *words]
        # No job here uses linear algebra, whose idle threads would spin.
        done = measure(command, folder, {**os.environ, "OPENBLAS_NUM_THREADS": "1"})
        cpu, serial, peak = map(float, done.output.split())
        chain = serial + max((chains[file] for file in words[last + 1 :]), default=0)
        chains |= dict.fromkeys(words[first + 1 : last], chain)
        yield words[first + 1], cpu, serial, chain, peak


def serial_share(bench: Bench, length: int = 24) -> None:
    """Measure what more cores cannot shorten in 2d.csv, and forecast by Amdahl's law."""
    bench.workflow(TABLES[0])  # This compiles.
    report_chain(Path(tempfile.mkdtemp(dir=bench.folder)), length)


def report_chain(folder: Path, length: int) -> None:
    """Report each job of the longest length, and the longest chain of one-thread parts."""
    total = longest = largest = 0.0
    for output, cpu, serial, chain, peak in _replayed(folder, length):
        total, longest, largest = total + cpu, max(longest, chain), max(largest, peak)
        if re.search(rf"/{length}[/.-]", output):
            report(f"{output[8:]}: {cpu:.1f} s, {peak:.2f} GB", serial, "s serial")
    share = longest / total
    label = f"2d.csv to {length}: {longest:.1f} of {total:.0f} s on the longest chain"
    report(label, 100 * share, "%", most=4)
    report("  its largest job", largest, "GB", most=2.2)
    for cores in (16, 64):
        report(f"  forecast for {cores} cores", 1 / (share + (1 - share) / cores), "× faster")


def _per_loop(loops: LoopSet) -> tuple[float, float]:
    """Return the seconds and the terms of the equations of a set's longest loops, for each."""
    start = time.perf_counter()
    seeds = range(len(loops.keys) - loop_count(loops.dimension, loops.longest), len(loops.keys))
    loops = replace(loops)  # A new set has yet to index its loops.
    widths = {n: 1 + loops_up_to(loops.dimension, n) for n in range(loops.longest + 1)}
    share = Share(loops.longest, 0, 1, widths)
    made = [batch.matrix for task in SU2.table_tasks(loops, share) for batch in task()]
    made += [batch.matrix for batch in shard_relations(loops, [share], 1)]
    terms = sum(len(matrix.columns) for matrix in made)
    return (time.perf_counter() - start) / len(seeds), terms / len(seeds)


def _growth(dimension: int, length: int) -> None:
    pair = [LoopSet.up_to(dimension, n) for n in (length - 2, length)]
    # The machine's speed drifts, so each run is compared with its neighbour.
    earlier, later = np.swapaxes([[_per_loop(loops) for loops in pair] for _ in range(11)], 0, 1)
    cost, terms = np.median(later / earlier, axis=0)
    seconds = np.median(later[:, 0])
    label = f"equations, {dimension}D: {seconds * 1e6:.2f} µs a loop at {length}, against"
    report(f"{label} {length - 2}", cost, "×", most=length / (length - 2))
    report("  the terms that they have, for each loop", terms, "×")


def generation(bench: Bench) -> None:
    """Time enumeration and equations on one core, then their shards on one core and on two."""
    write_loops(bench.folder / "loops.parquet", enumerate_loops(3, 14), 3)
    start = time.perf_counter()
    count = sum(map(len, enumerate_loops(3, 18)))
    report(
        "listing 3D length 18", count / (time.perf_counter() - start) / 1e6, "M loops/s", least=3
    )
    start = time.perf_counter()
    write_loops(bench.folder / "loops.parquet", enumerate_loops(3, 18), 3)
    report("  and writing it as Parquet", count / (time.perf_counter() - start) / 1e6, "M loops/s")
    _per_loop(LoopSet.up_to(2, 12))
    for dimension, length in ((2, 22), (3, 16), (4, 16)):
        _growth(dimension, length)
    shards = [f"results/equations/4d/16/sd-{shard:02}-of-04.parquet" for shard in range(4)]
    one, two = (bench.workflow(*shards, cores=cores).seconds for cores in (1, 2))
    report("4D loops and cuts to length 16: two cores against one", one / two, "× faster")


def sets(bench: Bench) -> None:
    """Time the paper's cases from no results, and the exact equations."""
    small = [*LOOPEQ, "equations", "-D", 2, "--max-length", 12, "--indirect", "enlarge"]
    measure(small)
    report("exact equations of 2D S[12], by enlargement", measure(small).seconds, "s", most=3)
    paths = ["-D", 3, "--paths", HERE.parent / "config/sets/case-iv.txt", "--symmetrize"]
    exact = measure([*LOOPEQ, "equations", *paths, "--indirect", "enlarge"])
    report("exact equations of Case IV, by enlargement", exact.seconds, "s", most=120)
    bench.workflow(
        "results/ranks/sets/case-i/filtered.json", "--config", "sets={case-i: {max_length: 8}}"
    )
    for case, most in (("i", 30), ("ii", 30), ("iii", 300), ("iv", 30)):
        counts = [
            f"results/ranks/sets/case-{case}/{s}.json" for s in ("loops", "enlarged", "filtered")
        ]
        report(
            f"the counts of Case {case.upper()}", bench.workflow(*counts).seconds, "s", most=most
        )
