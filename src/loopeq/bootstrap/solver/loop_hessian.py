"""The matrix Hᵢⱼ = Σ_blocks tr(Aᵢ W Aⱼ W) over the loops of some blocks, a strip at a time.

Aᵢ holds the coefficients of loop i in a block, and has only a few terms. Gathered by rows, it is
Σₖ (eₖ vₖᵀ + vₖ eₖᵀ) for a few unit vectors eₖ, so

    W Aᵢ W = Σₖ (lₖ rₖᵀ + rₖ lₖᵀ),  where lₖ = W eₖ and rₖ = W vₖ.

The entries of that are made for all the loops i of a strip at once, and summed for each loop j.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import DTypeLike

from loopeq.bootstrap.positivity.blocks import Block
from loopeq.runtime.arrays import Floats, Integers, Reals
from loopeq.runtime.jit.compiling import inlined, kernel
from loopeq.runtime.kernel_primitives.simd import (
    LANES,
    everywhere_like,
    plus_product,
    row_of,
    set_row,
    zero_strip,
)


class _Terms(NamedTuple):
    """The terms of all the blocks, by block and then by loop.

    Block b has those of strip s from starts[b, s] on, and up to depths[b, s] vectors eₖ a loop.
    A term is `value` times `loop`, in the entry `place` of a triangle and in its mirror image. It
    adds to the vₖ of eₖ = e[head] at `tail`. A value on the diagonal is halved. The values
    are integers in single precision. Those of an assumption are rounded, which refinement mends.
    """

    sizes: Integers
    starts: Integers
    depths: Integers
    loops: Integers
    places: Integers
    values: Floats
    levels: Integers
    heads: Integers
    tails: Integers


@inlined
def _write_factors(
    terms: _Terms, block: int, strip: int, scaling: Reals, left: Reals, right: Reals
) -> None:
    """Put the lₖ and rₖ of a strip's loops into the rows k·size + i."""
    size = terms.sizes[block]
    for place in range(size * terms.depths[block, strip]):
        set_row(left, place, everywhere_like(left, 0.0))
        set_row(right, place, everywhere_like(left, 0.0))
    for term in range(terms.starts[block, strip], terms.starts[block, strip + 1]):
        lane, value = np.uint64(terms.loops[term] % LANES), terms.values[term]
        row, head, tail = size * terms.levels[term], terms.heads[term], terms.tails[term]
        for i in range(size):
            left[np.uint64(row + i), lane] = scaling[np.uint64(head * size + i)]
            right[np.uint64(row + i), lane] += value * scaling[np.uint64(tail * size + i)]


@inlined
def _write_entries(size: int, depth: int, left: Reals, right: Reals, entries: Reals) -> None:
    """Make the triangle of W Aᵢ W, two vectors eₖ at a time."""
    zero = everywhere_like(left, 0.0)
    for i in range(size):
        first = i * (i + 1) // 2
        for k in range(0, depth, 2):
            a, b = k * size, (k + 1) * size
            l_a, r_a = row_of(left, a + i), row_of(right, a + i)
            if k + 1 < depth:
                l_b, r_b = row_of(left, b + i), row_of(right, b + i)
                for j in range(i + 1):
                    entry = row_of(entries, first + j) if k else zero
                    entry = plus_product(entry, l_a, row_of(right, a + j))
                    entry = plus_product(entry, r_a, row_of(left, a + j))
                    entry = plus_product(entry, l_b, row_of(right, b + j))
                    set_row(entries, first + j, plus_product(entry, r_b, row_of(left, b + j)))
            else:
                for j in range(i + 1):
                    entry = row_of(entries, first + j) if k else zero
                    entry = plus_product(entry, l_a, row_of(right, a + j))
                    set_row(entries, first + j, plus_product(entry, r_a, row_of(left, a + j)))


@kernel
def _add_strip(
    terms: _Terms, strip: int, scalings: Reals, factors: Reals, entries: Reals, total: Reals
) -> None:
    left, right, start = factors[0], factors[1], 0
    for block in range(len(terms.sizes)):
        size, depth = terms.sizes[block], terms.depths[block, strip]
        if depth:
            _write_factors(terms, block, strip, scalings[start:], left, right)
            _write_entries(size, depth, left, right, entries)
            for term in range(terms.starts[block, strip], terms.starts[block, -1]):
                loop, value = terms.loops[term], everywhere_like(total, terms.values[term])
                entry = row_of(entries, terms.places[term])
                set_row(total, loop, plus_product(row_of(total, loop), value, entry))
        start += size * size


