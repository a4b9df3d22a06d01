"""What is reported of a pair of bounds."""

from typing import Literal, NamedTuple

DECIMALS = 8
"""Bounds are rounded outward to this many places."""


Status = Literal["optimal", "proven", "infeasible", "failed"]


class Bounds(NamedTuple):
    """lower ≤ w(observable) ≤ upper at one coupling λ = 4 / β.

    A side that has no proof is None, and then so is `gap`, the larger duality gap.
    """

    coupling: float
    beta: float
    observable: str
    lower: float | None
    upper: float | None
    equations: int
    gap: float | None
    status: Status
