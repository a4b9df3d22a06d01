"""Names for the array types that kernels share."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

Integers = NDArray[Any]
"""An array of machine integers, of any width."""

Mask = NDArray[np.bool_]


Floats = NDArray[np.float64]
