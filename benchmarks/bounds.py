"""The bootstrap: the solver against the release, the presets, and the checker.

A band is both sides, with their certificates written, from the command's start.
"""

import csv
import re
import tempfile
from collections.abc import Sequence
from pathlib import Path

from bench import HERE, LOOPEQ, Bench, report
from measure import Measurement, measure

POINTS = {2: ["--coupling", "1"], 3: ["--coupling", "2.4"], 4: ["--coupling", "20000/11493"]}
"""The last is β = 2.2986."""
SETS = {
    "4D level 2": (4, ["--level", "2"]),
    "products-3d": (
        3,
        ["--paths", HERE.parent / "config/examples/products-3d.txt", "--symmetrize"],
    ),
}
SECONDS = {"small": 10, "medium": 300, "large": 3600}
WIDTHS = {"medium": {2: 0.004, 3: 0.010, 4: 0.125}, "large": {2: 0.002, 3: 0.005, 4: 0.100}}


def _band(
    bench: Bench, label: str, dimension: int, choice: Sequence[object]
) -> tuple[Measurement, float]:
    """Solve, verify, and return the solve's measurement and its width."""
    proofs = Path(tempfile.mkdtemp(dir=bench.folder))
    task = ["bounds", "-D", dimension, *choice, *POINTS[dimension]]
    solve = measure([*LOOPEQ, *task, "--certificates", proofs])
    (row,) = csv.DictReader(solve.output.splitlines())
    check = measure([*LOOPEQ, "verify", *sorted(proofs.iterdir())])
    assert re.findall(r"= (\S+)", check.output) == [row["lower"], row["upper"]]
    print(f"{label}: [{row['lower']}, {row['upper']}], {row['status']}")
    report(f"{label}: gap", float(row["gap"]) * 1e6, "× 10⁻⁶", most=1)
    report(f"{label}: memory", solve.peak_gb, "GB", most=12)
    report(f"{label}: verify, over the solve", check.seconds / solve.seconds, "", most=1)
    return solve, float(row["upper"]) - float(row["lower"])


def against_release(bench: Bench) -> None:
    """Time two sets with this version and with the release, both with their kernels compiled."""
    for program in (LOOPEQ, bench.released):
        measure([*program, "bounds", "-D", 3, "--level", 2, *POINTS[3]])
    for label, (dimension, choice) in SETS.items():
        ours = _band(bench, label, dimension, choice)[0].seconds
        old = measure([*bench.released, "bounds", "-D", dimension, *choice, *POINTS[dimension]])
        report(f"{label}: a band", ours, "s")
        report(f"{label}: against the release", old.seconds / ours, "times", least=5)


def presets(
    bench: Bench, names: Sequence[str] = ("small", "medium"), dimensions: Sequence[int] = (2, 3, 4)
) -> None:
    """Time a band of some presets in each dimension."""
    measure([*LOOPEQ, "bounds", "-D", 3, "--level", 2, *POINTS[3]])
    for name in names:
        for dimension in dimensions:
            label = f"{dimension}D {name}"
            solve, width = _band(bench, label, dimension, ["--preset", name])
            report(f"{label}: a band", solve.seconds, "s", most=SECONDS[name])
            most = WIDTHS.get(name, {}).get(dimension)
            report(f"{label}: width", width * 1e3, "× 10⁻³", most=most and most * 1e3)


def large_presets(bench: Bench) -> None:
    """Time a band of the preset `large` in each dimension."""
    presets(bench, ["large"])
