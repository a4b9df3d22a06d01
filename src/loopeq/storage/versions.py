"""The version of the stored tables and ranks."""

from pathlib import Path

from loopeq.errors import InputError

FORMAT = 1


def check_format(path: str | Path, version: object, known: int = FORMAT) -> None:
    """Refuse a file that a later release wrote."""
    if version != known:
        raise InputError(
            f"{path} has format {version!r}, and this loopeq reads format {known}. "
            "Upgrade loopeq, or delete the file and compute it again."
        )
