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

_SIDES = np.array([1.0, -1.0])[:, None, None]


class PlainMeans:
    """Keeps the boxes of `m̂` for a window of periods.

    Attributes:
        needed: Whether the two can differ for any unknown input.
    """

    def __init__(self, gains: Gains) -> None:
        shape = len(gains.modes), max(len(mode.unknown_inputs) for mode in gains.model.modes)
        self._less, self._more = np.zeros((2, *shape))
        for q, mode in enumerate(gains.modes):
            sway = mode.scaled.columns.sways[1]
            of_period = ~np.ravel(mode.scaled.mode.H.any(axis=0))  # `H` shows the sampled value
            self._less[q, : len(of_period)] = sway.mean_less * of_period
            self._more[q, : len(of_period)] = sway.mean_more * of_period
        self.needed = bool(self._more.any())
        self._recent = np.zeros((gains.model.window + 1, 2, *shape))
        self._newest, self._none = 0, np.zeros((2, *shape))
        self.reset()

    def reset(self) -> None:
        """The first period has none before it, so its `c` is zero."""
        self._last: Array = self._none
        self._recent[self._newest] = self._last

    def note(self, step: int, boxes: Array) -> Array:
        """Take the centres and the half-widths of `m̂` at a step, and give those of the last."""
        before, self._last = self._last, boxes if step else self._none
        self._newest = (self._newest + 1) % len(self._recent)
        self._recent[self._newest] = self._last
        return before

    def widened(self, inputs: Sets, before: Array) -> Sets:
        """The sets of `m`, given those of `m̂` and what `note` gave for their step."""
        boxes = np.array([before, (inputs.box_centres, inputs.half_widths)])
        shift, spread = _as_interval(self._gaps(boxes)[0])
        radii = inputs.radii + np.sqrt(np.add.reduce(spread * spread, 1))
        centres, halves = inputs.box_centres + shift, inputs.half_widths + spread
        return Sets(inputs.centres + shift, radii, centres, halves)

    def of_spans(self, places: Index, spans: Index) -> tuple[Array, Array]:
        """What to add to the centre and the limit of means of `m̂` over the newest `spans`.

        `places` counts the unknown inputs of all modes, padding included.
        """
        order = np.arange(self._newest + 1, self._newest + 1 + len(self._recent))
        totals = self._gaps(self._recent.take(order, 0, mode="wrap"))[::-1].cumsum(0)
        own = totals.reshape(len(totals), 2, -1)[spans - 1, :, places]
        return _as_interval(own.T / spans)

    def _gaps(self, boxes: Array) -> Array:
        """How far `m` may be above and below `m̂`, in each period but the first of these."""
        centres, halves = boxes[:, :1], np.minimum(boxes[:, 1:], UNBOUNDED)
        ends = halves + _SIDES * centres  # the most of m̂, and of −m̂
        apart = ends[1:] + np.maximum(ends[:-1, ::-1], 0.0)  # the most of m̂ − c, and of c − m̂
        return np.maximum(self._more * apart, self._less * apart[:, ::-1])


def _as_interval(gaps: Array) -> tuple[Array, Array]:
    """The middle and the half-width of the interval from ``−gaps[1]`` to ``gaps[0]``."""
    spread = (gaps[0] + gaps[1]) / 2
    shift = gaps[0] - spread
    unbounded = spread > FINITE
    shift[unbounded], spread[unbounded] = 0.0, np.inf
    return shift, spread
