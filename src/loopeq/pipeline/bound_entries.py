"""The `bounds` entries of the config: their checks, and the jobs that they ask for."""

from collections.abc import Mapping
from fractions import Fraction
from typing import Any

from loopeq.errors import InputError
from loopeq.parsing.numbers import exact_coupling
from loopeq.pipeline.file_couplings import coupling_name
from loopeq.systems.methods import method_named

Entry = Mapping[str, Any]

MAX_COUPLINGS = 1000


def methods(entry: Entry) -> list[str]:
    """Name the entry's methods for indirect equations."""
    return [str(method_named(name)) for name in entry.get("indirect", ["none"])]


def coupling_names(entry: Entry) -> list[str]:
    """Name the entry's couplings for files, in rising order: 2.4, or 1_3 for a third."""
    given = entry["couplings"]
    values = _range(given) if isinstance(given, Mapping) else map(exact_coupling, given)
    return [coupling_name(value) for value in sorted(set(values))]


def check_bounds(config: Mapping[str, Any]) -> None:
    """Refuse what the schema cannot see, before any job runs."""
    for name, entry in config["bounds"].items():
        for key, read in (("couplings", coupling_names), ("indirect", methods)):
            try:
                read(entry)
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


def _range(given: Entry) -> list[Fraction]:
    start, stop, step = (exact_coupling(given[key]) for key in ("from", "to", "step"))
    count = (stop - start) // step + 1
    if not 1 <= count <= MAX_COUPLINGS:
        raise InputError(
            f"The range must hold 1 to {MAX_COUPLINGS} couplings, not {max(count, 0)}."
        )
    return [start + k * step for k in range(count)]
