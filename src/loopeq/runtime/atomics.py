"""An update that threads may make to one array at once, for kernels."""

from typing import Any

from numba import int64, void
from numba.extending import intrinsic


@intrinsic
def raise_to(_: Any, array: Any, index: Any, value: Any) -> Any:
    """Set array[index] = max(array[index], value), in a contiguous array of int64."""

    def generate(context: Any, builder: Any, _: Any, args: Any) -> None:
        data = context.make_array(array)(context, builder, args[0]).data
        builder.atomic_rmw("max", builder.gep(data, [args[1]]), args[2], "monotonic")

    return void(array, int64, int64), generate
