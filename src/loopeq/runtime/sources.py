"""Which of the package's files a piece of code depends on."""

import re
from functools import cache
from pathlib import Path

_PACKAGE = Path(__file__).parents[1]
_IMPORT = re.compile(r"^\s*from loopeq((?:\.\w+)*) import (\([^)]*\)|.*)", re.MULTILINE)


@cache
def _direct_imports(source: Path) -> frozenset[Path]:
    found = set()
    for module, names in _IMPORT.findall(source.read_text(encoding="utf-8")):
        base = _PACKAGE.joinpath(*module.split(".")[1:])
        found.add(base.with_suffix(".py"))
        found.update(base / f"{name}.py" for name in re.findall(r"\w+", names))
    return frozenset(path for path in found if path.is_file())


def imported_files(source: Path) -> list[Path]:
    """List a file and all that it reaches through `from loopeq… import`, in a fixed order."""
    reached = [source]
    for path in reached:
        reached.extend(sorted(_direct_imports(path).difference(reached)))
    return reached
