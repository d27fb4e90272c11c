"""Consecutive steps as arrays."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import get_args

import numpy as np

from smis_ros.arrays import Array, Mask
from smis_ros.estimator.estimate import ALARMS, Sets, Status
from smis_ros.model.system import Model
from smis_ros.monitor import Step

STATUSES: tuple[Status, ...] = get_args(Status)


def unknown_inputs(model: Model) -> tuple[str, ...]:
    """The names of the unknown inputs of all modes, each once."""
    return tuple(dict.fromkeys(name for mode in model.modes for name in mode.unknown_inputs))


class Block:
    """Each array has one row per step.

    Attributes:
        status: One column for each of `STATUSES`.
        untested: The steps that are stale or idle.
        compatible, likely: One column for each mode.
        inputs: The low and high ends of each mode's unknown inputs.
    """

    def __init__(self, steps: Sequence[Step]) -> None:
        self.steps, estimates = steps, [step.estimate for step in steps]
        self._model, verdicts = estimates[0].model, [estimate.verdict for estimate in estimates]
        changes = [k for k in range(1, len(steps)) if verdicts[k] is not verdicts[k - 1]]
        self._edges = [0, *changes, len(steps)]
        distinct, lengths = [verdicts[k] for k in self._edges[:-1]], np.diff(self._edges)
        flags = [[verdict.status == status for status in STATUSES] for verdict in distinct]
        self.status: Mask = np.repeat(np.array(flags), lengths, axis=0)
        self.untested: Mask = np.repeat([v.status in ("stale", "idle") for v in distinct], lengths)
        self.compatible: Mask = np.repeat(np.array([v.mask for v in distinct]), lengths, axis=0)
        self.alarms: Mask = np.repeat([v.status in ALARMS for v in distinct], lengths)
        guesses = np.array([estimate.likely or "" for estimate in estimates], object)
        self.likely: Mask = np.column_stack([guesses == mode.name for mode in self._model.modes])
        self.times = np.array([step.elapsed for step in steps], float)
        self.numbers = np.array([step.step for step in steps])
        self.signals = np.array([(*step.y, *step.u) for step in steps], float)
        self.ratios = np.array([estimate.ratios for estimate in estimates])
        self.warned = np.array([bool(estimate.warnings) for estimate in estimates])
        self._states = _boxes([estimate.states for estimate in estimates])
        self.inputs = _boxes([estimate.inputs for estimate in estimates])

    def spells(self) -> Iterator[slice]:
        """The runs of steps that share a verdict."""
        return (slice(start, end) for start, end in pairwise(self._edges))

    def state_hull(self) -> tuple[Array, Array]:
        """Where each state is, whichever compatible mode is true. Not finite if unbounded."""
        return _hull(*self._states, self.compatible[:, :, None])

    def input_hull(self) -> tuple[Array, Array]:
        """The same for each of `unknown_inputs`, which is zero in a mode that does not have it."""
        modes, names = self._model.modes, unknown_inputs(self._model)
        hull = np.zeros((2, len(self.times), len(names)))
        for j, name in enumerate(names):
            has = np.array([name in mode.unknown_inputs for mode in modes])
            places = [(*m.unknown_inputs, name).index(name) for m in modes] * has
            low, high = (np.where(has, end[:, range(len(modes)), places], 0) for end in self.inputs)
            hull[:, :, j] = _hull(low, high, self.compatible)
        return hull[0], hull[1]

    def likely_means(self, guessed: Mask) -> tuple[Array, Array]:
        """The `input_mean` of the mode that is `guessed` at each step; NaN for other inputs."""
        names = unknown_inputs(self._model)
        means = np.full((2, len(self.times), len(names)), np.nan)
        places = [list(map(names.index, mode.unknown_inputs)) for mode in self._model.modes]
        for k, q in np.argwhere(guessed).tolist():
            if found := self.steps[k].estimate.input_means:
                count = len(places[q])
                means[:, k, places[q]] = found.low[q, :count], found.high[q, :count]
        return means[0], means[1]


def _boxes(sets: Sequence[Sets]) -> tuple[Array, Array]:
    centres, half = np.array([s.box_centres for s in sets]), np.array([s.half_widths for s in sets])
    bounded = np.isfinite(centres) & np.isfinite(half)
    centres, half = np.where(bounded, centres, 0.0), np.where(bounded, half, np.inf)
    return centres - half, centres + half


def _hull(low: Array, high: Array, among: Mask) -> tuple[Array, Array]:
    return np.where(among, low, np.inf).min(axis=1), np.where(among, high, -np.inf).max(axis=1)
