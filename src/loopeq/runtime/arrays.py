"""Names for the array types that kernels share."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

Integers = NDArray[Any]
"""An array of machine integers, of any width."""

Mask = NDArray[np.bool_]


Floats = NDArray[np.float64]

Reals = NDArray[np.floating[Any]]
"""An array in single or double precision."""

int64: Any = np.int64
uint32: Any = np.uint32
uint64: Any = np.uint64
"""Casts in kernels, where a machine integer counts as an `int`."""

LANES = 16
"""The floating-point numbers that a kernel works on at once; see `simd`."""

WINDOW = 32
"""The integers that a kernel compares with one value at once."""
