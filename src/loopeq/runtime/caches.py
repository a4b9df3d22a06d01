"""Folders for what can be made again, and a seal that shows when their files are damaged."""

import os
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

import xxhash


def can_write(folder: Path) -> bool:
    """Make the folder if need be, and try it."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=folder).close()
    except OSError:
        return False
    return True


def user_caches() -> Iterator[Path]:
    """Yield the usual cache folder, and then a private one among the temporary files."""
    with suppress(RuntimeError, OSError):  # a user with no name may have no home
        yield Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache").absolute()
    with suppress(OSError):
        user = os.getuid() if hasattr(os, "getuid") else 0
        own = Path(tempfile.gettempdir()) / f"loopeq-{user}"
        own.mkdir(mode=0o700, exist_ok=True)
        if own.lstat().st_uid == user:
            yield own


@contextmanager
def sealed(folder: Path) -> Iterator[None]:
    """Empty a folder whose files are not as the last block left them. The caller holds its lock."""
    seal = folder.with_name(f"{folder.name}.seal")
    folder.mkdir(parents=True, exist_ok=True)
    recorded = seal.read_bytes() if seal.exists() else b""
    if _checksum(folder) != recorded:
        for file in folder.iterdir():
            file.unlink(missing_ok=True)
    yield
    if (checksum := _checksum(folder)) != recorded:
        seal.write_bytes(checksum)


def _checksum(folder: Path) -> bytes:
    digest = xxhash.xxh3_64()
    for file in sorted(folder.iterdir()):
        digest.update(os.fsencode(file.name) + file.read_bytes())
    return digest.hexdigest().encode()
