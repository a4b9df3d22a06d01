"""The LLVM code of each `instruction`. `kernel_primitives` declares and describes them.

A function here takes the types of the arguments, and returns a signature and what writes the code.
"""

from collections.abc import Callable
from importlib import import_module
from typing import Any

from llvmlite import ir
from numba import float64, int64, types, void
from numba.core import cgutils
from numba.extending import models, register_model

from loopeq.runtime.arrays import LANES, WINDOW

Code = tuple[Any, Callable[[Any, Any, Any], Any]]


def code_of(function: Callable[..., Any]) -> Callable[..., Code]:
    """Find an instruction's code by its name: here, or for one of a module X in a module X_code."""
    name = function.__name__
    return globals().get(name) or getattr(import_module(f"{function.__module__}_code"), name)


class _Lanes(types.Type):
    def __init__(self, number: Any) -> None:
        super().__init__(f"lanes of {number}")
        lane = ir.DoubleType() if number.bitwidth == 64 else ir.FloatType()
        self.vector = ir.VectorType(lane, LANES)


register_model(_Lanes)(lambda manager, kind: models.PrimitiveModel(manager, kind, kind.vector))


class _Window(types.Type):
    def __init__(self, number: Any) -> None:
        super().__init__(f"window of {number}")
        self.number, self.vector = number, ir.VectorType(ir.IntType(number.bitwidth), WINDOW)


register_model(_Window)(lambda manager, kind: models.PrimitiveModel(manager, kind, kind.vector))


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
        stride = builder.extract_value(parts.strides, 0)
        if array.ndim == 1 and array.is_contig:
            stride = stride.type(context.get_abi_sizeof(context.get_data_type(array.dtype)))
        offset = builder.mul(args[1], stride)
        address = builder.gep(builder.bitcast(parts.data, cgutils.voidptr_t), [offset])
        kind = ir.FunctionType(ir.VoidType(), [cgutils.voidptr_t, *[cgutils.int32_t] * 3])
        function = cgutils.get_or_insert_function(builder.module, kind, "llvm.prefetch.p0")
        for_reading, keep_cached, is_data = map(cgutils.int32_t, (0, 3, 1))
        builder.call(function, [address, for_reading, keep_cached, is_data])

    return void(array, int64), generate


def check_range(
    context: Any, builder: Any, array: Any, args: Any, count: int, step: int = 1
) -> None:
    """With NUMBA_BOUNDSCHECK, check that `count` items from step · args[1] lie in args[0]."""
    if context.enable_boundscheck:
        size = context.make_array(array)(context, builder, args[0]).nitems
        first = builder.mul(args[1], size.type(step))
        for index in (first, builder.add(first, size.type(count - 1))):
            with cgutils.if_unlikely(builder, builder.icmp_unsigned(">=", index, size)):
                context.call_conv.return_user_exc(builder, IndexError, ("index is out of bounds",))


def raise_to(array: Any, *_: Any) -> Code:
    def generate(context: Any, builder: Any, args: Any) -> None:
        check_range(context, builder, array, args, 1)
        data = context.make_array(array)(context, builder, args[0]).data
        builder.atomic_rmw("max", builder.gep(data, [args[1]]), args[2], "monotonic")

    return void(array, int64, int64), generate


def replaced(array: Any, *_: Any) -> Code:
    def generate(context: Any, builder: Any, args: Any) -> Any:
        check_range(context, builder, array, args, 1)
        data = context.make_array(array)(context, builder, args[0]).data
        old, new = (builder.trunc(value, cgutils.int32_t) for value in args[2:])
        done = builder.cmpxchg(builder.gep(data, [args[1]]), old, new, "monotonic")
        return builder.zext(builder.extract_value(done, 1), args[1].type)

    return int64(array, int64, int64, int64), generate


def _repeated(builder: Any, value: Any, kind: Any) -> Any:
    first = builder.insert_element(kind(ir.Undefined), value, cgutils.int32_t(0))
    return builder.shuffle_vector(first, first, ir.VectorType(cgutils.int32_t, kind.count)(None))


def _unaligned_load(array: Any, kind: Any, count: int) -> Code:
    def generate(context: Any, builder: Any, args: Any) -> Any:
        check_range(context, builder, array, args, count)
        first = builder.gep(context.make_array(array)(context, builder, args[0]).data, [args[1]])
        pointer = context.get_value_type(kind).as_pointer()
        return builder.load(builder.bitcast(first, pointer), align=1)

    return kind(array, int64), generate


def eight_bytes(array: Any, _: Any) -> Code:
    return _unaligned_load(array, types.uint64, 64 // array.dtype.bitwidth)


def window_of(array: Any, _: Any) -> Code:
    return _unaligned_load(array, _Window(array.dtype), WINDOW)


def places_of(window: Any, _: Any) -> Code:
    def generate(_: Any, builder: Any, args: Any) -> Any:
        equal = builder.icmp_unsigned("==", args[0], _repeated(builder, args[1], window.vector))
        return builder.zext(builder.bitcast(equal, ir.IntType(WINDOW)), ir.IntType(64))

    return int64(window, window.number), generate


def _row_address(context: Any, builder: Any, strip: Any, args: Any) -> Any:
    check_range(context, builder, strip, args, LANES, LANES)
    data = context.make_array(strip)(context, builder, args[0]).data
    return builder.gep(builder.bitcast(data, _Lanes(strip.dtype).vector.as_pointer()), [args[1]])


def row_of(strip: Any, _: Any) -> Code:
    def generate(context: Any, builder: Any, args: Any) -> Any:
        return builder.load(_row_address(context, builder, strip, args), align=4)

    return _Lanes(strip.dtype)(strip, int64), generate


def set_row(strip: Any, *_: Any) -> Code:
    def generate(context: Any, builder: Any, args: Any) -> None:
        builder.store(args[2], _row_address(context, builder, strip, args), align=4)

    return void(strip, int64, _Lanes(strip.dtype)), generate


def everywhere(_: Any) -> Code:
    row = _Lanes(float64)
    return row(float64), lambda _, builder, args: _repeated(builder, args[0], row.vector)


def everywhere_like(strip: Any, _: Any) -> Code:
    row = _Lanes(strip.dtype)
    return row(strip, strip.dtype), lambda _, builder, args: _repeated(builder, args[1], row.vector)


def plus_product(row: Any, *_: Any) -> Code:
    def generate(_: Any, builder: Any, args: Any) -> Any:
        product = builder.fmul(args[1], args[2], flags=["contract"])
        return builder.fadd(args[0], product, flags=["contract"])

    return row(row, row, row), generate
