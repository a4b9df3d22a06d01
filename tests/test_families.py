"""The families of indirect equations: true on sampled fields, derived exactly, and how many."""

from collections import Counter

import numpy as np
import pytest
import reference
from test_indirect import CASE_IV, added_up, evaluated, indirect_of, published, value
from test_physics import SIGMAS, deviation

import loopeq
from loopeq.errors import InputError
from loopeq.gauge.equation import Variation

ROOF = {"paths": ["1", "abAB", "abAABa", "abAcBC", "abcBCA"], "symmetrize": True}


def family_of(derivation):
    """The rule, the dumbbell and the ring each add up several SD equations."""
    varied = [step.origin for step in derivation.steps if isinstance(step.origin, Variation)]
    return "moved plaquette" if len(varied) == 1 else "sum of several"


@pytest.mark.parametrize(
    ("dimension", "choice"),
    [
        (2, {"max_length": 16}),
        (2, {"level": 2}),
        (3, {"max_length": 12}),
        (3, CASE_IV),
        (4, {"max_length": 12}),
        (4, ROOF),
    ],
)
def test_every_equation_is_derived_and_adds_to_the_direct_ones(dimension, choice):
    system = loopeq.equations(dimension, indirect="families", **choice)
    derivations = loopeq.explain(dimension, indirect="families", **choice)
    assert [derivation.equation for derivation in derivations] == indirect_of(system) != []
    assert reference.rank(evaluated(system)) == len(system)
    for derivation in derivations[:: 1 + len(derivations) // 12]:
        scale = value(derivation.scale)
        expected = {loop: scale * value(p) for loop, p in derivation.equation.terms.items()}
        assert scale and added_up(derivation, dimension) == expected


@pytest.mark.parametrize("choice", [{"max_length": 14}, {"level": 2}])
def test_the_equations_hold_on_sampled_fields(choice):
    equations = indirect_of(loopeq.equations(2, indirect="families", **choice))
    deviations = [deviation(2, equation.terms) for equation in equations]
    assert max(deviations) < SIGMAS
    assert np.mean(np.square(deviations)) < 2.5


def test_both_kinds_of_derivation_occur_in_the_sampled_sets():
    found = Counter(
        family_of(derivation)
        for choice in ({"max_length": 14}, {"level": 2})
        for derivation in loopeq.explain(2, indirect="families", **choice)
    )
    assert set(found) == {"moved plaquette", "sum of several"}


def test_they_find_nine_tenths_of_what_the_papers_enlargement_adds_to_case_iv():
    total, direct = (published("sets", c, name="case-iv") for c in ("enlarged_equations", "direct"))
    found = len(indirect_of(loopeq.equations(3, indirect="families", **CASE_IV)))
    assert 0.9 * (total - direct) <= found <= total - direct


def test_they_include_the_patterns():
    patterns, families = (
        evaluated(loopeq.equations(2, max_length=14, indirect=method))
        for method in ("patterns", "families")
    )
    assert reference.rank(patterns + families) == len(families) > len(patterns)


def test_a_loop_too_long_to_take_a_plaquette_is_left_alone():
    loop = "a" * 20 + "b" + "A" * 20 + "B"
    assert len(loopeq.equations(2, loops=[loop, "abAB"], indirect="families")) == 0


def test_a_derivation_that_needs_too_long_a_loop_is_refused():
    rest = "B" * 7 + "A" * 10 + "b" * 8 + "a" * 9
    loops = [start + rest for start in ("aabABaBA", "aBabbABB", "aabAABaB", "baBabABB")]
    assert len(loopeq.equations(2, loops=loops, indirect="patterns")) == 1
    with pytest.raises(InputError, match="a derivation needs loops of 44 links"):
        loopeq.explain(2, loops=loops, indirect="patterns")
