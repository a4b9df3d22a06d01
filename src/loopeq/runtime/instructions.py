"""The LLVM code of each `instruction`. `bits`, `atomics` and `lanes` say what they do.

A function here takes the types of the arguments, and returns a signature and what writes the code.
"""

from collections.abc import Callable
from typing import Any

from llvmlite import ir
from numba import float64, int64, types, void
from numba.core import cgutils
from numba.extending import models, register_model

from loopeq.runtime.arrays import LANES

Code = tuple[Any, Callable[[Any, Any, Any], Any]]
_VECTOR = ir.VectorType(ir.DoubleType(), LANES)


class _Lanes(types.Type):
    pass


_lanes = _Lanes("lanes")
register_model(_Lanes)(lambda manager, kind: models.PrimitiveModel(manager, kind, _VECTOR))


def lowest_bit(_: Any) -> Code:
    return int64(int64), lambda _, builder, args: builder.cttz(args[0], cgutils.false_bit)


def leading_zeros(_: Any) -> Code:
    return int64(int64), lambda _, builder, args: builder.ctlz(args[0], cgutils.false_bit)


def bit_count(_: Any) -> Code:
    return int64(int64), lambda _, builder, args: builder.ctpop(args[0])


def all_reversed(_: Any) -> Code:
    return int64(int64), lambda _, builder, args: builder.bitreverse(args[0])


def prefetch(array: Any, _: Any) -> Code:
    def generate(context: Any, builder: Any, args: Any) -> None:
        parts = context.make_array(array)(context, builder, args[0])
        offset = builder.mul(args[1], builder.extract_value(parts.strides, 0))
        address = builder.gep(builder.bitcast(parts.data, cgutils.voidptr_t), [offset])
        kind = ir.FunctionType(ir.VoidType(), [cgutils.voidptr_t, *[cgutils.int32_t] * 3])
        function = cgutils.get_or_insert_function(builder.module, kind, "llvm.prefetch.p0")
        for_reading, keep_cached, is_data = map(cgutils.int32_t, (0, 3, 1))
        builder.call(function, [address, for_reading, keep_cached, is_data])

    return void(array, int64), generate


def raise_to(array: Any, *_: Any) -> Code:
    def generate(context: Any, builder: Any, args: Any) -> None:
        data = context.make_array(array)(context, builder, args[0]).data
        builder.atomic_rmw("max", builder.gep(data, [args[1]]), args[2], "monotonic")

    return void(array, int64, int64), generate


def _row_address(context: Any, builder: Any, strip: Any, args: Any) -> Any:
    data = context.make_array(strip)(context, builder, args[0]).data
    return builder.gep(builder.bitcast(data, _VECTOR.as_pointer()), [args[1]])


def row_of(strip: Any, _: Any) -> Code:
    def generate(context: Any, builder: Any, args: Any) -> Any:
        return builder.load(_row_address(context, builder, strip, args), align=8)

    return _lanes(strip, int64), generate


def set_row(strip: Any, *_: Any) -> Code:
    def generate(context: Any, builder: Any, args: Any) -> None:
        builder.store(args[2], _row_address(context, builder, strip, args), align=8)

    return void(strip, int64, _lanes), generate


def everywhere(_: Any) -> Code:
    def generate(_: Any, builder: Any, args: Any) -> Any:
        first = builder.insert_element(_VECTOR(ir.Undefined), args[0], cgutils.int32_t(0))
        return builder.shuffle_vector(first, first, ir.VectorType(cgutils.int32_t, LANES)(None))

    return _lanes(float64), generate


def plus_product(*_: Any) -> Code:
    def generate(_: Any, builder: Any, args: Any) -> Any:
        product = builder.fmul(args[1], args[2], flags=["contract"])
        return builder.fadd(args[0], product, flags=["contract"])

    return _lanes(_lanes, _lanes, _lanes), generate
