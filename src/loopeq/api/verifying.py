"""The check of a certificate."""

import os
from pathlib import Path

from loopeq.errors import CheckError, InputError


def verify(*files: str | os.PathLike[str]) -> list[str]:
    """Return the claim that each certificate proves.

    A false one raises `CheckError`, and a file that is no certificate `InputError`.
    """
    from loopeq.checker import referee

    try:
        return [referee.verify(Path(file)) for file in files]
    except referee.NotProven as error:
        raise CheckError(str(error)) from None
    except referee.NotACertificate as error:
        raise InputError(str(error)) from None
    except OSError as error:
        raise InputError(f"Cannot read {error.filename}: {error.strerror}.") from None
