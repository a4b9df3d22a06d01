"""Proven intervals for the Creutz ratio χ(2,2) = −ln(W₂₂ W₁₁ / W₁₂²)."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal
from typing import Any

from flint import arb

from loopeq.bootstrap.outcome import DECIMALS, Bounds

COLUMNS = (
    "coupling",
    "beta",
    *(f"{name}_{side}" for name in ("w11", "w12", "w22", "chi") for side in ("lower", "upper")),
)


def creutz_rows(rows: Iterable[Bounds], rectangles: Sequence[str]) -> Iterator[dict[str, Any]]:
    """Yield, by rising β, the best bounds on the 1×1, 1×2 and 2×2 loops, and those on χ(2,2).

    χ is left blank unless all three lower bounds are positive, as it may not exist otherwise.
    """
    by_coupling = defaultdict(list)
    for row in rows:
        by_coupling[row.beta, row.coupling].append(row)
    for (beta, coupling), found in sorted(by_coupling.items()):
        own = [[row for row in found if row.observable == loop] for loop in rectangles]
        lowers = [max([-1, *(r.lower for r in each if r.lower is not None)]) for each in own]
        uppers = [min([1, *(r.upper for r in each if r.upper is not None)]) for each in own]
        cells = [f"{x:.{DECIMALS}f}" for pair in zip(lowers, uppers, strict=True) for x in pair]
        chi = ["", ""]
        if min(lowers) > 0:
            w11, w12, w22 = (list(map(arb, cells[k : k + 2])) for k in (0, 2, 4))
            least, most = ((w12[s] ** 2 / (w11[1 - s] * w22[1 - s])).log() for s in (0, 1))
            chi = [_outward(least.lower(), ROUND_FLOOR), _outward(most.upper(), ROUND_CEILING)]
        yield dict(zip(COLUMNS, [coupling, f"{beta:.10g}", *cells, *chi], strict=True))


def _outward(edge: arb, rounding: str) -> str:
    """Round the edge of a ball, which is a binary fraction and so a decimal, away from the ball."""
    mantissa, exponent = map(int, edge.man_exp())
    places = max(-exponent, 0)
    exact = Decimal(f"{(mantissa << max(exponent, 0)) * 5**places}e-{places}")
    return f"{exact.quantize(Decimal(10) ** -DECIMALS, rounding):f}"
