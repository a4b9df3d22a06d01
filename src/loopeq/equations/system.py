"""What the package hands out: equations, their derivations, and reductions to master loops."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Literal

from loopeq.algebra.polynomials import Polynomial, PolynomialMatrix

Kind = Literal["sd", "trace", "indirect"]
Method = Literal["none", "patterns", "filter", "enlarge"] | int
"""How indirect equations are sought; a number k stands for "from S[L+k]"."""


@dataclass(frozen=True)
class Equation:
    """Σ terms[loop](λ) · w(loop) = 0. The loop `1` is the constant."""

    kind: Kind
    terms: dict[str, Polynomial]


@dataclass(frozen=True)
class System:
    """Equations among a set of loops. Column 0 is the constant, and column i is loops[i - 1]."""

    dimension: int
    loops: Sequence[str]
    matrix: PolynomialMatrix
    kinds: Sequence[Kind]
    method: Method

    def __len__(self) -> int:
        return len(self.matrix)

    def __getitem__(self, index: int) -> Equation:
        index = range(len(self))[index]
        row = self.matrix.row(index)
        terms = {self.loops[column - 1] if column else "1": p for column, p in row.items()}
        return Equation(self.kinds[index], terms)

    def __iter__(self) -> Iterator[Equation]:
        return (self[index] for index in range(len(self)))


@dataclass(frozen=True)
class Variation:
    """The origin of an SD equation: vary the link `link` that leaves the base point of `word`.

    The word is closed, may have a tail, and is "" if empty.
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
class Step:
    """A multiple of one SD equation or trace relation, scaled just as its formula gives it."""

    factor: Polynomial
    origin: Variation | Cuts
    equation: Equation


@dataclass(frozen=True)
class Derivation:
    """scale · equation = Σ step.factor · step.equation, term by term."""

    equation: Equation
    scale: Polynomial
    steps: tuple[Step, ...]


@dataclass(frozen=True)
class Expression:
    """w(loop) = Σ terms[master](λ) · w(master) / denominator(λ)."""

    loop: str
    terms: dict[str, Polynomial]
    denominator: Polynomial
