"""Hand a program to QICS, a primal-dual interior-point solver. Nothing it returns is trusted."""

from dataclasses import dataclass
from typing import Any

import numpy as np
import qics
from scipy import sparse
from scipy.linalg.blas import dsyrk

from loopeq.bootstrap.program import Program
from loopeq.runtime.arrays import Floats


@dataclass(frozen=True)
class Solution:
    """A solver's last point: the free loops, and a multiplier for each row of the conditions."""

    primal: Floats
    dual: Floats


class _Cone(qics.cones.PosSemidefinite):
    """QICS's cone, with a Schur complement that spends no work on the repeated triangles."""

    def nt_congr(self, matrices: Any) -> Floats:
        """Return the upper triangle of tr(Ãᵢ Ãⱼ), where Ã = R⁻¹ A R⁻ᵀ for the scaling R."""
        if sparse.issparse(matrices):
            matrices = matrices.toarray()
        if not self.nt_aux_updated:
            self.nt_aux()
        size, count = self.n, len(matrices)
        half = (self.R_inv @ matrices.T.reshape(size, -1)).reshape(size, size, count)
        packed = np.empty((size * (size + 1) // 2, count))
        for i in range(size):
            row = packed[i * (i + 1) // 2 :][: i + 1]
            np.matmul(self.R_inv[: i + 1], half[i], out=row)
            row[i] *= 0.5**0.5
        return dsyrk(2.0, packed.T, lower=True).T


def minimize(problem: Program, objective: Floats, cone: type = _Cone) -> Solution:
    """Minimise objective · (1, x) under the conditions."""
    limits = problem.limits.shape[0]
    cones = [qics.cones.NonNegOrthant(limits)] if limits else []
    cones += [cone(block.size) for block in problem.blocks]
    # QICS keeps h − Gx in the cones, so its variables are −x.
    model = qics.Model(
        -objective[1:, None], G=problem.conditions[:, 1:], h=problem.conditions[:, :1], cones=cones
    )
    with np.errstate(all="ignore"):
        result = qics.Solver(model, verbose=0, max_time=np.inf).solve()
    return Solution(-result["x_opt"].ravel(), result["z_opt"].vec.ravel())
