"""Loading cached kernels."""

import subprocess
import sys
from threading import Barrier

from filelock import FileLock

from loopeq.runtime import compiling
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


def test_threads_that_start_a_kernel_together_never_poll_for_it(monkeypatch, tmp_path):
    """Here a wait for the file lock is an error."""

    class Impatient(FileLock):
        def acquire(self, **_):
            return super().acquire(blocking=False)

    monkeypatch.setattr(compiling, "FileLock", Impatient)
    monkeypatch.setattr(compiling, "cache_folder", lambda _: tmp_path)
    together = Barrier(2)

    @compiling.kernel
    def doubled(number):
        return 2 * number

    assert sorted(each(lambda _: doubled(together.wait(60)), range(2), 2)) == [0, 2]
