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
    """Call a function on all the items at once, a thread each."""
    if len(items) == 1:
        return [function(items[0])]
    return list(_pool(len(items)).map(function, items))
