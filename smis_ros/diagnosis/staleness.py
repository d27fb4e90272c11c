"""Tell the steps at which nothing could be tested."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from smis_ros.arrays import FINITE
from smis_ros.estimator.mode_filter import ModeFilter, Taken
from smis_ros.gains.bundle import Gains, ModeGains

#: A test with no threshold has a ratio far under this, and one that ran on any noise, far over.
_RAN = 1e-30


class Staleness:
    """A step is stale unless it has data, and some test of a nominal mode ran on that.

    The first samples of a start are excused, if no test can run on so few. They are excused once:
    starts that never get as far as a test are stale.
    """

    def __init__(self, gains: Gains, proved: ModeFilter) -> None:
        matrix, self._references = proved.bank.matrix, proved.certain.questions.references
        tests = np.zeros(matrix.readings.shape[1], dtype=bool)
        for q in self._references:
            tests[matrix.tests_of[q]] = True
        # The others can never fail, such as the residual of a sensor that the mode does without.
        reads_data = matrix.reads_data & matrix.signed
        self._thresholds = matrix.tests.limits
        self._tests = np.flatnonzero(tests[: len(reads_data)] & reads_data)
        self._first_step = min(_samples_needed(gains.modes[q]) for q in self._references) - 1
        self._samples = 0  # in a row, since the last start or gap
        self.reset()

    def reset(self) -> None:
        """Excuse the next start."""
        self._untested = 0

    def is_stale(self, taken: Taken, ratios: Sequence[float]) -> bool:
        """Take a step."""
        if taken.restarted:
            self._samples = 0
        if not taken.has_data:
            self._samples = 0
            return True
        self._samples += 1
        if ratios[self._references[0]] > _RAN or max(ratios) > 1.0 or self._ran():
            self._untested = 0
            return False
        self._untested += 1
        return max(self._samples, self._untested) > self._first_step

    def _ran(self) -> bool:
        return bool(self._thresholds.take(self._tests).min(initial=np.inf) < FINITE)


def _samples_needed(mode: ModeGains) -> int:
    """For a window test, or for windows and ranges to give the observer a start."""
    lengths = [rows.length for rows in mode.rows if any(rows.labels)]
    if mode.observer is not None:
        n, ranged = len(mode.half_ranges), np.isfinite(mode.half_ranges)
        tried = sorted({1, *(rows.length for rows in mode.rows)})
        anchored = (k for k in tried if (np.isfinite(mode.window_bounds(k)[:n]) | ranged).all())
        lengths.append(next(anchored, 1) + 1)
    return min(lengths, default=1)
