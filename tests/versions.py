"""Run the tests with the oldest or the newest versions that pyproject.toml allows.

    python tests/versions.py oldest|newest [pytest's arguments]

The environments are made afresh in build/versions/. The Python is OLDEST_PYTHON or NEWEST_PYTHON if
set, else one on the PATH or in pyenv, else conda-forge's.
"""

import os
import re
import shutil
import subprocess
import sys
import tomllib
from pathlib import Path

ROOT = Path(__file__).parents[1]
PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
PYTHONS = re.findall(r"Python :: (3\.\d+)", " ".join(PROJECT["classifiers"]))
JOB_STEP = "snakemake-executor-plugin-slurm-jobstep"


def lower_limits():
    """Turn each `name>=version` into `name==version`."""
    lines = "\n".join(sum(PROJECT["optional-dependencies"].values(), PROJECT["dependencies"]))
    limits = re.findall(r"^([\w-]+)(?:\[.*\])?>=([\d.]+)", lines, re.MULTILINE)
    return [f"{name}=={version}" for name, version in limits]


def find_python(version, folder):
    pyenv = Path(os.environ.get("PYENV_ROOT") or Path.home() / ".pyenv")
    own = folder / "bin/python"
    for python in [f"python{version}", *pyenv.glob(f"versions/{version}.*/bin/python"), own]:
        if (
            shutil.which(python)
            and not subprocess.run([python, "-V"], capture_output=True).returncode
        ):
            return python
    conda = next(filter(shutil.which, ["micromamba", "mamba", "conda"]), None)
    if conda is None:
        sys.exit(f"Install Python {version}, or micromamba to fetch it.")
    channel = ["--override-channels", "--channel", "conda-forge"]
    run(conda, "create", "--quiet", "--yes", "--prefix", folder, *channel, f"python={version}")
    return own


def run(*command):
    if status := subprocess.call(command, cwd=ROOT):
        sys.exit(status)


def main(end, *arguments):
    version = PYTHONS[{"oldest": 0, "newest": -1}[end]]
    folder = ROOT / "build/versions" / end
    python = os.environ.get(f"{end.upper()}_PYTHON")
    python = python or find_python(version, folder.with_name(f"python{version}"))
    run(python, "-m", "venv", "--clear", folder)
    limits = lower_limits() if end == "oldest" else []
    pip = [folder / "bin/python", "-m", "pip", "--disable-pip-version-check"]
    extras = "dev" if limits else "cluster,dev"
    (folder / "limits.txt").write_text("\n".join(limits), encoding="utf-8")
    options = ["--prefer-binary", "--no-compile", "--constraint", folder / "limits.txt"]
    run(*pip, "install", *options, "--editable", f".[{extras}]")
    if limits:  # The Slurm plugin asks for a NumPy far newer than the oldest.
        plugins = PROJECT["optional-dependencies"]["cluster"]
        run(*pip, "install", *options, "--no-deps", *plugins, JOB_STEP)
    run(folder / "bin/pytest", *arguments)


if __name__ == "__main__":
    main(*sys.argv[1:])
