"""Run a command and print its time and the peak memory of all its processes together.

python benchmarks/measure.py snakemake --cores 2 results/tables/2d.csv
"""

import contextlib
import resource
import subprocess
import sys
import tempfile
import time
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

import psutil


@dataclass(frozen=True)
class Measurement:
    """Wall and processor seconds, peak resident gigabytes, and standard output and error."""

    seconds: float
    cpu: float
    peak_gb: float
    output: str
    errors: str


def _resident(process: psutil.Process) -> int:
    total = 0
    with contextlib.suppress(psutil.Error):
        for member in [process, *process.children(recursive=True)]:
            with contextlib.suppress(psutil.Error):
                total += member.memory_info().rss
    return total


def _children_cpu() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def measure(
    command: Sequence[object],
    folder: Path | None = None,
    environment: Mapping[str, str] | None = None,
    limit: float = float("inf"),
) -> Measurement:
    """Run a command to its end, sampling memory five times a second; TimeoutError past a limit."""
    with tempfile.TemporaryFile("w+") as output, tempfile.TemporaryFile("w+") as errors:
        start, cpu, peak = time.perf_counter(), _children_cpu(), 0
        arguments = list(map(str, command))
        process = psutil.Popen(arguments, cwd=folder, env=environment, stdout=output, stderr=errors)
        while process.poll() is None:
            peak = max(peak, _resident(process))
            with contextlib.suppress(subprocess.TimeoutExpired, psutil.TimeoutExpired):
                process.wait(0.2)
            if time.perf_counter() - start > limit:
                process.kill()
                process.wait()
                raise TimeoutError
        seconds = time.perf_counter() - start
        output.seek(0)
        errors.seek(0)
        if process.returncode:
            sys.exit(f"{' '.join(arguments)} failed:\n{errors.read()[-4000:]}")
        return Measurement(seconds, _children_cpu() - cpu, peak / 1e9, output.read(), errors.read())


if __name__ == "__main__":
    result = measure(sys.argv[1:])
    print(
        f"{result.output}{result.seconds:.1f} s, {result.cpu:.1f} s of CPU, {result.peak_gb:.2f} GB"
    )
