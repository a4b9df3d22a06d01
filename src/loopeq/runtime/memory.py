"""How much memory there is."""

import contextlib
from pathlib import Path

import psutil

from loopeq.errors import InputError

_CGROUP_LIMITS = ("/sys/fs/cgroup/memory.max", "/sys/fs/cgroup/memory/memory.limit_in_bytes")


def total_memory() -> int:
    """Return the bytes of the machine, or of its container."""
    total = psutil.virtual_memory().total
    for limit in _CGROUP_LIMITS:
        with contextlib.suppress(OSError, ValueError):
            total = min(total, int(Path(limit).read_text()))
    return total


def check_memory(needed: int, subject: str) -> None:
    """Refuse work that needs more bytes than there are."""
    if needed > (total := total_memory()):
        raise InputError(
            f"{subject} need about {needed / 1e9:,.0f} GB of memory, and this machine has "
            f"{total / 1e9:,.0f} GB. Choose a smaller set."
        )
