"""Write a system in one of the export formats."""

import logging
import os
from collections.abc import Callable, Iterator
from fractions import Fraction

from loopeq.equations.system import System
from loopeq.errors import InputError
from loopeq.formats import json_system, matrix_exports, symbolic_exports
from loopeq.formats.methods import summary
from loopeq.formats.notation import quoted
from loopeq.formats.output import Output, is_stream, write, write_lines
from loopeq.lattice.words import EMPTY_LOOP
from loopeq.progress import progress

WRITERS: dict[str, Callable[[System, Fraction | None], Iterator[str]]] = {
    "text": symbolic_exports.text,
    "json": json_system.json_text,
    "mathematica": symbolic_exports.mathematica,
    "latex": symbolic_exports.latex,
    "kira": symbolic_exports.kira,
    "mtx": matrix_exports.mtx,
    "sms": matrix_exports.sms,
}
_WITHOUT_COMMENTS = {"kira": summary, "sms": matrix_exports.matrix_summary}
"""The formats that have no room for a summary or the names of the columns."""

logger = logging.getLogger(__name__)


def check_format(format: str) -> None:
    """Refuse an unknown format."""
    if format not in WRITERS:
        raise InputError(f"The format must be one of {', '.join(WRITERS)}, not {quoted(format)}.")


def columns_file(output: Output | None, format: str) -> str | None:
    """Name the file that maps this export's columns to loops, if it has one beside it."""
    if output is None or format not in _WITHOUT_COMMENTS or is_stream(output):
        return None
    return f"{os.fspath(output)}.columns"


def export(system: System, format: str, output: Output, coupling: Fraction | None = None) -> None:
    """Write the system. If a coupling is given, it must have been put in by `at_coupling`."""
    write(output, _counted(WRITERS[format](system, coupling)))
    if format not in _WITHOUT_COMMENTS:
        return
    notes = [
        *_WITHOUT_COMMENTS[format](system, coupling),
        "Column 1 is the constant, and column j + 1 is loop j of `loopeq loops`.",
    ]
    if beside := columns_file(output, format):
        write_lines(beside, [*(f"# {note}" for note in notes), EMPTY_LOOP, *system.loops])
    else:
        logger.warning("\n".join(notes))


def _counted(pieces: Iterator[str]) -> Iterator[str]:
    with progress("characters written") as advance:
        for piece in pieces:
            yield piece
            advance(len(piece))
