"""How badly each mode fits the recent means of its tests, as a χ².

Bounds say little about the usual noise, so that is measured. A robot may also have constant
offsets within its bounds. So the recent past is split where the readings changed most, and a mode
may fit either the later means or their change from the earlier ones.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from smis_ros.arrays import Array
from smis_ros.estimator.lasting_tests import lasting_tests
from smis_ros.estimator.step_matrix import StepMatrix
from smis_ros.model.system import Model

_BATCH = 8  # steps that are added up together
MOST_PENDING = 4 * _BATCH
_WINDOWS, _FEWEST_BATCHES = 6, 24  # how far back the recent past goes
_DECLARED = 0.3  # the share of a bound on a mean, or of a widening, that counts as its σ
_LEAST, _LEAST_IN_ALARM = 0.04, 0.15  # the least σ of a mean, as a share of the noise's bound
_OFFSETS, _FORMER_FAULT = 25.0, 4.0  # the price of constant offsets, and more if they have ended
_CORRELATED = 0.9  # the largest correlation from batch to batch that is believed
_TINY = 1e-9


class _Span(NamedTuple):
    """By mode and test: the steps that count, and the mean reading and threshold over them."""

    steps: Array
    reading: Array
    threshold: Array


class Misfit:
    """Arrays are by mode and test, padded with tests that never run.

    Attributes:
        batches: How many have been taken in, as far as they are kept.
        pending: Steps that have been noted but not taken in.
    """

    def __init__(self, model: Model, matrix: StepMatrix) -> None:
        modes = [
            lasting_tests(mode, [pair for pair in matrix.blocks if pair[0].q == q])
            for q, mode in enumerate(model.modes)
        ]
        size = max(1, *(len(tests.places) for tests in modes))
        self._readings, self._places = matrix.readings, np.full((len(modes), size), matrix.nothing)
        self._thresholds = np.ones(self._places.shape)
        self._summed, self._single, self._wander = np.zeros((3, len(modes), size, size))
        for q, tests in enumerate(modes):
            own = slice(len(tests.places))
            self._places[q, own], self._thresholds[q, own] = tests[:2]
            self._summed[q, own, own], self._single[q, own, own] = tests.summed, tests.single
            self._wander[q, own, own] = _DECLARED**2 * tests.wander
        padding = self._places == matrix.nothing
        np.einsum("qii->qi", self._summed)[padding] = 1.0
        self._per_batch = np.einsum("qii->qi", self._summed + self._single / _BATCH)
        self._noted = np.zeros((MOST_PENDING, 2, *self._places.shape))
        count = max(_FEWEST_BATCHES, _WINDOWS * model.window // _BATCH)
        usual = self._summed + self._single / (_BATCH * count / 4)
        self._whitening = np.linalg.inv(np.linalg.cholesky(usual)).swapaxes(1, 2)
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
        sums = self._sums[-self.batches :]
        split = self._split(sums[:, :, reference], self._whitening[reference])
        level = self._noise_level(sums[:, :, reference], split, self._per_batch[reference])
        chosen = [reference, *modes]
        earlier, later = (_span(part.sum(0)[:, chosen]) for part in (sums[:split], sums[split:]))
        steps = np.array([later.steps, earlier.steps, 1 / (1 / later.steps + 1 / earlier.steps)])
        means = np.array([later.reading, earlier.reading, later.reading - earlier.reading])
        thresholds = np.array([later.threshold, earlier.threshold, later.threshold])
        covariances = self._covariances(chosen, steps, thresholds, level, alarm)
        now, before, change = (means * np.linalg.solve(covariances, means[..., None])[..., 0]).sum(
            2
        )
        if alarm and change[0] < 0.1 * now[0]:  # The fault is older than the recent past.
            return np.asarray(now[1:])
        unexplained = min(before[0], _OFFSETS + _FORMER_FAULT)
        return np.asarray(np.minimum(now[1:] + unexplained, change[1:] + _OFFSETS))

    def _covariances(
        self, modes: list[int], steps: Array, thresholds: Array, level: float, alarm: bool
    ) -> Array:
        """Those of means over so many `steps`. A test that ran less than others counts less."""
        most = np.maximum(steps.max(axis=2, keepdims=True), 1.0)
        variance = np.maximum(level / most, (_LEAST_IN_ALARM if alarm else _LEAST) ** 2)
        white = self._summed[modes] + self._single[modes] / most[..., None]
        covariances = variance[..., None] * white + self._wander[modes]
        diagonal = np.einsum("...ii->...i", covariances)
        diagonal *= np.maximum(most / steps / 2, 1 + _TINY)
        diagonal += np.square(_DECLARED * np.maximum(thresholds - self._thresholds[modes], 0.0))
        return np.asarray(covariances)

    @staticmethod
    def _split(sums: Array, whitening: Array) -> int:
        """The first batch after the largest change in one mode's readings."""
        earlier = sums[:, :2].cumsum(0) - sums[:, :2]
        later = earlier[-1] + sums[-1, :2] - earlier
        before, after = earlier[:, 0] + _TINY, later[:, 0] + _TINY
        change = (later[:, 1] / after - earlier[:, 1] / before) / np.sqrt(1 / before + 1 / after)
        return int(np.square(change @ whitening).sum(1).argmax())

    @staticmethod
    def _noise_level(sums: Array, split: int, per_batch: Array) -> float:
        """The variance of one mode's noise over that of its bounds, as it shows in long means."""
        steps, readings = sums[:, 0], sums[:, 1].copy()
        for part in (slice(split), slice(split, None)):
            readings[part] -= steps[part] * (readings[part].sum(0) / (steps[part].sum(0) + _TINY))
        scatter = readings / np.sqrt((steps + _TINY) * per_batch)
        power, count = np.square(scatter).sum(0), len(sums)
        lagged = (scatter[1:] * scatter[:-1]).sum(0) / (power + 1e-300) - count**-0.5
        correlation = np.minimum(np.maximum(lagged, 0.0), _CORRELATED)
        levels = power * (1 + correlation) / (1 - correlation)
        return float(max(levels.mean(), levels.max() / 2) / (count - 2)) if count > 3 else 1.0


def _span(sums: Array) -> _Span:
    steps = sums[0] + _TINY
    return _Span(steps, sums[1] / steps, sums[2] / steps)
