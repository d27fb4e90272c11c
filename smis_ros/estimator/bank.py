"""One step of all modes for any data: absent, uncertain, or just after a start."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from smis_ros.arrays import Array, Index, Mask
from smis_ros.estimator.coasting import Coasting
from smis_ros.estimator.estimate import Sets
from smis_ros.estimator.excess import Excess
from smis_ros.estimator.history import History
from smis_ros.estimator.observers import Observers
from smis_ros.estimator.pool import Pool
from smis_ros.estimator.windows import WindowLevel
from smis_ros.gains.bundle import Gains
from smis_ros.gains.error_system import INPUT_NORM, STATE_NORM
from smis_ros.gains.rounding import FINITE, UNBOUNDED

_FORGOTTEN = 1e-20  # so little of any error is well inside the allowance for rounding


class Choice(NamedTuple):
    """Sets as places in the pool, with their sizes."""

    centres: Index
    radii: Array
    box_centres: Index
    half_widths: Array

    def sets(self, values: Array) -> Sets:
        """Look the centres up."""
        return Sets(
            values.take(self.centres), self.radii, values.take(self.box_centres), self.half_widths
        )


class Bank:
    """Computes all tests and estimates, then takes the tightest source for each coordinate.

    Which source is tightest depends on the limits alone, never on the values.

    Attributes:
        can_settle: Whether the limits become constant. With switching they depend on how far each
            observer was from the window estimates, unless it forgets that within a window.
        boxes: The centres and half-widths of the tightest state boxes, from `box_places`.
        points: The places of each mode's next point, which is within `reach` of its true state.
        quiet: Steps in a row after which no limit can grow while the data stays plain.
    """

    def __init__(self, gains: Gains, history: History) -> None:
        self._model, self._history = gains.model, history
        self.observers = Observers(gains, history)
        self.excess = Excess(gains, self.observers)
        lengths = sorted({rows.length for mode in gains.modes for rows in mode.rows})
        self._levels = [WindowLevel(gains, history, length) for length in lengths]
        self._coasting = Coasting(gains, history)
        self.pool = Pool(gains, history, self.observers, self._levels)
        self._n = len(gains.model.states)
        left = max((mode.rate or 0.0) ** gains.model.window for mode in gains.modes)
        self.can_settle = not gains.model.switching or left < _FORGOTTEN
        self.reset(initial=False)

    def reset(self, initial: bool) -> None:
        """Begin a new run, from the declared start if `initial`."""
        for level in self._levels:
            level.forget()
        self.interrupt()
        self._initial = initial

    def interrupt(self) -> None:
        """Forget all that links the next sample to the last."""
        self._history.clear()
        self.excess.lose()
        self._initial = False
        self.boxes: tuple[Array, Array] | None = None
        self.reach = np.full_like(self._history.points, UNBOUNDED)
        self.quiet = self._since_renewal = 0

    def test(self) -> Array:
        """Compute the pool from the history, and return each test's value over its limit."""
        pool, history = self.pool, self._history
        self._renewing = self._model.switching and self._since_renewal >= self._model.window
        self._since_renewal = 1 if self._renewing else self._since_renewal + 1
        if self._renewing:
            self.excess.renew()
        if self._initial:
            self._start(*pool.of_observers)
        else:
            added = self.observers.step(*pool.of_observers, self.excess.base, self.excess.value)
            self.excess.advance(added, history.plain > 1)
        pool.step_windows()
        return pool.ratios()

    def choose(self, failed: Mask | None) -> tuple[Choice, Choice]:
        """Choose the state and input sets and the next points. A `failed` mode may restart."""
        pool, n = self.pool, self._n
        windows = pool.tightest()
        lost = self.excess.value > FINITE
        if failed is not None and not self.can_settle:
            self.excess.value[failed], lost[failed] = UNBOUNDED, False
        anchors = self._with_carried(windows[:, :n], lost)
        states = pool.tighter(anchors, pool.observed[:, :n])
        self.box_places = states
        self.boxes = pool.centres.take(states), np.minimum(pool.limits.take(states), UNBOUNDED)
        self._move_points(anchors, states, windows[:, :n])

        observed = pool.limits.take(pool.entries[:, STATE_NORM])
        if self._model.switching:
            # What the newest sample alone proves holds from the very step that a mode begins.
            instant = pool.limits.take(pool.instant) < FINITE
            states = np.where(instant, pool.tighter(pool.instant, pool.ranges), states)
            observed[np.logical_or.reduce(instant, 1)] = UNBOUNDED
        unknown = pool.tighter(windows[:, n:], pool.observed[:, n:])
        return (
            self._ball_and_box(states, pool.observed[:, :n], observed),
            self._ball_and_box(
                unknown, pool.observed[:, n:], pool.limits.take(pool.entries[:, INPUT_NORM])
            ),
        )

    def recentre(self, centres: Array) -> None:
        """Move the last boxes to where steps taken elsewhere have left them."""
        if self.boxes is not None:
            self.boxes = centres, self.boxes[1]

    def _start(self, centres: Array, limits: Array) -> None:
        centres[:], limits[:] = 0.0, self.excess.start()
        for q, mode in enumerate(self._model.modes):
            if mode.initial is not None:
                centres[q, : self._n] = mode.initial.state
        self._initial = False

    def _with_carried(self, places: Index, lost: Mask) -> Index:
        """Offer the `lost` modes their last boxes, carried forward. A renewal drops them."""
        pool = self.pool
        self.quiet += 1
        if self.boxes is None or self._renewing or not np.count_nonzero(lost):
            return places
        pool.centres[pool.carried], limits = self._coasting.step(*self.boxes)
        pool.limits[pool.carried] = np.where(lost[:, None] & (limits < FINITE), limits, np.inf)
        chosen = pool.tighter(places, pool.carried)
        if (chosen != places).any():
            self.quiet = 0
        return chosen

    def _move_points(self, anchors: Index, states: Index, windows: Index) -> None:
        pool, excess = self.pool, self.excess
        restarted = excess.restart(pool.limits.take(anchors))
        self.points = pool.observed[:, : self._n]
        if np.count_nonzero(restarted):
            running = excess.value < FINITE
            fresh = np.where(running[:, None], anchors, states)
            self.points = np.where(restarted[:, None], fresh, self.points)
            if np.count_nonzero(restarted & running):
                self.quiet = 0
        if excess.starting or self._history.plain < 2:  # the input before may have been revised
            self.quiet = 0
        self._history.points[:] = pool.centres.take(self.points)
        self.reach = np.minimum(pool.limits.take(self.points), UNBOUNDED)
        if self._model.switching:
            apart = np.abs(self._history.points - pool.centres.take(windows))
            excess.confirm(apart + pool.limits.take(windows))

    def _ball_and_box(self, box: Index, observed: Index, radii: Array) -> Choice:
        """The ball is the observer's, or the one around the box if that is smaller."""
        half_widths = self.pool.limits.take(box)
        half_widths[half_widths > FINITE] = np.inf
        around_box = np.hypot.reduce(half_widths, 1, initial=0.0)
        smaller = radii < np.minimum(around_box, FINITE)
        centres = np.where(smaller[:, None], observed, box)
        return Choice(centres, np.where(smaller, radii, around_box), box, half_widths)
