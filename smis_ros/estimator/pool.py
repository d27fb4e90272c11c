"""Every value that a step computes, with its limit, and what each one is for."""

from __future__ import annotations

import numpy as np
from scipy import sparse

from smis_ros.arrays import Array, Index
from smis_ros.estimator.columns import stack_right
from smis_ros.estimator.estimate import Evidence
from smis_ros.estimator.history import History
from smis_ros.estimator.observers import Observers
from smis_ros.estimator.windows import Sums, WindowLevel, stack_sums
from smis_ros.gains.bundle import Gains
from smis_ros.gains.error_system import RESIDUAL_NORM
from smis_ros.gains.rounding import FINITE, UNBOUNDED
from smis_ros.gains.window import TEST

_NOTHING, _ZERO = 0, 1  # places of an unbounded value, and of the padding of unknown inputs


class Pool:
    """`centres` and `limits` hold, in turn: two constants, the ranges, the carried boxes, the
    observers' entries and the window rows. The other attributes are places in them.

    A mode's *coordinates* are its states followed by its unknown inputs, padded.

    Attributes:
        tests: All tests, mode after mode; `first_test` tells where each mode's begin.
        sources: By mode and coordinate, the window rows and the range that bound it.
        instant: By mode and state, the row that needs the newest sample alone.
    """

    def __init__(
        self, gains: Gains, history: History, observers: Observers, levels: list[WindowLevel]
    ) -> None:
        model = gains.model
        count, n = len(model.modes), len(model.states)
        self._history, self._observers, self._levels = history, observers, levels
        nothing = Sums(
            np.zeros((0, history.values.size)), np.zeros(0), np.zeros((0, history.widths.size))
        )
        self._sums = stack_sums([nothing, *(level.designed for level in levels)])
        self._data = history.values.reshape(-1), history.widths.reshape(-1)
        sizes = [2, count * n, count * n, count * observers.size]
        ends = np.cumsum(sizes + [len(level.designed.noise) for level in levels])
        places = np.split(np.arange(ends[-1]), ends[:-1])
        self.ranges, self.carried, self.entries = (p.reshape(count, -1) for p in places[1:4])
        self.observed = np.hstack(
            [self.entries[:, observers.state], self.entries[:, observers.unknown]]
        )

        self.centres, self.limits = np.zeros(ends[-1]), np.full(ends[-1], UNBOUNDED)
        self.limits[_ZERO] = 0.0
        self._set_ranges(gains)
        views = [np.split(values, ends[:-1]) for values in (self.centres, self.limits)]
        self.of_observers = views[0][3].reshape(count, -1), views[1][3].reshape(count, -1)
        self._of_windows = self.centres[ends[3] :], self.limits[ends[3] :]
        self._of_levels = list(zip(levels, views[0][4:], views[1][4:], strict=True))
        self._sort_rows(gains, int(ends[3]))
        self._first_source = np.arange(0, self.sources.size, self.sources.shape[2]).reshape(
            count, -1
        )

    def step_windows(self) -> None:
        """Fill in all window rows."""
        (centres, limits), history = self._of_windows, self._history
        centres[:], limits[:] = self._sums.apply(*self._data)
        if history.complete < len(history.widths):
            absent = history.absent()
            for level, centres, limits in self._of_levels:
                if history.complete < level.length:
                    level.refit_step(centres, limits, absent)

    def ratios(self) -> Array:
        """Each test's value over its limit."""
        return np.asarray(self.centres.take(self.tests) / (self.limits.take(self.tests) + 1e-300))

    def tightest(self) -> Index:
        """By mode and coordinate, the source with the smallest limit."""
        best = self.limits.take(self.sources).argmin(2)
        return self.sources.take(self._first_source + best)

    def tighter(self, first: Index, second: Index) -> Index:
        """Entry by entry, the place with the smaller limit."""
        return np.where(self.limits.take(second) < self.limits.take(first), second, first)

    def readings(self, step: int, q: int) -> list[Evidence]:
        """The residual and the threshold of each of a mode's tests."""
        own = np.split(np.arange(len(self.tests)), self.first_test[1:])[q]
        values, limits = np.abs(self.centres[self.tests]), self.limits[self.tests]
        limits[limits > FINITE] = np.inf
        return [Evidence(step, self._names[i], float(values[i]), float(limits[i])) for i in own]

    def matrix(self) -> sparse.csr_matrix:
        """All the linear entries, with nothing absent, as one matrix on the history's vector."""
        history = self._history
        size = len(history.vector)
        fixed = np.zeros((int(self.entries[0, 0]), size))
        fixed[self.ranges, history.columns.data] = self.centres[self.ranges]
        windows = stack_right([self._sums.values])
        windows.resize(windows.shape[0], size)
        return stack_right([fixed, self._observers.matrix, windows])

    def _set_ranges(self, gains: Gains) -> None:
        for places, mode in zip(self.ranges, gains.model.modes, strict=True):
            for place, low, high in zip(places, mode.low, mode.high, strict=False):
                if np.isfinite(high - low):
                    self.centres[place], self.limits[place] = (low + high) / 2, (high - low) / 2

    def _sort_rows(self, gains: Gains, place: int) -> None:
        model, tested = gains.model, self._observers.tested()
        names = [f"observer residual of {name}" for name in model.outputs]
        names.append("observer residual norm")
        tests = [
            dict(zip(entries[tested].tolist(), names, strict=True)) for entries in self.entries
        ]
        sources = [self._fixed_sources(q, len(m.unknown_inputs)) for q, m in enumerate(model.modes)]
        self.instant = np.full_like(self.ranges, _NOTHING)
        for level in self._levels:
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
        self._names = [name for mode in tests for name in mode.values()]
        self.first_test = np.cumsum([0] + [len(mode) for mode in tests[:-1]])
        self.signed: Array = 1.0 - np.isin(self.tests, self.entries[:, RESIDUAL_NORM])
        most = max(len(places) for mode in sources for places in mode)
        self.sources = np.array(
            [[p + [_NOTHING] * (most - len(p)) for p in mode] for mode in sources]
        )

    def _fixed_sources(self, q: int, unknown: int) -> list[list[int]]:
        padding = self.observed.shape[1] - self.ranges.shape[1] - unknown
        fixed = [*self.ranges[q].tolist(), *[_NOTHING] * unknown, *[_ZERO] * padding]
        return [[place] for place in fixed]
