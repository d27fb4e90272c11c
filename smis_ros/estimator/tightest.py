"""Take each coordinate from the source that bounds it best, and make the published sets."""

from __future__ import annotations

import numpy as np

from smis_ros.arrays import Array, Index
from smis_ros.estimator.estimate import Sets
from smis_ros.estimator.observers import Observers
from smis_ros.estimator.step_matrix import StepMatrix
from smis_ros.estimator.weighted_sums import Box
from smis_ros.gains.bundle import Gains
from smis_ros.gains.error_system import INPUT_NORM, STATE_NORM
from smis_ros.gains.rounding import FINITE, UNBOUNDED
from smis_ros.gains.window import TEST


class Tightest:
    """The choice depends on the limits alone, never on the values. Each box is by mode.

    Attributes:
        windows: The states, from the window rows and the ranges.
        anchors: The same or the carried boxes: all that an observer may restart from.
        boxes: The same or the observers.
        observed: The states, from the observers alone.
    """

    def __init__(self, gains: Gains, observers: Observers, matrix: StepMatrix) -> None:
        self._readings, self._limits = matrix.readings, matrix.readings[1]
        self._switching, n = gains.model.switching, len(gains.model.states)
        rows, self._instant = _window_sources(gains, observers, matrix)
        state, unknown = (matrix.entries[:, part] for part in (observers.state, observers.unknown))
        choices = [
            np.dstack([matrix.ranges, rows[:, :n]]),
            np.dstack([matrix.ranges, rows[:, :n], matrix.carried]),
            np.dstack([matrix.ranges, rows[:, :n], matrix.carried, state]),
            np.dstack([self._instant, matrix.ranges]),
            np.dstack([rows[:, n:], unknown]),
        ]
        self._sources = _table(choices, matrix.nothing)
        self._first = np.arange(0, self._sources.size, self._sources.shape[1])

        radii = matrix.entries[:, [STATE_NORM, INPUT_NORM]].T
        groups = [choice[..., 0] for choice in choices] + [state, unknown, radii]
        self._places = np.concatenate([group.ravel() for group in groups])
        self._chosen, self._picked = (
            self._places[: len(self._first)],
            np.zeros((2, len(self._places))),
        )
        self._picked_limits = self._picked[1]
        ends = np.cumsum([0] + [group.size for group in groups]).tolist()
        parts = [
            Box(*(values[start:end].reshape(group.shape) for values in self._picked))
            for start, end, group in zip(ends, ends[1:], groups, strict=False)
        ]
        self.windows, self.anchors, self.boxes, at_once, inputs, self.observed, _, balls = parts
        self._at_once, self._unknown, self._radii = at_once, inputs, balls.limits
        self._observed = self.observed.centres, parts[6].centres

    def choose(self) -> None:
        """Fill the boxes from the matrix's readings."""
        best = self._limits.take(self._sources).argmin(1)
        best += self._first
        self._sources.take(best, None, self._chosen, "clip")
        self._readings.take(self._places, 1, self._picked, "clip")
        self._picked_limits[self._picked_limits > FINITE] = UNBOUNDED

    def sets(self) -> tuple[Sets, Sets]:
        """The state sets and the input sets. The boxes are not to be used after this."""
        self._picked_limits[self._picked_limits > FINITE] = np.inf
        return (
            _ball_and_box(self._published(), self._observed[0], self._radii[0]),
            _ball_and_box(self._unknown, self._observed[1], self._radii[1]),
        )

    def _published(self) -> Box:
        """What the newest sample alone proves holds from the very step that a mode begins."""
        if not self._switching:
            return self.boxes
        unproved = self._limits.take(self._instant) > FINITE
        np.copyto(self._at_once.centres, self.boxes.centres, where=unproved)
        np.copyto(self._at_once.limits, self.boxes.limits, where=unproved)
        self._radii[0][~np.logical_and.reduce(unproved, 1)] = np.inf
        return self._at_once


def _ball_and_box(box: Box, centres: Array, radii: Array) -> Sets:
    """The ball is the observer's, or the one around the box if that is smaller."""
    around_box = np.hypot.reduce(box.limits, 1, initial=0.0)
    centres = np.where((radii < around_box)[:, None], centres, box.centres)
    return Sets(centres, np.minimum(around_box, radii), box.centres.copy(), box.limits.copy())


def _window_sources(gains: Gains, observers: Observers, matrix: StepMatrix) -> tuple[Index, Index]:
    """By mode, the rows that bound each state and unknown input; and those of one sample."""
    n, padded = len(gains.model.states), observers.unknown.stop - observers.unknown.start
    sources = [
        [[matrix.nothing if i < n + own else matrix.zero] for i in range(n + padded)]
        for own in (len(mode.unknown_inputs) for mode in gains.model.modes)
    ]
    instant = np.full_like(matrix.ranges, matrix.nothing)
    for (q, _, rows, _), places in matrix.blocks:
        for place, target in zip(places.tolist(), rows.targets.tolist(), strict=True):
            if target != TEST:
                sources[q][target].append(place)
                if rows.length == 1:
                    instant[q, target] = place
    most = max((len(places) for mode in sources for places in mode), default=1)
    table = [[(p[1:] + p[:1] * most)[: most - 1 or 1] for p in mode] for mode in sources]
    return np.array(table, dtype=np.intp).reshape(len(sources), n + padded, most - 1 or 1), instant


def _table(choices: list[Index], nothing: int) -> Index:
    """One row of places for each coordinate, each ending in `nothing`."""
    width = 1 + max(choice.shape[2] for choice in choices)
    rows = [choice.reshape(-1, choice.shape[2]) for choice in choices]
    return np.vstack(
        [np.pad(own, ((0, 0), (0, width - own.shape[1])), constant_values=nothing) for own in rows]
    )
