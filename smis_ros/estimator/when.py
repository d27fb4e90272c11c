"""Tell the samples at which a model's `when` does not surely hold."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from smis_ros.estimator.estimate import Status
from smis_ros.model.system import Model


class When:
    """The condition is worked out only when a signal that it reads has changed."""

    def __init__(self, model: Model) -> None:
        assert model.when is not None
        self._condition, outputs = model.when, len(model.outputs)
        self._sample = np.zeros((2, outputs + len(model.inputs)))
        self._points, self._radii = self._sample
        self._y, self._u = np.split(self._points, [outputs])
        self._radius = self._radii[outputs:]
        reads = np.asarray(model.when.reads.any(axis=0))
        self._read = np.flatnonzero(np.r_[reads, reads])
        self._key: list[float] = [np.nan]
        self._status: Status | None = "stale"

    def judge(self, y: ArrayLike, u: ArrayLike, u_radius: ArrayLike | None) -> Status | None:
        """None if it holds, ``stale`` if absent values leave that open, and otherwise ``idle``."""
        self._y[:] = y
        return self._judged(u, u_radius)

    def held(self, applied: tuple[ArrayLike, ArrayLike | None] | None) -> bool:
        """False if it seemed to hold at the last sample, but not with the inputs that acted."""
        return applied is None or self._status is not None or self._judged(*applied) is None

    def _judged(self, u: ArrayLike, radius: ArrayLike | None) -> Status | None:
        self._u[:], self._radius[:] = u, 0.0 if radius is None else radius
        if (key := self._sample.take(self._read).tolist()) != self._key:
            self._key, self._status = key, self._worked_out()
        return self._status

    def _worked_out(self) -> Status | None:
        holds, is_open = self._condition.judge_within(self._points, self._radii)
        return None if holds else "stale" if is_open else "idle"
