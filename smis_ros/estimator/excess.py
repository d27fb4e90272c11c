"""Track the part of each observer's error that the steady limits do not cover.

An observer restarts from a box whenever that proves a smaller excess. With switching, an excess
may not rest on old data, since another mode may have been true then. So a second one is kept,
proved from the window estimates alone since the last *renewal*, and once per window it takes over.
"""

from __future__ import annotations

import numpy as np

from smis_ros.arrays import Array, Mask
from smis_ros.estimator.observers import Observers
from smis_ros.estimator.operators import by_mode, times
from smis_ros.gains.bundle import Gains
from smis_ros.gains.error_system import STATE_NORM
from smis_ros.gains.rounding import FINITE, MARGIN, RELATIVE, UNBOUNDED

_SETTLED = 1e-3  # the share by which a limit may still be about to shrink
_LONGEST_TABLE = 200


class Excess:
    """The excess of each mode, unbounded for one whose observer has no sound start.

    For the first steps after a declared start, `base` comes from a table that is tighter than the
    steady limits plus the start's excess. That excess is `_pending` until the table ends.

    Attributes:
        value: By mode and strand, the excess.
        recent: The same, as far as the data since the last renewal proves it.
    """

    def __init__(self, gains: Gains, observers: Observers) -> None:
        count, n = len(gains.modes), len(gains.model.states)
        self._observers = observers
        self._rate, self._restart = np.zeros((count, 1)), np.full((count, 1), UNBOUNDED)
        per_half_width = np.zeros((count, 1, n))
        self._initial = np.full((count, 1), UNBOUNDED)
        self._table = np.tile(observers.steady, (_table_steps(gains) + 1, 1, 1, 1))
        self._table[0] = UNBOUNDED
        for q, mode in enumerate(gains.modes):
            observer, initial = mode.observer, mode.scaled.mode.initial
            if observer is not None:
                self._rate[q], self._restart[q] = max(mode.rate or 0, 1e-6), observer.restart
                per_half_width[q] = observer.per_half_width
            if initial is None:
                continue
            radius = MARGIN * initial.radius + 100 * RELATIVE * float(np.linalg.norm(initial.state))
            self._table[0, q, :n] = self._table[0, q, STATE_NORM] = radius
            if observer is not None:
                self._initial[q] = observer.initial_excess(radius)
                limits = observer.from_start(radius, len(self._table) - 1)
                self._table[1:, q, :, 0] = observers.padded(limits)
        self._settling = (1 + _SETTLED) / (1 - self._rate)
        self._per_half_width = by_mode(per_half_width)
        self.lose()

    def lose(self) -> None:
        """Forget every start."""
        self.value, self.recent = np.full((2, *self._rate.shape), UNBOUNDED)
        self._end_table()

    def start(self) -> Array:
        """Start from the declared initial balls, and return their limits."""
        declared = self._initial < FINITE
        self.value, self.recent = np.where(declared, 0.0, UNBOUNDED), self._initial.copy()
        self._pending = np.where(declared, self._initial, 0.0)
        self._row = 1
        return np.asarray(self._table[0])

    @property
    def base(self) -> Array:
        """The limits of the coming step, before the excess is added."""
        if not self._row:
            return self._observers.steady
        return np.where(self._pending[:, None] > 0, self._table[self._row], self._observers.steady)

    def advance(self, added: Array, plain: Mask | bool) -> None:
        """Take one step. While the data is `plain` the excess never rises, so it can settle."""
        self._added = added
        self.value = self._rate * self.value + added
        if plain is not False:
            self.value = np.maximum(self.value, self._settling * added * plain)
        self.value[self.value > FINITE] = UNBOUNDED
        self.recent = self._rate * self.recent + added
        if self._row:
            self._pending = np.where(self._pending > 0, self._pending * self._rate + 1e-300, 0.0)
            self._row += 1
            if self._row == len(self._table):
                self.value += self._pending
                self._end_table()

    def restart(self, half_widths: Array) -> Mask:
        """Tell which modes do better to start again from the centre of a box this wide."""
        fresh = self._of_box(half_widths)
        fresh[fresh > FINITE] = UNBOUNDED
        whole = self.value + self._pending if self._row else self.value
        better = (fresh < whole) | (self.value > FINITE)
        np.copyto(self.value, fresh, where=better)
        self.recent[better] = UNBOUNDED
        if self._row:
            self._pending[better] = 0.0
        return np.asarray(better)

    def confirm(self, distances: Array) -> None:
        """Note that the window estimates alone put each true state this near its point."""
        self.recent = np.minimum(self.recent, self._of_box(distances))
        self.recent[self.recent > FINITE] = UNBOUNDED

    def renew(self) -> None:
        """Rest on recent data alone from here on."""
        self.value, self.recent = self.recent, np.full_like(self.recent, UNBOUNDED)
        self._end_table()

    def settled(self) -> bool:
        """Whether the limits have all but stopped shrinking."""
        floor = self._added / (1 - self._rate)
        to_go = (self.value - 1.01 * floor)[:, None] * self._observers.per_excess
        near = to_go <= _SETTLED * self._observers.steady
        return bool(near[self.value[:, 0] < FINITE].all())

    @property
    def starting(self) -> bool:
        """Whether the table is still in use."""
        return self._row > 0

    def _of_box(self, half_widths: Array) -> Array:
        return np.asarray(times(self._per_half_width, half_widths) + self._restart)

    def _end_table(self) -> None:
        self._row, self._pending = 0, np.zeros_like(self._rate)


def _table_steps(gains: Gains) -> int:
    """Enough for the slowest observer to shrink its start a hundredfold, within a limit."""
    if gains.model.switching:  # the first renewal ends the table
        return gains.model.window
    slowest = max(0.5, *(mode.rate or 0.0 for mode in gains.modes))
    return min(_LONGEST_TABLE, int(np.log(0.01) / np.log(slowest)) + 2 * gains.model.window)
