"""Arithmetic on sixteen doubles at once, for kernels, and sparse sums that use it.

A *strip* is a contiguous array with `LANES` columns. Numba leaves so short a loop scalar, so a row
is loaded as one of LLVM's vectors, which become whatever registers the processor has.
"""

from collections.abc import Sequence
from math import prod
from typing import Any, NamedTuple, Self

import numpy as np
from llvmlite import ir
from numba import float64, int64, types, void
from numba.extending import intrinsic, models, register_model

from loopeq.runtime.arrays import Floats, Integers
from loopeq.runtime.compiling import kernel

LANES = 16
_VECTOR = ir.VectorType(ir.DoubleType(), LANES)
_CACHE_LINE = 64


class _Lanes(types.Type):
    pass


_lanes = _Lanes("lanes")
register_model(_Lanes)(lambda manager, kind: models.PrimitiveModel(manager, kind, _VECTOR))


def _address(context: Any, builder: Any, strip: Any, args: Any) -> Any:
    data = context.make_array(strip)(context, builder, args[0]).data
    return builder.gep(builder.bitcast(data, _VECTOR.as_pointer()), [args[1]])


@intrinsic
def row_of(_: Any, strip: Any, index: Any) -> Any:
    """Load a row of a strip."""
    return _lanes(strip, int64), lambda c, b, s, args: b.load(_address(c, b, strip, args), align=8)


@intrinsic
def set_row(_: Any, strip: Any, index: Any, row: Any) -> Any:
    """Store a row of a strip."""

    def generate(context: Any, builder: Any, _: Any, args: Any) -> None:
        builder.store(args[2], _address(context, builder, strip, args), align=8)

    return void(strip, int64, _lanes), generate


@intrinsic
def everywhere(_: Any, value: Any) -> Any:
    """Return the row that has one number in every lane."""

    def generate(context: Any, builder: Any, _: Any, args: Any) -> Any:
        first = builder.insert_element(_VECTOR(ir.Undefined), args[0], ir.IntType(32)(0))
        return builder.shuffle_vector(first, first, ir.VectorType(ir.IntType(32), LANES)(None))

    return _lanes(float64), generate


@intrinsic
def plus_product(_: Any, total: Any, first: Any, second: Any) -> Any:
    """Return total + first · second, lane by lane."""

    def generate(context: Any, builder: Any, _: Any, args: Any) -> Any:
        product = builder.fmul(args[1], args[2], flags=["contract"])
        return builder.fadd(args[0], product, flags=["contract"])

    return _lanes(_lanes, _lanes, _lanes), generate


def zero_strip(*shape: int) -> Floats:
    """Allocate a strip whose rows start on cache lines."""
    size = prod(shape) * LANES
    room = np.zeros(size + _CACHE_LINE // 8)
    return room[-room.ctypes.data % _CACHE_LINE // 8 :][:size].reshape(*shape, LANES)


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
def evaluate(sums: Sums, source: Floats, target: Floats) -> None:
    """Carry out the sums on strips."""
    for k in range(len(sums.targets)):
        total = everywhere(0.0)
        for term in range(sums.starts[k], sums.starts[k + 1]):
            row = row_of(source, sums.sources[term])
            total = plus_product(total, everywhere(sums.values[term]), row)
        set_row(target, sums.targets[k], total)
