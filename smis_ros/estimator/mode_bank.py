"""One step of all modes, for any data: complete, absent, uncertain, or just after a start."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from smis_ros.arrays import FINITE, UNBOUNDED, Array
from smis_ros.estimator.linear.columns import Columns
from smis_ros.estimator.linear.extra_error import ExtraError
from smis_ros.estimator.linear.observers import Observers
from smis_ros.estimator.linear.step_matrix import StepMatrix
from smis_ros.estimator.linear.tightest_bounds import Tightest
from smis_ros.estimator.linear.weighted_sums import Box
from smis_ros.estimator.nonlinear.terms import Terms
from smis_ros.gains.bundle import Gains
from smis_ros.gains.error_system import RESIDUAL_NORM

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
        self.observers = observers = Observers(gains, Columns(gains))
        self.matrix = matrix = StepMatrix(gains, observers)
        self.tightest = Tightest(gains, observers, matrix)
        self.terms = Terms(gains, matrix.history)
        memory = matrix.memory
        self._excess = ExtraError(gains, observers, memory)
        self.points = Box(memory.points, memory.point_limits)
        self.boxes = Box(memory.box_centres, memory.box_limits)
        self._kept = matrix.history.memory[: 4 * memory.points.size].reshape(
            2, 2, *memory.points.shape
        )
        self._kept_boxes, self._kept_points = self._kept[:, 0], self._kept[:, 1]
        self.pulls = np.zeros(len(matrix.names))
        self._centres, self._limits = matrix.readings
        self._residuals = matrix.entries[:, observers.residual].copy()
        self._each_residual = np.ones(self._residuals.shape[1])
        self._norms = matrix.entries[:, RESIDUAL_NORM].copy()
        self._carried = _run_of(self._limits, matrix.carried)
        self._next_excess = _run_of(self._limits, matrix.excess)
        # With switching, an observer that does not forget within a window must be made to.
        left = max((mode.rate or 0.0) ** model.window for mode in gains.modes)
        self._remembers = model.switching and left >= _FORGOTTEN
        self.restart(initial=False)

    def restart(self, initial: bool, keep: int = 0) -> None:
        """Forget all but the last `keep` samples. Go on from `initial` if asked."""
        self.matrix.history.clear(keep)
        self.matrix.history.memory[:] = 0.0
        self.points.limits[:] = self.boxes.limits[:] = UNBOUNDED
        self._excess.lose()
        self.terms.restart()
        self._initial, self._age = initial, 0

    def read(self) -> None:
        """Work out all that is linear, for the history's newest sample."""
        if self._model.switching and self._age and self._age % self._model.window == 0:
            self.boxes.limits[:] = UNBOUNDED
            if self._remembers:
                self._excess.renew()
        self._age += 1
        self.matrix.multiply()
        if (enclosures := self.terms.enclosures) is not None:
            self.matrix.readings[:, self.matrix.enclosed] = enclosures.readings
        if self._initial:
            self._start()
        else:
            self._excess.advance(self._next_excess)
        weighted = self._centres.take(self._residuals) * self.observers.weights
        self._centres[self._norms] = np.sqrt(np.square(weighted).dot(self._each_residual))

    def test(self) -> Array:
        """Return each mode's largest residual over its threshold."""
        residuals, thresholds = self.matrix.tests
        np.divide(residuals, thresholds + 1e-300, self.pulls)
        ratios: Array = np.maximum.reduceat(np.abs(self.pulls), self.matrix.first_test)
        return ratios

    def estimate(self, failed: Sequence[int]) -> None:
        """Choose the boxes and the next points, given the modes that have failed a test."""
        excess, tightest = self._excess, self.tightest
        if spent := excess.is_spent():
            self._carried.fill(UNBOUNDED)
        else:
            self._carried[excess.value < FINITE] = UNBOUNDED  # It is for the modes that are lost.
        if restarting := failed and self._remembers:
            excess.value[failed] = self._carried[failed] = UNBOUNDED
        chosen = tightest.choose()
        self._kept[:] = chosen[:, 1:]
        np.abs(self.boxes.centres, self.matrix.memory.box_sizes)
        if restarting or not spent:
            self._restart_observers(chosen[:, 0])
        if self._remembers:
            centres, limits = tightest.windows.pick()
            excess.confirm(np.abs(self.points.centres.ravel() - centres) + limits)

    def _start(self) -> None:
        entries = self.matrix.entries
        self._centres[entries], self._limits[entries] = 0.0, self._excess.start()
        for own, mode in zip(entries, self._model.modes, strict=True):
            if mode.initial is not None:
                self._centres[own[self.observers.state]] = mode.initial.state
        self._initial = False

    def _restart_observers(self, anchors: Array) -> None:
        """A restart is from the anchors. A mode that is lost even so goes on from its box."""
        restarted, lost = self._excess.restart(anchors[1].ravel())
        if restarted is not None:
            np.copyto(self._kept_points, anchors, where=restarted[:, None])
        if lost is not None:
            np.copyto(self._kept_points, self._kept_boxes, where=lost[:, None])


def _run_of(values: Array, places: np.ndarray) -> Array:
    """A view of places that follow one another."""
    first = int(places.min(initial=len(values)))
    return values[first : first + places.size].reshape(places.shape)
