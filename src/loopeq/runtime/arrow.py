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


def _chunk_numbers(chunk: pa.Array) -> Integers:
    """Flags are unpacked here, as Arrow's `cast` would import all its compute functions."""
    if chunk.type == pa.bool_():
        bits = np.unpackbits(np.frombuffer(chunk.buffers()[1], np.uint8), bitorder="little")
        return bits[chunk.offset : chunk.offset + len(chunk)].view(np.int8)
    dtype = np.dtype(str(chunk.type))
    return np.frombuffer(chunk.buffers()[1], dtype, len(chunk), chunk.offset * dtype.itemsize)


def numbers(column: pa.ChunkedArray) -> Integers:
    """Copy a column of numbers or flags out of Arrow, again without pandas."""
    empty = np.empty(0, np.int8 if column.type == pa.bool_() else str(column.type))
    return np.concatenate([empty, *map(_chunk_numbers, filter(len, column.chunks))])
