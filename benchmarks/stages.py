"""The workflow, its stages, and the commands on sets."""

import time
from dataclasses import replace

import numpy as np
from bench import HERE, LOOPEQ, Bench, report
from measure import measure

from loopeq.gauge.su2.schwinger_dyson import sd_equations
from loopeq.gauge.su2.traces import trace_pairs, trace_relations
from loopeq.lattice.counting import loop_count
from loopeq.lattice.enumeration import enumerate_loops
from loopeq.lattice.sets import LoopSet
from loopeq.storage.loop_tables import write_loops

TABLES = [
    f"results/tables/{dimension}d{family}{kind}.csv"
    for dimension in (2, 3, 4)
    for family in ("", "-plane")
    for kind in ("", "-indirect")
]
SMALL = [*TABLES[:4], "--config", "max_length_2d=8"]


def compilation(bench: Bench) -> None:
    """Run a small config twice with a new cache of kernels."""
    variables = {"NUMBA_CACHE_DIR": str(bench.folder / "kernels")}
    cold, warm = (bench.workflow(*SMALL, variables=variables).seconds for _ in range(2))
    report("compiling the kernels of the tables", cold - warm, "s", most=60)


def tables(bench: Bench) -> None:
    """Make the tables from no results."""
    bench.workflow(*SMALL)
    yardstick, first = bench.yardstick, bench.workflow(TABLES[0])
    report(f"2d.csv, {first.seconds:.0f} s", first.seconds / yardstick, "T", most=1 / 3)
    report("  peak memory", first.peak_gb, "GB", most=2)
    every = bench.workflow(*TABLES)
    report(f"all twelve tables, {every.seconds:.0f} s", every.seconds / yardstick, "T", most=3)
    report("  peak memory", every.peak_gb, "GB", most=8)


def _per_loop(loops: LoopSet) -> tuple[float, float]:
    """Return the seconds and the terms of the equations of a set's longest loops, for each."""
    start = time.perf_counter()
    seeds = range(len(loops.keys) - loop_count(loops.dimension, loops.longest), len(loops.keys))
    loops = replace(loops)  # A new set has yet to index its loops.
    made = sd_equations(loops, seeds), trace_relations(trace_pairs(loops, seeds)[0], seeds)
    terms = sum(len(equations.matrix.columns) for equations in made)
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
