"""The errors of one mode's observer while that mode is true.

With ``e = x − x̂``, ``Δf = f(x, u) − f(x̂, u)`` and ``v⁺`` the next sample's noise::

    s     = Δf − G direct (C e + v) + W w
    e⁺    = s − (G delayed + L residual) (C s + v⁺)
    r⁺    = residual (C s + v⁺)
    d − d̂ = −direct (C e + v) − delayed (C s + v⁺)

The three left-hand sides are stacked into one vector. Its *limits* are a bound on each entry,
followed by bounds on the norms of the three parts.
"""

from __future__ import annotations

import itertools
from dataclasses import dataclass

import numpy as np

from smis_ros.arrays import Array
from smis_ros.gains.decoupling import Decoupling
from smis_ros.gains.rounding import product
from smis_ros.gains.scaling import ScaledMode
from smis_ros.model.noise import Noise

STATE_NORM, RESIDUAL_NORM, INPUT_NORM = -3, -2, -1


@dataclass(frozen=True, eq=False)
class ErrorSystem:
    """The stacked errors, as a sum of one matrix for each thing that causes them.

    `from_state` takes anything added to the next state, such as ``W w`` and the remainder.
    """

    scaled: ScaledMode
    from_error: Array
    from_state: Array
    from_noise: Array
    from_next_noise: Array

    @property
    def n(self) -> int:
        """The number of states."""
        return self.from_error.shape[1]

    @property
    def from_process(self) -> Array:
        """The effect of the process noise."""
        return self.from_state @ self.scaled.mode.W

    @property
    def noises(self) -> list[tuple[Array, Noise]]:
        """The effect and the bound of `w`, `v` and `v⁺`."""
        mode = self.scaled.mode
        return [
            (self.from_process, mode.process),
            (self.from_noise, mode.measurement),
            (self.from_next_noise, mode.measurement),
        ]

    def noise_groups(self) -> list[Array]:
        """The effects of independent noises that each lie in a unit ball."""
        groups = []
        for effect, noise in self.noises:
            sized = effect * noise.peak
            groups += [sized] if noise.ball else list(sized.T[:, :, None])
        return groups

    def vertices(self) -> Array:
        """`from_error` at each corner of the slopes. All blocks must be scalar."""
        parts = [self.from_state @ b.left @ b.right for b in self.scaled.slopes.blocks]
        corners = itertools.product((-1.0, 1.0), repeat=len(parts))
        return np.array(
            [
                self.from_error + sum(s * part for s, part in zip(signs, parts, strict=True))
                for signs in corners
            ]
        )

    def parts(self, stacked: Array) -> tuple[Array, Array, Array]:
        """Split the last axis but one into state, weighted residual and input."""
        weights = residual_weights(self.scaled)[:, None]
        state, residual, unknown = np.split(stacked, [self.n, self.n + len(weights)], axis=-2)
        return state, residual * weights, unknown

    def gauge(self, effect: Array, ball: bool) -> Array:
        """The limits of ``effect @ ω`` for `ω` in the unit ball or box. Leading axes are kept."""
        if ball:
            entries = np.linalg.norm(effect, axis=-1)
            norms = [spectral_norm(part) for part in self.parts(effect)]
        else:
            entries = np.abs(effect).sum(axis=-1)
            norms = [np.linalg.norm(part, axis=-2).sum(axis=-1) for part in self.parts(effect)]
        return np.concatenate([entries, np.stack(norms, axis=-1)], axis=-1)

    def noise_gauge(self, effect: Array, noise: Noise) -> Array:
        """The limits of ``effect @ ω`` for `ω` within a declared peak bound."""
        return self.gauge(effect * noise.peak, noise.ball)

    def hypercube(self, limits: Array) -> Array:
        """Bound the three norms by the corner of the box that holds the entries."""
        corners = self.parts(limits[..., :STATE_NORM, None])
        return np.stack([np.linalg.norm(part[..., 0], axis=-1) for part in corners], axis=-1)

    def tightened(self, limits: Array) -> Array:
        """Replace each norm by its hypercube bound where that is smaller."""
        norms = np.minimum(limits[..., STATE_NORM:], self.hypercube(limits))
        return np.concatenate([limits[..., :STATE_NORM], norms], axis=-1)


def error_system(scaled: ScaledMode, parts: Decoupling, L: Array) -> ErrorSystem:
    """Write out the error equations for the gain `L`, which has one column per output."""
    mode = scaled.mode
    n, outputs = L.shape
    p = mode.G.shape[1]
    correction = product(mode.G, parts.delayed, product(L, parts.residual))
    from_next_noise = np.vstack([-correction, parts.residual, -parts.delayed])
    from_state = product(from_next_noise, mode.C, np.eye(n + outputs + p, n))
    direct = np.vstack([np.zeros((n + outputs, outputs)), -parts.direct])
    from_noise = product(-from_state, product(mode.G, parts.direct), direct)
    from_error = product(from_noise, mode.C, product(from_state, scaled.A))
    return ErrorSystem(scaled, from_error, from_state, from_noise, from_next_noise)


def residual_weights(scaled: ScaledMode) -> Array:
    """Channels with bounds of their own count in multiples of those, as their units may differ."""
    scale = scaled.output_scale
    return np.ones_like(scale) if scaled.mode.measurement.ball else 1 / scale


def spectral_norm(matrices: Array) -> Array:
    """The largest singular value over the last two axes, zero for an empty matrix."""
    if min(matrices.shape[-2:]) <= 1:
        return np.sqrt((matrices**2).sum(axis=(-2, -1)))
    return np.linalg.svd(matrices, compute_uv=False)[..., 0]
