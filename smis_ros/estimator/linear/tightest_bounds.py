"""Take each coordinate from the source that bounds it best, and make the published sets."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from smis_ros.arrays import Array, Index
from smis_ros.estimator.estimate import Sets
from smis_ros.estimator.linear.observers import Observers
from smis_ros.estimator.linear.step_matrix import StepMatrix
from smis_ros.gains.bundle import Gains
from smis_ros.gains.error_system import INPUT_NORM, STATE_NORM
from smis_ros.gains.window import TEST

_PREFERRED = 1e-18  # a limit that counts for so little wins whenever it is bounded


class Sources(NamedTuple):
    """For each coordinate, the places to choose among; and the place to take if all are unbounded.

    Attributes:
        preferred: For each coordinate, a place that decides whenever it is bounded, and the place
            to take then.
    """

    places: Index
    otherwise: int
    preferred: tuple[Index, Index] | None = None


class Choice:
    """Picks the reading with the least limit for each coordinate, and then some `fixed` places.

    The choice depends on the limits alone, never on the values.
    """

    def __init__(self, matrix: StepMatrix, groups: Sequence[Sources], fixed: Index) -> None:
        self._readings, self._limits = matrix.readings, matrix.readings[1]
        width = 2 + max(group.places.shape[-1] for group in groups)
        compared, taken = zip(
            *(_table(group, matrix.nothing, width) for group in groups), strict=True
        )
        self._compared, self._taken = np.vstack(compared), np.vstack(taken)
        self._weights = np.ones(self._compared.shape)
        self._weights[self._compared[:, -1] != matrix.nothing, -1] = _PREFERRED
        self._first = np.arange(0, self._compared.size, width)
        self._places = np.concatenate([self._first, fixed])
        self._chosen = self._places[: len(self._first)]

    def pick(self) -> Array:
        """The centres, over the limits."""
        limits = self._limits.take(self._compared)
        limits *= self._weights
        best = limits.argmin(1)
        best += self._first
        self._taken.take(best, None, self._chosen, "clip")
        return self._readings.take(self._places, 1)


class Tightest:
    """The choices of a step.

    Attributes:
        windows: Each mode's states, from the window rows and the ranges.
        picked: All that the last `choose` took. Each step has an array of its own.
    """

    def __init__(self, gains: Gains, observers: Observers, matrix: StepMatrix) -> None:
        count, n = matrix.ranges.shape
        state, unknown = (matrix.entries[:, part] for part in (observers.state, observers.unknown))
        rows, none = _window_rows(gains, matrix, n + unknown.shape[1]), np.zeros(0, np.intp)
        windows = np.dstack([matrix.ranges, rows[:, :n]])
        enclosed = np.full((count, n), matrix.nothing)
        enclosed[matrix.enclosing] = matrix.enclosed[:, :n]
        anchors = np.dstack([windows, matrix.carried, enclosed])
        boxes = np.dstack([anchors, state])
        self.windows = Choice(matrix, [Sources(windows, matrix.unbounded)], none)

        # What the newest sample alone proves holds from the very step that a mode begins.
        instant = _instant_rows(gains, matrix) if gains.model.switching else None
        radii = matrix.entries[:, [STATE_NORM, INPUT_NORM]].T
        if instant is not None:
            radii[0, (instant[0] != matrix.nothing).any(axis=1)] = matrix.nothing
        groups = [
            Sources(boxes, matrix.infinite, instant),
            Sources(np.dstack([rows[:, n:], unknown]), matrix.infinite),
            Sources(radii[..., None], matrix.infinite),
            Sources(anchors, matrix.unbounded),
            Sources(boxes, matrix.unbounded),
        ]
        self._all = Choice(matrix, groups, np.r_[state.ravel(), unknown.ravel()])
        both = state.size + unknown.size
        ends = np.cumsum([0, both, radii.size, 2 * state.size, both]).tolist()
        self._box, self._radii, _, self._observed = (slice(*pair) for pair in pairwise(ends))
        self._states, self._by_mode = np.s_[:, ends[2] : ends[3] + state.size], (2, 3, count, n)
        self._balls = np.repeat(np.arange(2 * count), np.repeat([n, unknown.shape[1]], count))
        self._shapes = state.shape, unknown.shape
        self._inputs, self._input_shape = np.s_[:, state.size : both], (2, *unknown.shape)

    def choose(self) -> Array:
        """Centres over limits, each of the anchors, the tightest boxes and the observers' states.

        An anchor is all that an observer may restart from: the tightest box but for its own.
        """
        self.picked = self._all.pick()
        return self.picked[self._states].reshape(self._by_mode)

    def input_boxes(self) -> Array:
        """The centres of the last choice's unknown inputs, over their half-widths."""
        return self.picked[self._inputs].reshape(self._input_shape)

    def sets(self, picked: Array) -> tuple[Sets, Sets]:
        """The state sets and the input sets of a choice.

        A ball is the observer's, or the one around the box if that is smaller.
        """
        centres, limits = picked[0], picked[1]
        middles, halves, radii = centres[self._box], limits[self._box], limits[self._radii]
        around = np.sqrt(np.bincount(self._balls, halves * halves, len(radii)))
        points = np.where((radii < around).take(self._balls), centres[self._observed], middles)
        radii = np.minimum(radii, around)
        states, inputs = self._shapes
        count, end = states[0], states[0] * states[1]
        return (
            Sets(
                points[:end].reshape(states),
                radii[:count],
                middles[:end].reshape(states),
                halves[:end].reshape(states),
            ),
            Sets(
                points[end:].reshape(inputs),
                radii[count:],
                middles[end:].reshape(inputs),
                halves[end:].reshape(inputs),
            ),
        )


def _table(group: Sources, nothing: int, width: int) -> tuple[Index, Index]:
    """For each coordinate the places to compare, the preferred one last, and those to take."""
    places = group.places.reshape(-1, group.places.shape[-1])
    compared = np.pad(places, ((0, 0), (0, width - places.shape[1])), constant_values=nothing)
    taken = compared.copy()
    if group.preferred is not None:
        compared[:, -1], taken[:, -1] = (own.ravel() for own in group.preferred)
    return compared, np.where(taken == nothing, group.otherwise, taken)


def _window_rows(gains: Gains, matrix: StepMatrix, size: int) -> Index:
    """By mode, the rows that bound each state and unknown input. Padding is an exact zero."""
    sources = [
        [[matrix.zero] if i >= sum(mode.G.shape) else [] for i in range(size)]
        for mode in gains.model.modes
    ]
    for (q, _, rows, _), places in matrix.blocks:
        for place, target in zip(places.tolist(), rows.targets.tolist(), strict=True):
            if target != TEST:
                sources[q][target].append(place)
    most = max((len(places) for mode in sources for places in mode), default=0)
    table = [[own + [matrix.nothing] * (most - len(own)) for own in mode] for mode in sources]
    return np.array(table, dtype=np.intp).reshape(len(sources), size, most)


def _instant_rows(gains: Gains, matrix: StepMatrix) -> tuple[Index, Index]:
    """By mode and state, the row of one sample; and the same, or the range if that is tighter."""
    instant, tighter = np.full((2, *matrix.ranges.shape), matrix.nothing)
    for (q, _, rows, proof), places in matrix.blocks:
        if rows.length == 1:
            states, own = rows.targets[rows.targets != TEST], places[rows.targets != TEST]
            ranged = gains.modes[q].half_ranges[states] < proof.bounds[rows.targets != TEST]
            instant[q, states] = own
            tighter[q, states] = np.where(ranged, matrix.ranges[q, states], own)
    return instant, tighter
