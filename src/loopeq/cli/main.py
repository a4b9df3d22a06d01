"""Parse the command line, run the command, and turn its errors into one message."""

import atexit
import gc
import io
import os
import re
import signal
import sys
from collections.abc import Sequence
from typing import Any

from loopeq import __version__
from loopeq.cli import bound_commands, equation_commands, loop_commands, rank_command, run_command
from loopeq.cli.options import Parser
from loopeq.errors import CheckError, InputError
from loopeq.runtime.progress import show_progress

_MODULES = (run_command, loop_commands, equation_commands, bound_commands, rank_command)

_STARTS_WITH_MINUS = re.compile(r"-(\d|[a-d][,;])")
"""A word or a number, such as -1,-2,1,2, which would pass for an option."""


def main(arguments: Sequence[str] | None = None) -> int:
    """Run a command. The status is 2 for bad input, and 1 for a result that is withheld."""
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")
    sys.set_int_max_str_digits(0)
    # Numba makes many lasting objects, which the collector would scan as they come and at exit.
    gc.set_threshold(200_000)
    atexit.register(gc.freeze)
    try:
        return _run(sys.argv[1:] if arguments is None else arguments)
    except KeyboardInterrupt:
        return 128 + signal.SIGINT
    except BrokenPipeError:
        _discard_output()
        return 128 + signal.SIGPIPE
    except InputError as error:
        return _failure(str(error), 2)
    except OSError as error:
        if error.filename is None:
            _discard_output()
        cause = error.strerror or error
        return _failure(f"{error.filename}: {cause}." if error.filename else f"{cause}.", 2)
    except CheckError as error:
        return _failure(str(error), 1)
    except MemoryError:
        return _failure("The machine ran out of memory. Choose a smaller set or method.", 1)


def parse(arguments: Sequence[str]) -> dict[str, Any]:
    """Return the options of a command line, and under "action" the function that takes them."""
    top = Parser(
        prog="loopeq",
        description="Loop equations of SU(2) lattice Yang-Mills theory.",
        epilog="`loopeq COMMAND --help` has the options of a command, and examples.",
        allow_abbrev=False,
    )
    top.add_argument("--version", action="version", version=f"loopeq {__version__}")
    commands = top.add_subparsers(metavar="COMMAND", required=True)
    for module in _MODULES:
        module.add(commands)
    return vars(top.parse_args(_shielded(list(arguments))))


def _run(arguments: Sequence[str]) -> int:
    options = parse(arguments)
    show_progress()
    result = options.pop("action")(**options)
    return result if isinstance(result, int) else 0


def _shielded(arguments: list[str]) -> list[str]:
    """Keep the parser from taking Snakemake's options, or words, for its own."""
    if arguments[:1] == ["run"] and not {"-h", "--help"} & set(arguments):
        return ["run", "--", *arguments[1:]]
    return [f" {text}" if _STARTS_WITH_MINUS.match(text) else text for text in arguments]


def _failure(message: str, status: int) -> int:
    print(f"loopeq: {message}", file=sys.stderr)
    return status


def _discard_output() -> None:
    """Keep the interpreter from flushing, at its exit, what could not be written."""
    try:
        sys.stdout.flush()
    except OSError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
