"""Between NumPy and Arrow, without pandas."""

import numpy as np
import pyarrow as pa

from loopeq.runtime.arrays import Integers


def arrow_array(values: Integers) -> pa.Array:
    """Wrap numbers or flags. `pyarrow.array` would import pandas, which outlasts a small job."""
    data = np.packbits(values, bitorder="little") if values.dtype == bool else values
    buffers = [None, pa.py_buffer(np.ascontiguousarray(data))]
    return pa.Array.from_buffers(pa.from_numpy_dtype(values.dtype), len(values), buffers)


def text_array(starts: Integers, text: Integers) -> pa.Array:
    """Wrap ASCII text that is cut at `starts`."""
    buffers = [None, pa.py_buffer(starts.astype(np.int64, copy=False)), pa.py_buffer(text)]
    return pa.Array.from_buffers(pa.large_string(), len(starts) - 1, buffers)


def numbers(column: pa.ChunkedArray) -> Integers:
    """Copy a column of numbers or flags out of Arrow, again without pandas."""
    column = column.cast(pa.int8()) if column.type == pa.bool_() else column
    dtype = np.dtype(str(column.type))
    chunks = [
        np.frombuffer(chunk.buffers()[1], dtype, len(chunk), chunk.offset * dtype.itemsize)
        for chunk in column.chunks
        if len(chunk)
    ]
    return np.concatenate([np.empty(0, dtype), *chunks])
