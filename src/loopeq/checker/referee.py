"""Check the certificate of a bound in SU(2) lattice Yang-Mills theory.

This file needs only Python, and computes only with integers and fractions:

    python referee.py CERTIFICATE…

A word walks the lattice: a b c d step along the axes, and A B C D step back. For a closed word,
w is the average of ½ tr of its links, under the action −(1/λ) Σ tr(U_P + U_P†). It assumes:

1. w is unchanged by backtracks, base point, direction and lattice symmetries, and |w| ≤ 1.
2. The Schwinger-Dyson equations, in `schwinger_dyson`.
3. tr X tr Y = tr XY + tr XȲ, in `trace_relation`.
4. For paths with common end points, the matrix w(P̄ᵢ Pⱼ) is positive semidefinite.
5. So is that of each of three kinds of mirror, for paths that keep to one side, in `squares`.

A certificate names squares, which are 0 or more, and equations, which are 0. Taking both from
±observable leaves r₀ + Σ rᵢ wᵢ, so ±observable ≥ r₀ − Σ |rᵢ|.
"""

import gzip
import json
import re
import sys
import zlib
from collections import defaultdict
from collections.abc import Iterator
from fractions import Fraction
from functools import lru_cache
from itertools import accumulate
from operator import mul
from pathlib import Path
from typing import Any

Terms = Iterator[tuple[int, str]]
"""A sum of coefficient · w(word)."""

CLAIM = ("group", "dimension", "coupling", "observable", "side", "bound")
NUMBER = re.compile(r"-?[0-9]+(\.[0-9]+|/[0-9]*[1-9][0-9]*)?")
TERM = re.compile(r" ([+-]) (?:(?:([0-9]+) )?w\(([a-zA-Z]+)\)|([0-9]+))(?:/([1-9][0-9]*))?")
BACKTRACK = re.compile("aA|Aa|bB|Bb|cC|Cc|dD|Dd")


class NotACertificate(ValueError):
    """The file states no claim in the form that this checker reads."""


class NotProven(ValueError):
    """The file states a claim, and does not prove it."""


def require(condition: object, otherwise: str) -> None:
    if not condition:
        raise NotProven(otherwise)


def integer(value: Any, below: int | None = None) -> int:
    require(type(value) is int, "an integer is expected")
    require(below is None or 0 <= value < below, "an index is out of range")
    return value


def number(text: Any) -> Fraction:
    require(type(text) is str and NUMBER.fullmatch(text), "an exact number is expected, as text")
    return Fraction(text)


def path(word: Any, axes: str) -> str:
    require(type(word) is str and not word.strip(axes + axes.upper()), "a word leaves the lattice")
    return word


def end(word: str) -> list[int]:
    return [word.count(axis) - word.count(axis.upper()) for axis in "abcd"]


def closed(word: Any, axes: str) -> str:
    require(not any(end(path(word, axes))), "a loop does not close")
    return word


def back(word: str) -> str:
    return word[::-1].swapcase()


@lru_cache(2**20)
def loop_name(word: str) -> str:
    """Name a closed word, so that words of one name have one w. The empty loop is "".

    For each step, note how much later the word next runs along that axis, and whether in the same
    direction. That fixes the word up to a lattice symmetry. Take the least over rotations and
    reversal.
    """
    while (shorter := BACKTRACK.sub("", word)) != word:
        word = shorter
    while word and word[0] == word[-1].swapcase():
        word = word[1:-1]
    names, n = [], len(word)
    for twice in (2 * word, 2 * back(word)):
        axes = twice.lower()
        later = [axes.index(axes[i], i + 1) for i in range(n)]
        notes = 2 * "".join(
            [chr(2 * (j - i) + (twice[i] == twice[j])) for i, j in enumerate(later)]
        )
        names += [notes[i : i + n] for i in range(n)]
    return min(names, default="")


def schwinger_dyson(mu: Any, word: Any, axes: str, coupling: Fraction) -> Terms:
    """Σ_ν 2 [w(μνμ̄ν̄ W) − w(νμν̄μ̄ W)] + λ Σ_passes ± [w(W) + 2 w(XȲ)], times λ's denominator.

    A pass splits W = XY at its base point: + if Y starts with μ, and − if X ends with μ̄.
    """
    require(len(path(mu, axes)) == 1, "a link is not one step")
    for nu in axes + axes.upper():
        if nu.lower() != mu.lower():
            yield 2 * coupling.denominator, mu + nu + back(mu) + back(nu) + closed(word, axes)
            yield -2 * coupling.denominator, nu + mu + back(nu) + back(mu) + word
    for place in range(len(word) + 1):
        x, y = word[:place], word[place:]
        if (sign := y.startswith(mu) - x.endswith(back(mu))) and not any(end(x)):
            yield sign * coupling.numerator, word
            yield 2 * sign * coupling.numerator, x + back(y)


