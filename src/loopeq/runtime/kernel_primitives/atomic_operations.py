"""Updates that threads may make to one array at once, for kernels."""

from typing import Any

from loopeq.runtime.arrays import Integers
from loopeq.runtime.jit.compiling import instruction


@instruction
def raise_to(array: Integers, index: int, value: int) -> None:
    """Set array[index] = max(array[index], value), in a contiguous array of int64."""


@instruction
def replaced(array: Integers, index: int, old: int, new: int) -> Any:
    """Set array[index] to `new` if it is `old`, in a contiguous array of int32; tell if it was."""
