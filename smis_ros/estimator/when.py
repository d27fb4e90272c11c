"""Tell the samples at which a model's `when` does not surely hold."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from smis_ros.arrays import LARGEST_READING
from smis_ros.estimator.estimate import Status
from smis_ros.model.system import Model


class When:
    """The condition is worked out only when a signal that it reads has changed."""

    def __init__(self, model: Model) -> None:
        assert model.when is not None
        self._condition, outputs = model.when, len(model.outputs)
        self._sample = np.full(outputs + 2 * len(model.inputs), np.nan)
        self._y, self._u, self._radius = np.split(
            self._sample, [outputs, outputs + len(model.inputs)]
        )
        reads = np.asarray(model.when.reads.any(axis=0))
        self._read = np.flatnonzero(np.r_[reads, reads[outputs:]])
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
        if sum(map(abs, self._key)) < LARGEST_READING:
            radii = [0.0] * len(self._y) + self._radius.tolist()
            if (plain := self._condition.plainly(self._sample.tolist(), radii)) is not None:
                return None if plain else "idle"
        holds, is_open = self._condition.judge(self._y, self._u, self._radius)
        return None if holds else "stale" if is_open else "idle"
