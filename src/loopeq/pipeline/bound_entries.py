"""The `bounds` entries of the config: their checks, and the jobs that they ask for."""

from collections.abc import Callable, Mapping
from fractions import Fraction
from pathlib import Path
from typing import Any

from loopeq.errors import InputError
from loopeq.gauge.su2.theory import SU2
from loopeq.parsing.numbers import exact_coupling
from loopeq.parsing.set_files import read_set_file
from loopeq.parsing.sums import observable_terms
from loopeq.runtime.naming import fraction_name
from loopeq.systems.methods import method_named

Entry = Mapping[str, Any]
Wildcards = Any

MAX_COUPLINGS = 1000
WITH_PATHS = frozenset({"paths", "level", "file", "preset"})
_MOST_THREADS = 8


def coupling_names(entry: Entry) -> list[str]:
    """Name the entry's couplings for files, in rising order: 2.4, or 1_3 for a third."""
    if "betas" in entry:
        values = list(map(SU2.coupling, listed_numbers(entry["betas"], "β")))
    else:
        values = listed_numbers(entry["couplings"], "coupling")
    return [fraction_name(value) for value in sorted(set(values))]


def listed_numbers(given: Any, name: str) -> list[Fraction]:
    """Read a list of positive numbers, or a range of them."""
    if not isinstance(given, Mapping):
        return [exact_coupling(value, name) for value in given]
    start, stop, step = (exact_coupling(given[key], name) for key in ("from", "to", "step"))
    count = (stop - start) // step + 1
    if not 1 <= count <= MAX_COUPLINGS:
        raise InputError(
            f"The range must hold 1 to {MAX_COUPLINGS} couplings, not {max(count, 0)}."
        )
    return [start + k * step for k in range(count)]


def check_bounds(config: Mapping[str, Any]) -> None:
    """Refuse what the schema cannot see, before any job runs."""
    readers: dict[str, Callable[[Any], object]] = {
        "couplings": lambda given: listed_numbers(given, "coupling"),
        "betas": lambda given: listed_numbers(given, "β"),
        "indirect": lambda given: list(map(method_named, given)),
        "observable": observable_terms,
    }
    for name, entry in config["bounds"].items():
        if ("couplings" in entry) == ("betas" in entry):
            raise InputError(f"config: bounds.{name} needs exactly one of couplings and betas.")
        for key in (key for key in readers if key in entry):
            try:
                readers[key](entry[key])
            except InputError as error:
                raise InputError(f"config: bounds.{name}.{key}: {error}") from None
        for other in entry.get("beside", ()):
            if other == name or other not in config["bounds"]:
                raise InputError(f"config: bounds.{name}.beside: {other!r} is not another entry.")
            if _subject(config, other) != _subject(config, name):
                raise InputError(
                    f"config: bounds.{name}.beside: {other} has another dimension or observable."
                )


def _subject(config: Mapping[str, Any], name: str) -> tuple[int, str]:
    entry = config["bounds"][name]
    return config["sets"][entry["set"]]["dimension"], entry.get("observable", "abAB")


class BoundJobs:
    """What the rules for bounds look up, as functions of a job's wildcards."""

    def __init__(
        self,
        bounds: Mapping[str, Entry],
        sets: Mapping[str, Entry],
        file_of: Callable[[Entry], Path | None],
    ) -> None:
        self.bounds, self.sets, self._file_of = bounds, sets, file_of

    def key(self, key: str, default: Any = None) -> Callable[[Wildcards], Any]:
        """Make a function that looks a key up in the job's entry."""
        return lambda wildcards: self.bounds[wildcards.bounds].get(key, default)

    def set_entry(self, wildcards: Wildcards) -> Entry:
        """Return the entry of the job's set."""
        return self.sets[wildcards.get("set") or self.bounds[wildcards.bounds]["set"]]

    def set_files(self, wildcards: Wildcards) -> list[Path]:
        """List the file of the job's set, if it has one."""
        return list(filter(None, [self._file_of(self.set_entry(wildcards))]))

    def has_paths(self, wildcards: Wildcards) -> bool:
        """Say whether the job's set can have bounds."""
        return not WITH_PATHS.isdisjoint(self.set_entry(wildcards))

    def equations(self, wildcards: Wildcards) -> list[str]:
        """Name the equations and derivations of the set, or of the one that new loops make."""
        entry = self.bounds[wildcards.bounds]
        folder = f"bounds/{wildcards.bounds}" if entry.get("new_loops") else f"sets/{entry['set']}"
        kinds = "equations", "derivations"
        return [f"results/{folder}/{kind}-{wildcards.method}.json" for kind in kinds]

    def rows(self, wildcards: Wildcards) -> list[str]:
        """Name the result of each method and coupling."""
        entry, own = self.bounds[wildcards.bounds], self.set_entry(wildcards)
        methods = entry.get("indirect") or ["none"]
        if "indirect" not in entry and own.keys() & {"file", "preset"}:
            methods = [read_set_file(self.set_files(wildcards)[0], own["dimension"]).method]
        return [
            f"results/bounds/{wildcards.bounds}/{method_named(method)}/{coupling}.csv"
            for method in methods
            for coupling in coupling_names(entry)
        ]

    def tables(self, wildcards: Wildcards) -> list[str]:
        """Name the tables of a figure."""
        names = [*self.bounds[wildcards.bounds].get("beside", []), wildcards.bounds]
        return [f"results/tables/bounds-{name}.csv" for name in names]

    def threads(self, wildcards: Wildcards) -> int:
        """Many small solves do best side by side, and a large one with threads."""
        if self.set_entry(wildcards).get("preset") in ("medium", "large"):
            return _MOST_THREADS
        return max(1, _MOST_THREADS // len(coupling_names(self.bounds[wildcards.bounds])))
