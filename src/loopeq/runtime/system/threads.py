"""Share rows among threads. Kernels release the GIL, and no result depends on the split."""

import os
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from functools import cache
from itertools import islice, pairwise
from typing import TypeVar

Item = TypeVar("Item")
Result = TypeVar("Result")

_SMALLEST_SHARE = 500
_SHARES_A_THREAD = 16
"""Rows differ threefold in their cost, so a thread takes small shares as it becomes free."""
_AMPLE_SHARE = 20_000
"""Each share waits for the GIL, so it is split further only if it has this many rows."""
_TURNS = 4


@cache
def _pool(threads: int) -> ThreadPoolExecutor:
    return ThreadPoolExecutor(threads)


# A forked child has none of its parent's threads.
os.register_at_fork(after_in_child=_pool.cache_clear)


def cut(height: int, most: int) -> list[slice]:
    """Cut `height` rows into at most `most` even ranges."""
    count = max(1, min(most, height // _SMALLEST_SHARE))
    return [slice(*ends) for ends in pairwise(height * k // count for k in range(count + 1))]


def shares(height: int, threads: int) -> list[slice]:
    """Cut `height` rows into ranges for some threads to work through."""
    turns = min(_SHARES_A_THREAD, 1 + height // (threads * _AMPLE_SHARE))
    return cut(height, turns * threads if threads > 1 else 1)


def each(function: Callable[[Item], Result], items: Sequence[Item], threads: int) -> list[Result]:
    """Call a function on every item, and return the results in order.

    The caller is one of the threads. If it slept, a scheduler might put two workers on its core.
    """
    waiting = enumerate(items)

    def work() -> dict[int, Result]:
        try:
            return {index: function(item) for index, item in waiting}
        finally:
            deque(waiting, maxlen=0)  # after an error or Ctrl-C, leave the others nothing to start

    others = [_pool(threads - 1).submit(work) for _ in range(min(threads, len(items)) - 1)]
    results = work()
    for other in others:
        if not other.cancel():  # One that has not started may be waiting for this very thread.
            results |= other.result()
    return [results[index] for index in range(len(items))]


def in_order(
    function: Callable[[Item], Result], items: Iterable[Item], threads: int
) -> Iterator[Result]:
    """Yield the results of a function, which some threads make a few turns ahead."""
    waiting = iter(items)
    while turn := list(islice(waiting, _TURNS * threads if threads > 1 else 1)):
        yield from each(function, turn, threads)


def by_shares(function: Callable[[slice], Result], height: int, threads: int) -> list[Result]:
    """Call a function on each share of `height` rows."""
    return each(function, shares(height, threads), threads)
