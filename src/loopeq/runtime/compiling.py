"""Numba decorators, with a cache that is never stale and is filled once.

Numba's own cache misses an edit to a callee in another file, needs a writable install, and lets
jobs that start together each compile the same code. Here the cache folder is named after a hash of
the sources and lies outside the install, and a lock makes the second job wait for the first.

Kernels run without Numba's reference counting, whose atomic updates dominate short inner
functions. So they cannot allocate: the caller passes every array in.
"""

import contextlib
import getpass
import os
import tempfile
import threading
from collections.abc import Callable, Iterator
from functools import cache
from pathlib import Path
from typing import Any, TypeVar, cast

import numba
import xxhash
from filelock import FileLock

from loopeq.errors import InputError
from loopeq.runtime.sources import imported_files

Function = TypeVar("Function", bound=Callable[..., Any])

_OPTIONS: dict[str, Any] = {"_nrt": False, "error_model": "numpy", "no_cfunc_wrapper": True}


def _cache_roots() -> Iterator[Path]:
    if chosen := os.environ.get("NUMBA_CACHE_DIR"):
        yield Path(chosen) / "loopeq"
    yield Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "loopeq"
    own = Path(tempfile.gettempdir()) / f"loopeq-{getpass.getuser()}"
    own.mkdir(mode=0o700, exist_ok=True)
    if own.stat().st_uid == os.getuid():
        yield own


@cache
def cache_folder(source: Path) -> Path:
    """Return a writable folder for the kernels of a file, new whenever it or an import changes."""
    digest = xxhash.xxh3_64(numba.__version__.encode())
    for path in imported_files(source):
        digest.update(path.read_bytes())
    for root in _cache_roots():
        folder = root / f"{source.stem}-{digest.hexdigest()}"
        with contextlib.suppress(OSError):
            folder.mkdir(parents=True, exist_ok=True)
            tempfile.TemporaryFile(dir=folder).close()
            return folder
    raise InputError("no folder can hold the compiled kernels. Set NUMBA_CACHE_DIR to one.")


def inlined(function: Function) -> Function:
    """Compile a small function into each kernel that calls it."""
    return cast(Function, numba.njit(forceinline=True, **_OPTIONS)(function))


def _load_directly(compiled: Any) -> None:
    """Load cached code without first setting up the compiler, which imports SciPy and much else.

    That is a third of a short command's time, and only code that allocates needs any of it. A Numba
    without these private names loads as usual.
    """
    with contextlib.suppress(AttributeError):
        compiled._cache.load_overload = compiled._cache._load_overload


def kernel(function: Function) -> Function:
    """Compile a function that Python calls, on first use, and cache it. It releases the GIL."""
    folder = cache_folder(Path(function.__code__.co_filename))
    before, numba.config.CACHE_DIR = numba.config.CACHE_DIR, str(folder)
    try:
        compiled = numba.njit(cache=True, nogil=True, **_OPTIONS)(function)
    finally:
        numba.config.CACHE_DIR = before
    _load_directly(compiled)
    compile_unlocked, threads_turn = compiled.compile, threading.Lock()

    def compile_in_turn(signature: Any) -> Any:
        # A file lock is polled. Its default sleep, 50 ms, is far longer than loading a kernel.
        jobs_turn = FileLock(folder / f"{function.__name__}.lock")
        with threads_turn, jobs_turn.acquire(poll_interval=0.002):
            return compile_unlocked(signature)

    compiled.compile = compile_in_turn
    return cast(Function, compiled)
