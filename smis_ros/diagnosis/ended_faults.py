"""See that a large fault has ended, while the long tests still hold its samples."""

from __future__ import annotations

import math

import numpy as np

from smis_ros.arrays import FINITE, Array, Mask
from smis_ros.estimator.linear.step_matrix import StepMatrix
from smis_ros.gains.window import TEST
from smis_ros.model.system import Model

#: A fault must be gone for the longer of these. Less takes a ringing for its end; more clears late.
_QUIET_STEPS, _QUIET_SECONDS = 12, 0.08
#: Noise alone cannot make a test that reads this many thresholds pass.
_LARGE = 2.0


def quiet_steps(model: Model) -> int:
    """How long a fault must last to count as more than a spike, and be gone to count as ended."""
    return max(_QUIET_STEPS, math.ceil(_QUIET_SECONDS / model.period))


def lengths_of_tests(model: Model, matrix: StepMatrix) -> Array:
    """The samples that each test spans. One that has no window counts as the longest."""
    lengths = np.full(len(matrix.names), float(model.window))
    for block, places in matrix.blocks:
        tests = block.rows.targets == TEST
        used = np.concatenate(block.window().split(block.rows.weights[tests]), axis=2).any(axis=2)
        lengths[places[tests]] = block.rows.length - used.argmax(axis=1)
    return lengths


class FaultEnd:
    """Follows one mode's tests from the step at which it went out. The fault has ended once:

    - a test that failed steadily reads less than it did by more than twice its threshold, which no
      noise can do to a constant fault, now and `quiet` steps ago;
    - every test that has failed since reaches back beyond those steps;
    - no test still fails that also failed apart from the large readings, for another fault.

    An alarm that lasted long before its first large reading has a small fault of its own, and
    never ends so.
    """

    def __init__(self, residuals: Array, thresholds: Array, lengths: Array, quiet: int) -> None:
        self._residuals, self._thresholds = residuals, thresholds
        self._lengths, self._quiet = lengths, quiet
        self._steady_after = np.maximum(lengths, quiet)  # longer than an onset alone shows
        self._streak, self._least_fault = np.zeros((2, len(lengths)))
        self._steady, self._apart = np.zeros((2, len(lengths)), dtype=bool)
        self._since_large, self._steps = 0, 0
        self._lasting = 2 * self._steady_after.max(initial=quiet)
        self._clean = 0.0  # the samples since the fall, if no test has failed on these alone

    def has_ended(self, ratio: float, failing: Mask, trusted: Mask) -> bool:
        """Take a step, with the mode's largest `ratio`. Only a `trusted` test may show the end."""
        if self._since_large == self._steps >= self._lasting:
            return False
        sizes = np.abs(self._residuals)
        self._steps += 1
        self._since_large = 0 if ratio > _LARGE else self._since_large + 1
        self._streak[(self._thresholds < FINITE) ^ failing] = 0.0
        self._clean += 1
        if ratio > 1.0:
            self._streak += failing
            self._steady |= self._streak >= self._steady_after
            np.maximum(self._least_fault, sizes - self._thresholds, out=self._least_fault)
            self._clean = min(self._clean, self._lengths[failing].min() - 1)
            if self._since_large:
                self._apart |= failing & (self._lengths <= self._since_large)
        if self._clean == 1 and not self._has_fallen(sizes, trusted & ~failing):
            self._clean = 0.0
        if self._clean < self._quiet or np.count_nonzero(failing & self._apart):
            return False
        return self._has_fallen(sizes, trusted & ~failing)

    def _has_fallen(self, sizes: Array, passed: Mask) -> bool:
        fallen = sizes + self._thresholds < self._least_fault
        return bool(np.count_nonzero(fallen & self._steady & passed))
