"""Measure speed and memory in one run, as ratios to the baseline where there is one.

    python benchmarks/run.py [PART…]

docs/performance.md has the results.
"""

import argparse
import os
import tempfile
from pathlib import Path
from pkgutil import resolve_name

from bench import Bench

USUAL = {
    "rank": "ranks:against_baseline",
    "threads": "ranks:second_thread",
    "tables": "stages:tables",
    "serial": "stages:serial_share",
    "generation": "stages:generation",
    "compilation": "stages:compilation",
    "start": "stages:first_commands",
    "sets": "stages:sets",
    "peers": "ranks:against_peers",
    "complete": "completeness:complete",
    "saddles": "completeness:saddles",
    "indirect": "indirect:indirect_equations",
    "bounds": "bounds:against_release",
    "solvers": "bounds:against_other_solvers",
    "presets": "bounds:presets",
    "creutz": "creutz:creutz_ratios",
    "sampling": "sampling:sampling",
    "groups": "group_tables:tables",
}
LONG = {
    "release": "stages:tables_against_release",
    "release-groups": "stages:groups_against_release",
    "verdicts": "completeness:verdicts",
    "large": "bounds:large_presets",
    "widths": "bounds:mean_widths",
    "capacity": "bounds:capacity",
    "creutz-4d": "creutz:creutz_ratio_4d",
    "free-energy": "free_energy:free_energy",
}
"""These may take half an hour or more each, and run only when they are named."""
PARTS = USUAL | LONG

if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    choices = f"any of {', '.join(USUAL)}, which are the default; or the long {', '.join(LONG)}"
    parser.add_argument("parts", nargs="*", metavar="PART", help=choices)
    names = parser.parse_args().parts or list(USUAL)
    if unknown := set(names) - set(PARTS):
        parser.error(f"there is no part {unknown.pop()}")
    parts = [resolve_name(PARTS[name]) for name in names]
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)  # Each process would translate its sources.
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(Path(folder))
        for part in parts:
            part(bench)
