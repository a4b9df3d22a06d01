"""SDPA's sparse format: minimise c·x, with Σ xₖFₖ − F₀ block-diagonal and positive semidefinite."""

from collections.abc import Iterator, Sequence

import numpy as np
from numpy.typing import NDArray


def sdpa_lines(
    comments: Sequence[str],
    objective: NDArray[np.float64],
    limits: NDArray[np.float64],
    blocks: Sequence[NDArray[np.float64]],
) -> Iterator[str]:
    """Give the program of minimising a form, with limits 0 or more and blocks semidefinite.

    The last axis of each array holds the coefficients of (1, x). The format has no constant in its
    objective, so one more variable t ≥ objective is added, and t is minimised.
    """
    count = len(objective)
    yield from (f"* {comment}" for comment in comments)
    yield str(count)
    yield str(len(blocks) + 1)
    yield " ".join(map(str, [*map(len, blocks), -1 - len(limits)]))
    yield " ".join(["0"] * (count - 1) + ["1"])
    for number, block in enumerate(blocks, start=1):
        rows, columns = np.triu_indices(len(block))
        yield from _entries(number, rows, columns, block[rows, columns])
    diagonal = np.arange(1 + len(limits))
    yield from _entries(len(blocks) + 1, diagonal, diagonal, np.vstack([-objective, limits]))
    yield f"{count} {len(blocks) + 1} 1 1 1"


def _entries(
    block: int, rows: NDArray[np.intp], columns: NDArray[np.intp], forms: NDArray[np.float64]
) -> Iterator[str]:
    """Give a line `matrix block row column value` for each nonzero coefficient."""
    places = [f"{block} {i} {j}" for i, j in zip(rows + 1, columns + 1, strict=True)]
    for matrix, values in enumerate(forms.T):
        used = np.flatnonzero(values)
        signed = values[used] if matrix else -values[used]
        for place, value in zip(used.tolist(), signed.tolist(), strict=True):
            yield f"{matrix} {places[place]} {value!r}"
