"""The bounds that the presets give over a range of β: entries that are in no default target.

Their names hold a +, which a user's cannot.
"""

from collections.abc import Mapping, Sequence
from typing import Any

from loopeq.bootstrap.observables import RECTANGLES
from loopeq.errors import InputError
from loopeq.lattice.words import DIMENSIONS
from loopeq.pipeline.bound_entries import Entry, listed_numbers

SURVEYED = ("small", "medium")
_SIDES = dict(zip(RECTANGLES, ("1x1", "1x2", "2x2"), strict=True))


def check_surveys(config: Mapping[str, Any]) -> None:
    """Refuse a list of β that cannot be read."""
    for key in (f"{preset}_betas_{d}d" for preset in SURVEYED for d in DIMENSIONS):
        try:
            listed_numbers(config[key], "β")
        except InputError as error:
            raise InputError(f"config: {key}: {error}") from None


def survey_sets() -> dict[str, Entry]:
    """Return an entry of `sets` for each preset."""
    return {f"{d}d+{p}": {"dimension": d, "preset": p} for d in DIMENSIONS for p in SURVEYED}


def survey_bounds(config: Mapping[str, Any]) -> dict[str, Entry]:
    """Return an entry of `bounds` for each preset and rectangle."""
    return {
        f"{name}+{sides}": {
            "set": name,
            "betas": config[f"{entry['preset']}_betas_{entry['dimension']}d"],
            "observable": loop,
        }
        for name, entry in survey_sets().items()
        for loop, sides in _SIDES.items()
    }


def survey_tables(dimension: int | str, presets: Sequence[str], loops: Sequence[str]) -> list[str]:
    """Name the tables of some presets and rectangles."""
    names = (f"{dimension}d+{preset}+{_SIDES[loop]}" for preset in presets for loop in loops)
    return [f"results/tables/bounds-{name}.csv" for name in names]
