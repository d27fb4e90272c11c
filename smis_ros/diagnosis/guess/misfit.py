"""How badly each mode fits the recent past, as twice a negative log-likelihood ratio.

The true mode's tests read noise, whatever its fault. With `m` their recent means, `μ` their means
while all was well, and `C` the covariance of such a mean::

    χ²(x)  = xᵀ C⁻¹ x
    misfit = min(χ²(m) + χ²(μ), χ²(m − μ) + _OFFSETS) − _CREDIT · (tests that can tell)

The first form is for a robot without offsets of its own; its `χ²(μ)` is common to all modes, and at
most `_OFFSETS`. Bounds say little about the usual noise, so `C` is measured while all is well. To
it is added a share of the declared bounds, and of what uncertain data adds to the thresholds.
"""

from __future__ import annotations

import numpy as np

from smis_ros.arrays import Array
from smis_ros.diagnosis.guess.lasting_tests import lasting_tests
from smis_ros.estimator.linear.step_matrix import StepMatrix
from smis_ros.model.system import Model

#: Steps that are added up together. Fewer cost time; more delay the guess.
BATCH = 8
#: The recent past is a window, and at least so many batches. More names smaller faults, later.
_FEWEST_BATCHES = 6
#: The batches over which the healthy noise is learnt. Fewer are noisy; more adapt late.
_MEMORY = 64
#: The σ of a lasting error, as a share of its bound. Less takes a change of motion for a fault;
#: more names only large faults.
_OF_BOUND = 0.05
#: The misfit that a robot's own offsets cost. Less forgets a small fault; more takes them for one.
_OFFSETS = 25.0
#: What a mode earns for each test that could have told against it. Less favours untestable modes.
_CREDIT = 3.0
#: The weight from which a test counts as having run, and one that stands for none.
_RAN, _TINY = 0.01, 1e-9


