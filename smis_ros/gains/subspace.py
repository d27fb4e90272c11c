"""The weights that cancel a window's states and unknown inputs, and least squares among them."""

from __future__ import annotations

from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from smis_ros.arrays import Array, Index, Mask
from smis_ros.gains.rounding import without_dust
from smis_ros.gains.window import TEST, Rows, Window
from smis_ros.gains.window_noise import WindowNoise

_RANK = 1e-13
_RIDGE = 1e-10  # settles the weights that no noise depends on
#: New rows cancel this much better than a loader demands, so they pass on any other machine.
STRICTNESS = 10.0


class _Factors(NamedTuple):
    """The equations' pseudo-inverse and null space, and the usual noise in that space."""

    inverse: Array
    basis: Array
    usual: WindowNoise
    noise: Array
    noise_basis: Array
    gram: Array


class Subspace:
    """The solutions of ``K θ = target`` that put no weight on absent data.

    Args:
        absent: By sample, which of ``(y, u)`` are absent.
    """

    def __init__(self, window: Window, absent: Mask | None = None) -> None:
        self.window = window
        mode, outputs = window.scaled.mode, len(window.H)
        if absent is None:
            absent = np.zeros((window.length, outputs + mode.B.shape[1]), dtype=bool)
        self.usable = np.ones(len(window.scale), dtype=bool)
        self.usable[: window.length * outputs] = ~absent[:, :outputs].ravel()
        scale = window.scaled.scale_of(mode.B, mode.D)
        on_inputs = window.effect(mode.B * scale, mode.D * scale) / window.scale
        #: `K` and the weights on absent inputs, over the usable scaled weights.
        self.equations = np.vstack([window.constraints, on_inputs[absent[:, outputs:].ravel()]])[
            :, self.usable
        ]

    @cached_property
    def units(self) -> Array:
        """The weights that one unit of each usable scaled weight stands for."""
        return np.diag(1 / self.window.scale)[self.usable]

    @property
    def dimension(self) -> int:
        """The number of independent tests."""
        return len(self._factors.basis)

    def wanted(self, targets: Index) -> Array:
        """The right-hand side of `equations` for each target."""
        wanted = self.window.wanted(targets)
        return np.pad(wanted, ((0, 0), (0, len(self.equations) - wanted.shape[1])))

    def visibility(self, signatures: Array) -> Array:
        """The share of each signature that some test responds to, from 0 to 1."""
        scaled = signatures / self.window.scale
        seen = np.linalg.norm(scaled[:, self.usable] @ self._factors.basis.T, axis=1)
        return seen / np.maximum(np.linalg.norm(scaled, axis=1), 1e-300)

    def matched(self, signatures: Array) -> Array:
        """The tests with the least noise energy for their response to each signature."""
        seen = (signatures / self.window.scale)[:, self.usable] @ self._factors.basis.T
        scaled = np.linalg.solve(self._factors.gram, seen.T).T @ self._factors.basis
        return self._weights(scaled, np.full(len(signatures), TEST))

    def nearest(self, weights: Array, targets: Index) -> Array:
        """The solutions whose noise differs least from that of `weights`."""
        scaled, factors = weights * self.window.scale, self._factors
        noise = factors.usual.sized(weights)
        start = self._corrected(scaled[:, self.usable], targets)
        pull = (noise - start @ factors.noise.T) @ factors.noise_basis.T
        return self._weights(
            start + np.linalg.solve(factors.gram, pull.T).T @ factors.basis, targets
        )

    def holds(self, weights: Array, targets: Index) -> Mask:
        """Whether each row is sound and does without the absent data."""
        scaled = weights * self.window.scale
        inputs = scaled[:, self.usable] @ self.equations[len(self.window.constraints) :].T
        size = np.abs(scaled).max(axis=1, keepdims=True)
        unused = (np.abs(inputs) <= 1e-13 * size).all(axis=1) & ~scaled[:, ~self.usable].any(axis=1)
        return unused & self.window.holds(weights, targets, STRICTNESS)

    def refit(self, rows: Rows) -> tuple[Rows, Mask]:
        """Move each row that needs it into the subspace. Also tell which rows are now in it."""
        moved = ~self.holds(rows.weights, rows.targets)
        old, targets = rows.weights[moved], rows.targets[moved]
        new = self.nearest(old, targets)
        sizes = [np.abs(weights * self.window.scale).sum(axis=1) for weights in (new, old)]
        new[(targets == TEST) & (sizes[0] < 1e-6 * sizes[1])] = 0.0
        weights = rows.weights.copy()
        weights[moved] = new
        return replace(rows, weights=weights), self.holds(weights, rows.targets)

    @cached_property
    def _factors(self) -> _Factors:
        U, sigma, Vt = np.linalg.svd(self.equations)
        rank = int((sigma > _RANK * sigma.max(initial=1.0)).sum())
        inverse, basis = U[:, :rank] / sigma[:rank] @ Vt[:rank], Vt[rank:]
        usual = self.window.usual_noise()
        noise = usual.sized(self.units).T
        noise_basis = basis @ noise.T
        gram = noise_basis @ noise_basis.T
        gram += _RIDGE * gram.diagonal().max(initial=1.0) * np.eye(len(gram))
        return _Factors(inverse, basis, usual, noise, noise_basis, gram)

    def _corrected(self, scaled: Array, targets: Index) -> Array:
        left = self.wanted(targets) - scaled @ self.equations.T
        return scaled + left @ self._factors.inverse

    def _weights(self, scaled: Array, targets: Index) -> Array:
        weights = np.zeros((len(scaled), len(self.usable)))
        weights[:, self.usable] = without_dust(self._corrected(scaled, targets))
        return weights / self.window.scale
