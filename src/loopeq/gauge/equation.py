"""One loop equation, and the origin from which it can be written down again."""

from dataclasses import dataclass
from typing import Literal

from loopeq.algebra.polynomials import Polynomial

Kind = Literal["sd", "trace", "indirect"]


@dataclass(frozen=True)
class Equation:
    """Σ terms[loop](λ) · w(loop) = 0. The loop `1` is the constant."""

    kind: Kind
    terms: dict[str, Polynomial]


@dataclass(frozen=True)
class Variation:
    """The origin of an SD equation: vary the link `link` that leaves the base point of `word`.

    The word is closed, may have a tail, and is "" if empty. For a group other than SU(2), further
    traces follow it as in `W|R|S`, and any of the words may be empty.
    """

    link: str
    word: str


@dataclass(frozen=True)
class Cuts:
    """The origin of a trace relation: two splits (X, Y) with the same double trace.

    The relation is w(XY) + w(XȲ) of `first`, less the same of `second`.
    """

    first: tuple[str, str]
    second: tuple[str, str]


@dataclass(frozen=True)
class Substitution:
    """The origin of a trace relation of another group: closed words put into a named identity.

    The words start at one point, and may be empty. `rest` is the operator that multiplies it.
    """

    identity: str
    words: tuple[str, ...]
    rest: str


Origin = Variation | Cuts | Substitution
