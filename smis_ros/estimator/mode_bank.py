"""One step of all modes, for any data: complete, absent, uncertain, or just after a start."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from smis_ros.arrays import Array, Mask
from smis_ros.estimator.columns import Columns
from smis_ros.estimator.extra_error import ExtraError
from smis_ros.estimator.observers import Observers
from smis_ros.estimator.step_matrix import StepMatrix
from smis_ros.estimator.tightest import Tightest
from smis_ros.estimator.weighted_sums import Box
from smis_ros.gains.bundle import Gains
from smis_ros.gains.error_system import RESIDUAL_NORM
from smis_ros.gains.rounding import FINITE, UNBOUNDED

_FORGOTTEN = 1e-20  # so little of any error is well inside the allowance for rounding


class ModeBank:
    """A step is `read`, then `test`, then `estimate`. Refits may change the readings in between.

    Attributes:
        points: Each mode's next point, with its distance from the true state.
        boxes: Each mode's tightest state box.
        pulls: Each test's residual over its threshold.
    """

    def __init__(self, gains: Gains) -> None:
        self._model = model = gains.model
        self.observers = observers = Observers(gains, Columns(model))
        self.matrix = matrix = StepMatrix(gains, observers)
        self.tightest = Tightest(gains, observers, matrix)
        memory = matrix.memory
        self._excess = ExtraError(gains, observers, memory)
        self.points = Box(memory.points, np.empty_like(memory.points))
        self.boxes = Box(memory.box_centres, memory.box_limits)
        self.pulls = np.zeros(len(matrix.names))
        self._centres, self._limits = matrix.readings
        self._residuals = matrix.entries[:, observers.residual].copy()
        self._norms = matrix.entries[:, RESIDUAL_NORM].copy()
        self._carried = _run_of(self._limits, matrix.carried)
        self._next_excess = _run_of(self._limits, matrix.excess)
        left = max((mode.rate or 0.0) ** model.window for mode in gains.modes)
        self._remembers = model.switching and left >= _FORGOTTEN
        self.restart(initial=False)

    def restart(self, initial: bool) -> None:
        """Forget all that links the next sample to the last. Go on from `initial` if asked."""
        self.matrix.history.clear()
        self.matrix.history.memory[:] = 0.0
        self.points.limits[:] = self.boxes.limits[:] = UNBOUNDED
        self._excess.lose()
        self._initial, self._age = initial, 0

    def read(self) -> None:
        """Work out all that is linear, for the history's newest sample."""
        if self._model.switching and self._age and self._age % self._model.window == 0:
            self._excess.renew()
            self.boxes.limits[:] = UNBOUNDED
        self._age += 1
        self.matrix.multiply()
        if self._initial:
            self._start()
        else:
            self._excess.advance(self._next_excess)
        weighted = self._centres.take(self._residuals) * self.observers.weights
        self._centres[self._norms] = np.hypot.reduce(weighted, 1, initial=0.0)

    def test(self) -> Array:
        """Return each mode's largest residual over its threshold."""
        residuals, thresholds = self.matrix.tests
        np.divide(residuals, thresholds + 1e-300, self.pulls)
        ratios: Array = np.maximum.reduceat(np.abs(self.pulls), self.matrix.first_test)
        return ratios

    def estimate(self, failed: Sequence[int]) -> None:
        """Choose the boxes and the next points, given the modes that have failed a test."""
        excess, tightest = self._excess, self.tightest
        self._carried[excess.value < FINITE] = UNBOUNDED  # It is for the modes that are lost.
        if failed and self._remembers:
            excess.value[failed] = self._carried[failed] = UNBOUNDED  # These restart.
        tightest.choose()
        self.boxes.centres[:], self.boxes.limits[:] = tightest.boxes
        np.abs(self.boxes.centres, self.matrix.memory.box_sizes)
        self.points.centres[:], self.points.limits[:] = tightest.observed
        if (restarted := excess.restart(tightest.anchors.limits.ravel())) is not None:
            self._move_points(restarted)
        if self._model.switching:
            distances = np.abs(self.points.centres - tightest.windows.centres)
            distances += tightest.windows.limits
            excess.confirm(distances.ravel())
        excess.end_step()

    def _start(self) -> None:
        entries = self.matrix.entries
        self._centres[entries], self._limits[entries] = 0.0, self._excess.start()
        for own, mode in zip(entries, self._model.modes, strict=True):
            if mode.initial is not None:
                self._centres[own[self.observers.state]] = mode.initial.state
        self._initial = False

    def _move_points(self, restarted: Mask) -> None:
        """A restart is from the anchors. A mode that is lost even so goes on from its box."""
        lost, restarted = (self._excess.value > FINITE)[:, None], restarted[:, None]
        for own, anchors, boxes in zip(self.points, self.tightest.anchors, self.boxes, strict=True):
            np.copyto(own, anchors, where=restarted)
            np.copyto(own, boxes, where=lost)


def _run_of(values: Array, places: np.ndarray) -> Array:
    """A view of places that follow one another."""
    first = int(places.min(initial=len(values)))
    return values[first : first + places.size].reshape(places.shape)
