"""Refuse at once a set that is too long to pack or too large for the machine."""

from loopeq.errors import InputError
from loopeq.lattice.counting import loop_count
from loopeq.lattice.words import MAX_LENGTH
from loopeq.runtime.memory import check_memory

BYTES_PER_LOOP = {2: 1200, 3: 500, 4: 250}
"""A loop's key, its word as text, and its share of the equations and their elimination."""


def loops_up_to(dimension: int, length: int) -> int:
    """Count S[length]."""
    return sum(loop_count(dimension, n) for n in range(4, length + 1, 2))


def check_listable(dimension: int, max_length: int) -> None:
    """Refuse an S[max_length] whose equations cannot be held in memory."""
    if max_length > MAX_LENGTH:
        raise InputError(
            f"The maximum length {max_length} is past the limit of {MAX_LENGTH} links."
        )
    size = loops_up_to(dimension, max_length)
    subject = f"The {size:,} loops up to length {max_length} in {dimension}D"
    check_memory(size * BYTES_PER_LOOP[dimension], subject)
