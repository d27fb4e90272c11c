"""The zero-order hold."""

from __future__ import annotations

import math

import numpy as np

from smis_ros.arrays import Array

_SERIES_TERMS = 16


def zero_order_hold(A: Array, period: float) -> tuple[Array, Array]:
    """Return ``exp(A T)`` and ``Γ = ∫₀ᵀ exp(A s) ds``, so that ``x⁺ = exp(A T) x + Γ b``.

    A series over a short step is doubled up to the period. Only products of `A` occur, so a zero
    that the structure of `A` forces stays exactly zero, and carrying ``F = exp(A h) − I`` keeps the
    digits of slow states beside fast ones. Loading a model also stays free of scipy's import.
    """
    identity = np.eye(len(A))
    doublings = max(0, math.frexp(float(np.abs(A).sum(axis=1).max()) * period)[1] + 1)
    h = math.ldexp(period, -doublings)
    series = identity
    for k in range(_SERIES_TERMS, 1, -1):
        series = identity + (h / k) * A @ series
    integral = h * series
    F = A @ integral
    for _ in range(doublings):
        integral = 2 * integral + F @ integral
        F = 2 * F + F @ F
    return identity + F, integral
