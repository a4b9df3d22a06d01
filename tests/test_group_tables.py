"""The operators and the small tables of each group are those of a plain reference."""

from itertools import combinations, product

import pytest
import reference
import reference_groups as plain
from hypothesis import given, settings
from hypothesis import strategies as st

import loopeq
from loopeq.gauge.groups import group_named

FORMS = ["U1", "SU3", "SUinf"]
TABLES = [
    *product(["U1", "U2", "SU3", "SUinf"], [2], [8, 12]),
    *product(["U1", "U2", "SUinf"], [3], [8]),
    ("SU3", 3, 10),
    ("SUinf", 4, 8),
]
FIXED = settings(max_examples=30, derandomize=True, deadline=None)


def rows(group, dimension, equations, *kinds):
    return [plain.row_of(group, dimension, e.terms) for e in equations if e.kind in kinds]


def assert_same_span(found, expected):
    assert plain.rank(found) == plain.rank(expected) == plain.rank(found + expected)


@pytest.mark.parametrize(("group", "dimension", "length"), TABLES)
def test_a_set_lists_each_operator_once_in_order_of_length(group, dimension, length):
    expected = plain.members(group, dimension, length)
    listed = loopeq.loops(dimension, max_length=length, group=group)
    names = [plain.name(group, operator, dimension) for operator in listed]
    assert len(names) == len(expected) and set(names) == set(expected)
    assert [expected[name][0] for name in names] == sorted(n for n, _ in expected.values())


@pytest.mark.parametrize(("group", "dimension", "length"), TABLES)
def test_direct_equations_span_those_of_the_cuts(group, dimension, length):
    variations, relations = plain.direct_equations(group, dimension, length)
    raw = list(loopeq.equations(dimension, max_length=length, group=group, raw=True))
    assert_same_span(rows(group, dimension, raw, "sd"), variations)
    assert_same_span(rows(group, dimension, raw, "trace"), relations)
    basis = loopeq.equations(dimension, max_length=length, group=group)
    assert len(basis) == plain.rank(variations + relations) > 0


@pytest.mark.parametrize("group", ["U1", "U2", "SU3", "SUinf"])
@pytest.mark.parametrize("length", [8, 10])
def test_indirect_equations_are_all_that_a_longer_set_implies(group, length):
    variations, relations = plain.direct_equations(group, 2, 12)
    larger, inside = variations + relations, {"", *plain.members(group, 2, length)}
    system = loopeq.equations(2, max_length=length, indirect=12 - length, group=group)
    found = rows(group, 2, system, "sd", "trace", "indirect")
    assert plain.rank(found) == len(found) == plain.rank(larger) - plain.rank(larger, inside)
    assert plain.rank(larger + found) == plain.rank(larger)


@pytest.mark.parametrize("group", FORMS)
@FIXED
@given(data=st.data(), dimension=st.integers(2, 4))
def test_a_canonical_form_ignores_symmetry_tails_and_base_points(group, data, dimension):
    words = data.draw(plain.operators(dimension))
    form = loopeq.canon("|".join(words), group=group)
    others = data.draw(plain.disguises(group, words, dimension))
    assert loopeq.canon("|".join(others), group=group) == form == loopeq.canon(form, group=group)


@pytest.mark.parametrize("group", FORMS)
@FIXED
@given(data=st.data(), dimension=st.integers(2, 4))
def test_a_canonical_form_is_the_same_operator(group, data, dimension):
    operator = "|".join(data.draw(plain.operators(dimension, most=4)))
    form = loopeq.canon(operator, group=group)
    assert plain.name(group, form, dimension) == plain.name(group, operator, dimension)
    assert dimension > 2 or plain.image(group, form, 2) == plain.image(group, operator, 2)


@pytest.mark.parametrize(("group", "forms"), [("U1", 8), ("SU3", 8), ("SUinf", 1)])
def test_a_second_trace_counts_with_its_place_and_direction_but_in_su_infinity(group, forms):
    pairs = product(["", "a", "ab", "aa"], ["abAB", "baBA"])
    operators = ["abAB|" + plain.moved(plaquette, lead) for lead, plaquette in pairs]
    assert len({loopeq.canon(operator, group=group) for operator in operators}) == forms


def joints(parts):
    """The fewest links that connect up to three sets of points."""

    def gap(ps, qs):
        return min(sum(map(abs, plain.difference(p, q))) for p in ps for q in qs)

    box = product(*(range(min(x), max(x) + 1) for x in zip(*set().union(*parts), strict=True)))
    hubs = [*parts, *({point} for point in box)]
    return min(sum(gap(hub, part) for part in parts) for hub in hubs)


def components(flow):
    parts = [{p, reference.position(plain.straight(p) + axis)} for p, axis in flow]
    while pair := next(((p, q) for p, q in combinations(parts, 2) if p & q), None):
        parts = [part for part in parts if part not in pair] + [pair[0] | pair[1]]
    return parts


@st.composite
def scattered(draw):
    """Two or three short loops, a few steps apart."""
    loops = st.sampled_from(plain.placements(3, 4) + plain.placements(3, 6))
    places = st.tuples(st.integers(-2, 2), st.integers(-2, 2), st.integers(-1, 1), st.just(0))
    pairs = draw(st.lists(st.tuples(loops, places), min_size=2, max_size=3))
    return [plain.moved(loop, plain.straight(place)) for loop, place in pairs]


@FIXED
@given(scattered())
def test_a_flow_is_printed_as_a_shortest_word(words):
    flow, printed = plain.flow("".join(words)), loopeq.canon("|".join(words), group="U1")
    shortest = sum(map(abs, flow.values())) + 2 * joints(components(flow)) if flow else len("1")
    assert len(printed) == shortest


def test_every_listed_flow_is_a_shortest_word():
    shortest = plain.members("U1", 2, 12)
    for word in loopeq.loops(2, max_length=12, group="U1"):
        assert len(word) == shortest[plain.name("U1", word, 2)][0]


@FIXED
@given(scattered())
def test_the_length_of_a_product_counts_its_shortest_joints_twice(words):
    form, links = group_named("SU3").form, sum(len(reference.split_tail(w)[1]) for w in words)
    [length] = form.lengths(form.keys(["|".join(words)]))
    assert length == links + 2 * joints(list(map(plain.points, words)))
