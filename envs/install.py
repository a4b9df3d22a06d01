"""Create .venv for `make`: from the pins if this machine has wheels for them, else from others.

Any Python 3 can start this file, to be told that it is too old.
"""

import re
import shutil
import subprocess
import sys
from pathlib import Path

OLDEST, NEWEST = (3, 11), (3, 14)
PINS = Path("envs/requirements.txt")
FROM_SOURCE = {"connection-pool", "immutables"}
"""These lack wheels for some Pythons, and are small. Others would need LLVM, Fortran or Rust."""

ATTEMPTS = [
    (["--constraint", str(PINS)], "[cluster,dev]", "the pinned versions"),
    ([], "[cluster,dev]", "the newest versions that have wheels here"),
    ([], "[dev]", "the same, without the plugins for clusters"),
    ([], "", "the same, without the tools for tests"),
]

ADVICE = """
loopeq could not be installed, for the cause that pip gives above.
If pip cannot reach its index, mend that and run make again.
If it finds no version of a package, there is no wheel for this Python on this system. Then try
an older Python, as in `make PYTHON=python3.12`, or conda-forge's builds: see docs/install.md."""


def wheels_only() -> str:
    """Return the option that keeps pip from compiling the packages that are pinned."""
    names = re.findall(r"^([\w.-]+)==", PINS.read_text(encoding="utf-8"), re.MULTILINE)
    return "--only-binary=" + ",".join(name for name in names if name not in FROM_SOURCE)


def install(python: Path) -> bool:
    """Try each attempt in turn, and show why it fails."""
    for options, extras, description in ATTEMPTS:
        print("Installing " + description + ".", flush=True)
        pip = [str(python), "-m", "pip", "install", "--disable-pip-version-check", wheels_only()]
        # With --quiet, pip would not tell which requirements conflict.
        done = subprocess.run([*pip, *options, "--editable", "." + extras], stdout=subprocess.PIPE)
        if done.returncode == 0:
            return True
        last = done.stdout.decode(errors="replace").rpartition("The conflict is caused by:")
        print(last[1] + last[2] if last[1] else "", file=sys.stderr, flush=True)
    return False


def main() -> None:
    """Install into .venv. One that was made here is removed again if that fails."""
    folder = Path(".venv")
    is_new, done = not folder.exists(), False
    try:
        if not (folder / "bin/pip").exists() or not (folder / "bin/python").exists():
            create(folder)
        done = install(folder / "bin/python")
    finally:
        if is_new and not done:
            shutil.rmtree(str(folder), ignore_errors=True)
    if not done:
        sys.exit(ADVICE if is_new else ADVICE + "\nTo change the Python, first delete .venv.")


def create(folder: Path) -> None:
    """Make an empty environment with the Python that runs this."""
    if sys.version_info < OLDEST:
        sys.exit("loopeq needs Python 3.11 or later: make PYTHON=python3.11")
    if sys.version_info[:2] > NEWEST:
        print("loopeq is tested up to Python 3.14, and Numba may not support this one yet.")
    if subprocess.call([sys.executable, "-m", "venv", str(folder)]):
        sys.exit("Python could not create .venv. On Debian or Ubuntu, install python3-venv.")


if __name__ == "__main__":
    try:
        main()
    except KeyboardInterrupt:
        sys.exit(130)
