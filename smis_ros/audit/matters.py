"""Which faults matter. Nothing here depends on the noise bounds, which are what is on trial."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from smis_ros.arrays import Array
from smis_ros.audit.stretch import Timing, held, moving_mean
from smis_ros.model.system import Model

#: The share of a signal's ordinary level that matters, unless the model declares a size. With
#: more, a sensor could die unjudged in gentle motion. With less, ordinary slip would count.
_SHARE = 0.5
#: The percentile of a signal's size that is its ordinary level. It leaves out the briskest moments.
_ORDINARY = 95
#: A signal moves if its level is this many times its scatter from one sample to the next.
_MOVING = 5.0
#: The share of a trial's judged part for which an error must last. Stop-and-go motion has a half.
_LASTING = 1 / 3


class Yardstick:
    """For each output, the error that matters.

    That is what a mode on that output declares. Otherwise it is half of the output's ordinary
    level, so that a dead sensor or motor in ordinary motion counts.

    Attributes:
        sizes: Of the outputs; infinite for one that shows only noise and has no declared size.
    """

    def __init__(
        self, model: Model, signals: Array, timing: Timing, declared: Mapping[int, float]
    ) -> None:
        self._timing, filled = timing, held(signals)
        self._smoothed = np.abs(moving_mean(filled, timing.smoothing))
        levels = np.percentile(self._smoothed, _ORDINARY, axis=0)
        scatter = np.diff(filled, 2, axis=0).std(axis=0) / np.sqrt(6)
        self._usual = np.maximum(levels, _MOVING * scatter)
        sizes = np.where(levels > _MOVING * scatter, _SHARE * levels, np.inf)
        self.sizes = sizes[: len(model.outputs)]
        self.sizes[list(declared)] = list(declared.values())

    def usual_size(self, column: int) -> float:
        """A first guess at a fault's size in an output or an input."""
        return float(self._usual[column]) or 1.0

    def excess(self, errors: Array) -> float:
        """How many times the size that matters the outputs' errors are. From 1 on, they matter."""
        worst = np.sort(self._relative(errors[: self._timing.judged]))
        return float(worst[int(len(worst) * (1 - _LASTING))])

    def steps_that_matter(self, errors: Array) -> list[int]:
        """Those, from the onset, up to which the mean error is above the size that matters."""
        return (np.flatnonzero(self._relative(errors) >= 1) + self._timing.smoothing - 1).tolist()

    def motion(self) -> Array:
        """By onset and output, the share of the judged steps at which its death would matter."""
        moving = self._smoothed[:, : len(self.sizes)] > self.sizes
        return moving_mean(moving.astype(float), self._timing.judged - self._timing.smoothing + 1)

    def _relative(self, errors: Array) -> Array:
        smoothed = moving_mean(errors, self._timing.smoothing)
        return np.asarray((np.abs(smoothed) / self.sizes).max(axis=1))
