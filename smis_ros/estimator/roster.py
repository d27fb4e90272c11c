"""Which modes are in the set, why the others are out, and when they may return."""

from __future__ import annotations

import numpy as np

from smis_ros.arrays import Array, Mask
from smis_ros.estimator.estimate import Evidence, Status, Verdict
from smis_ros.estimator.pool import Pool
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
    """

    def __init__(self, model: Model, pool: Pool) -> None:
        self._model, self._pool = model, pool
        nominal = np.array([mode.nominal for mode in model.modes])
        self._nominal = nominal if nominal.any() else ~nominal
        self.reset()

    def reset(self) -> None:
        """Admit every mode."""
        self._evidence: dict[int, Evidence] = {}
        self._trend = np.zeros(len(self._pool.tests))
        self._passed, self._calm = np.zeros((2, len(self._nominal)), dtype=int)
        self._publish()

    def judge(self, step: int, tests: Array, failed: Mask | None, has_data: bool) -> None:
        """Take one step's signed ratios, and the modes for which one is beyond ±1."""
        if failed is not None and np.count_nonzero(new := failed & self.verdict.mask):
            by_mode = np.split(np.abs(tests), self._pool.first_test[1:])
            for q in np.flatnonzero(new).tolist():
                self._evidence[q] = self._pool.readings(step, q)[by_mode[q].argmax()]
            self._publish()
        if self._model.switching and self._evidence and has_data:
            self._readmit(tests, failed)

    def _readmit(self, tests: Array, failed: Mask | None) -> None:
        pool, window = self._pool, self._model.window
        counts = pool.signed * (pool.limits.take(pool.tests) < FINITE)
        self._trend += _SMOOTHING * counts * (np.minimum(np.maximum(tests, -1), 1) - self._trend)
        self._passed += 1
        self._calm += 1
        self._calm[np.maximum.reduceat(np.abs(self._trend), pool.first_test) > _CALM] = 0
        if failed is not None:
            self._passed[failed] = self._calm[failed] = 0
        due = (self._passed >= HOLD_WINDOWS * window) | (self._calm >= window)
        if np.count_nonzero(back := due & ~self.verdict.mask):
            self._evidence = {q: why for q, why in self._evidence.items() if not back[q]}
            self._publish()

    def _publish(self) -> None:
        names = [mode.name for mode in self._model.modes]
        mask = np.array([q not in self._evidence for q in range(len(names))])
        mask.flags.writeable = False
        status: Status = "fault" if mask.any() else "unexplained"
        self.verdict = Verdict(
            "ok" if (mask & self._nominal).any() else status,
            tuple(name for name, kept in zip(names, mask, strict=True) if kept),
            mask,
            {names[q]: self._evidence[q] for q in sorted(self._evidence)},
        )
        self.stale = self.verdict._replace(status="stale")
        self.alive = mask.astype(float)
