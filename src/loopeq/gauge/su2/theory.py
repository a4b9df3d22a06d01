"""SU(2) as a `Group`. Its traces are real, and a product of two is a sum of single ones.

The kernels are imported when they are called, so that naming the group costs nothing.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

from loopeq.gauge.group import Direct, Group, Instances
from loopeq.lattice.forms import LOOPS

if TYPE_CHECKING:
    from loopeq.gauge.table_shares import Share, Task
    from loopeq.lattice.sets import LoopSet
    from loopeq.runtime.arrays import Floats

_MANY_LOOPS = 300
"""So many repay the kernels that write an enlargement's equations from its inner set."""


class _SU2(Group):
    name, label, form, beta_scale = "SU2", "SU(2)", LOOPS, 4
    nested = True

    def plaquette_2d(self, couplings: Floats) -> Floats:
        """Return I₂(β) / I₁(β)."""
        from scipy.special import ive

        beta = self.beta_scale / couplings
        return ive(2, beta) / ive(1, beta)

    def direct_equations(self, loops: LoopSet) -> Direct:
        from loopeq.gauge.su2.direct.equations import DirectEquations

        return DirectEquations(loops)

    def table_tasks(self, loops: LoopSet, share: Share) -> list[Task]:
        """These are SD equations alone. The trace relations are made apart, and put in bins."""
        from loopeq.gauge.su2.direct.spanning_equations import table_tasks

        return table_tasks(loops, share)

    def enlarged(self, loops: LoopSet) -> LoopSet:
        from loopeq.gauge.su2.direct.enlargement import enlarged

        return enlarged(loops)

    def enlarged_equations(self, loops: LoopSet, threads: int = 1) -> Direct:
        from loopeq.gauge.su2.direct.enlargement import enlarged
        from loopeq.gauge.su2.direct.equations import DirectEquations

        inner = loops if len(loops.keys) >= _MANY_LOOPS else None
        return DirectEquations(enlarged(loops, threads), inner, threads)

    def patterns(self, loops: LoopSet) -> Instances:
        from loopeq.gauge.su2.families.pattern_derivations import PatternInstances

        return PatternInstances(loops)

    def families(self, loops: LoopSet, threads: int = 1) -> list[Instances]:
        from loopeq.gauge.su2.families.chains import Chains
        from loopeq.gauge.su2.families.free_path_instances import FreePathInstances
        from loopeq.gauge.su2.families.spectators import Spectators
        from loopeq.runtime.system.threads import each

        makers = [self.patterns, *([FreePathInstances] if loops.dimension == 2 else [])]
        patterns, *others = each(lambda make: make(loops), makers, threads)
        return [patterns, Chains(loops, threads), *others, Spectators(loops)]


SU2: Group = _SU2()
