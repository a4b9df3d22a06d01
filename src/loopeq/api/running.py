"""The workflow."""

import os
import signal
import subprocess
import sys


def run(*arguments: str | os.PathLike[str]) -> int:
    """Run the workflow in the current folder with Snakemake's arguments; return the exit status.

    It runs in a process of its own, as Snakemake takes over signals and logging.
    """
    with subprocess.Popen([sys.executable, "-m", "loopeq", "run", *arguments]) as process:
        try:
            return process.wait()
        except KeyboardInterrupt:
            # Let it end its jobs, on a cluster too, before the interrupt goes on.
            process.send_signal(signal.SIGINT)
            process.wait()
            raise
