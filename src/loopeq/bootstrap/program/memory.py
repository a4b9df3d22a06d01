"""The memory of one solve. The workflow's request, the refusals and the manual all use this."""

_AT_START = 400 * 10**6
_BYTES_PER_TERM = 200
"""A term of a block, with its copies for the solver and for the proof."""


def columns_at_once(free: int) -> int:
    """Return how many columns of `free` doubles are kept while a Schur complement is assembled."""
    return max(free // 6, 2**27 // (free + 1))


def low_rank(free: int) -> int:
    """Return how many rows of the Schur complement's part of low rank may be kept."""
    return max(free // 24, min(2 * free, 1200))


def solve_memory(loops: int, free: int, terms: int) -> int:
    """Return the most bytes that a process takes to solve a program and prove its bounds.

    `free` counts the loops that the equations leave free, and `terms` the nonzero coefficients in
    the lower triangles of the blocks. The free loops are taken to form one dense block.
    """
    columns = free // 2 + min(loops, columns_at_once(free)) + 2 * low_rank(free)
    return _AT_START + _BYTES_PER_TERM * terms + 8 * free * columns
