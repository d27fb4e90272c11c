"""Track the *excess*: the part of each observer's error that the steady limits do not cover.

An observer restarts from a box whenever that proves a smaller excess. With switching, an excess
may not rest on old data, since another mode may have been true then. So a second one is kept,
proved from the window estimates alone since the last *renewal*, and once per window it takes over.
That is needless if every observer forgets within a window anyway.
"""

from __future__ import annotations

import numpy as np

from smis_ros.arrays import FINITE, UNBOUNDED, Array, Mask
from smis_ros.estimator.linear.observers import Observers
from smis_ros.estimator.linear.step_matrix import Memory
from smis_ros.estimator.linear.weighted_sums import by_mode
from smis_ros.gains.bundle import Gains
from smis_ros.gains.error_system import STATE_NORM
from smis_ros.gains.rounding import MARGIN, RELATIVE
from smis_ros.model.operators import quickest

#: The most steps of the table. More keep a slow observer tighter after a start, and slow loading.
_LONGEST_TABLE = 200


class ExtraError:
    """The excess of each mode, unbounded for one whose observer has no sound start.

    For the first steps after a declared start, the base limits come from a table that is tighter
    than the steady ones plus the start's excess. That excess is `_pending` until the table ends.

    Attributes:
        value: By mode, the excess.
        recent: The same, as far as the data since the last renewal proves it.
    """

    def __init__(self, gains: Gains, observers: Observers, memory: Memory) -> None:
        count, n = len(gains.modes), len(gains.model.states)
        self._observers, self._both, self._base = observers, memory.excess, memory.base
        self.value, self.recent = memory.excess
        self._restart, self._initial = np.full((2, count), UNBOUNDED)
        per_half_width = np.zeros((count, 1, n))
        self._table = np.tile(observers.steady, (_table_steps(gains) + 1, 1, 1))
        self._table[0] = UNBOUNDED
        for q, mode in enumerate(gains.modes):
            observer, initial = mode.observer, mode.scaled.mode.initial
            if observer is not None:
                self._restart[q], per_half_width[q] = observer.restart, observer.per_half_width
            if initial is None:
                continue
            radius = MARGIN * initial.radius + 100 * RELATIVE * float(np.linalg.norm(initial.state))
            self._table[0, q, :n] = self._table[0, q, STATE_NORM] = radius
            if observer is not None:
                self._initial[q] = observer.initial_excess(radius)
                limits = observer.from_start(radius, len(self._table) - 1)
                self._table[1:, q] = observers.padded(limits)
        self._per_half_width = quickest(by_mode(per_half_width)).dot
        self._least_restart = min(float(self._restart.min()), FINITE)
        self.lose()

    def lose(self) -> None:
        """Forget every start."""
        self._both[:] = UNBOUNDED
        self._end_table()

    def start(self) -> Array:
        """Start from the declared initial balls, and return their limits."""
        declared = self._initial < FINITE
        self._both[:] = np.where(declared, 0.0, UNBOUNDED), self._initial
        self._pending, self._row = np.where(declared, self._initial, 0.0), 1
        return np.asarray(self._table[0])

    def advance(self, both: Array) -> None:
        """Take over `value` and `recent` of the next step."""
        self._both[:] = both
        if self._row:
            rates = self._observers.rates
            self._pending = np.where(self._pending > 0, self._pending * rates + 1e-300, 0.0)
            self._row += 1
            if self._row == len(self._table):
                self.value += self._pending
                self._end_table()

    def is_spent(self) -> bool:
        """Whether every excess is less than any restart would make it."""
        return not self._row and max(self.value.tolist()) < self._least_restart

    def restart(self, half_widths: Array) -> tuple[Mask | None, Mask | None]:
        """Start again from the centre of a box this wide, where that does better.

        Return the modes that did, and those that are unbounded even so. Each is None if none is.
        """
        fresh = self._per_half_width(half_widths) + self._restart
        whole = self.value + self._pending if self._row else self.value
        better: Mask = np.minimum(fresh, FINITE) < whole
        lost = None
        if restarts := np.count_nonzero(better):
            np.copyto(self.value, fresh, where=better)
            self.recent[better] = UNBOUNDED
            if self._row:
                self._pending[better] = 0.0
            if max(self.value.tolist()) > FINITE:
                self.value[lost := self.value > FINITE] = UNBOUNDED
        if self._row:
            starting = self._pending[:, None] > 0
            self._base[:] = np.where(starting, self._table[self._row], self._observers.steady)
        return better if restarts else None, lost

    def confirm(self, distances: Array) -> None:
        """Note that the window estimates alone put each true state this near its point."""
        np.minimum(self.recent, self._per_half_width(distances) + self._restart, out=self.recent)
        self.recent[self.recent > FINITE] = UNBOUNDED  # so that it does not decay

    def renew(self) -> None:
        """Rest on recent data alone from here on."""
        self.value[:] = self.recent
        self.recent[:] = UNBOUNDED
        self._end_table()

    def _end_table(self) -> None:
        self._row, self._pending = 0, np.zeros_like(self.value)
        self._base[:] = self._observers.steady


def _table_steps(gains: Gains) -> int:
    """Enough for the slowest observer to shrink its start a hundredfold, within a limit."""
    if gains.model.switching:  # the first renewal ends the table
        return gains.model.window
    slowest = max(0.5, *(mode.rate or 0.0 for mode in gains.modes))
    return min(_LONGEST_TABLE, int(np.log(0.01) / np.log(slowest)) + 2 * gains.model.window)
