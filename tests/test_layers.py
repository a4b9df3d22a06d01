"""Imports run one way, in the form that the fingerprints can follow."""

import re
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
LAYERS = [
    ["lattice", "algebra"],
    ["equations"],
    ["bootstrap", "figures", "formats"],
    ["pipeline"],
    ["api"],
    ["cli"],
]
LEVEL = {package: level for level, packages in enumerate(LAYERS) for package in packages}


def imported_by(package):
    text = "".join(path.read_text() for path in ROOT.glob(f"src/loopeq/{package}/*.py"))
    return set(re.findall(r"from loopeq\.(\w+)", text)) & LEVEL.keys() - {package}


@pytest.mark.parametrize("package", LEVEL)
def test_a_package_imports_nothing_above_it_and_nothing_that_imports_it(package):
    for other in imported_by(package):
        assert LEVEL[other] <= LEVEL[package] != 0
        assert package not in imported_by(other)


def test_the_package_is_imported_only_by_absolute_from_imports():
    other_form = re.compile(r"^\s*(from \.|import loopeq\.)", re.MULTILINE)
    files = [*ROOT.glob("src/loopeq/*/*.py"), *ROOT.glob("scripts/*.py")]
    assert [path.name for path in files if other_form.search(path.read_text())] == []
