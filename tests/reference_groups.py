"""The operators and equations of U(N), SU(N) and SU(∞), plainly. Shares no code with the engine.

`image` is the definition of an operator, by brute force. The tables use the checker's names and
formulas instead, which test_checker.py holds against `image` and against random matrices.
"""

import re
from collections import Counter
from fractions import Fraction
from functools import cache
from itertools import combinations, product

import reference
from hypothesis import strategies as st
from reference import LETTERS, back, position, split_tail

from loopeq.checker import referee

PRIME, COUPLING = 2**31 - 1, Fraction(271_828, 31_415)


def traces(operator):
    return re.split("[|*]", operator.replace("1", ""))


def flow(word):
    """The net number of times that a word crosses each link, which is (lower end, axis)."""
    net = Counter()
    for i, letter in enumerate(word):
        net[position(word[: i + letter.isupper()]), letter.lower()] += 1 - 2 * letter.isupper()
    return {link: n for link, n in net.items() if n}


def pieces(group, words):
    """List (point, what lies there), for the links of a flow or the traces of a product."""
    if group == "U1":
        return [(point, (axis, n)) for (point, axis), n in flow("".join(words)).items()]
    return [
        min((position(tail + core[:i]), core[i:] + core[:i]) for i in range(len(core)))
        for tail, core in map(split_tail, words)
        if core
    ]


def image(group, operator, dimension):
    """The least image under every lattice symmetry, translation and reversal."""
    if group == "SUinf":
        return tuple(sorted(w for w in map(reference.canonical, traces(operator)) if w != "1"))
    images = []
    for g, way in product(reference.group(dimension), (str, back)):
        found = sorted(pieces(group, [way(word).translate(g) for word in traces(operator)]))
        images.append(tuple((difference(point, found[0][0]), what) for point, what in found))
    return min(images)


def difference(p, q):
    return tuple(x - y for x, y in zip(p, q, strict=True))


def straight(point):
    """A shortest path from the origin."""
    return "".join(axis * n + axis.upper() * -n for axis, n in zip("abcd", point, strict=True))


def points(word):
    tail, core = split_tail(word)
    return {position(tail + core[:i]) for i in range(len(core))}


def moved(word, lead):
    return reference.cancelled(lead + word + back(lead))


@st.composite
def operators(draw, dimension, most=3, steps=4):
    """Lists of closed words with tails."""
    walks = st.text(LETTERS[: 2 * dimension], min_size=2, max_size=steps)
    return [
        moved(walk + "".join(draw(st.permutations(walk))).swapcase(), draw(walks)[2:]) or "abAB"
        for walk in draw(st.lists(walks, min_size=1, max_size=most))
    ]


@st.composite
def disguises(draw, group, words, dimension):
    """Lists of closed words that make the same operator as `words`."""
    symmetries, ways = st.sampled_from(reference.group(dimension)), st.sampled_from((str, back))
    leads = st.text(LETTERS[: 2 * dimension], max_size=3)
    g, way, lead, found = draw(symmetries), draw(ways), draw(leads), []
    for tail, core in map(split_tail, draw(st.permutations(words))):
        if group == "SUinf":
            g, way, lead = draw(symmetries), draw(ways), draw(leads)
        i = draw(st.integers(0, len(core)))
        route = "".join(draw(st.permutations(lead + tail + core[:i])))
        found.append(way(route + core[i:] + core[:i] + back(route)).translate(g))
    if group == "U1":
        cut = draw(st.integers(0, len(found)))
        found = ["".join(found[:cut]), *found[cut:]]
    return [word or "1" for word in found]


def theory(group, dimension, coupling=COUPLING):
    return referee.theory_of(group, dimension, str(coupling))


@cache
def name(group, operator, dimension):
    return theory(group, dimension).name("|".join(traces(operator)))


def collected(group, dimension, terms):
    total = Counter()
    for coefficient, operator in terms:
        total[name(group, operator, dimension)] += coefficient
    return {key: c for key, c in total.items() if c}


@cache
def placements(dimension, length):
    """Every directed loop of one length that starts at the origin."""
    loops = [w for w in reference.loops(dimension, length) if len(w) == length]
    turns = [w[i:] + w[:i] for loop in loops for w in (loop, back(loop)) for i in range(length)]
    return sorted({word.translate(g) for word in turns for g in reference.group(dimension)})


