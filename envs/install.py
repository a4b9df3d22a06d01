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

ADVICE = """
loopeq could not be installed, for the cause that pip gives above.
If pip cannot reach its index, or finds no C compiler, mend that and run make again.
If it finds no version of a package, there is no wheel for this Python on this system. Then try
an older Python, as in `make PYTHON=python3.12`, or conda-forge's builds: see docs/install.md."""


def pins() -> str:
    """Return the text of the pins."""
    return PINS.read_text(encoding="utf-8")


def wheels_only() -> str:
    """Return the option that keeps pip from compiling the packages that are pinned."""
    names = re.findall(r"^([\w.-]+)==", pins(), re.MULTILINE)
    return "--only-binary=" + ",".join(name for name in names if name not in FROM_SOURCE)


def attempt(python: Path, description: str, *arguments: str) -> bool:
    """Run `pip install`, and show why it fails."""
    print("Installing " + description + ".", flush=True)
    pip = [str(python), "-m", "pip", "install", "--disable-pip-version-check", wheels_only()]
    # With --quiet, pip would not tell which requirements conflict.
    done = subprocess.run([*pip, *arguments], stdout=subprocess.PIPE)
    _, heading, conflict = done.stdout.decode(errors="replace").partition("The conflict is caused")
    if done.returncode:
        print(heading + conflict, file=sys.stderr, flush=True)
    return done.returncode == 0


def install(python: Path) -> bool:
    """Install the pins, or else as much as has wheels here."""
    if attempt(python, "the pinned versions", "-c", str(PINS), "-e", ".[cluster,dev]"):
        return True
    if not (
        attempt(python, "the newest versions that have wheels here", "-e", ".[dev]")
        or attempt(python, "the same, without the tools for tests", "-e", ".")
    ):
        return False
    # The Slurm plugin needs a NumPy that old systems lack. If pip were free to change NumPy, it
    # would search for many minutes before it said so.
    query = "import numpy; print('numpy==' + numpy.__version__, end='')"
    numpy = subprocess.check_output([str(python), "-c", query]).decode()
    for plugin in re.findall(r"^snakemake-executor-plugin-\S+", pins(), re.MULTILINE):
        if "jobstep" not in plugin and not attempt(python, plugin, plugin, numpy):
            print("loopeq runs without " + plugin + ". See docs/install.md.", flush=True)
    return True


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
