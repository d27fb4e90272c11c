"""Track the part of each observer's error that the steady limits do not cover.

An observer restarts from a box whenever that proves a smaller excess. With switching, an excess
may not rest on old data, since another mode may have been true then. So a second one is kept,
proved from the window estimates alone since the last *renewal*, and once per window it takes over.
"""

from __future__ import annotations

import numpy as np

from smis_ros.arrays import Array, Mask
from smis_ros.estimator.observers import Observers
from smis_ros.gains.bundle import Gains
from smis_ros.gains.error_system import STATE_NORM
from smis_ros.gains.rounding import FINITE, MARGIN, RELATIVE, UNBOUNDED

_SETTLED = 1e-3  # the share by which a limit may still be about to shrink
_LONGEST_TABLE = 200


class Excess:
    """The excess of each mode, unbounded for one whose observer has no sound start.

    For the first steps after a declared start, `base` comes from a table that is tighter than the
    steady limits plus the start's excess. That excess is `_pending` until the table ends.
    """

    def __init__(self, gains: Gains, observers: Observers) -> None:
        count, n = len(gains.modes), len(gains.model.states)
        self._observers = observers
        self._rate, self._restart = np.zeros(count), np.full(count, UNBOUNDED)
        self._per_half_width = np.zeros((count, n))
        self._initial = np.full(count, UNBOUNDED)
        self._table = np.tile(observers.steady, (_table_steps(gains) + 1, 1, 1))
        self._table[0] = UNBOUNDED
        for q, mode in enumerate(gains.modes):
            observer, initial = mode.observer, mode.scaled.mode.initial
            if observer is not None:
                self._rate[q], self._restart[q] = max(mode.rate or 0, 1e-6), observer.restart
                self._per_half_width[q] = observer.per_half_width
            if initial is None:
                continue
            radius = MARGIN * initial.radius + 100 * RELATIVE * float(np.linalg.norm(initial.state))
            self._table[0, q, :n] = self._table[0, q, STATE_NORM] = radius
            if observer is not None:
                self._initial[q] = observer.initial_excess(radius)
                limits = observer.from_start(radius, len(self._table) - 1)
                self._table[1:, q] = observers.padded(limits)
        self.lose()

    def lose(self) -> None:
        """Forget every start."""
        self.value, self._recent = np.full((2, len(self._rate)), UNBOUNDED)
        self._end_table()

    def start(self) -> Array:
        """Start from the declared initial balls, and return their limits."""
        declared = self._initial < FINITE
        self.value, self._recent = np.where(declared, 0.0, UNBOUNDED), self._initial.copy()
        self._pending = np.where(declared, self._initial, 0.0)
        self._row = 1
        return np.asarray(self._table[0])

    @property
    def base(self) -> Array:
        """The limits of the coming step, before the excess is added."""
        if not self._row:
            return self._observers.steady
        return np.where(self._pending[:, None] > 0, self._table[self._row], self._observers.steady)

    def advance(self, added: Array, plain: bool) -> None:
        """Take one step. While the data is `plain` the excess never rises, so it can settle."""
        self._floor = added / (1 - self._rate)
        self.value = self._rate * self.value + added
        if plain:
            self.value = np.maximum(self.value, (1 + _SETTLED) * self._floor)
        self.value[self.value > FINITE] = UNBOUNDED
        self.value[self._restart > FINITE] = UNBOUNDED
        self._recent = self._rate * self._recent + added
        if self._row:
            self._pending = np.where(self._pending > 0, self._pending * self._rate + 1e-300, 0.0)
            self._row += 1
            if self._row == len(self._table):
                self.value += self._pending
                self._end_table()

    def restart(self, half_widths: Array) -> Mask:
        """Tell which modes do better to start again from the centre of a box this wide."""
        fresh = self._of_box(half_widths)
        better = (fresh < self.value + self._pending) | (self.value > FINITE)
        self.value[better] = fresh[better]
        self._recent[better], self._pending[better] = UNBOUNDED, 0.0
        return np.asarray(better)

    def confirm(self, distances: Array) -> None:
        """Note that the window estimates alone put each true state this near its point."""
        self._recent[self._recent > FINITE] = UNBOUNDED
        self._recent = np.minimum(self._recent, self._of_box(distances))

    def renew(self) -> None:
        """Rest on recent data alone from here on."""
        self.value, self._recent = self._recent, np.full_like(self._recent, UNBOUNDED)
        self._end_table()

    def settled(self) -> bool:
        """Whether the limits have all but stopped shrinking."""
        live = self.value < FINITE
        to_go = (self.value - 1.01 * self._floor)[live, None] * self._observers.per_excess[live]
        return bool((to_go <= _SETTLED * self._observers.steady[live]).all())

    @property
    def starting(self) -> bool:
        """Whether the table is still in use."""
        return self._row > 0

    def _of_box(self, half_widths: Array) -> Array:
        excess = np.add.reduce(half_widths * self._per_half_width, 1) + self._restart
        excess[excess > FINITE] = UNBOUNDED
        return np.asarray(excess)

    def _end_table(self) -> None:
        self._row, self._pending = 0, np.zeros_like(self._rate)


def _table_steps(gains: Gains) -> int:
    """Enough for the slowest observer to shrink its start a hundredfold, within a limit."""
    if gains.model.switching:  # the first renewal ends the table
        return gains.model.window
    slowest = max(0.5, *(mode.rate or 0.0 for mode in gains.modes))
    return min(_LONGEST_TABLE, int(np.log(0.01) / np.log(slowest)) + 2 * gains.model.window)
