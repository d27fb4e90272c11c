"""Whether an error splits into the parts that a model declares.

The estimator takes an error as ``e = v + s``. The scale parts allow ``|sₖ| ≤ allowedₖ``, and one
and the same `v` keeps to the peak and to the mean of every window. That asks more than each window
alone. In the sums ``Vₖ = v₁ + … + vₖ`` every condition bounds a difference::

    lowₖ ≤ Vₖ − Vₖ₋₁ ≤ highₖ,      |Vₖ − Vₖ₋ₙ| ≤ n · meanₙ

So `V` is lowered wherever it breaks one, as in a search for shortest paths, until it breaks none.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping

import numpy as np

from smis_ros.arrays import Array, Mask

#: After so many rounds there is taken to be no split. Fewer are quicker, and may widen a bound.
_ROUNDS = 60
#: The ratio to which `least_passing` finds its number.
_PRECISION = 1.03


class Split:
    """One channel's errors by row. A row that lacks this noise is `allowed` an infinite one."""

    def __init__(self, errors: Array, allowed: Array, starts: Mask) -> None:
        self._low, self._high, self._starts = errors - allowed, errors + allowed, starts

    def exists(self, peak: float, means: Mapping[int, float]) -> bool:
        """`means` has the bound of each window."""
        gaps = np.repeat(np.flatnonzero(self._starts)[1:], max(means, default=0))
        low = np.insert(np.maximum(self._low, -peak), gaps, -peak)
        high = np.insert(np.minimum(self._high, peak), gaps, peak)
        dust = 1e-9 * peak
        if (low > high + dust).any():
            return False
        least, most = np.cumsum([np.r_[0.0, np.minimum(low, high)], np.r_[0.0, high]], axis=1)
        V: Array = np.zeros(len(most))
        for _ in range(_ROUNDS):
            before = V
            V = most + np.minimum.accumulate(V - most)
            V = least + np.minimum.accumulate((V - least)[::-1])[::-1]
            for n, mean in means.items():
                V = _limit_rise(_limit_rise(V, n, n * mean)[::-1], n, n * mean)[::-1]
            if (before - V).max() <= dust * len(V):
                return True
        return False


def _limit_rise(V: Array, n: int, rise: float) -> Array:
    """The largest sums, none above `V`, with ``Vₖ ≤ Vₖ₋ₙ + rise``."""
    table = np.concatenate([V, np.zeros(-len(V) % n)]).reshape(-1, n)
    ramp = rise * np.arange(len(table))[:, None]
    return np.asarray((ramp + np.minimum.accumulate(table - ramp)).ravel()[: len(V)])


def least_passing(passes: Callable[[float], bool], low: float, high: float) -> float:
    """About the least number from `low`, which is positive, that passes. `high` is taken to."""
    if low >= high or passes(low):
        return low
    while high > _PRECISION * low:
        middle = min(math.sqrt(low * high), 2 * low)
        low, high = (low, middle) if passes(middle) else (middle, high)
    return high
