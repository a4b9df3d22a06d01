"""BLAS and LAPACK on parts of arrays, in place and without Python's lock.

SciPy's Python wrappers copy a part that is not contiguous, so these call the routines that it
exports to compiled code. Every matrix is a view whose rows are contiguous. Fortran sees its
transpose, which is why the upper triangles here are lower ones in the calls.
"""

import ctypes
from collections.abc import Callable
from functools import cache
from typing import Any

import numpy as np
from scipy.linalg import cython_blas, cython_lapack

from loopeq.runtime.arrays import Reals


@cache
def _routine(name: str) -> Callable[..., None]:
    capsule = (cython_blas.__pyx_capi__ | cython_lapack.__pyx_capi__)[name]
    signature = ctypes.PYFUNCTYPE(ctypes.c_char_p, ctypes.py_object)(
        ("PyCapsule_GetName", ctypes.pythonapi)
    )
    address = ctypes.PYFUNCTYPE(ctypes.c_void_p, ctypes.py_object, ctypes.c_char_p)(
        ("PyCapsule_GetPointer", ctypes.pythonapi)
    )
    return ctypes.CFUNCTYPE(None)(address(capsule, signature(capsule)))


def _call(name: str, like: Reals, *arguments: Any) -> None:
    """Pass all by reference. An array also passes the distance between its rows."""
    letter, number = ("d", ctypes.c_double) if like.itemsize == 8 else ("s", ctypes.c_float)
    passed: list[Any] = []
    for value in arguments:
        if isinstance(value, np.ndarray):
            distance = max(value.strides[0] // value.itemsize, *value.shape[1:], 1)
            passed += ctypes.c_void_p(value.ctypes.data), ctypes.byref(ctypes.c_int(distance))
        elif isinstance(value, int):
            passed.append(ctypes.byref(ctypes.c_int(value)))
        elif isinstance(value, float):
            passed.append(ctypes.byref(number(value)))
        else:
            passed.append(value)
    _routine(letter + name)(*passed)


def factorise(square: Reals) -> bool:
    """Replace the upper triangle of UᵀU by U. Return whether it was positive definite."""
    failure = ctypes.c_int()
    _call("potrf", square, b"L", len(square), square, ctypes.byref(failure))
    return not failure.value and bool(np.isfinite(square.diagonal()).all())


def divide_rows(upper: Reals, rows: Reals) -> None:
    """Replace B by U⁻ᵀB."""
    _call("trsm", rows, b"R", b"L", b"T", b"N", *rows.shape[::-1], 1.0, upper, rows)


def divide_vector(upper: Reals, vector: Reals, transposed: bool) -> None:
    """Replace v by U⁻¹v, or by U⁻ᵀv."""
    _call("trsv", upper, b"L", b"N" if transposed else b"T", b"N", len(upper), upper, vector)


def add_gram(target: Reals, factor: float, rows: Reals) -> None:
    """Add factor · AᵀB to a panel, where B is `rows` and A its first columns.

    Of the panel's leading square, only the upper triangle changes.
    """
    height, width = target.shape
    _call("syrk", target, b"L", b"N", height, len(rows), factor, rows, 1.0, target)
    if width > height:
        sizes, right = (width - height, height, len(rows)), target[:, height:]
        _call("gemm", target, b"N", b"T", *sizes, factor, rows[:, height:], rows, 1.0, right)