class Misfit:
    """Arrays are by mode and test, padded with tests that never run.

    Attributes:
        pending: Steps that have been noted but not taken in.
        learnt: The batches from which the healthy noise is known.
    """

    def __init__(self, model: Model, matrix: StepMatrix) -> None:
        modes = [
            lasting_tests(mode, [pair for pair in matrix.blocks if pair[0].q == q])
            for q, mode in enumerate(model.modes)
        ]
        self.span = max(_FEWEST_BATCHES, model.window // BATCH)
        shape = len(modes), max(1, *map(len, modes))
        self._readings, self._places = matrix.readings, np.full(shape, matrix.nothing)
        self._thresholds, self._shrinks = np.ones((2, *shape))
        self._floor = np.zeros((*shape, shape[1]))
        for q, tests in enumerate(modes):
            for i, test in enumerate(tests):
                self._places[q, i], self._thresholds[q, i] = test.place, test.threshold
                self._shrinks[q, i] = _shrinking(test.on_noise, self.span)
                self._floor[q, i, : len(tests)] = [test.on_offsets @ t.on_offsets for t in tests]
        self._floor *= _OF_BOUND**2
        self._eye = np.eye(shape[1])
        self._noted = np.zeros((4 * BATCH, 2, *shape))
        self.reset()

    def reset(self) -> None:
        """Forget the healthy noise too."""
        self.learnt = 0
        self._usual = np.zeros((2, *self._places.shape))  # the sums of weights and of readings
        self._scatter, self._pairs = 0 * self._floor, np.zeros(self._places.shape)
        self.forget()

    def forget(self) -> None:
        """Begin the recent past anew."""
        self.pending = 0
        #: For each batch, the oldest first: the sums of weights, of readings and of thresholds.
        self._sums = np.zeros((0, 3, *self._places.shape))
        self._well = 0  # batches in a row without an alarm

    def note(self) -> None:
        """Keep the readings of this step."""
        self._readings.take(self._places, 1, self._noted[self.pending], "clip")
        self.pending += 1

    def take_in(self, is_well: bool) -> None:
        """Add up the pending readings. One counts less the more its threshold has widened."""
        readings, limits = self._noted[: self.pending].swapaxes(0, 1)
        weights = np.square(self._thresholds / np.maximum(limits, self._thresholds))
        readings = np.minimum(np.maximum(readings, -10 * limits), 10 * limits)
        parts = np.array([weights, weights * readings, weights * limits])
        new = np.add.reduceat(parts, range(0, self.pending, BATCH), 1).swapaxes(0, 1)
        sums, self.pending = np.concatenate([self._sums, new]), 0
        self._well = self._well + len(new) if is_well else 0
        leaving = max(len(sums) - self.span, 0)
        if leaving and self._well >= len(sums):
            self._learn(sums[: leaving + 1])
        self._sums = sums[leaving:]

    def of_modes(self, in_alarm: bool) -> Array:
        """The misfit of each. In an alarm, the recent past begins with the fault."""
        usual = self._usual[1] / (self._usual[0] + _TINY)
        steps, readings, limits = self._since_onset(usual) if in_alarm else self._sums.sum(axis=0)
        steps = steps + _TINY
        means, widening = readings / steps, np.maximum(limits / steps - self._thresholds, 0.0)
        sizes = self._shrinks * np.sqrt(self.span * BATCH / steps / (self._pairs + _TINY))
        noise = self._scatter * sizes[:, :, None] * sizes[:, None, :]
        # An estimate from few batches may well be too small, and its correlations chance.
        noise = noise * (1 + self._eye * 2 * len(self._eye) / (self.learnt + 1)) + self._floor
        own = np.einsum("qii->qi", noise)
        # A test that has not run tells nothing. The rest keeps the matrix regular.
        unknown = self._thresholds * ((steps < _RAN) + _TINY)
        doubt = np.square(_OF_BOUND * widening + unknown) + own / steps
        both = np.stack([means, means - usual, usual], axis=2)
        solved = np.linalg.solve(noise + doubt[..., None] * self._eye, both)
        plain, offset, before = (both * solved).sum(axis=1).T
        plain += min(before.max(), _OFFSETS)
        telling = (own / (own + doubt)).sum(axis=1)
        return np.asarray(np.minimum(plain, offset + _OFFSETS) - _CREDIT * telling)

    def _since_onset(self, usual: Array) -> Array:
        """The sums from the batch on at which a step most likely began."""
        sums = self._sums[::-1].cumsum(axis=0)
        changes = (sums[:, 1] - sums[:, 0] * usual) / self._thresholds
        return np.asarray(sums[(np.square(changes) / (sums[:, 0] + 1)).sum(axis=(1, 2)).argmax()])

    def _learn(self, sums: Array) -> None:
        """Take batches that leave the recent past, and the next. A change between two batches is
        their noise, whatever offset they share."""
        steps, kept = sums[:, 0] + _TINY, (1 - 1 / _MEMORY) ** (len(sums) - 1)
        shares = np.minimum(steps[1:], steps[:-1]) / BATCH
        changes = (np.diff(sums[:, 1] / steps, axis=0) * np.sqrt(shares)).transpose(1, 2, 0)
        self._scatter = kept * self._scatter + changes @ changes.swapaxes(1, 2)
        self._pairs = kept * self._pairs + (shares > _RAN).sum(axis=0)
        self._usual = kept * self._usual + sums[:-1, :2].sum(axis=0)
        self.learnt += len(sums) - 1


def _shrinking(on_noise: Array, span: int) -> float:
    """Under white noise: the σ of a test's mean over `span` batches, over that of a change from
    one batch's mean to the next."""
    mean, change = np.full(span * BATCH, 1 / (span * BATCH)), np.repeat([-1, 1], BATCH) / BATCH
    of_mean, of_change = (
        np.linalg.norm([np.convolve(channel, taps) for channel in on_noise.T])
        for taps in (mean, change)
    )
    return float(of_mean / of_change)
