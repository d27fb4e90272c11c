"""Limits of the errors from their unrolled equations: the triangle and hypercube bounds.

``ξ = e − (effect of v on e)`` does not depend on the newest noise, so unrolling `ξ` counts each
noise sample once. The nonlinear remainder enters as one more noise, as large as the error limit
of its own step allows.
"""

from __future__ import annotations

import numpy as np

from smis_ros.arrays import Array
from smis_ros.gains.ellipsoid import Ellipsoid
from smis_ros.gains.error_system import STATE_NORM, ErrorSystem

_NEGLIGIBLE = 1e-6
_MOST_LAGS = 2000
_MOST_ROUNDS = 200


class Unrolled:
    """What each noise adds to the limits, for each number of steps ago."""

    def __init__(self, errors: ErrorSystem, lags: int) -> None:
        n, mode = errors.n, errors.scaled.mode
        self._errors = errors
        #: `of_error[i]` is the effect of the error ``i + 1`` steps ago.
        self.of_error = np.empty((lags, *errors.from_error.shape))
        self.of_error[0] = errors.from_error
        for i in range(1, lags):
            self.of_error[i] = self.of_error[i - 1] @ errors.from_error[:n]
        noise = self._lagged(errors.from_noise)
        both_ways = noise + self.of_error @ errors.from_next_noise[:n]
        self._newest = errors.noise_gauge(errors.from_next_noise, mode.measurement)
        self._oldest = errors.noise_gauge(noise, mode.measurement)
        self._measurement = errors.noise_gauge(both_ways, mode.measurement)
        self._process = errors.noise_gauge(self._lagged(errors.from_process), mode.process)
        blocks = errors.scaled.slopes.blocks
        self._argument = [STATE_NORM if b.state is None else b.state for b in blocks]
        self._remainder = np.zeros((lags, len(blocks), len(self._newest)))
        for i, block in enumerate(blocks):
            self._remainder[:, i] = errors.gauge(self._lagged(errors.from_state @ block.left), True)

    def steady(self, ellipsoid: Ellipsoid, reach: float, known: Array) -> Array:
        """Improve the steady limits `known`, given that ``‖ξ‖`` stays within `reach`."""
        tail = reach * self._errors.gauge(self.of_error[-1] @ ellipsoid.inverse_root, True)
        noise = self._newest + (self._measurement + self._process).sum(axis=0) + tail
        remainder = self._remainder.sum(axis=0)
        for _ in range(_MOST_ROUNDS):
            bound = self._errors.tightened(noise + known[self._argument] @ remainder)
            previous, known = known, np.minimum(known, bound)
            if (previous <= known * (1 + _NEGLIGIBLE)).all():
                break
        return known

    def from_start(self, radius: float, known: Array, ball: bool = True) -> tuple[Array, Array]:
        """Limits at steps 1, 2, ... after a start with ``‖e‖ ≤ radius``, one per row of `known`.

        Returns the triangle sums themselves, and the least of them, their hypercube and `known`.
        Without `ball`, `radius` bounds each entry of the first error instead.
        """
        steps = len(known)
        sums = self._newest + np.cumsum(self._measurement + self._process, axis=0)[:steps]
        sums += (self._oldest - self._measurement)[:steps]
        sums += radius * self._errors.gauge(self.of_error[:steps], ball)
        best = np.empty_like(sums)
        arguments = np.full((steps + 1, len(self._argument)), radius)
        for k in range(steps):
            sums[k] += np.tensordot(arguments[k::-1], self._remainder[: k + 1], 2)
            best[k] = np.minimum(known[k], self._errors.tightened(sums[k]))
            arguments[k + 1] = best[k, self._argument]
        return sums, best

    def _lagged(self, effect: Array) -> Array:
        return np.concatenate([effect[None], self.of_error[:-1] @ effect[: self._errors.n]])


def lags_to_forget(rate: float) -> int:
    """The number of steps after which an error is negligible, within a limit on the work."""
    return min(_MOST_LAGS, 2 + int(np.log(_NEGLIGIBLE) / np.log(max(rate, _NEGLIGIBLE))))
