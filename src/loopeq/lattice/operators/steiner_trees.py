"""The fewest links that connect the traces of an operator, by Dreyfus and Wagner's recursion.

Traces that touch make one piece. costs[S, x] is the size of the least tree that joins the point x
to the set of pieces S. It either forks at x, or goes on to a neighbour. Moving within a piece is
free, and no least tree leaves the box around the traces.
"""

from typing import NamedTuple

import numpy as np

from loopeq.lattice.operators.operator_keys import unpacked
from loopeq.lattice.operators.products import (
    POINT,
    Products,
    add_others,
    add_trace,
    distance,
    finish,
    written,
)
from loopeq.lattice.packed import coordinate, letter_at, load, single, step
from loopeq.lattice.words import MAX_LENGTH, MAX_TRACES
from loopeq.runtime.arrays import Integers
from loopeq.runtime.jit.compiling import inlined, kernel
from loopeq.runtime.kernel_primitives.bits import lowest_bit

_WIDEST = 32
"""The most that the sides of a box add up to. Such an operator is far past the limit."""
_CELLS = (_WIDEST // 4 + 1) ** 4
_FAR = 1000


class _Box(NamedTuple):
    """The points of the traces with their pieces; and the box, with its cells numbered."""

    visits: Integers
    """(point, piece, cell)."""
    axes: Integers
    """(least coordinate, size, stride)."""
    exits: Integers
    """For each cell, a bit for each letter that stays in the box."""
    costs: Integers
    stack: Integers


@inlined
def _visit(products: Products, index: int, visits: Integers) -> tuple[int, int]:
    """List the points and number their pieces from 0; return how many there are of each."""
    count, pieces = 0, 0
    for row in range(products.starts[index], products.starts[index + 1]):
        word, point = load(products.traces, row), products.traces[row, POINT]
        earlier, touched = count, 0
        for place in range(word[0]):
            for other in range(earlier):
                touched |= (visits[other, 0] == point) << visits[other, 1]
            visits[count, 0], visits[count, 1] = point, pieces
            point, count = point + step(letter_at(word, place)), count + 1
        pieces += 1
        for piece in range(pieces - 2, -1, -1):
            if touched >> piece & 1:
                pieces -= 1
                for visit in range(count):
                    own = visits[visit, 1]
                    visits[visit, 1] = pieces - 1 if own == piece else own - (own > piece)
    return count, pieces


@inlined
def _lay_out(box: _Box, count: int) -> int:
    """Number the cells, and return their number; or 0 if the box is too wide."""
    cells, sides = 1, 0
    for visit in range(count):
        box.visits[visit, 2] = 0
    for axis in range(4):
        least, most = _FAR, -_FAR
        for visit in range(count):
            least = min(least, coordinate(box.visits[visit, 0], axis))
            most = max(most, coordinate(box.visits[visit, 0], axis))
        for visit in range(count):
            box.visits[visit, 2] += (coordinate(box.visits[visit, 0], axis) - least) * cells
        box.axes[axis, 0], box.axes[axis, 1], box.axes[axis, 2] = least, most - least + 1, cells
        cells, sides = cells * (most - least + 1), sides + most - least
    if sides > _WIDEST:
        return 0
    box.exits[0] = 0
    for axis in range(4):
        size, stride = box.axes[axis, 1], box.axes[axis, 2]
        for height in range(size - 1, -1, -1):
            ways = (height < size - 1) + 2 * (height > 0) << 2 * axis
            for cell in range(stride):
                box.exits[height * stride + cell] = box.exits[cell] | ways
    return cells


@inlined
def _neighbour(box: _Box, cell: int, letter: int) -> int:
    return cell + (1 - 2 * (letter & 1)) * box.axes[letter >> 1, 2]


@inlined
def _spread(box: _Box, count: int, pieces: int, costs: Integers) -> None:
    """Lower the costs of one set along links, and within pieces, until nothing changes."""
    changed = True
    while changed:
        for letter in range(8):
            for turn in range(len(costs) if box.axes[letter >> 1, 1] > 1 else 0):
                cell = len(costs) - 1 - turn if letter & 1 else turn
                if box.exits[cell] >> letter & 1:
                    other = _neighbour(box, cell, letter)
                    costs[other] = min(costs[other], costs[cell] + 1)
        changed = False
        for piece in range(pieces):
            least = _FAR
            for turn in range(2 * count):
                visit = turn - count * (turn >= count)
                if box.visits[visit, 1] == piece:
                    cell = box.visits[visit, 2]
                    changed |= costs[cell] > least
                    least = costs[cell] = min(least, costs[cell])


@inlined
def _fork(box: _Box, among: int, cell: int) -> tuple[int, int]:
    """Return the least cost of a tree that forks at a cell, and the pieces of one branch."""
    best, some = (_FAR, 0), among - 1 & among
    while some:
        cost = box.costs[some, cell] + box.costs[among ^ some, cell]
        best, some = (cost, some) if cost < best[0] else best, some - 1 & among
    return best


@inlined
def _descend(box: _Box, count: int, among: int, cell: int, out: Products) -> tuple[int, int]:
    """Find where a least tree goes from a cell or its piece: (a branch's pieces, the next cell).

    If it goes along a link, that is added to `out`, and the branch has all the pieces.
    """
    cost, piece = box.costs[among, cell], -1
    for visit in range(count):
        piece = box.visits[visit, 1] if box.visits[visit, 2] == cell else piece
    for visit in range(-1, count):
        if visit < 0 or box.visits[visit, 1] == piece:
            here = cell if visit < 0 else box.visits[visit, 2]
            forked, some = _fork(box, among, here)
            if forked == cost:
                return some, here
            for letter in range(8):
                there = _neighbour(box, here, letter)
                if box.exits[here] >> letter & 1 and box.costs[among, there] == cost - 1:
                    point = 0
                    for axis in range(4):
                        height = here // box.axes[axis, 2] % box.axes[axis, 1]
                        point += box.axes[axis, 0] + height << 8 * axis
                    add_trace(out, single(letter), point)
                    add_trace(out, single(letter ^ 1), point + step(letter))
                    return among, there
    return 0, 0


@inlined
def _gap(visits: Integers, count: int) -> int:
    """Return the distance between two pieces, which is all that their tree needs."""
    least = _FAR
    for visit in range(count):
        for other in range(count if visits[visit, 1] else 0):
            if not visits[other, 1]:
                least = min(least, distance(visits[visit, 0] - visits[other, 0]))
    return least


@kernel
def _connect(products: Products, box: _Box, with_links: bool, out: Products) -> None:
    for index in range(len(products.tags)):
        count, pieces = _visit(products, index, box.visits)
        if pieces == 2 and not with_links:
            finish(out, (_gap(box.visits, count), 0, 0, 0))
            continue
        cells = _lay_out(box, count) if pieces > 1 else 0
        others, links, depth = (1 << max(pieces - 1, 0)) - 1, _FAR * (pieces > 1), 0
        for among in range(1, others + 1 if cells else 0):
            for cell in range(cells):
                box.costs[among, cell] = _fork(box, among, cell)[0]
            for visit in range(count):
                if among == 1 << lowest_bit(among) == 1 << box.visits[visit, 1]:
                    box.costs[among, box.visits[visit, 2]] = 0
            _spread(box, count, pieces, box.costs[among, :cells])
        if cells:  # The last trace is in the last piece.
            root = box.visits[count - 1, 2]
            links, depth = box.costs[others, root], int(with_links)
            box.stack[0, 0], box.stack[0, 1] = others, root
        while depth:
            depth -= 1
            among, cell = box.stack[depth, 0], box.stack[depth, 1]
            if box.costs[among, cell]:
                some, cell = _descend(box, count, among, cell, out)
                for branch in (some, among ^ some):
                    box.stack[depth, 0], box.stack[depth, 1] = branch, cell
                    depth += branch != 0
        if with_links:
            add_others(out, products, index, 0)
        finish(out, (links, 0, 0, 0))


def connected(products: Products, with_links: bool = True) -> Products:
    """Return the traces of each product, after the links that connect them, each walked both ways.

    A tag starts with the number of those links.
    """
    shapes = (MAX_LENGTH, 3), (4, 3), _CELLS, (1 << MAX_TRACES - 1, _CELLS), (MAX_TRACES + 1, 2)
    box = _Box(*(np.empty(shape, np.int64) for shape in shapes))
    return written(_connect, products, box, with_links, about=len(products.tags))


def connecting_links(keys: Integers) -> Integers:
    """Count the links that connect the traces of each key."""
    links = np.zeros(len(keys), np.int64)
    several = np.flatnonzero((keys[:, 0] > 0) & (keys[:, 0] & (keys[:, 0] - 1) != 0))
    for some in np.array_split(several, 1 + len(several) // 2**18):
        links[some] = connected(unpacked(keys[some]), with_links=False).tags[:, 0]
    return links
