"""The errors that reach a user as one plain message."""


class InputError(ValueError):
    """Bad input. The message says where, what, and what to do."""


class CheckError(RuntimeError):
    """A result failed one of the checks that guard it, and is withheld."""
