"""Share rows among threads. Kernels release the GIL, and no result depends on the split."""

from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from functools import cache
from itertools import pairwise
from typing import TypeVar

Item = TypeVar("Item")
Result = TypeVar("Result")

_SMALLEST_SHARE = 2000


@cache
def _pool(threads: int) -> ThreadPoolExecutor:
    return ThreadPoolExecutor(threads)


def shares(height: int, threads: int) -> list[slice]:
    """Cut `height` rows into at most one range a thread."""
    count = max(1, min(threads, height // _SMALLEST_SHARE))
    return [slice(*ends) for ends in pairwise(height * k // count for k in range(count + 1))]


def each(function: Callable[[Item], Result], items: Sequence[Item]) -> list[Result]:
    """Call a function on all the items at once, a thread each.

    The caller takes the first. If it slept, a scheduler might put two workers on its core.
    """
    others = [_pool(len(items) - 1).submit(function, item) for item in items[1:]]
    return [function(items[0]), *(other.result() for other in others)]
