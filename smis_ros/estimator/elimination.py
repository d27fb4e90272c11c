"""Which modes are in the set, and why the others are out."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import compress

import numpy as np

from smis_ros.arrays import FINITE, Array
from smis_ros.estimator.estimate import Evidence, Status, Verdict
from smis_ros.estimator.linear.step_matrix import StepMatrix
from smis_ros.gains.bundle import HOLD_WINDOWS
from smis_ros.model.system import Model


class Elimination:
    """Keeps the verdict.

    With switching, a mode that has failed no test for `HOLD_WINDOWS` windows of data returns,
    whatever was tested meanwhile. That gives `Gains.horizon`.

    Attributes:
        stale: The `verdict` for a step at which nothing could be tested.
        out: The evidence against each mode that is out, by its number.
        passed: For each of those, the steps with data since it last failed a test.
    """

    def __init__(self, model: Model, matrix: StepMatrix) -> None:
        self._names, self._matrix = [mode.name for mode in model.modes], matrix
        nominal = np.array([mode.nominal for mode in model.modes])
        self._nominal = nominal if nominal.any() else ~nominal
        self._hold = HOLD_WINDOWS * model.window if model.switching else math.inf
        self.reset()

    def reset(self) -> None:
        """Admit every mode."""
        self.out: dict[int, Evidence] = {}
        self.passed: dict[int, int] = {}
        self._publish()

    def update(self, step: int, failed: Sequence[int], pulls: Array, has_data: bool) -> None:
        """Rule out the modes that have `failed`, each by the test that it fails most."""
        if has_data:
            self.passed = {q: steps + 1 for q, steps in self.passed.items()}
        self.passed.update(dict.fromkeys(failed, 0))
        if max(self.passed.values()) >= self._hold:
            self.readmit([q for q, steps in self.passed.items() if steps >= self._hold])
        if new := [q for q in failed if q not in self.out]:
            for q in new:
                own = self._matrix.tests_of[q]
                self.out[q] = self._reading(step, own.start + int(np.abs(pulls[own]).argmax()))
            self._publish()

    def readmit(self, modes: Sequence[int]) -> None:
        """Take modes back."""
        for q in modes:
            del self.out[q], self.passed[q]
        self._publish()

    def readings(self, step: int, q: int) -> list[Evidence]:
        """The residual and the threshold of each of a mode's tests."""
        own = self._matrix.tests_of[q]
        return [self._reading(step, test) for test in range(own.start, own.stop)]

    def _reading(self, step: int, test: int) -> Evidence:
        residual, threshold = self._matrix.readings[:, test].tolist()
        threshold = threshold if threshold < FINITE else np.inf
        return Evidence(step, self._matrix.names[test], abs(residual), threshold)

    def _publish(self) -> None:
        kept = [q not in self.out for q in range(len(self._names))]
        mask = np.array(kept)
        mask.flags.writeable = False
        status: Status = "fault" if any(kept) else "unexplained"
        self.verdict = Verdict(
            "ok" if (mask & self._nominal).any() else status,
            tuple(compress(self._names, kept)),
            mask,
            {self._names[q]: self.out[q] for q in sorted(self.out)},
        )
        self.stale = self.verdict._replace(status="stale")
