"""Where each value of a step stands in the pool, and what it is for."""

from __future__ import annotations

import numpy as np
from scipy import sparse

from smis_ros.arrays import Array
from smis_ros.estimator.coasting import Coasting
from smis_ros.estimator.history import History
from smis_ros.estimator.observers import Observers
from smis_ros.estimator.operators import stack_right
from smis_ros.estimator.sums import Box, Sums, stack_sums
from smis_ros.estimator.windows import WindowLevel
from smis_ros.gains.bundle import Gains
from smis_ros.gains.error_system import RESIDUAL_NORM
from smis_ros.gains.rounding import UNBOUNDED
from smis_ros.gains.window import TEST

_NOTHING, _ZERO = 0, 1  # places of an unbounded value, and of the padding of unknown inputs


class Layout:
    """A pool holds two constants, the ranges and the observers' entries. Then come the `sums`: the
    data's part in the observers and in the carried boxes, and the window rows.

    Attributes:
        fixed: What comes before the sums.
        ranges, entries, known, carried: The places of those groups, by mode.
        levels: The window rows of each length, with their places.
        tests: The places of all tests, mode after mode; `first_test` tells where each mode's begin.
        sources: The window rows and the range that bound each state, and then each unknown input.
        instant: By mode and state, the row that needs the newest sample alone.
    """

    def __init__(
        self, gains: Gains, history: History, observers: Observers, coasting: Coasting
    ) -> None:
        count, n = len(gains.modes), len(gains.model.states)
        self._history, self._observers = history, observers
        lengths = sorted({rows.length for mode in gains.modes for rows in mode.rows})
        levels = [WindowLevel(gains, history.columns, length) for length in lengths]
        nothing = Sums(
            np.zeros((0, history.values.size)), np.zeros((0, 1)), np.zeros((0, history.widths.size))
        )
        windows = [sums for level in levels for sums in level.designed]
        self.sums = stack_sums([nothing, *observers.sums, *coasting.sums, *windows])

        sizes = [2, *(count * size for size in (n, observers.size, observers.size + 1, n))]
        sizes += [sum(len(sums.noise) for sums in level.designed) for level in levels]
        ends = np.cumsum(sizes).tolist()
        self.ranges, self.entries, self.known, self.carried = (
            places.reshape(count, -1) for places in np.split(np.arange(ends[4]), ends[:4])[1:]
        )
        self.levels = list(zip(levels, map(slice, ends[4:], ends[5:]), strict=True))
        self.fixed = Box(np.zeros((ends[2], 1)), np.full((ends[2], 1), UNBOUNDED))
        self.fixed.limits[_ZERO] = 0.0
        self._set_ranges(gains)
        self.has_ranges = bool((self.fixed.limits[self.ranges] < UNBOUNDED).any())
        self._sort_rows(gains, ends[4])

    def matrix(self) -> sparse.csr_matrix:
        """All the linear values, with nothing absent, as one matrix on the history's vector."""
        history, size = self._history, len(self._history.vector)
        fixed = np.zeros((self.entries[0, 0], size))
        fixed[self.ranges, history.columns.data] = self.fixed.centres[self.ranges, 0]
        sums = stack_right([self.sums.values])
        sums.resize(sums.shape[0], size)
        known = sums[self.known[:, :-1].ravel() - len(self.fixed.centres)]
        return stack_right([fixed, known + stack_right([self._observers.on_points], size), sums])

    def _set_ranges(self, gains: Gains) -> None:
        centres, limits = self.fixed
        for places, mode in zip(self.ranges, gains.model.modes, strict=True):
            for place, low, high in zip(places, mode.low, mode.high, strict=False):
                if np.isfinite(high - low):
                    centres[place], limits[place] = (low + high) / 2, (high - low) / 2

    def _sort_rows(self, gains: Gains, place: int) -> None:
        model, tested = gains.model, self._observers.tested()
        names = [f"observer residual of {name}" for name in model.outputs]
        names.append("observer residual norm")
        tests = [
            dict(zip(entries[tested].tolist(), names, strict=True)) for entries in self.entries
        ]
        sources = [self._fixed_sources(q, len(m.unknown_inputs)) for q, m in enumerate(model.modes)]
        self.instant = np.full_like(self.ranges, _NOTHING)
        for level, _ in self.levels:
            for q, rows, _ in level.blocks:
                for target, label in zip(rows.targets, rows.labels, strict=True):
                    if target == TEST:
                        tests[q][place] = f"{level.length}-sample test tuned to {label}"
                    else:
                        sources[q][target].append(place)
                        if level.length == 1:
                            self.instant[q, target] = place
                    place += 1
        self.tests = np.array([place for mode in tests for place in mode])
        self.names = [name for mode in tests for name in mode.values()]
        self.first_test = np.cumsum([0] + [len(mode) for mode in tests[:-1]])
        self.signed: Array = 1.0 - np.isin(self.tests, self.entries[:, RESIDUAL_NORM])
        most = max(len(places) for mode in sources for places in mode)
        by_mode = np.array([[p + [_NOTHING] * (most - len(p)) for p in mode] for mode in sources])
        parts = np.split(by_mode, [len(model.states)], axis=1)
        self.sources = np.vstack([part.reshape(-1, most) for part in parts])

    def _fixed_sources(self, q: int, unknown: int) -> list[list[int]]:
        padded = self._observers.unknown
        padding = padded.stop - padded.start - unknown
        fixed = [*self.ranges[q].tolist(), *[_NOTHING] * unknown, *[_ZERO] * padding]
        return [[place] for place in fixed]
