"""Changed and forged certificates, for the tests of the checker."""

import copy

from loopeq.checker import referee
from loopeq.checker.referee import NotProven

REFUSED = (NotProven, LookupError, TypeError, ValueError)


def least(certificate):
    """The best lower bound that the checker grants, or None if it refuses the proof."""
    try:
        return referee.least_value(certificate)
    except REFUSED:
        return None


def places(value, keys=()):
    yield keys, value
    if isinstance(value, dict | list):
        for key, item in value.items() if isinstance(value, dict) else enumerate(value):
            yield from places(item, (*keys, key))


def changes(value):
    if isinstance(value, bool):
        return [not value, 1]
    if isinstance(value, int):
        return [value + 1, -value - 1, 2 * value, value / 1, True]
    if isinstance(value, str):
        words = [
            value.swapcase(),
            value[1:],
            value + "a",
            "Aa" + value,
            value + "abAB",
            value[::-1],
        ]
        return [*words, f"-{value}", "link", "site", "hermitian", "diagonal", "trace", "", None]
    return [value[1:], value[::-1], value + value[-1:]] if isinstance(value, list) else [[]]


def mutated(certificate, keys, value):
    changed = parent = copy.copy(certificate)
    for key in keys[:-1]:
        parent[key] = parent = copy.copy(parent[key])
    parent[keys[-1]] = value
    return changed


def square(mirror, normal, paths, factor, symmetries=(), vector=(1,), **part):
    rows = [[k, 0] for k in range(len(paths))]
    block = {"vector": list(vector), "rows": rows, "factor": [[x] for x in factor], **part}
    symmetries = [["ab", False], *symmetries]
    return {
        "mirror": mirror,
        "normal": normal,
        "paths": paths,
        "symmetries": symmetries,
        "blocks": [block],
    }


def equations(*step):
    return {"equations": [{"multiplier": "1", "steps": [[1, *step]]}]}


def mutants(certificate, changes=changes):
    """Change one value of the proof. Of the many integers of a block, try a few indices."""
    seen, proof = set(), {key: certificate[key] for key in ("weight", "matrices", "equations")}
    for keys, value in places(proof):
        kind = tuple(
            min(key, 1) if n > 1 and isinstance(key, int) else key for n, key in enumerate(keys)
        )
        if keys and kind not in seen:
            seen.add(kind)
            for new in changes(value):
                if new != value or type(new) is not type(value):
                    yield mutated(certificate, keys, new)
