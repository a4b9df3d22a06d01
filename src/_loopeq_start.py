"""The `loopeq` command starts outside the package, so that Ctrl-C is safe while that loads."""

import _signal as signal  # `signal` would first import `enum`, which takes a while
import os


def _stop(*_: object) -> None:
    try:
        os.write(2, b"loopeq: Interrupted.\n")
    finally:
        os._exit(128 + signal.SIGINT)


def main() -> int:
    """Load the package and run the command."""
    if signal.getsignal(signal.SIGINT) != signal.SIG_IGN:
        signal.signal(signal.SIGINT, _stop)
    from loopeq.cli.main import main as run_command

    return run_command()
