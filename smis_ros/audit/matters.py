"""Which faults matter. Nothing here depends on the noise bounds, which are what is on trial."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from smis_ros.arrays import Array, Mask
from smis_ros.audit.stretch import Timing, held, moving_mean
from smis_ros.model.system import Model

#: The share of a signal's ordinary level that matters, unless the model declares a size. With
#: more, a sensor could die unjudged in gentle motion. With less, ordinary slip would count.
_SHARE = 0.5
#: The percentile of a signal's size that is its ordinary level. It leaves out the briskest moments.
_ORDINARY = 95
#: An ordinary level is at least this share of the largest value that calibration saw. Otherwise a
#: recording of a creeping robot would make its creeping ordinary.
_OF_SPAN = 0.5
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

    def __init__(self, model: Model, signals: Array, timing: Timing) -> None:
        self._timing, filled = timing, held(signals)
        padded = np.pad(filled, ((0, timing.smoothing - 1), (0, 0)), mode="edge")
        self._smoothed = np.abs(moving_mean(padded, timing.smoothing))
        spans = [model.calibrated.get(name, (0.0,)) for name in model.outputs + model.inputs]
        levels = np.maximum(
            np.percentile(self._smoothed, _ORDINARY, axis=0),
            [_OF_SPAN * max(map(abs, span)) for span in spans],
        )
        bends = np.diff(filled, 2, axis=0, prepend=filled[:1], append=filled[-1:])
        scatter = bends.std(axis=0) / np.sqrt(6)
        self._usual = np.maximum(levels, _MOVING * scatter)
        sizes = np.where(levels > _MOVING * scatter, _SHARE * levels, np.inf)
        self.sizes = sizes[: len(model.outputs)]
        for column, size in _declared(model):
            self.sizes[column] = size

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

    def moving(self) -> Mask:
        """By step and output, whether its death would matter there."""
        return self._smoothed[:, : len(self.sizes)] > self.sizes

    def _relative(self, errors: Array) -> Array:
        smoothed = moving_mean(errors, self._timing.smoothing)
        return np.asarray((np.abs(smoothed) / self.sizes).max(axis=1))


def _declared(model: Model) -> Iterator[tuple[int, float]]:
    """The error of each output that a mode's `matters` speaks of. The smallest comes last."""
    modes = [mode for mode in model.modes if mode.matters]
    for mode in sorted(modes, key=lambda mode: -(mode.matters or 0)):
        effects = np.abs(mode.H).max(axis=1, initial=0.0)
        for column in np.flatnonzero(effects).tolist():
            yield column, effects[column] * mode.matters
