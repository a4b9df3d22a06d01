"""The errors that reach a user as one plain message."""

import json
import sys
from collections.abc import Iterator
from contextlib import contextmanager


class InputError(ValueError):
    """Bad input. The message says where, what, and what to do."""


class CheckError(RuntimeError):
    """A result failed one of the checks that guard it, and is withheld."""


@contextmanager
def exit_on_bad_input() -> Iterator[None]:
    """Turn bad input into its message and exit status 2, with no traceback."""
    try:
        yield
    except InputError as error:
        print(error, file=sys.stderr)
        sys.exit(2)


def quoted(text: str) -> str:
    """Quote a user's text for a message: on one line, shortened, with no control characters."""
    short = text if len(text) <= 60 else text[:57] + "..."
    return '"' + "".join(c if c.isprintable() else json.dumps(c)[1:-1] for c in short) + '"'
