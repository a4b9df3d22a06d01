"""Bit operations on 64-bit integers, for kernels. Most are one machine instruction."""

from typing import Any

from llvmlite import ir
from numba import int64, uint64, void
from numba.core import cgutils
from numba.core.cgutils import false_bit
from numba.extending import intrinsic

from loopeq.runtime.compiling import inlined

AHEAD = 16
"""How many steps of a short loop outlast a load from main memory."""


@intrinsic
def lowest_bit(_: Any, value: Any) -> Any:
    """Return the place of the lowest set bit; 64 if there is none."""
    return int64(int64), lambda c, b, s, args: b.cttz(args[0], false_bit)


@intrinsic
def leading_zeros(_: Any, value: Any) -> Any:
    """Count the zeros above the highest set bit."""
    return int64(int64), lambda c, b, s, args: b.ctlz(args[0], false_bit)


@intrinsic
def bit_count(_: Any, value: Any) -> Any:
    """Count the set bits."""
    return int64(int64), lambda c, b, s, args: b.ctpop(args[0])


@intrinsic
def _all_reversed(_: Any, value: Any) -> Any:
    return int64(int64), lambda c, b, s, args: b.bitreverse(args[0])


@intrinsic
def prefetch(_: Any, array: Any, index: Any) -> Any:
    """Start to load array[index] into the cache. The index may be out of range."""

    def generate(context: Any, builder: Any, _: Any, args: Any) -> None:
        parts = context.make_array(array)(context, builder, args[0])
        offset = builder.mul(args[1], builder.extract_value(parts.strides, 0))
        address = builder.gep(builder.bitcast(parts.data, cgutils.voidptr_t), [offset])
        kind = ir.FunctionType(ir.VoidType(), [cgutils.voidptr_t, *[cgutils.int32_t] * 3])
        function = cgutils.get_or_insert_function(builder.module, kind, "llvm.prefetch.p0")
        for_reading, keep_cached, is_data = map(cgutils.int32_t, (0, 3, 1))
        builder.call(function, [address, for_reading, keep_cached, is_data])

    return void(array, int64), generate


@inlined
def ones(count: int) -> int:
    """Return a mask of the lowest `count` bits, for a count below 64."""
    return (1 << count) - 1


@inlined
def mirrored(value: int, count: int) -> int:
    """Reverse the order of the lowest `count` bits."""
    return _all_reversed(value << 1) >> (63 - count)


@inlined
def spread(value: int) -> int:
    """Move bit i to bit 3i, for the lowest 21 bits."""
    value &= 0x1FFFFF
    value = (value | value << 32) & 0x001F00000000FFFF
    value = (value | value << 16) & 0x001F0000FF0000FF
    value = (value | value << 8) & 0x100F00F00F00F00F
    value = (value | value << 4) & 0x10C30C30C30C30C3
    return (value | value << 2) & 0x1249249249249249


@inlined
def gathered(value: int) -> int:
    """Move bit 3i to bit i: the inverse of `spread`."""
    value &= 0x1249249249249249
    value = (value | value >> 2) & 0x10C30C30C30C30C3
    value = (value | value >> 4) & 0x100F00F00F00F00F
    value = (value | value >> 8) & 0x001F0000FF0000FF
    value = (value | value >> 16) & 0x001F00000000FFFF
    return (value | value >> 32) & 0x1FFFFF


@inlined
def mixed(value: int) -> int:
    """Scramble an integer, for hashing."""
    bits = uint64(value)
    for factor in (0x2545F4914F6CDD1D, 0x5851F42D4C957F2D):
        bits = (bits ^ bits >> uint64(32)) * uint64(factor)
    return int64(bits ^ bits >> uint64(29))
