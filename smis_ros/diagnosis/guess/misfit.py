"""How badly each mode fits the recent means of its tests, as a χ².

Bounds say little about the usual noise, so that is measured. A robot may also have constant
offsets within its bounds. So the recent past is split where the readings changed most, and a mode
may fit either the later means or their change from the earlier ones.
"""

from __future__ import annotations

import numpy as np

from smis_ros.arrays import Array
from smis_ros.diagnosis.guess.lasting_tests import lasting_tests
from smis_ros.estimator.linear.step_matrix import StepMatrix
from smis_ros.model.system import Model

_BATCH = 8  # steps that are added up together
MOST_PENDING = 4 * _BATCH
_WINDOWS, _FEWEST_BATCHES = 6, 24  # how far back the recent past goes
_LEAST, _LEAST_IN_ALARM = 0.01, 0.05  # the least σ of a mean, as a share of the noise's bound
_OFFSETS = 25.0  # the price of constant offsets
_FORMER_FAULT = 4.0  # a fault that has ended costs this much more in an alarm, and less outside one
_NO_OFFSETS = 15.0  # the misfit by which a split that needs no offsets may be worse
_AGAIN = 25.0  # the misfit of a second change that moves the split
_FITTED = 3.0  # the batches' worth of scatter that two means and a split take away
_RAN = 0.01  # steps, in a batch in which a test counts as having run
_CORRELATED = 0.9  # the largest correlation from batch to batch that is believed
_TINY = 1e-9


