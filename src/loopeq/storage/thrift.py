"""Thrift's compact protocol, as far as the footer of a Parquet file uses it.

Every value keeps its type, so a footer can be edited and written back with no list of its fields.
"""

from io import BytesIO
from typing import Any

INTEGER, LIST, STRUCT = 6, 9, 12
"""Three of the protocol's types. The first has 64 bits."""
_TRUE, _FALSE, _BYTE, _DOUBLE, _BINARY = 1, 2, 3, 7, 8
_INTEGERS = 4, 5, INTEGER
_LONG_LIST = 15

Struct = dict[int, tuple[int, Any]]
"""The type and the value of each field, by its number. A list is its items' type, and the items."""


def _read_size(stream: BytesIO) -> int:
    size = shift = 0
    while (byte := stream.read(1)[0]) > 127:
        size, shift = size | (byte & 127) << shift, shift + 7
    return size | byte << shift


def _read(stream: BytesIO, kind: int) -> Any:
    if kind in _INTEGERS:
        zigzag = _read_size(stream)
        return zigzag >> 1 ^ -(zigzag & 1)
    if kind == STRUCT:
        return read_struct(stream)
    if kind == LIST:
        count, kind = divmod(stream.read(1)[0], 16)
        count = _read_size(stream) if count == _LONG_LIST else count
        return kind, [_read(stream, kind) for _ in range(count)]
    if kind == _BINARY:
        return stream.read(_read_size(stream))
    return stream.read({_TRUE: 1, _FALSE: 1, _BYTE: 1, _DOUBLE: 8}[kind])


def read_struct(stream: BytesIO) -> Struct:
    """Read a struct. A field that is true or false has that as its type, and no value."""
    fields: Struct = {}
    number = 0
    while header := stream.read(1)[0]:
        step, kind = divmod(header, 16)
        number = number + step if step else _read(stream, INTEGER)
        fields[number] = kind, None if kind in (_TRUE, _FALSE) else _read(stream, kind)
    return fields


def _write_size(out: bytearray, size: int) -> None:
    while size > 127:
        out.append(size & 127 | 128)
        size >>= 7
    out.append(size)


def _write(out: bytearray, kind: int, value: Any) -> None:
    if kind in _INTEGERS:
        _write_size(out, value << 1 ^ value >> 63)
    elif kind == STRUCT:
        write_struct(out, value)
    elif kind == LIST:
        kind, items = value
        out.append(16 * min(len(items), _LONG_LIST) + kind)
        if len(items) >= _LONG_LIST:
            _write_size(out, len(items))
        for item in items:
            _write(out, kind, item)
    elif value is not None:
        if kind == _BINARY:
            _write_size(out, len(value))
        out += value


def write_struct(out: bytearray, fields: Struct) -> None:
    """Append a struct."""
    last = 0
    for number, (kind, value) in fields.items():
        step = number - last if 0 < number - last < 16 else 0
        out.append(16 * step + kind)
        if not step:
            _write(out, INTEGER, number)
        _write(out, kind, value)
        last = number
    out.append(0)
