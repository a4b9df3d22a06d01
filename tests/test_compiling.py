"""Loading cached kernels."""

import os
import subprocess
import sys
from functools import partial
from threading import Barrier

import pytest

from loopeq.runtime import compiling
from loopeq.runtime.locks import locked
from loopeq.runtime.threads import each


def test_cached_kernels_run_without_the_compiler_and_a_new_one_still_compiles():
    program = """
import sys, numpy as np
from loopeq.runtime.sorting import rising_order
print(*rising_order(np.array([2, 0, 1]), 3)[0], "numba.np.arraymath" in sys.modules)
import numba
print(numba.njit(lambda n: np.arange(n).sum())(5))
"""
    runs = [subprocess.check_output([sys.executable, "-c", program], text=True) for _ in range(2)]
    assert runs[1].split() == ["1", "2", "0", "False", "10"]


def test_threads_that_start_a_kernel_together_never_meet_at_its_lock(monkeypatch, tmp_path):
    """Here a wait for the file lock is an error."""
    monkeypatch.setattr(compiling, "locked", partial(locked, wait=False))
    monkeypatch.setattr(compiling, "cache_folder", lambda _: tmp_path)
    together = Barrier(2)

    @compiling.kernel
    def doubled(number):
        return 2 * number

    assert sorted(each(lambda _: doubled(together.wait(60)), range(2), 2)) == [0, 2]


KERNELS = """
import numpy as np
from loopeq.runtime.bits import bit_count, ones
from loopeq.runtime.compiling import kernel

@kernel
def inner(values):
    return max(bit_count(ones(values[0])), len(values[1:]))

@kernel
def outer(values):
    return 2 * inner(values)

print(outer(np.array([21, 0])), "loaded" if outer.stats.cache_hits else "compiled")
"""


@pytest.fixture
def run_kernels(tmp_path):
    (tmp_path / "kernels.py").write_text(KERNELS)

    def run(before="", **variables):
        settings = os.environ | {"NUMBA_CACHE_DIR": str(tmp_path / "cache")} | variables
        settings = {name: value for name, value in settings.items() if value is not None}
        command = [sys.executable, "-c", f"{before}\nimport kernels"]
        return subprocess.check_output(command, cwd=tmp_path, env=settings, text=True).strip()

    return run


def test_a_damaged_cache_is_compiled_again(run_kernels, tmp_path):
    assert run_kernels() == "42 compiled"
    (index,), (code,) = tmp_path.rglob("*outer*.nbi"), tmp_path.rglob("*inner*.nbc")
    index.write_bytes(index.read_bytes()[:40])
    whole = code.read_bytes()
    code.write_bytes(whole[:200] + bytes(900) + whole[1100:])
    assert [run_kernels(), run_kernels()] == ["42 compiled", "42 loaded"]


def test_kernels_compile_though_the_user_turned_numba_off(run_kernels):
    assert run_kernels(NUMBA_DISABLE_JIT="1") == "42 compiled"


def test_kernels_run_though_the_disk_is_full(run_kernels):
    limit = "import resource; resource.setrlimit(resource.RLIMIT_FSIZE, (100, 100))"
    assert run_kernels(limit, PYTHONDONTWRITEBYTECODE="1") == "42 compiled"


@pytest.mark.parametrize("home", [None, "/dev/null/home"])
def test_a_user_with_no_name_and_no_home_has_a_private_cache(run_kernels, tmp_path, home):
    nameless = "import pwd; pwd.getpwuid = {}.__getitem__"
    unset = dict.fromkeys(["NUMBA_CACHE_DIR", "XDG_CACHE_HOME", "USER", "LOGNAME"])
    assert run_kernels(nameless, HOME=home, TMPDIR=str(tmp_path), **unset) == "42 compiled"
    own = tmp_path / f"loopeq-{os.getuid()}"
    assert own.stat().st_mode & 0o077 == 0
    assert len(list(own.rglob("*.nbc"))) == 2


def test_a_rehearsal_compiles_what_a_command_then_calls():
    """Else the second core would compile for types that no command uses."""
    program = """
import gc, numba, loopeq
from loopeq.systems import rehearsal
def compiled():
    kernels = [k for k in gc.get_objects() if isinstance(k, numba.core.dispatcher.Dispatcher)]
    return {(k.__module__, types) for k in kernels for types in k.signatures}
loopeq.equations(2, max_length=12, indirect="enlarge")
before = compiled()
for step in rehearsal._STEPS.values():
    step()
print(len(before) > 20, compiled() - before)
"""
    assert subprocess.check_output([sys.executable, "-c", program], text=True) == "True set()\n"