class Misfit:
    """Arrays are by mode and test, padded with tests that never run.

    Attributes:
        batches: How many have been taken in, as far as they are kept.
        pending: Steps that have been noted but not taken in.
    """

    def __init__(self, model: Model, matrix: StepMatrix) -> None:
        count = max(_FEWEST_BATCHES, _WINDOWS * model.window // _BATCH)
        spans = _BATCH * np.arange(1, count + 1)
        modes = [
            lasting_tests(mode, [pair for pair in matrix.blocks if pair[0].q == q], spans)
            for q, mode in enumerate(model.modes)
        ]
        size = max(1, *(len(tests.places) for tests in modes))
        self._readings, self._places = matrix.readings, np.full((len(modes), size), matrix.nothing)
        self._thresholds, self._per_widening = np.ones((2, *self._places.shape))
        self._wander = np.zeros((len(modes), size, size))
        #: By the number of batches less one, and by mode: the covariance of a sum, per step.
        self._white = np.tile(np.eye(size), (count, len(modes), 1, 1))
        for q, tests in enumerate(modes):
            own = slice(len(tests.places))
            self._places[q, own], self._thresholds[q, own] = tests[:2]
            self._white[:, q, own, own] = tests.summed / spans[:, None, None]
            self._wander[q, own, own] = tests.wander
            self._per_widening[q, own] = tests.per_widening
        np.einsum("...ii->...i", self._white)[:] *= 1 + _TINY
        self._whitening = np.linalg.inv(np.linalg.cholesky(self._white))
        one, two = np.einsum("kqii->kqi", self._white[:2])
        #: By mode: the variance of one batch, over its correlation with the next.
        self._per_batch = np.stack([one, np.maximum(two / one - 1, 0.0)], axis=1)
        self._noted = np.zeros((MOST_PENDING, 2, *self._places.shape))
        #: For each batch, the oldest first: the sums of weights, of readings and of thresholds.
        self._sums = np.zeros((count, 3, *self._places.shape))
        self.forget()

    def forget(self) -> None:
        """Begin the recent past anew."""
        self.pending = self.batches = 0

    def note(self) -> None:
        """Keep the readings of this step."""
        self._readings.take(self._places, 1, self._noted[self.pending], "clip")
        self.pending += 1

    def take_in(self) -> None:
        """Add up the pending readings. One counts less the more its threshold has widened."""
        readings, limits = self._noted[: self.pending].swapaxes(0, 1)
        weights = np.square(self._thresholds / np.maximum(limits, self._thresholds))
        readings = np.minimum(np.maximum(readings, -10 * limits), 10 * limits)
        starts = range(0, self.pending, _BATCH)
        self._sums[: -len(starts)] = self._sums[len(starts) :]
        parts = np.array([weights, weights * readings, weights * limits])
        self._sums[-len(starts) :] = np.add.reduceat(parts, starts, 1).swapaxes(0, 1)
        self.pending, self.batches = 0, min(self.batches + len(starts), len(self._sums))

    def of_modes(self, modes: list[int], reference: int, alarm: bool) -> Array:
        """The misfit of some modes. The split and the noise are those of the `reference`."""
        sums, count = self._sums[-self.batches :], self.batches
        split, level = self._split(sums[:, :, reference], reference)
        chosen = [reference, *modes]
        parts = np.array([sums[split:].sum(0), sums[:split].sum(0)]).take(chosen, 2)
        steps = parts[:, 0] + _TINY
        means = parts[:, 1] / steps
        white = self._white[[count - split - 1, max(split - 1, 0)]].take(chosen, 1)
        widened = np.maximum(parts[0, 2] / steps[0] - self._thresholds[chosen], 0.0)
        covariances = self._covariances(white, steps, level, alarm) + self._wander[chosen]
        np.einsum("...ii->...i", covariances)[:] += np.square(self._per_widening[chosen] * widened)
        means = np.array([*means, means[0] - means[1]])
        solved = np.linalg.solve(covariances, means[..., None])[..., 0]
        now, before, change = (means * solved).sum(2)
        if alarm and change[0] < min(0.1 * now[0], _OFFSETS):
            return np.asarray(now[1:])  # The fault is older than the recent past.
        unexplained = min(before[0], _OFFSETS + (_FORMER_FAULT if alarm else -_FORMER_FAULT))
        return np.asarray(np.minimum(now[1:] + unexplained, change[1:] + _OFFSETS))

    def _split(self, sums: Array, q: int) -> tuple[int, float]:
        """The first batch of the later part, and the noise level, from mode `q`'s sums."""
        from_zero, from_earlier = _changes(sums, self._whitening[:, q])
        split = int(from_earlier.argmax())
        level = self._noise_level(sums, split, self._per_batch[q])
        if from_zero.max() + _NO_OFFSETS * level > from_zero[0] + from_earlier[split]:
            split = int(from_zero.argmax())
        if from_zero[split] > _AGAIN * level:  # What began there may have ended since.
            again = _changes(sums[split:], self._whitening[:, q])[1]
            if again.max() > _AGAIN * level:
                split += int(again.argmax())
        return split, level

    @staticmethod
    def _covariances(white: Array, steps: Array, level: float, alarm: bool) -> Array:
        """Those of the later means, the earlier ones, and their change.

        A test that ran less than others counts less.
        """
        most = np.maximum(steps.max(axis=2, keepdims=True), 1.0)
        variance = np.maximum(level / most, (_LEAST_IN_ALARM if alarm else _LEAST) ** 2)
        both = variance[..., None] * white
        np.einsum("...ii->...i", both)[:] *= most / steps
        return np.array([*both, both[0] + both[1]])

    @staticmethod
    def _noise_level(sums: Array, split: int, per_batch: Array) -> float:
        """The variance of one mode's noise over that of its bounds, as it shows in long means."""
        steps, readings = sums[:, 0], sums[:, 1].copy()
        for part in (slice(split), slice(split, None)):
            readings[part] -= steps[part] * (readings[part].sum(0) / (steps[part].sum(0) + _TINY))
        scatter = readings / np.sqrt((steps + _TINY) * per_batch[0])
        power, count = np.square(scatter).sum(0), len(sums)
        free = (steps > _RAN).sum(0) - _FITTED * (1 + 2 * per_batch[1])
        lagged = (scatter[1:] * scatter[:-1]).sum(0) / (power + 1e-300) - count**-0.5
        correlation = np.minimum(np.maximum(lagged - per_batch[1], 0.0), _CORRELATED)
        levels = (power * (1 + correlation) / (1 - correlation) / np.maximum(free, 1))[free >= 1]
        return float(max(levels.mean(), levels.max() / 2)) if len(levels) else 1.0


def _changes(sums: Array, whitening: Array) -> Array:
    """From each batch on, the χ² of one mode's means; and that of their change there."""
    earlier = sums[:, :2].cumsum(0) - sums[:, :2]
    later = earlier[-1] + sums[-1, :2] - earlier
    before, after = earlier[:, 0] + _TINY, later[:, 0] + _TINY
    change = (later[:, 1] / after - earlier[:, 1] / before) / np.sqrt(1 / before + 1 / after)
    both = np.array([later[:, 1] / np.sqrt(after), change])
    return np.asarray(np.square(whitening[len(sums) - 1 :: -1] @ both[..., None]).sum((2, 3)))
