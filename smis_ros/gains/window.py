"""A mode's equations over a window of samples, and what a weighted sum of them proves.

Weigh each output equation by `h` and each state equation by `λ`, and add them up. With
``θ = (h, λ)``, and `K θ` the weight that is left on each state and unknown input::

    Σ h (y − D u − offset − F φ) − Σ λ (B u + drift + E φ)  =  (K θ) · (x, d)  +  Σ h v + Σ λ W w

The left side is data. With ``K θ = 0`` it is noise alone, which is a test. With `K θ` a unit vector
it estimates one coordinate. Either way the bound is the worst case of the noise on the right.
Neither needs a stable observer, a rank condition or a starting state.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from smis_ros.arrays import FINITE, Array, Index, Mask, kron
from smis_ros.gains.rounding import MARGIN, product
from smis_ros.gains.scaling import ScaledMode
from smis_ros.gains.window_noise import WindowNoise

#: The target of a row that is a test. Others count the newest states, then the unknown inputs.
TEST = -1
_LEAK = 1e-11  # the share of a row's weights that may fail to cancel
_TARGET_ERROR = 1e-7


@dataclass(frozen=True, eq=False)
class Rows:
    """Weighted sums over one window. Each array has one row per sum.

    Attributes:
        tracked: For each term, whether it is evaluated at the estimate or enclosed.
            Any other term of the state counts as noise within its range of values.
        weights: `θ`, in the model's units.
        mean_weights: The part of the noise that is charged to bounds on its mean.
        labels: What each test looks for.
    """

    length: int
    tracked: Mask
    weights: Array
    mean_weights: Array
    targets: Index
    labels: tuple[str, ...]

    def take(self, chosen: Index) -> Rows:
        """Keep some of the rows."""
        return replace(
            self,
            weights=self.weights[chosen],
            mean_weights=self.mean_weights[chosen],
            targets=self.targets[chosen],
            labels=tuple(self.labels[i] for i in chosen),
        )


class Proof(NamedTuple):
    """For each row, the worst case of the declared noise, and what it fails to cancel.

    Attributes:
        usual: What the enclosures are expected to add to `bounds`. This is no proof.
    """

    bounds: Array
    leak: Array
    usual: Array | float = 0.0


class Window:
    """The equations of `length` samples. Scaled weights are ``θ · scale``."""

    def __init__(self, scaled: ScaledMode, length: int, tracked: Mask) -> None:
        mode, slopes, E, F = scaled.mode, scaled.slopes, scaled.columns.E, scaled.columns.F
        self.scaled, self.length, self.tracked = scaled, length, tracked
        known = tracked | ~slopes.of_state
        free = ~known & ((slopes.radius > FINITE) | F.any(axis=0))
        ranged = ~known & ~free
        self.A = mode.A + E[:, tracked] @ slopes.middle[tracked]
        self.G, self.H = np.hstack([mode.G, E[:, free]]), np.hstack([mode.H, F[:, free]])
        drift = mode.drift + E[:, ranged] @ slopes.centre[ranged]
        #: The effect of ``(u, 1, φ̃)`` on the next state, on the output, and on its own state.
        self._on_state = np.column_stack([mode.B, drift, E * known])
        self._on_output = np.column_stack([mode.D, mode.offset, F * known])
        self._on_arrival = np.column_stack([0 * mode.B, 0 * drift, scaled.columns.E_next * known])
        self._ranged = E[:, ranged] * slopes.radius[ranged]
        self.scale = np.concatenate(
            [np.tile(scaled.output_scale, length), np.tile(scaled.state_scale, length - 1)]
        )
        self._unknown_scale = scaled.scale_of(self.G, self.H)

    def effect(self, on_state: Array, on_output: Array) -> Array:
        """Map `θ` to its weight on a signal that enters by these columns, sample by sample."""
        steps = np.eye(self.length)
        return np.hstack([kron(steps, on_output.T), kron(steps[:, :-1], on_state.T)])

    @cached_property
    def constraints(self) -> Array:
        """`K`, on scaled weights."""
        n, outputs = len(self.A), self.length * len(self.H)
        states = self.effect(self.A, self.scaled.mode.C)
        states[n:, outputs:] -= np.eye(n * (self.length - 1))
        K = np.vstack([states, self.effect(self.G, self.H)])
        return self._latent_scale[:, None] * K / self.scale

    @cached_property
    def noise(self) -> WindowNoise:
        """`v`, `w`, and the terms that are known only by their range."""
        mode = self.scaled.mode
        noise = WindowNoise.of_outputs(self.length, mode.measurement)
        return noise.plus(mode.W, mode.process).plus(self._ranged)

    def usual_noise(self, widths: Array | None = None) -> WindowNoise:
        """`noise`, and the tracked signals at their usual `widths`: what design makes least."""
        widths = self.scaled.slopes.usual if widths is None else widths
        if not (doubted := np.flatnonzero(self.tracked & (widths > 0))).size:
            return self.noise
        on_state, on_output, on_arrival = (
            M[:, doubted - len(widths)] * widths[doubted]
            for M in (self._on_state, self._on_output, self._on_arrival)
        )
        effect = self.effect(on_state, on_output)
        effect[:, self.length * len(self.H) :] += kron(np.eye(self.length)[:, 1:], on_arrival.T)
        return self.noise.with_effect(effect[effect.any(axis=1)].T)

    def wanted(self, targets: Index) -> Array:
        """What `constraints` must give for each target."""
        n = len(self.A)
        newest_state = n * (self.length - 1) + targets
        last_input = n * self.length + self.G.shape[1] * (self.length - 2) + targets - n
        places = np.where(targets < n, newest_state, last_input)[targets != TEST]
        wanted = np.zeros((len(targets), len(self._latent_scale)))
        wanted[targets != TEST, places] = self._latent_scale[places]
        return wanted

    def leak(self, weights: Array, targets: Index) -> Array:
        """How much of the scaled states and unknown inputs each row fails to cancel."""
        h, lam = self.split(weights)  # `K θ` sample by sample, since `K` is mostly zeros
        on_states = h @ self.scaled.mode.C + lam @ self.A - np.roll(lam, 1, axis=1)
        on_unknowns = h @ self.H + lam @ self.G
        parts = [on.reshape(len(on), self.length * on.shape[2]) for on in (on_states, on_unknowns)]
        left = np.hstack(parts) * self._latent_scale
        return np.abs(left - self.wanted(targets)).sum(axis=1)

    def holds(self, weights: Array, targets: Index, strictness: float = 1.0) -> Mask:
        """Whether each row cancels all that it must, to rounding error."""
        leak = strictness * self.leak(weights, targets)
        target = self.wanted(targets).sum(axis=1)
        size = np.abs(weights * self.scale)[:, : self.length * len(self.H)].sum(axis=1) + target
        return (leak < _LEAK * size) & ((targets == TEST) | (leak <= _TARGET_ERROR * target))

    def bounds(self, rows: Rows) -> Array:
        """The worst case of the declared noise in each row."""
        return MARGIN * self.noise.worst_case(rows.weights, rows.mean_weights)

    def prove(self, rows: Rows) -> Proof:
        """Work out what the estimator needs to know of rows that hold."""
        leak = self.leak(rows.weights, rows.targets)
        return Proof(self.bounds(rows), leak, self.usual_growth(rows.weights))

    def usual_growth(self, weights: Array) -> Array | float:
        """What enclosures of the usual widths add to the bound of each row."""
        if not (usual := self.scaled.slopes.usual * self.tracked).any():
            return 0.0
        return np.asarray(np.abs(self.on_data(weights)[..., -len(usual) :]).sum(axis=1) @ usual)

    def split(self, weights: Array) -> tuple[Array, Array]:
        """`h` and `λ` by row, sample and channel. The newest sample's `λ` is zero."""
        padded = np.hstack([weights, np.zeros((len(weights), len(self.A)))])
        h, lam = np.split(padded, [self.length * len(self.H)], axis=1)
        shape = (len(weights), self.length)
        return h.reshape(*shape, len(self.H)), lam.reshape(*shape, len(self.A))

    def on_data(self, weights: Array) -> Array:
        """The weights on ``(y, u, 1, φ̃)``, by row and sample."""
        h, lam = self.split(weights)
        effects = np.vstack([self._on_output, self._on_state, self._on_arrival])
        known = -product(np.concatenate([h, lam, np.roll(lam, 1, axis=1)], axis=2), effects)
        size = np.abs(weights * self.scale).max(axis=1, initial=0.0)[:, None, None]
        scale = self.scaled.scale_of(self._on_state, self._on_output)
        known[np.abs(known) * scale <= 1e-13 * size] = 0.0
        return np.concatenate([h, known], axis=2)

    @cached_property
    def _latent_scale(self) -> Array:
        scales = self.scaled.state_scale, self._unknown_scale
        return np.concatenate([np.tile(scale, self.length) for scale in scales])
