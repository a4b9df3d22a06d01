"""Checks on the arguments of the public functions."""

import operator
from contextlib import suppress
from typing import Any

from loopeq.errors import InputError


def whole(value: Any, name: str) -> int:
    """Return an integer of any type, such as NumPy's, as an `int`. A flag or a float is refused."""
    if not isinstance(value, bool) and getattr(value, "dtype", None) != "bool":
        with suppress(TypeError):
            return operator.index(value)
    raise InputError(f"The {name} must be an integer, not {value!r}.")
