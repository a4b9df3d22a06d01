"""Progress bars on standard error, shown only by commands that run on a terminal."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar

_wanted: ContextVar[bool] = ContextVar("progress", default=False)


def show_progress() -> None:
    """Turn the bars on from here on, if standard error is a terminal."""
    _wanted.set(sys.stderr.isatty())


@contextmanager
def progress(label: str, total: int | None = None) -> Iterator[Callable[[int], object]]:
    """Yield a function that advances a bar by a number of steps."""
    if not _wanted.get():
        yield lambda steps: None
        return
    from tqdm import tqdm

    with tqdm(desc=label, total=total, unit="", unit_scale=True, leave=False, delay=0.3) as bar:
        yield bar.update
