"""Which modes are in the set, why the others are out, and when they may return."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import compress

import numpy as np

from smis_ros.arrays import Array, Mask
from smis_ros.estimator.estimate import Evidence, Status, Verdict
from smis_ros.estimator.layout import Layout
from smis_ros.estimator.pool import signed_ratios
from smis_ros.estimator.sums import Box
from smis_ros.gains.bundle import HOLD_WINDOWS
from smis_ros.gains.rounding import FINITE
from smis_ros.model.system import Model

_SMOOTHING = 0.1  # the weight of the newest ratio in a test's trend
_CALM = 0.4  # noise averages out below this; a fault near the threshold does not


class Roster:
    """Without switching an eliminated mode stays out.

    With it, a mode returns after `HOLD_WINDOWS` windows of data without a failed test. It returns
    after one if, besides, none of its tests leans to one side. A fault that noise now hides and
    now shows makes them lean, so the verdict does not flicker.

    Attributes:
        stale: The `verdict` for a step without data.
        alive: One for each mode that is in, and zero for the others.
        watching: Whether a mode may return, so that every step must be judged.
    """

    def __init__(self, model: Model, layout: Layout) -> None:
        self._model, self._layout = model, layout
        nominal = np.array([mode.nominal for mode in model.modes])
        self._nominal = nominal if nominal.any() else ~nominal
        self._smoothing = _SMOOTHING * layout.signed
        self._own = np.split(np.arange(len(layout.tests)), layout.first_test[1:])
        self.reset()

    def reset(self) -> None:
        """Admit every mode."""
        self._evidence: dict[int, Evidence] = {}
        self._trend = np.zeros(len(self._layout.tests))
        self._passed: dict[int, int] = {}  # steps in a row, of the modes that are out
        self._calm: dict[int, int] = {}
        self._publish()

    def loses_any(self, ratios: Array) -> bool:
        """Whether a mode that is in fails at one step."""
        return bool(max((ratios * self.alive).tolist()) > 1.0)

    def judge(
        self, step: int, tests: Box, failed: Mask, has_data: Iterable[bool]
    ) -> Iterator[Verdict]:
        """The verdicts from `step` on. The arrays have a row for each step."""
        pulls = np.minimum(np.maximum(signed_ratios(tests), -1), 1)
        weights = self._smoothing * (tests.limits < FINITE)
        rows = zip(failed.tolist(), has_data, pulls, weights, strict=True)
        for k, (failures, heard, pull, weight) in enumerate(rows):
            if any(compress(failures, self._kept)):
                self._eliminate(step + k, tests.part(k), failed[k] & self.verdict.mask)
            if self.watching and heard:
                pull -= self._trend
                pull *= weight
                self._trend += pull
                self._readmit([q for q in self._evidence if not failures[q]])
            yield self.verdict if heard else self.stale

    def readings(self, step: int, tests: Box, q: int) -> list[Evidence]:
        """The residual and the threshold of each of a mode's tests."""
        values, limits = tests.part(self._own[q])
        rows = self._own[q], np.abs(values), np.where(limits > FINITE, np.inf, limits)
        return [
            Evidence(step, self._layout.names[i], residual, threshold)
            for i, residual, threshold in zip(*(row.tolist() for row in rows), strict=True)
        ]

    def _eliminate(self, step: int, tests: Box, modes: Mask) -> None:
        ratios = np.abs(signed_ratios(tests))
        for q in np.flatnonzero(modes).tolist():
            self._evidence[q] = self.readings(step, tests, q)[ratios[self._own[q]].argmax()]
            self._passed[q] = self._calm[q] = 0
        self._publish()

    def _readmit(self, passing: list[int]) -> None:
        if not passing:
            self._passed, self._calm = {}, {}
            return
        window = self._model.window
        leaning = np.maximum.reduceat(np.abs(self._trend), self._layout.first_test).tolist()
        self._passed = passed = {q: self._passed.get(q, 0) + 1 for q in passing}
        self._calm = calm = {q: self._calm.get(q, 0) + 1 for q in passing if leaning[q] <= _CALM}
        back = [
            q for q in passing if passed[q] >= HOLD_WINDOWS * window or calm.get(q, 0) >= window
        ]
        if back:
            self._evidence = {q: why for q, why in self._evidence.items() if q not in back}
            self._publish()

    def _publish(self) -> None:
        names = [mode.name for mode in self._model.modes]
        self._kept = [q not in self._evidence for q in range(len(names))]
        mask = np.array(self._kept)
        mask.flags.writeable = False
        status: Status = "fault" if mask.any() else "unexplained"
        self.verdict = Verdict(
            "ok" if (mask & self._nominal).any() else status,
            tuple(compress(names, self._kept)),
            mask,
            {names[q]: self._evidence[q] for q in sorted(self._evidence)},
        )
        self.stale = self.verdict._replace(status="stale")
        self.alive = mask.astype(float)
        self.watching = self._model.switching and bool(self._evidence)
