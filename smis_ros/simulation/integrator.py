"""Follow a continuous mode through one period, in several parts."""

from __future__ import annotations

import numpy as np

from smis_ros.arrays import Array
from smis_ros.model.discretise import zero_order_hold
from smis_ros.model.system import Mode


class Integrator:
    """The exponential midpoint rule: exact for the linear part, of second order in the rest."""

    def __init__(self, mode: Mode, parts: int) -> None:
        assert mode.flow is not None
        self._mode, self._flow, self._parts = mode, mode.flow, parts
        self._half, self._whole = (
            zero_order_hold(mode.flow.A, mode.flow.period / count) for count in (2 * parts, parts)
        )

    def advance(self, x: Array, u: Array, d: Array, onset: float) -> Array:
        """The state a period later, if `d` acts from the share `onset` of it on."""
        known = self._flow.B @ u + self._flow.constant
        for share in np.clip(np.arange(1, self._parts + 1) - onset * self._parts, 0, 1):
            middle = self._half[0] @ x + self._half[1] @ (known + self._rest(x, u, share * d))
            x = self._whole[0] @ x + self._whole[1] @ (known + self._rest(middle, u, share * d))
        return x

    def _rest(self, x: Array, u: Array, d: Array) -> Array:
        mode = self._mode
        rate = mode.unknown_direction(x, u) @ d
        if mode.terms:
            rate += self._flow.E @ np.where(self._flow.E.any(axis=0), mode.term_values(x, u), 0.0)
        return rate
