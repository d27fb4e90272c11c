"""Separate what the unknown input can explain from what it cannot.

The paper works in the coordinates of an SVD of `H`. Here each of its matrices is mapped back to
the model's own coordinates, so nothing depends on the signs or the basis that an SVD returns::

    direct   = V1 M1 T1            delayed  = V2 M2 T2            residual = T2ᵀ Π T2
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from smis_ros.arrays import Array
from smis_ros.gains.rounding import product, without_dust
from smis_ros.gains.scaling import ScaledMode

_ROUNDING = 1e-13  # a smaller singular value of H is zero
_TOO_WEAK = 1e-9  # a smaller singular value of C2 G2 cannot be inverted safely


@dataclass(frozen=True, eq=False)
class Decoupling:
    """The gains that recover the unknown input, and the projection that cancels it."""

    direct: Array
    delayed: Array
    residual: Array


def decouple(scaled: ScaledMode) -> Decoupling | None:
    """Return None if the mode fails the rank condition, ``rank(C2 G2) = p − rank(H)``."""
    mode, sy = scaled.mode, scaled.output_scale
    sd = scaled.scale_of(mode.G, mode.H)
    inverse, V2 = _pseudo_inverse(mode.H * sd / sy[:, None], _ROUNDING)
    direct = sd[:, None] * inverse / sy
    outside_H = product(-mode.H, direct, np.eye(len(sy)))

    V2 = sd[:, None] * V2
    C2G2 = product(outside_H, product(mode.C, product(mode.G, V2)))
    inverse, hidden = _pseudo_inverse(C2G2 / sy[:, None], _TOO_WEAK)
    if hidden.size:
        return None
    M2 = product(inverse / sy, outside_H)
    return Decoupling(direct, product(V2, M2), product(-C2G2, M2, outside_H))


def _pseudo_inverse(matrix: Array, tolerance: float) -> tuple[Array, Array]:
    """Return the pseudo-inverse and a basis of the null space. Zero rows and columns stay exact."""
    rows, columns = matrix.any(axis=1), matrix.any(axis=0)
    inverse, null = np.zeros(matrix.T.shape), np.eye(matrix.shape[1])[:, ~columns]
    if not rows.any():
        return inverse, null
    U, sigma, Vt = np.linalg.svd(matrix[np.ix_(rows, columns)])
    rank = int((sigma > tolerance).sum())
    inverse[np.ix_(columns, rows)] = without_dust(Vt[:rank].T / sigma[:rank] @ U[:, :rank].T)
    return inverse, np.hstack(
        [null, np.eye(matrix.shape[1])[:, columns] @ without_dust(Vt[rank:]).T]
    )
