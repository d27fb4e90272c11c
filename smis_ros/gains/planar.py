"""Limits from the reachable error set itself, which is affordable with two states.

The set of `ξ` (see `unrolled`) is held as its support function on a fan of directions. A support
function is sublinear, so between two of them the blend of their values bounds it from above.
"""

from __future__ import annotations

import numpy as np

from smis_ros.arrays import Array
from smis_ros.gains.ellipsoid import Ellipsoid
from smis_ros.gains.error_system import STATE_NORM, ErrorSystem
from smis_ros.model.noise import Noise

_DIRECTIONS = 128  # over half a turn, as the set is symmetric
_GAP = np.pi / _DIRECTIONS
_FAN = np.column_stack([f(_GAP * np.arange(_DIRECTIONS)) for f in (np.cos, np.sin)])
_MOST_BLOCKS = 6
_MOST_ROUNDS = 400


def is_planar(errors: ErrorSystem) -> bool:
    """Whether `ReachableSet` applies."""
    blocks = errors.scaled.slopes.blocks
    return (
        errors.n == 2 and len(blocks) <= _MOST_BLOCKS and all(b.state is not None for b in blocks)
    )


class ReachableSet:
    """One step of the support function of `ξ`, and of the limits that follow from it."""

    def __init__(self, errors: ErrorSystem, ellipsoid: Ellipsoid) -> None:
        self._errors, mode = errors, errors.scaled.mode
        entries = len(errors.from_error)
        # Asked at each step: the fan for the next ξ, a fan for ‖e⁺‖, and each stacked entry.
        fans = np.vstack([_FAN @ ellipsoid.root, _FAN]) @ np.eye(2, entries)
        asked = np.vstack([fans, np.eye(entries)])
        self._of_error = asked @ errors.vertices()
        self._fresh = _support(asked @ errors.from_process, mode.process)
        newest = _support(asked @ errors.from_next_noise, mode.measurement)
        self._fresh[_DIRECTIONS:] += newest[_DIRECTIONS:]
        noise = asked @ errors.from_noise
        self._oldest = _support(noise, mode.measurement)
        both_ways = noise + self._of_error @ errors.from_next_noise[:2]
        self._measurement = _support(both_ways, mode.measurement)

        x, y = np.moveaxis(self._of_error @ ellipsoid.inverse_root, -1, 0)
        sector, angle = np.divmod(np.arctan2(y, x), _GAP)
        self._below = sector.astype(int) % _DIRECTIONS
        self._above = (self._below + 1) % _DIRECTIONS
        self._blend = np.hypot(x, y) * np.sin([_GAP - angle, angle]) / np.sin(_GAP)

    def steady(self, reach: float) -> Array:
        """Shrink the ellipsoid ``‖ξ‖ ≤ reach`` onto the set. Every round of it is sound."""
        support = np.full(_DIRECTIONS, reach)
        for _ in range(_MOST_ROUNDS):
            answers = self._step(support)
            previous, support = support, np.minimum(support, answers[:_DIRECTIONS])
            if (previous <= support * (1 + 1e-6)).all():
                break
        return self._limits(answers)

    def from_start(self, radius: float, steps: int) -> Array:
        """The limits at steps 1, 2, ... after a start with ``‖e‖ ≤ radius``."""
        first = radius * np.linalg.norm(self._of_error, axis=-1).max(axis=0)
        answers = [first + self._oldest + self._fresh]
        while len(answers) < steps:
            answers.append(self._step(answers[-1][:_DIRECTIONS]))
        return self._limits(np.array(answers))

    def _step(self, support: Array) -> Array:
        carried = self._blend[0] * support[self._below] + self._blend[1] * support[self._above]
        return (carried + self._measurement).max(axis=0) + self._fresh

    def _limits(self, answers: Array) -> Array:
        _, circle, entries = np.split(answers, [_DIRECTIONS, 2 * _DIRECTIONS], axis=-1)
        limits = np.concatenate([entries, np.full((*entries.shape[:-1], 3), np.inf)], axis=-1)
        limits[..., STATE_NORM] = circle.max(axis=-1) / np.cos(_GAP / 2)
        return self._errors.tightened(limits)


def _support(effect: Array, noise: Noise) -> Array:
    return np.linalg.norm(effect * noise.peak, ord=2 if noise.ball else 1, axis=-1)
