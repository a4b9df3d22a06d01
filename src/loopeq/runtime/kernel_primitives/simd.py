"""Arithmetic on sixteen numbers at once, for kernels, and sparse sums that use it.

A *strip* is a contiguous array with `LANES` columns, in single or double precision. Numba leaves so
short a loop scalar, so a row is loaded as one of LLVM's vectors, which become whatever registers
the processor has.
"""

from collections.abc import Sequence
from math import prod
from typing import Any, NamedTuple, Self

import numpy as np
from numpy.typing import DTypeLike, NDArray

from loopeq.runtime.arrays import LANES, Floats, Integers, Reals
from loopeq.runtime.jit.compiling import instruction, kernel

_CACHE_LINE = 64


@instruction
def row_of(strip: Reals, index: int) -> Any:
    """Load a row of a strip."""


@instruction
def set_row(strip: Reals, index: int, row: Any) -> None:
    """Store a row of a strip."""


@instruction
def everywhere(value: float) -> Any:
    """Return the row that has one number in every lane, in double precision."""


@instruction
def everywhere_like(strip: Reals, value: float) -> Any:
    """Return the row that has one number in every lane, in the precision of a strip."""


@instruction
def plus_product(total: Any, first: Any, second: Any) -> Any:
    """Return total + first · second, lane by lane."""


def zero_strip(*shape: int, precision: DTypeLike = np.float64) -> NDArray[Any]:
    """Allocate a strip whose rows start on cache lines."""
    size = prod(shape) * LANES
    room = np.zeros(size + _CACHE_LINE, precision)
    return room[-room.ctypes.data % _CACHE_LINE // room.itemsize :][:size].reshape(*shape, LANES)


class Sums(NamedTuple):
    """In turn for each k: target[targets[k]] = Σ values[e] · source[sources[e]], over its terms e.

    The source may be the target, and later sums then see the earlier ones.
    """

    targets: Integers
    starts: Integers
    sources: Integers
    values: Floats

    @classmethod
    def of(cls, rows: Any, targets: Integers, sources: Integers) -> Self:
        """Take compressed rows, and the rows of the strips that their rows and columns mean."""
        indices = targets.astype(np.uint32), rows.indptr.astype(np.uint64)
        return cls(*indices, sources[rows.indices].astype(np.uint32), rows.data.astype(np.float64))

    @classmethod
    def chained(cls, parts: Sequence["Sums"]) -> Self:
        """Do the parts one after another."""
        targets, _, sources, values = map(np.concatenate, zip(*parts, strict=True))
        lengths = np.concatenate([np.zeros(1, np.uint64), *(np.diff(p.starts) for p in parts)])
        return cls(targets, np.cumsum(lengths), sources, values)


@kernel
def evaluate(sums: Sums, source: Reals, target: Reals) -> None:
    """Carry out the sums on strips."""
    for k in range(len(sums.targets)):
        total = everywhere_like(source, 0.0)
        for term in range(sums.starts[k], sums.starts[k + 1]):
            row = row_of(source, sums.sources[term])
            total = plus_product(total, everywhere_like(source, sums.values[term]), row)
        set_row(target, sums.targets[k], total)
