"""Read an integer matrix from an SMS or Matrix Market file, modulo a prime."""

import io
import mmap
import re
from itertools import pairwise
from pathlib import Path

import numpy as np

from loopeq.algebra.modular.sparse import SparseMatrix
from loopeq.errors import InputError
from loopeq.parsing.triplets import row_starts, scan_triplets
from loopeq.runtime.arrays import Integers
from loopeq.runtime.threads import each

_BOM = rb"(?:\xef\xbb\xbf)?"
_SMS = re.compile(_BOM + rb"\s*(\d+)[ \t]+(\d+)[ \t]+[A-Za-z][ \t]*(?:\r\n?|\n)")
_MARKET = re.compile(_BOM + rb"%%MatrixMarket", re.IGNORECASE)
_PLAIN_MARKET = re.compile(
    _MARKET.pattern + rb" +matrix +coordinate +integer +general\s+(?:%[^\r\n]*\s+)*"
    rb"(\d+)[ \t]+(\d+)[ \t]+(\d+)[ \t]*(?:\r\n?|\n|$)",
    re.IGNORECASE,
)
_LINE_END = re.compile(rb"\r\n?|\n")

Content = bytes | mmap.mmap


def read_matrix(path: Path, prime: int, threads: int = 1) -> SparseMatrix:
    """Read a matrix; the file's first line tells its format. Entries at one place add up."""
    content = _content(path)
    if header := _SMS.match(content) or _PLAIN_MARKET.match(content):
        rows, columns, values = _entries(path, content, header, prime, threads)
    elif _MARKET.match(content):
        rows, columns, values = _other_market_entries(path, content, prime)
    else:
        raise InputError(
            f'{path}, line 1: expected "ROWS COLUMNS M" (SMS) or "%%MatrixMarket matrix …".'
        )
    columns = _compacted(columns)
    width = int(columns.max(initial=0)) + 1
    if (starts := row_starts(rows, columns)) is not None:
        return SparseMatrix.of(starts, columns, values, width, prime)
    from scipy import sparse

    rows = _compacted(rows)
    matrix = sparse.csr_array((values.astype(np.int64), (rows, columns)))
    return SparseMatrix.of(matrix.indptr, matrix.indices, matrix.data % prime, width, prime)


def _content(path: Path) -> Content:
    with path.open("rb") as file:
        if file.peek(2)[:2] in (b"\xff\xfe", b"\xfe\xff"):
            return file.read().decode("utf-16", "replace").encode()
        if path.is_file() and path.stat().st_size:
            return mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ)
        return file.read()


def _compacted(indices: Integers) -> Integers:
    """Renumber the rows or columns if most of them are empty, so that they cost no memory."""
    if indices.max(initial=0) > 16 * len(indices):
        return np.unique(indices, return_inverse=True)[1]
    return indices


def _entries(
    path: Path, content: Content, header: re.Match[bytes], prime: int, threads: int
) -> tuple[Integers, ...]:
    height, width, *stated = map(int, header.groups())
    if max(height, width) >= 2**31:
        raise InputError(f"{path}: a matrix of {height} by {width} is past the limit of 2^31.")
    guesses = np.linspace(header.end(), len(content), threads + 1).astype(int)[1:-1]
    cuts = [content.find(b"\n", guess) + 1 or len(content) for guess in guesses]
    text = np.frombuffer(content, np.uint8)
    pieces = each(
        lambda ends: scan_triplets(text, *ends, (height, width), prime),
        list(pairwise([header.end(), *cuts, len(content)])),
        threads,
    )
    stops = [piece.stop for piece in pieces if piece.stop is not None]
    rest = bytes(content[stops[0] :]) if stops else b""
    count = sum(len(piece.values) for piece in pieces)
    if stated and not stops and count != stated[0]:
        raise InputError(f"{path} has {count} entries, but its header says {stated[0]}.")
    if not stated and not stops:
        raise InputError(f'{path} is cut short: an SMS file ends with the line "0 0 0".')
    if stops and (stated or rest.split(maxsplit=3) != [b"0"] * 3):
        number = len(_LINE_END.findall(content, 0, stops[0])) + 1
        line = _LINE_END.split(rest[:80])[0].decode(errors="replace")
        raise InputError(
            f"{path}, line {number}: {line!r} is not an entry of a {height} by {width} matrix:"
            " a row and a column, counted from 1, and an integer."
        )
    fields = zip(*(piece[:3] for piece in pieces), strict=True)
    return tuple(each(lambda f: np.concatenate(f) if len(f) > 1 else f[0], list(fields), threads))


def _other_market_entries(path: Path, content: Content, prime: int) -> tuple[Integers, ...]:
    """Leave dense, symmetric, pattern and real files to SciPy."""
    from scipy import sparse
    from scipy.io import mmread

    try:
        matrix = sparse.coo_array(mmread(io.BytesIO(content[:].removeprefix(b"\xef\xbb\xbf"))))
    except (ValueError, OverflowError) as error:
        raise InputError(f"{path} is not a Matrix Market file: {error}") from None
    data = matrix.data
    if data.dtype.kind == "c" or (data.dtype.kind == "f" and not _are_whole(data)):
        raise InputError(f"{path} has entries that are not integers, so it has no rank modulo p.")
    return matrix.row, matrix.col, data.astype(np.int64) % prime


def _are_whole(data: Integers) -> bool:
    return bool(((data == np.round(data)) & (abs(data) < 2**53)).all())