class LoopHessian:
    """The terms of some blocks, arranged for the kernel. Row r of H is that of loops[r]."""

    def __init__(self, blocks: Sequence[Block], width: int) -> None:
        self._blocks, self.loops = blocks, _ordered_loops(blocks, width)
        self.strips, rows = -(-len(self.loops) // LANES), np.zeros(width, np.int64)
        rows[self.loops] = np.arange(len(self.loops))
        sizes = np.array([block.size for block in blocks], np.int64)
        parts = [_arranged(block, rows, self.strips) for block in blocks]
        starts, depths, *rest = zip(*parts, strict=True)
        firsts = np.cumsum([0, *(own[-1] for own in starts)])[:-1, None]
        self._terms = terms = _Terms(
            sizes, (starts + firsts).astype(np.uint64), np.array(depths), *map(np.concatenate, rest)
        )
        later = (terms.starts[:, -1:] - terms.starts[:, :-1])[terms.depths > 0].sum()
        self.work = LANES * float(sizes**2 @ terms.depths.sum(axis=1) + 2 * later)
        """Roughly, the multiplications of all the strips."""

    def room(self, precision: DTypeLike) -> tuple[Reals, Reals]:
        """Allocate what one thread needs."""
        sizes = self._terms.sizes
        rows = (sizes * self._terms.depths.max(axis=1, initial=0)).max()
        entries = sizes.max() * (sizes.max() + 1) // 2
        return zero_strip(2, rows, precision=precision), zero_strip(entries, precision=precision)

    def scalings(self, bases: Sequence[Floats]) -> Floats:
        """Return W = GᵀG of each block as the kernel reads it: times √2, and with the scales."""
        scaled = (g * block.scales for g, block in zip(bases, self._blocks, strict=True))
        return 2**0.5 * np.concatenate([(g.T @ g).ravel() for g in scaled])

    def add_strip(
        self, strip: int, scalings: Reals, room: tuple[Reals, Reals], total: Reals
    ) -> None:
        """Add Hⱼᵢ to total[j], for the rows i of a strip and all j in it or after it."""
        _add_strip(self._terms, strip, scalings, *room, total)


def _ordered_loops(blocks: Sequence[Block], width: int) -> Integers:
    """Put common loops first, so that the triangle leaves out most terms, and like with like."""
    sources = sorted({block.source for block in blocks})
    counts = np.zeros((len(sources), width))
    for block in blocks:
        terms = np.bincount(block.entries.indices, minlength=width)
        counts[sources.index(block.source)] += terms * block.size**2
    counts[:, 0] = 0
    total = counts.sum(axis=0)
    counts = counts[np.argsort(counts.sum(axis=1))]
    keys = -total, *-np.floor(np.log2(counts / (total + 1) * 4 + 1) + (counts > 0))
    return np.lexsort((*keys, -np.floor(np.log2(total + 1))))[: np.count_nonzero(total)]


def _arranged(block: Block, rows: Integers, strips: int) -> tuple[Integers | Floats, ...]:
    """Return one block's part of each array of `_Terms` but the sizes."""
    entries, size = block.entries, block.size
    places = np.repeat(np.arange(entries.shape[0]), np.diff(entries.indptr))
    varying = entries.indices > 0
    loops, places, values = rows[entries.indices[varying]], places[varying], entries.data[varying]
    i, j = (index[places] for index in np.tril_indices(size))
    # Of a term's two rows, its head is the one that more terms of that loop have.
    _, ends, degrees = np.unique(
        np.append(loops * size + i, loops * size + j), return_inverse=True, return_counts=True
    )
    heads = np.where(np.less(*degrees[ends].reshape(2, -1)), j, i)
    order = np.argsort(codes := loops * size + heads)
    loops, tails, heads = loops[order], (i + j - heads)[order], heads[order]
    vectors = np.cumsum(np.diff(codes[order], prepend=-1) > 0)
    levels = vectors - vectors[np.searchsorted(loops, loops)]
    depths = np.zeros(strips, np.int64)
    np.maximum.at(depths, loops // LANES, levels + 1)
    starts = np.searchsorted(loops, LANES * np.arange(strips + 1))
    values = (values[order] * np.where(heads == tails, 0.5, 1)).astype(np.float32)
    indices = np.array([loops, places[order], levels, heads, tails], np.uint32)
    return starts, depths, *indices[:2], values, *indices[2:]
