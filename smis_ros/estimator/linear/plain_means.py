"""Widen the estimates of unknown inputs so that they hold the plain mean over each period.

The next state shows `m̂`, the mean weighted by the plant's response, in which a lag forgets the
start of the period. An input that stays on one side of `c` has a plain mean `m` with::

    m − m̂ = (r − 1) (m̂ − c),    1 − less ≤ r ≤ 1 + more

where `c` is zero or the `m̂` of the period before, and `less` and `more` come from `Sway`.
"""

from __future__ import annotations

import numpy as np

from smis_ros.arrays import FINITE, UNBOUNDED, Array, Index
from smis_ros.estimator.estimate import Sets
from smis_ros.gains.bundle import Gains


class PlainMeans:
    """Keeps, for each recent period, how far `m` may be above and below `m̂`.

    Attributes:
        needed: Whether the two can differ for any unknown input.
    """

    def __init__(self, gains: Gains) -> None:
        shape = len(gains.modes), max(len(mode.unknown_inputs) for mode in gains.model.modes)
        self._less, self._more = np.zeros((2, *shape))
        for q, mode in enumerate(gains.modes):
            sway = mode.scaled.columns.sways[1]
            of_period = (
                np.abs(mode.scaled.mode.H).sum(axis=0) == 0
            )  # `H` shows the value at the sample
            self._less[q, : len(of_period)] = sway.mean_less * of_period
            self._more[q, : len(of_period)] = sway.mean_more * of_period
        self.needed = bool(self._more.any())
        self._gaps = np.zeros((gains.model.window, 2, *shape))
        self._newest = 0
        self.reset()

    def reset(self) -> None:
        """The first period has none before it, so its `c` is zero."""
        self._before = self._gaps[0] * 0.0

    def widened(self, step: int, inputs: Sets) -> Sets:
        """Take the sets of `m̂` at a step, and give those of `m`."""
        centres, halves = inputs.box_centres, np.minimum(inputs.half_widths, UNBOUNDED)
        ends = np.array([halves + centres, halves - centres])  # the most of m̂, and of −m̂
        apart = ends + self._before[::-1]  # the most of m̂ − c, and of c − m̂
        if step:
            self._before = np.maximum(ends, 0.0)
        self._newest = (self._newest + 1) % len(self._gaps)
        gaps = np.maximum(self._more * apart, self._less * apart[::-1])
        self._gaps[self._newest] = gaps
        shift, spread = _as_interval(gaps)
        radii = inputs.radii + np.sqrt(np.add.reduce(spread * spread, 1))
        return Sets(inputs.centres + shift, radii, centres + shift, inputs.half_widths + spread)

    def of_spans(self, places: Index, spans: Index) -> tuple[Array, Array]:
        """What to add to the centre and the limit of means of `m̂` over the newest `spans`.

        `places` counts the unknown inputs of all modes, padding included.
        """
        ages = np.arange(len(self._gaps))
        totals = self._gaps.take(self._newest - ages, 0, mode="wrap").cumsum(0)
        own = totals.reshape(len(ages), 2, -1)[spans - 1, :, places]
        return _as_interval(own.T / spans)


def _as_interval(gaps: Array) -> tuple[Array, Array]:
    """The middle and the half-width of the interval from ``−gaps[1]`` to ``gaps[0]``."""
    spread = (gaps[0] + gaps[1]) / 2
    shift = gaps[0] - spread
    unbounded = spread > FINITE
    shift[unbounded], spread[unbounded] = 0.0, np.inf
    return shift, spread
