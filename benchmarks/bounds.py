"""The bootstrap: the solver against the release and others, the presets, and the checker.

A band is both sides, with their certificates written, from the command's start.
"""

import csv
import re
import shutil
import tempfile
from collections.abc import Sequence
from pathlib import Path
from statistics import mean

import yaml
from bench import HERE, LOOPEQ, Bench, report
from measure import Measurement, measure

POINTS = {2: ["--coupling", "1"], 3: ["--coupling", "2.4"], 4: ["--coupling", "20000/11493"]}
"""The last is β = 2.2986."""
SECONDS = {"small": 10, "medium": 300, "large": 3600}
HEADLINES = {
    "SU(3) 4D large": (["--group", "SU3", "--beta", "5.7"], 0.43, 0.615),
    "SU(∞) 4D large, λ = 1": (["--group", "SUinf", "--coupling", "1"], None, 0.720),
    "SU(∞) 4D large, λ = 1.5": (["--group", "SUinf", "--coupling", "1.5"], None, 0.550),
}
"""The options of a band, and the targets of its lower and upper bound."""


def _row(solve: Measurement) -> dict[str, str]:
    (row,) = csv.DictReader(solve.output.splitlines())
    return row


def _band(bench: Bench, label: str, options: Sequence[object]) -> tuple[Measurement, float, float]:
    """Solve, verify, and return the solve's measurement and its bounds."""
    proofs = Path(tempfile.mkdtemp(dir=bench.folder))
    row = _row(solve := measure([*LOOPEQ, "bounds", *options, "--certificates", proofs]))
    check = measure([*LOOPEQ, "verify", *sorted(proofs.iterdir())])
    assert re.findall(r"= (\S+)", check.output) == [row["lower"], row["upper"]]
    print(f"{label}: [{row['lower']}, {row['upper']}], {row['status']}")
    report(f"{label}: gap", float(row["gap"] or "inf") * 1e6, "× 10⁻⁶", most=10)
    report(f"{label}: memory", solve.peak_gb, "GB", most=16)
    report(f"{label}: verify, over the solve", check.seconds / solve.seconds, "")
    return solve, float(row["lower"]), float(row["upper"])


def _warm_up(program: Sequence[str]) -> None:
    measure([*program, "bounds", "-D", 3, "--level", 2, *POINTS[3]])


def _released_preset(bench: Bench, name: str) -> Path:
    source = Path(bench.released[1].removeprefix("PYTHONPATH="))
    return source / "loopeq/presets" / f"su2-{name}.yaml"


def against_release(bench: Bench, size: str = "medium", least: float | None = None) -> None:
    """Time the release's own 4D preset with this version and with the release."""
    _warm_up(LOOPEQ)
    _warm_up(bench.released)
    label = f"the release's 4D {size}"
    options = ["-D", 4, "--set", _released_preset(bench, f"4d-{size}"), *POINTS[4]]
    ours, old = _band(bench, label, options)[0], measure([*bench.released, "bounds", *options])
    report(f"{label}: a band", ours.seconds, "s")
    report(f"{label}: against the release", old.seconds / ours.seconds, "times", least=least)


def against_other_solvers(_: Bench) -> None:
    """Find an upper bound with each solver that is installed, on one thread."""
    _warm_up(LOOPEQ)
    for dimension in (2, 3):
        label, options = f"{dimension}D level 2, upper", ["--side", "upper", "--threads", 1]
        task = [*LOOPEQ, "bounds", "-D", dimension, "--level", 2, *POINTS[dimension], *options]
        report(f"{label}: processor time", (ours := measure(task)).cpu, "s")
        for name in filter(shutil.which, ("sdpa", "csdp")):
            row = _row(other := measure([*task, "--solver", name]))
            print(f"{name}: {row['upper']}, {row['status']}, for {_row(ours)['upper']}")
            report(f"{label}: against {name}", other.cpu / ours.cpu, "times")


def presets(bench: Bench, names: Sequence[str] = ("small", "medium")) -> None:
    """Time a band of some presets in each dimension."""
    _warm_up(LOOPEQ)
    for name in names:
        for dimension, point in POINTS.items():
            label = f"{dimension}D {name}"
            solve, lower, upper = _band(bench, label, ["-D", dimension, "--preset", name, *point])
            report(f"{label}: a band", solve.seconds, "s", most=SECONDS[name])
            most = 70 if label == "4D large" else None
            report(f"{label}: width", (upper - lower) * 1e3, "× 10⁻³", most=most)


def _widths(label: str, options: Sequence[object]) -> list[float]:
    solve = measure([*LOOPEQ, "bounds", *options])
    rows = list(csv.DictReader(solve.output.splitlines()))
    for row in rows:
        print(f"{label}, β = {row['beta']}: [{row['lower']}, {row['upper']}], gap {row['gap']}")
    report(f"{label}: processor time of a band", solve.cpu / len(rows), "s")
    return [float(row["upper"]) - float(row["lower"]) for row in rows]


def mean_widths(bench: Bench, dimensions: Sequence[int] = (3, 4)) -> None:
    """Compare `medium` with the release's set, at the couplings that the workflow draws."""
    config = yaml.safe_load((HERE.parent / "config/config.yaml").read_text())
    for dimension in dimensions:
        label = f"{dimension}D medium"
        points = ["-D", dimension, "--beta", *config[f"medium_betas_{dimension}d"]]
        ours = _widths(label, [*points, "--preset", "medium"])
        released = _released_preset(bench, f"{dimension}d-medium")
        old = _widths(f"the release's {label}", [*points, "--set", released])
        ratios = [new / earlier for new, earlier in zip(ours, old, strict=True)]
        report(f"{label}: mean width, over the release's", mean(ours) / mean(old), "", most=0.75)
        report(f"{label}: the mean of those ratios", mean(ratios), "")
        report(f"{label}: the largest of them", max(ratios), "", most=1)


def large_presets(bench: Bench) -> None:
    """Time a band of the presets `large`, and the release's own against the release."""
    presets(bench, ["large"])
    for label, (options, least, most) in HEADLINES.items():
        solve, lower, upper = _band(bench, label, ["-D", 4, "--preset", "large", *options])
        report(f"{label}: a band", solve.seconds, "s", most=SECONDS["large"])
        report(f"{label}: lower", lower, "", least=least)
        report(f"{label}: upper", upper, "", most=most)
    against_release(bench, "large", least=3)


def capacity(bench: Bench) -> None:
    """Solve the release's 4D `large` with one more mirror, which leaves 43,585 loops free."""
    recipe = yaml.safe_load(_released_preset(bench, "4d-large").read_text())
    recipe["lists"].append({"mirror": "link a", "paths": [*map(str, recipe["lists"][1]["paths"])]})
    (paths := bench.folder / "capacity.yaml").write_text(yaml.safe_dump(recipe))
    solve = _band(bench, "capacity", ["-D", 4, "--set", paths, *POINTS[4]])[0]
    report("capacity: a band", solve.seconds, "s", most=3600)
