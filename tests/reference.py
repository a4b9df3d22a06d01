"""The definitions in docs/mathematics.md, slowly and plainly. Shares no code with the package."""

from collections import Counter, defaultdict
from functools import cache
from itertools import permutations, product

LETTERS = "aAbBcCdD"


def back(word):
    return word[::-1].swapcase()


def cancelled(word):
    while True:
        shorter = word
        for letter in LETTERS:
            shorter = shorter.replace(letter + letter.swapcase(), "")
        if shorter == word:
            return word
        word = shorter


def split_tail(word):
    """Return (T, C) with word = T C T̄ and no cancellation left in C."""
    tail, word = "", cancelled(word)
    while word and word[0] == word[-1].swapcase():
        tail, word = tail + word[0], word[1:-1]
    return tail, word


def order(word):
    return (0, []) if word == "1" else (len(word), [LETTERS.index(letter) for letter in word])


def renamed(word):
    names = {}
    for letter in word:
        if letter not in names:
            new = LETTERS[len(names)]
            names[letter], names[letter.swapcase()] = new, new.upper()
    return "".join(names[letter] for letter in word)


@cache
def canonical(word):
    word = split_tail(word)[1]
    turns = [w[i:] + w[:i] for w in (word, back(word)) for i in range(len(word))]
    return min(map(renamed, turns), key=order, default="1")


def position(word):
    return tuple(word.count(axis) - word.count(axis.upper()) for axis in "abcd")


@cache
def loops(dimension, max_length):
    """S[max_length], in order."""
    found, walks = set(), ["a"]
    for length in range(2, max_length + 1):
        walks = [w + x for w in walks for x in LETTERS[: 2 * dimension] if x != w[-1].swapcase()]
        walks = [
            w
            for w in walks
            if w == renamed(w) and sum(map(abs, position(w))) <= max_length - length
        ]
        found |= {canonical(w) for w in walks if not any(position(w))}
    return sorted(found, key=order)


def is_plane(loop, dimension):
    axes = list(zip(*(position(loop[:i]) for i in range(len(loop))), strict=True))
    return any(max(axis) - min(axis) <= 1 for axis in axes[:dimension])


def sd_terms(mu, word, dimension):
    """Yield (loop, c0, c1) of the SD equation, before like terms are added."""
    for nu in LETTERS[: 2 * dimension]:
        if nu.lower() != mu.lower():
            yield canonical(mu + nu + back(nu + mu) + word), 2, 0
            yield canonical(nu + mu + back(mu + nu) + word), -2, 0
    for i in range(len(word) + 1):
        x, y = word[:i], word[i:]
        if not any(position(x)):
            for sign in [1] * y.startswith(mu) + [-1] * x.endswith(back(mu)):
                yield canonical(word), 0, sign
                yield canonical(x + back(y)), 0, 2 * sign


def collected(terms):
    """Add like terms: {loop: (c0, c1)}."""
    c0, c1 = Counter(), Counter()
    for loop, a, b in terms:
        c0[loop] += a
        c1[loop] += b
    return {loop: (c0[loop], c1[loop]) for loop in c0 if c0[loop] or c1[loop]}


def sd_equations(members, dimension):
    inside = {"1", *members}
    equations = []
    for loop in members:
        for i in range(len(loop)):
            turned = loop[i:] + loop[:i]
            if turned[2:4] == turned[:2].swapcase():
                equations += [collected(sd_terms(mu, turned[4:], dimension)) for mu in turned[:2]]
    return [equation for equation in equations if equation and inside.issuperset(equation)]


@cache
def group(dimension):
    return [
        str.maketrans(LETTERS[: 2 * dimension], "".join(x + x.swapcase() for x in images))
        for axes in permutations("abcd"[:dimension])
        for images in product(*(axis + axis.upper() for axis in axes))
    ]


def placed(word):
    """The least (start point, letters) over the rotations and reversals of a tailless loop."""
    tail, core = split_tail(word)
    return min(
        (position(tail + w[:i]), w[i:] + w[:i]) for w in (core, back(core)) for i in range(len(w))
    )


def double_trace(x, y, dimension):
    keys = []
    for g in group(dimension):
        (p, u), (q, v) = sorted([placed(x.translate(g)), placed(y.translate(g))])
        keys.append((u, v, tuple(b - a for a, b in zip(p, q, strict=True))))
    return min(keys)


def trace_relations(members, dimension):
    inside = {"1", *members}
    groups = defaultdict(set)
    for loop in members:
        for j in range(len(loop)):
            for i in range(j):
                x, y = loop[i:j], loop[j:] + loop[:i]
                if not any(position(x)) and canonical(x + back(y)) in inside:
                    pair = sorted([loop, canonical(x + back(y))], key=order, reverse=True)
                    groups[double_trace(x, y, dimension)].add(tuple(pair))
    relations = []
    for pairs in groups.values():
        base, *others = sorted(pairs, key=lambda pair: [order(loop) for loop in pair])
        for pair in others:
            relations.append(collected([(w, 1, 0) for w in pair] + [(w, -1, 0) for w in base]))
    return relations


def enlarged(members, dimension):
    found = set(members)
    for loop in members:
        for i, mu in product(range(len(loop)), LETTERS[: 2 * dimension]):
            found.update(term for term, _, _ in sd_terms(mu, loop[i:] + loop[:i], dimension))
    return sorted(found - {"1"}, key=order)


def vertex_structure(loop, dimension):
    shapes = []
    for g in group(dimension):
        points = sorted({position(loop.translate(g)[:i]) for i in range(len(loop))})
        shapes.append([tuple(a - b for a, b in zip(p, points[0], strict=True)) for p in points])
    return tuple(min(shapes))


def rank(equations, without=(), prime=1_000_003, coupling=271_828):
    """The rank at one coupling, with the columns of the loops `without` deleted."""
    pivots, without = {}, set(without)
    for equation in equations:
        row = {w: (c[0] + c[1] * coupling) % prime for w, c in equation.items() if w not in without}
        while row := {loop: value for loop, value in row.items() if value}:
            lead = max(row, key=order)
            if lead not in pivots:
                pivots[lead] = row
                break
            factor = row[lead] * pow(pivots[lead][lead], -1, prime)
            for loop, value in pivots[lead].items():
                row[loop] = (row.get(loop, 0) - factor * value) % prime
    return len(pivots)
