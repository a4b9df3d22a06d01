"""Numba decorators, with a cache that is never stale or damaged, and is filled once.

Numba's own cache misses an edit to a callee in another file, needs a writable install, runs
whatever its files hold, and lets jobs that start together each compile the same code. Here the
cache folder is named after a hash of the sources and lies outside the install, its files are
checked before they are loaded, and a lock makes the second job wait for the first.

Kernels run without Numba's reference counting, whose atomic updates dominate short inner
functions. So they cannot allocate: the caller passes every array in. That option is private to
Numba, which is why pyproject.toml gives its version an upper limit.
"""

import gc
import os
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import cache
from pathlib import Path
from typing import Any, TypeVar, cast

import numba
import xxhash

from loopeq.errors import InputError
from loopeq.runtime.caches import can_write, sealed, user_caches
from loopeq.runtime.locks import locked
from loopeq.runtime.sources import imported_files

Function = TypeVar("Function", bound=Callable[..., Any])

_OPTIONS: dict[str, Any] = {"_nrt": False, "error_model": "numpy", "no_cfunc_wrapper": True}

_threads_turn = threading.RLock()
"""One for all kernels, as compiling a kernel also compiles those that it calls."""
_unregistered: list[tuple[Callable[..., Any], bool]] = []


def _cache_roots() -> Iterator[Path]:
    if chosen := os.environ.get("NUMBA_CACHE_DIR"):
        yield Path(chosen).absolute()
    yield from user_caches()


@cache
def cache_folder(source: Path) -> Path:
    """Return a writable folder for the kernels of a file, new whenever it or an import changes."""
    digest = xxhash.xxh3_64(numba.__version__.encode())
    for path in imported_files(source):
        digest.update(path.read_bytes())
    for root in _cache_roots():
        if can_write(folder := root / "loopeq" / f"{source.stem}-{digest.hexdigest()}"):
            return folder
    raise InputError("no folder can hold the compiled kernels. Set NUMBA_CACHE_DIR to one.")


@contextmanager
def _compiler_on(**settings: str) -> Iterator[None]:
    """Overrule NUMBA_DISABLE_JIT: kernels rely on machine integers, and cannot run as Python.

    Garbage collection waits, as it would search the compiler's many objects again and again.
    """
    with _threads_turn:
        was_collecting = gc.isenabled()
        gc.disable()
        wanted = {"DISABLE_JIT": 0, **settings}
        before = {name: getattr(numba.config, name) for name in wanted}
        vars(numba.config).update(wanted)
        try:
            yield
        finally:
            vars(numba.config).update(before)
            if was_collecting:
                gc.enable()


def inlined(function: Function) -> Function:
    """Compile a small function into each place of a kernel that calls it. Python cannot call it."""
    _unregistered.append((function, True))
    return function


def shared(function: Function) -> Function:
    """Like `inlined`, but a kernel holds one copy. That spares the optimiser a long function."""
    _unregistered.append((function, False))
    return function


def _compiler(*arguments: Any) -> Any:
    from loopeq.runtime.fragments import Compiler, register

    while _unregistered:
        register(*_unregistered.pop())
    return Compiler(*arguments)


def kernel(function: Function) -> Function:
    """Compile a function that Python calls, on first use, and cache it. It releases the GIL."""
    folder = cache_folder(Path(function.__code__.co_filename)) / function.__name__
    with _compiler_on(CACHE_DIR=str(folder)):
        compiled = numba.njit(nogil=True, pipeline_class=_compiler, **_OPTIONS)(function)
        with suppress(RuntimeError):  # Numba can write nowhere
            compiled.enable_caching()
    if folder in Path(compiled.stats.cache_path or "").parents:
        _load_directly(compiled)
        _guard_cache(compiled)
    else:
        _forgo_cache(compiled)
    compiled.compile = _compiler_on()(compiled.compile)
    return cast(Function, compiled)


def _guard_cache(compiled: Any) -> None:
    unguarded, files = compiled.compile, Path(compiled.stats.cache_path)

    def guarded(signature: Any) -> Any:
        try:
            with locked(files.with_name(f"{files.name}.lock")), sealed(files):
                return unguarded(signature)
        except OSError:  # a full disk, or a spent quota
            _forgo_cache(compiled)
            return unguarded(signature)

    compiled.compile = guarded


def _load_directly(compiled: Any) -> None:
    """Load cached code without first setting up the compiler, which imports SciPy and much else.

    That is a third of a short command's time, and only code that allocates needs any of it. A Numba
    without these private names loads as usual.
    """
    with suppress(AttributeError):
        compiled._cache.load_overload = compiled._cache._load_overload


def _forgo_cache(compiled: Any) -> None:
    with suppress(AttributeError):
        compiled._cache.disable()
