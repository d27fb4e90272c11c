"""The sizes that a replay was usually certain to see."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from smis_ros.arrays import Array
from smis_ros.estimator.estimate import NoSight
from smis_ros.model.system import Model
from smis_ros.monitor import Step

#: Steps are sampled evenly, and at most so many are kept. More take time, and change little.
_MOST_SAMPLES = 512


class FaultSight(NamedTuple):
    """The medians of a fault's `sees` and `matters`, and the share of steps with it `unwatched`."""

    fault: str
    sees: float
    matters: float
    unwatched: float


class UsualSight:
    """Samples the steps that have a verdict."""

    def __init__(self, model: Model) -> None:
        self._faults = NoSight.of(model).unwatched
        self._samples: list[Array] = []
        self._steps, self._every = 0, 1

    def note(self, step: Step) -> None:
        """Take a step with a verdict."""
        if self._steps % self._every == 0:
            unwatched = step.unwatched
            sizes = [*step.sees.values()], [*step.matters.values()]
            sample = np.array([*sizes, [fault in unwatched for fault in self._faults]], float)
            self._samples.append(np.where(np.isnan(sample), np.inf, sample))
            if len(self._samples) == _MOST_SAMPLES:
                self._samples, self._every = self._samples[::2], 2 * self._every
        self._steps += 1

    def by_fault(self) -> list[FaultSight]:
        """Empty if no step had a verdict. An infinite size stands for none."""
        if not self._samples:
            return []
        sees, matters, unwatched = np.stack(self._samples, axis=1)
        medians = (np.sort(sizes, axis=0)[len(sizes) // 2].tolist() for sizes in (sees, matters))
        return list(map(FaultSight, self._faults, *medians, unwatched.mean(axis=0).tolist()))
