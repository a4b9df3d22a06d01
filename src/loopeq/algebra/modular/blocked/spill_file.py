"""Where rows wait that are set aside. They can outweigh the matrix, so most go to disk."""

import os
import tempfile
from collections.abc import Callable
from contextlib import ExitStack
from functools import cached_property, partial
from threading import Lock
from typing import IO

import numpy as np

from loopeq.algebra.modular.blocked.row_blocks import adjacent_rows
from loopeq.algebra.modular.core.sparse import Rows
from loopeq.errors import CheckError
from loopeq.runtime.arrays import Integers

IN_MEMORY = 1 << 27
"""The bytes that are kept before any is written."""

StoredBlock = Callable[[], Rows]
"""Fetches a block of rows."""


def in_memory(block: Rows) -> StoredBlock:
    """Keep a block in memory."""
    return lambda: block


def _arrays(block: Rows) -> tuple[Integers, ...]:
    return block.stops, block.columns, block.values


def _moved(move: Callable[[int, list, int], int], file: int, block: Rows, place: int) -> bool:
    """Read or write a block at a place in a file, as many threads may at once. Tell if all went."""
    for array in _arrays(block):
        left = array.view(np.uint8)
        while len(left):
            if not (count := move(file, [left], place)):
                return False
            left, place = left[count:], place + count
    return True


class SpillFile(ExitStack):
    """Holds row blocks until it is closed. If the disk is full, they stay in memory."""

    def __init__(self) -> None:
        super().__init__()
        self._room: float = IN_MEMORY
        self._end, self._lock = 0, Lock()

    @cached_property
    def _file(self) -> IO[bytes]:
        return self.enter_context(tempfile.TemporaryFile(buffering=0))

    def put(self, block: Rows) -> StoredBlock:
        """Take an `extracted` block."""
        size = sum(array.nbytes for array in _arrays(block))
        try:
            with self._lock:
                self._room -= size
                if self._room >= 0:
                    return in_memory(block)
                file, place, self._end = self._file.fileno(), self._end, self._end + size
            if _moved(os.pwritev, file, block, place):
                return partial(self._read, place, block.height, len(block.columns))
        except OSError:
            self._room = np.inf
        return in_memory(block)

    def _read(self, place: int, height: int, entries: int) -> Rows:
        block = adjacent_rows(height, entries)
        if not _moved(os.preadv, self._file.fileno(), block, place):
            raise CheckError("a temporary file of the elimination was cut short.")
        return block