@cache
def members(group, dimension, max_length):
    """Map the name of each operator of S[max_length] to (its length, its traces).

    A product grows by one trace at a time, joined to an earlier one. That finds the shortest
    joints below length 18, where three of them can first meet at a point of no trace.
    """
    found, loops = {}, reference.loops(dimension, max_length)

    def add(length, words):
        key = name(group, "|".join(words), dimension)
        if key and length < found.get(key, (max_length + 1,))[0]:
            found[key] = length, words

    for loop in loops:
        add(len(loop), [loop])
    for length in range(4, max_length - 3, 2) if group != "U1" else ():
        for words in [words for n, words in found.values() if n == length]:
            near = set().union(*map(points, words))
            for gap in range((max_length - length - 2) // 2):
                for size in range(4, max_length - length - 2 * gap + 1, 2):
                    for point, loop in product(sorted(near), placements(dimension, size)):
                        add(length + 2 * gap + size, [*words, moved(loop, straight(point))])
                steps = LETTERS[: 2 * dimension]
                near = {position(straight(point) + x) for point in near for x in steps}
    return found


def plaquette_cuts(words):
    """Yield (μ, W|R) for each place where a trace reads μνμ̄ν̄."""
    for k, (tail, core) in enumerate(map(split_tail, words)):
        for i in range(len(core)):
            turned = core[i:] + core[:i]
            if turned[2:4] == turned[:2].swapcase():
                rest = [moved(word, back(tail + core[:i])) for word in words[:k] + words[k + 1 :]]
                yield from ((mu, "|".join([turned[4:], *rest])) for mu in turned[:2])


@cache
def plaquettes(point, mu, dimension):
    """Map each plaquette through a link, in either direction, to its flow."""
    loops = [mu + nu + back(nu + mu) for nu in LETTERS[: 2 * dimension] if nu.lower() != mu]
    return {way: flow(moved(way, straight(point))) for p in loops for way in (p, back(p))}


def flow_cuts(word, dimension, max_length):
    """Yield (μ, |F) where F is a word's flow and a plaquette, at any link near it.

    A plaquette that shares no link with the word gives a term of 8 more links, which nothing
    cancels. Skip the cuts whose overlong flows cannot cancel either.
    """
    own, near = flow(word), points(word)
    for _ in range(3 if len(word) + 8 <= max_length else 1):
        near |= {position(straight(p) + x) for p in near for x in LETTERS[: 2 * dimension]}
    for point, mu in product(sorted(near), "abcd"[:dimension]):
        around = plaquettes(point, mu, dimension)
        for p, added in around.items():
            f = own | {link: own.get(link, 0) + n for link, n in added.items()}
            size, signs = sum(map(abs, f.values())), Counter()
            for q in around.values():
                more = sum(abs(f.get(link, 0) + n) - abs(f.get(link, 0)) for link, n in q.items())
                signs[size + more] += q[point, mu]
            if not any(sign for size, sign in signs.items() if size > max_length):
                yield mu, "|" + moved(word, back(straight(point))) + p


def arcs(words, count):
    """Yield (arcs, R) for each choice of `count` passes of the traces through one point."""
    split = list(map(split_tail, words))
    for point in sorted(set().union(*map(points, words))):
        visits = [
            (k, i)
            for k, (tail, core) in enumerate(split)
            for i in range(len(core))
            if position(tail + core[:i]) == point
        ]
        for chosen in combinations(visits, count):
            found, rest = [], []
            for k, (_, core) in enumerate(split):
                if cuts := [i for j, i in chosen if j == k]:
                    ends = [*cuts[1:], cuts[0] + len(core)]
                    found += [(2 * core)[i:j] for i, j in zip(cuts, ends, strict=True)]
                else:
                    rest.append(moved(words[k], back(straight(point))))
            yield found, "|".join(rest)


def relations(group, words):
    """Yield the steps of the checker that the cuts of an operator give."""
    if group in ("U2", "U3", "SU3"):
        for found, rest in arcs(words, int(group[-1]) + 1):
            yield "antisymmetry", *found, rest
    if group == "SU3":
        for found, rest in [*arcs(words, 2), *arcs(words, 3)]:
            for k, x in enumerate(found):
                yield "determinant", x, *[*found[:k], *found[k + 1 :], ""][:2], rest


@cache
def direct_equations(group, dimension, max_length):
    """Return the SD equations and the trace relations of S[max_length], at `COUPLING`."""
    inside, rules = members(group, dimension, max_length), theory(group, dimension)

    def direct(steps):
        rows = (collected(group, dimension, rules.equation([[1, *step]])) for step in steps)
        return [row for row in rows if row and all(not key or key in inside for key in row)]

    every = [words for _, words in inside.values()]
    if group == "U1":
        cuts = (cut for [word] in every for cut in flow_cuts(word, dimension, max_length))
        return direct(("sd", *cut) for cut in cuts), []
    return (
        direct(("sd", *cut) for words in every for cut in plaquette_cuts(words)),
        direct(step for words in every for step in relations(group, words)),
    )


def row_of(group, dimension, terms):
    """Turn {operator: polynomial} into integers at `COUPLING`, modulo the prime."""
    x = COUPLING.numerator * pow(COUPLING.denominator, -1, PRIME)
    values = ((sum(c * x**k for k, c in enumerate(p)) % PRIME, w) for w, p in terms.items())
    return collected(group, dimension, values)


def rank(rows, without=()):
    pivots, columns = {}, {}
    for given in rows:
        row = {columns.setdefault(w, len(columns)): c for w, c in given.items() if w not in without}
        while row := {k: c % PRIME for k, c in row.items() if c % PRIME}:
            lead = max(row)
            if lead not in pivots:
                pivots[lead] = row
                break
            factor = row[lead] * pow(pivots[lead][lead], -1, PRIME)
            for k, c in pivots[lead].items():
                row[k] = row.get(k, 0) - factor * c
    return len(pivots)
