"""The formulas behind the steps of a derivation, for a group other than SU(2)."""

from collections.abc import Sequence

from loopeq.gauge.equation import Substitution
from loopeq.gauge.group import Group
from loopeq.gauge.unitary.trace_identities import Identity
from loopeq.gauge.unitary.unitary_groups import Unitary
from loopeq.systems.system import Derivation


def legend_lines(group: Group, derivations: Sequence[Derivation]) -> list[str]:
    """Name the group, say how its steps are scaled, and write out the identities that they use."""
    if not isinstance(group, Unitary):
        return []
    lines = [f"The group is {group.label}. R stands for the other traces of a step."]
    if group.beta_scale > 1:
        lines.append(f"An SD equation is N² = {group.beta_scale} times its formula in w.")
    origins = (step.origin for derivation in derivations for step in derivation.steps)
    used = {origin.identity for origin in origins if isinstance(origin, Substitution)}
    identities = [identity for identity in group.identities if identity.name in used]
    if identities:
        lines.append(f"In an identity each tr is {group.colours} w, and x is the inverse of X.")
    return lines + [f"The {each.name} identity: {_formula(each)} = 0." for each in identities]


def _formula(identity: Identity) -> str:
    terms = (
        f"{'-' if c < 0 else '+'} {f'{abs(c)} ' * (abs(c) != 1)}tr {' tr '.join(traces.split())}"
        for c, traces in identity.terms
    )
    return " ".join(terms).removeprefix("+ ")
