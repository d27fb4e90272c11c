"""Prove with plain linear algebra that an observer's error contracts and stays in an ellipsoid.

For ``V(e) = eᵀ P e``, a decay `α`, and a weight `τ` for each noise group in its unit ball, one
spectral norm `γ` gives ``V(e⁺) ≤ γ² (α V(e) + Σ τ)``. A solver aims at ``γ = 1``; whatever it
reached, the ellipsoid computed here holds.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from smis_ros.arrays import Array
from smis_ros.gains.error_system import ErrorSystem, spectral_norm
from smis_ros.gains.rounding import MARGIN

#: Up to this many uncertain slopes, the proof goes over their corners instead of multipliers.
MOST_VERTEX_BLOCKS = 4
_SLOWEST_RATE = 1 - 1e-7  # nearer to 1, MARGIN no longer covers the rounding of the proof


@dataclass(frozen=True, eq=False)
class ObserverGain:
    """The gain `L`, and what proves it. `multipliers` is empty for a proof over corners."""

    L: Array
    P: Array
    decay: float
    weights: Array
    multipliers: Array


@dataclass(frozen=True, eq=False)
class Ellipsoid:
    """``‖root e‖`` shrinks by `rate` a step without noise; with it, it stays within `level`."""

    root: Array
    inverse_root: Array
    rate: float
    level: float

    @property
    def radius(self) -> float:
        """The radius of the smallest ball around the ellipsoid."""
        return self.level * float(spectral_norm(self.inverse_root))


def prove(errors: ErrorSystem, gain: ObserverGain) -> Ellipsoid | None:
    """Return None unless the certificate proves a contraction."""
    groups = errors.noise_groups()
    if not (0 < gain.decay < 1 and len(gain.weights) == len(groups) and (gain.weights > 0).all()):
        return None
    try:
        root = np.linalg.cholesky(gain.P).T
        inverse_root = np.linalg.inv(root)
        noise = [g[: errors.n] / np.sqrt(w) for g, w in zip(groups, gain.weights, strict=True)]
        shrunk = inverse_root / np.sqrt(gain.decay)
        gamma = _worst_norm(errors, gain, root, shrunk, root @ np.hstack(noise))
        rate = np.sqrt(gain.decay) * _worst_norm(errors, gain, root, shrunk, root[:, :0])
    except np.linalg.LinAlgError:
        return None
    if not gamma**2 * gain.decay < _SLOWEST_RATE:
        return None
    level = gamma * np.sqrt(gain.weights.sum() / (1 - gamma**2 * gain.decay))
    return Ellipsoid(root, inverse_root, float(rate), float(level))


def uses_vertices(errors: ErrorSystem) -> bool:
    """Whether the slopes have few enough corners to go over them all."""
    blocks = errors.scaled.slopes.blocks
    return len(blocks) <= MOST_VERTEX_BLOCKS and all(b.state is not None for b in blocks)


def _worst_norm(
    errors: ErrorSystem, gain: ObserverGain, left: Array, right: Array, noise: Array
) -> float:
    """Bound ``‖[left Ā(Δ) right, noise]‖`` over all slopes."""
    n, blocks = errors.n, errors.scaled.slopes.blocks
    if uses_vertices(errors) and not gain.multipliers.size:
        corners = left @ errors.vertices()[:, :n] @ right
        return MARGIN * max(float(spectral_norm(np.hstack([A, noise]))) for A in corners)
    if len(gain.multipliers) != len(blocks):
        return np.inf
    # The S-procedure: add m (‖F z‖² − ‖p‖²) ≥ 0 for each block, and maximise ‖M z + E p‖² over p.
    M = np.hstack([left @ errors.from_error[:n] @ right, noise])
    E = left @ errors.from_state[:n] @ np.hstack([b.left for b in blocks])
    F = np.vstack([b.right for b in blocks]) @ right
    m = np.repeat(gain.multipliers, [len(b.right) for b in blocks])
    cross = np.linalg.solve(np.linalg.cholesky(np.diag(m) - E.T @ E), E.T @ M)
    form = M.T @ M + cross.T @ cross
    form[:n, :n] += F.T @ (m[:, None] * F)
    return MARGIN * float(np.sqrt(np.linalg.eigvalsh(form)[-1]))
