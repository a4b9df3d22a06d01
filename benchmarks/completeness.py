"""The time to find every equation of the paper's 2D cases, and to prove that none is missing."""

import json

from bench import LOOPEQ, Bench, report
from measure import measure

CASES = {"I": ["--max-length", 16], "III": ["--level", 3]}


def complete(bench: Bench) -> None:
    """Time `--indirect complete` on Cases I and III against T, and the bound for 2D S[20]."""
    command = [*LOOPEQ, "equations", "-D", 2, "--indirect", "complete", "--format", "json"]
    measure([*command, "--max-length", 12])
    for case, choice in CASES.items():
        result = measure([*command, *choice])
        system = json.loads(result.output)
        derived = len(system["equations"]) - system["underived"]
        report(f"complete, Case {case}", result.seconds, "s")
        report(f"complete, Case {case}, against T", result.seconds / bench.yardstick, "T", most=2)
        report(f"complete, Case {case}: not derived", system["at_most"] - derived, "", most=0)
    table = bench.workflow("results/ranks/2d/ceiling/20.json")
    report("the most equations of 2D S[20], from no results", table.seconds, "s")
