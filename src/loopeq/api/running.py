"""The workflow."""

import os
import subprocess
import sys


def run(*arguments: str | os.PathLike[str]) -> int:
    """Run the workflow in the current folder with Snakemake's arguments; return the exit status.

    It runs in a process of its own, as Snakemake takes over signals and logging.
    """
    return subprocess.call([sys.executable, "-m", "loopeq", "run", *arguments])
