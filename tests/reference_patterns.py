"""The two patterns of docs/mathematics.md, by trying every path. Shares no code with the package.

The package finds them the other way round, by cutting the loops of the set.
"""

from reference import LETTERS, back, canonical, collected, position, renamed, split_tail

RULE = {"aabABaBA": 1, "aBabbABB": -1, "aabAABaB": 1, "baBabABB": -1}


def walks(start, end, longest, dimension, avoided):
    """Yield the words from the end of `start` to that of `end` that use no link in `avoided`."""
    goal = position(end)
    links = {frozenset((position(word[:-1]), position(word))) for word in avoided}
    steps = {letter: position(letter) for letter in LETTERS[: 2 * dimension]}

    def extended(word, here):
        if here == goal:
            yield word
        for letter, step in steps.items():
            there = tuple(map(sum, zip(here, step, strict=True)))
            left = sum(abs(a - b) for a, b in zip(there, goal, strict=True))
            free = letter != word[-1:].swapcase() and frozenset((here, there)) not in links
            if free and len(word) + 1 + left <= longest:
                yield from extended(word + letter, there)

    return list(extended("", position(start)))


def rules(length):
    for path in walks("aB", "", length - 6, 2, ["ab", "aa"]):
        yield [(word + path, sign) for word, sign in RULE.items()]


def dumbbells(length, dimension):
    """By symmetry the link is `a`, from the origin, and X names the other axes in their order."""
    lefts, rights = (walks(at, at, length - 6, dimension, ["a"]) for at in ("", "a"))
    for x in (x for x in lefts if renamed("a" + x) == "a" + x):
        for y in (y for y in rights if len(x) + len(y) <= length - 2):
            yield [
                term
                for nu in LETTERS[2 : 2 * dimension]
                for term in (
                    (x + nu + "a" + back(nu) + y + "A", 1),
                    (x + "a" + y + nu + "A" + back(nu), -1),
                )
            ]


def pattern_equations(dimension, length):
    """Return the instances of both patterns among the loops of S[length]."""
    instances = [*dumbbells(length, dimension), *(rules(length) if dimension == 2 else [])]
    return [
        collected((canonical(word), sign, 0) for word, sign in terms)
        for terms in instances
        if all(len(split_tail(word)[1]) <= length for word, _ in terms)
    ]