def trace_relation(x: Any, y: Any, s: Any, t: Any, axes: str) -> Terms:
    """The product of the traces of X, and of Y at the end of S or T, joined by S less by T."""
    require(end(path(s, axes)) == end(path(t, axes)), "the paths of a trace relation end apart")
    for sign, joint in ((1, s), (-1, t)):
        for way in (closed(y, axes), back(y)):
            yield sign, closed(x, axes) + joint + way + back(joint)


def equation(steps: Any, axes: str, coupling: Fraction) -> Terms:
    """A sum of multiples of the two kinds of equation. One step is a direct equation."""
    for factor, kind, *words in steps:
        require(kind in ("sd", "trace"), "a step is of an unknown kind")
        if kind == "sd":
            mu, word = words
            terms = schwinger_dyson(mu, word, axes, coupling)
        else:
            x, y, s, t = words
            terms = trace_relation(x, y, s, t, axes)
        yield from ((integer(factor) * coefficient, word) for coefficient, word in terms)


class Motion:
    """A lattice symmetry, given by the images of the axes, perhaps with reversal of the path."""

    def __init__(self, images: Any, reverses: Any, axes: str) -> None:
        is_permutation = sorted(path(images, axes).lower()) == list(axes)
        require(is_permutation and type(reverses) is bool, "a symmetry is not one of the lattice")
        self.table = str.maketrans(axes + axes.upper(), images + images.swapcase())
        self.images, self.reverses = images, reverses

    def __call__(self, word: str) -> str:
        return (back(word) if self.reverses else word).translate(self.table)


def multiplication(group: list[Motion], axes: str) -> tuple[list[list[int]], list[int]]:
    """Return (times, inverse): times[g][h] is h and then g. The motions must make a group."""
    index = {(g.images, g.reverses): k for k, g in enumerate(group)}
    times = [
        [index.get((h.images.translate(g.table), g.reverses != h.reverses), -1) for h in group]
        for g in group
    ]
    require(all(sorted(row) == list(range(len(group))) for row in times), "symmetries are missing")
    return times, [row.index(index[axes, False]) for row in times]


def squares(matrix: Any, axes: str) -> Terms:
    """The sum of squares uᵀMu, where M(P, Q) is w(θP̄ Q), or w(θP̄ n Q n̄) for a link mirror.

    The steps `normal` lead up from the mirror θ: none if there is no mirror, one for a site or
    link mirror, and two for a diagonal one. The paths end at one point of it, and stay above it.

    Row i = (P, g) of a block stands for the vector bᵢ = Σₕ vector[h] · hgP, and each column l of
    its factor for u = Σᵢ lᵢ bᵢ. The motions keep the mirror and the end, so M(hP, hQ) = M(P, Q).
    """
    kind, normal = matrix["mirror"], path(matrix["normal"], axes)
    size = {"hermitian": 0, "site": 1, "link": 1, "diagonal": 2}.get(kind)
    require(len(normal) == len(set(normal.lower())) == size, "a mirror is unknown")
    theta = str.maketrans(normal + normal.swapcase(), back(normal) + normal[::-1])
    link = normal if kind == "link" else ""
    paths = [path(word, axes) for word in matrix["paths"]]
    for word in paths:
        heights = [0, *accumulate((x in normal) - (x.swapcase() in normal) for x in word)]
        require(min(heights) == heights[-1] == 0, "a path does not keep to its side of a mirror")
        require(end(word) == end(paths[0]), "the paths of a matrix end apart")
    group = [Motion(images, reverses, axes) for images, reverses in matrix["symmetries"]]
    for motion in group:
        require(set(normal.translate(motion.table)) == set(normal), "a symmetry moves a mirror")
        require(
            end(motion(paths[0])) == end(paths[0]), "a symmetry moves the end point of the paths"
        )
    times, inverse = multiplication(group, axes)

    # weights[P, Q][k] multiplies M(P, kQ).
    weights: dict[tuple[int, int], list[int]] = defaultdict(lambda: [0] * len(group))
    for block in matrix["blocks"]:
        require(len(block["vector"]) == len(group), "a vector does not fit its symmetries")
        vector = [(h, c) for h, c in enumerate(block["vector"]) if integer(c)]
        overlaps = [0] * len(group)  # bᵢᵀMbⱼ = Σₖ overlaps[k] · M(gᵢPᵢ, k gⱼPⱼ)
        for h, c in vector:
            for k, d in vector:
                overlaps[times[inverse[h]][k]] += c * d
        rows = [(integer(p, len(paths)), integer(g, len(group))) for p, g in block["rows"]]
        factor = [list(map(integer, row)) for row in block["factor"]]  # short rows end in zeros
        require(len(factor) == len(rows), "a factor does not fit its rows")
        for i, (p, g) in enumerate(rows):
            moved = [(times[times[inverse[g]][k]], c) for k, c in enumerate(overlaps) if c]
            for j, (q, h) in enumerate(rows[: i + 1]):  # M is symmetric
                z, own = sum(map(mul, factor[i], factor[j])) * (1 if i == j else 2), weights[p, q]
                for product, c in moved:
                    own[product[h]] += z * c
    bras = [back(word).translate(theta) for word in paths]
    kets = [[link + g(word) + back(link) for g in group] for word in paths]
    for (p, q), own in weights.items():
        yield from ((c, bras[p] + ket) for c, ket in zip(own, kets[q], strict=True) if c)


def observable(text: Any, axes: str) -> Iterator[tuple[Fraction, str]]:
    """Read a word, or a sum such as 2 w(abAB) - w(aabAAB)/3 + 1."""
    require(type(text) is str, "the observable is not text")
    text = f"w({text})" if text.isalpha() else text
    text = f" {text}" if text.startswith("- ") else f" + {text}"
    require(not TERM.sub("", text), "the observable cannot be read")
    for sign, top, word, constant, bottom in TERM.findall(text):
        yield Fraction(f"{sign}{top or constant or 1}/{bottom or 1}"), closed(word, axes)


def collected(terms: Terms) -> dict[str, int]:
    total: dict[str, int] = defaultdict(int)
    for coefficient, word in terms:
        total[loop_name(word)] += coefficient
    return total


def least_value(certificate: Any) -> Fraction:
    """Return what the observable, or its negative for an upper bound, is proven not to be below."""
    group, dimension, coupling, subject, side, _ = (certificate[key] for key in CLAIM)
    require(group == "SU2" and integer(dimension) in (2, 3, 4), "the theory is not one known here")
    axes, coupling, weight = "abcd"[:dimension], number(coupling), number(certificate["weight"])
    require(coupling > 0, "the coupling is not positive")
    require(side in ("lower", "upper"), "the side is neither lower nor upper")
    require(weight >= 0, "the weight of the squares is negative")

    rest: dict[str, Fraction] = defaultdict(Fraction)
    for coefficient, word in observable(subject, axes):
        rest[loop_name(word)] += coefficient if side == "lower" else -coefficient
    sums = [(weight, squares(matrix, axes)) for matrix in certificate["matrices"]]
    for each in certificate["equations"]:
        sums.append((number(each["multiplier"]), equation(each["steps"], axes, coupling)))
    for multiplier, terms in sums:
        for name, total in collected(terms).items():
            rest[name] -= multiplier * total
    return rest.pop("", Fraction()) - sum(map(abs, rest.values()))


def check(certificate: Any) -> str:
    """Return the claim in words, if the certificate proves it."""
    _, dimension, coupling, subject, side, bound = (certificate[key] for key in CLAIM)
    sign, relation = (1, ">=") if side == "lower" else (-1, "<=")
    require(sign * number(bound) <= least_value(certificate), "its proof falls short of the bound")
    subject = f"w({subject})" if subject.isalpha() else subject
    return f"SU(2) in {dimension}D at coupling {coupling}: {subject} {relation} {bound}"


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    if len(dict(pairs)) < len(pairs):
        raise ValueError("a key is repeated")
    return dict(pairs)


def read(file: Path) -> Any:
    """Read a certificate, which may be gzipped."""
    data = file.read_bytes()
    try:
        data = gzip.decompress(data) if data.startswith(b"\x1f\x8b") else data
        certificate = json.loads(data, object_pairs_hook=_without_repeats)
    except (ValueError, OSError, EOFError, RecursionError, zlib.error) as error:
        raise NotACertificate(f"{file} is not a certificate: it is not JSON ({error}).") from None
    for key in ("format", *CLAIM):
        if type(certificate) is not dict or key not in certificate:
            raise NotACertificate(f'{file} is not a certificate: it has no "{key}".')
    if certificate["format"] != 1:
        raise NotACertificate(f"{file} is a certificate of a later format. Upgrade loopeq.")
    return certificate


def verify(file: Path) -> str:
    """Return the claim that a file proves."""
    certificate = read(file)
    try:
        return check(certificate)
    except NotProven as error:
        raise NotProven(f"{file} does not prove its claim: {error}.") from None
    except (LookupError, TypeError, ValueError):
        raise NotProven(f"{file} does not prove its claim: its proof is malformed.") from None


if __name__ == "__main__":
    sys.set_int_max_str_digits(0)
    try:
        for name in sys.argv[1:]:
            print(f"{name}: {verify(Path(name))}")
    except (NotProven, NotACertificate, OSError) as error:
        print(error, file=sys.stderr)
        sys.exit(1 if isinstance(error, NotProven) else 2)
