"""One step of all modes for any data: absent, uncertain, or just after a start."""

from __future__ import annotations

import copy

import numpy as np

from smis_ros.arrays import Array, Mask
from smis_ros.estimator.coasting import Coasting
from smis_ros.estimator.estimate import Sets
from smis_ros.estimator.excess import Excess
from smis_ros.estimator.history import History
from smis_ros.estimator.layout import Layout
from smis_ros.estimator.observers import Observers
from smis_ros.estimator.pool import Pool
from smis_ros.estimator.sums import Box, replaced
from smis_ros.gains.bundle import Gains
from smis_ros.gains.error_system import INPUT_NORM, STATE_NORM
from smis_ros.gains.rounding import FINITE, UNBOUNDED

_FORGOTTEN = 1e-20  # so little of any error is well inside the allowance for rounding


class Bank:
    """Steps the observers, then takes the tightest source for each coordinate.

    Attributes:
        can_settle: Whether the limits become constant. With switching they depend on how far each
            observer was from the window estimates, unless it forgets that within a window.
        points: Each mode's next point, with its distance from the true state.
        boxes: The tightest state boxes; None before the first step.
        age: Steps since the sets began.
        quiet: Steps in a row after which no limit can grow while the data stays plain.
        patience: The limits may be frozen after more quiet steps than this.
    """

    def __init__(self, gains: Gains, history: History) -> None:
        self._model = model = gains.model
        self.observers = Observers(gains, history.columns)
        self.excess = Excess(gains, self.observers)
        self._coasting = Coasting(gains, history.columns)
        self.layout = Layout(gains, history, self.observers, self._coasting)
        left = max((mode.rate or 0.0) ** model.window for mode in gains.modes)
        self.can_settle = not model.switching or left < _FORGOTTEN
        self.patience = 2 * model.window + 2
        self.reset(initial=False)

    def reset(self, initial: bool) -> None:
        """Begin a new run, from the declared start if `initial`."""
        for level, _ in self.layout.levels:
            level.forget()
        self.interrupt()
        self._initial = initial

    def interrupt(self) -> None:
        """Forget all that links the next sample to the last."""
        shape = len(self._model.modes), len(self._model.states), 1
        self.excess.lose()
        self._initial = False
        self.points = Box(np.zeros(shape), np.full(shape, UNBOUNDED))
        self.boxes: Box | None = None
        self.quiet = self.age = 0

    def new_pool(self, strands: int = 1) -> Pool:
        """Room for the values of one step."""
        return Pool(self.layout, self.observers, strands)

    def step(self, pool: Pool, plain: Mask | bool) -> tuple[Array, Box]:
        """Complete a pool that has read its data. Return each mode's ratio and tightest box.

        The data is `plain` if this sample and the one before are.
        """
        excess, model = self.excess, self._model
        renewing = model.switching and self.age > 0 and self.age % model.window == 0
        self.age += 1
        if renewing:
            excess.renew()
        if self._initial:
            self._start(pool.entries)
        else:
            self.observers.step(
                pool.known, self.points.centres, excess.base, excess.value, pool.entries
            )
            excess.advance(pool.added, plain)
        pool.gather_states()
        self.quiet = 0 if plain is False or excess.starting else self.quiet + 1
        ratios, lost = pool.ratios(), excess.value > FINITE
        if not self.can_settle and np.count_nonzero(failed := ratios > 1.0):
            excess.value[failed], lost[failed] = UNBOUNDED, False  # These may restart.
        anchors = pool.window_state
        if self.boxes is not None and not renewing and np.count_nonzero(lost):
            anchors = self._with_carried(
                anchors, self._coasting.step(pool.carried, self.boxes), lost
            )
        self.boxes = boxes = anchors.or_tighter(pool.state)
        self._move_points(pool, anchors, boxes)
        return ratios, boxes

    def sets(self, pool: Pool, boxes: Box) -> tuple[Sets, Sets]:
        """The state sets and the input sets of a completed pool."""
        radii = pool.entries.limits[:, STATE_NORM]
        if self._model.switching:
            # What the newest sample alone proves holds from the very step that a mode begins.
            instant = pool.take(self.layout.instant)
            bounded = instant.limits < FINITE
            if self.layout.has_ranges:
                instant = instant.or_tighter(pool.ranges)
            boxes = boxes.replaced(bounded, instant)
            radii = replaced(radii, np.logical_or.reduce(bounded, 1), UNBOUNDED)
        unknown = pool.window_unknown.or_tighter(pool.unknown)
        return (
            _ball_and_box(boxes, pool.state.centres, radii),
            _ball_and_box(unknown, pool.unknown.centres, pool.entries.limits[:, INPUT_NORM]),
        )

    def memory(self) -> Array:
        """All that the next step takes from this one, by mode, entry and strand."""
        assert self.boxes is not None
        excesses = self.excess.value[:, None], self.excess.recent[:, None]
        return np.concatenate([*self.points, *self.boxes, *excesses], axis=1)

    def recall(self, memory: Array) -> None:
        """Go on from a `memory`, which may have any number of strands."""
        boxes = np.split(memory[:, :-2].copy(), 4, axis=1)
        self.points, self.boxes = Box(*boxes[:2]), Box(*boxes[2:])
        self.excess.value, self.excess.recent = memory[:, -2].copy(), memory[:, -1].copy()

    def twin(self) -> Bank:
        """A bank of the same age whose steps leave this one as it is."""
        twin = copy.copy(self)
        twin.excess = copy.copy(self.excess)
        return twin

    def _start(self, entries: Box) -> None:
        entries.centres[:], entries.limits[:] = 0.0, self.excess.start()
        for q, mode in enumerate(self._model.modes):
            if mode.initial is not None:
                entries.centres[q, self.observers.state, 0] = mode.initial.state
        self._initial = False

    def _with_carried(self, windows: Box, carried: Box, lost: Mask) -> Box:
        """Offer the `lost` modes their last boxes, carried forward."""
        tighter = lost[:, None] & (carried.limits < np.minimum(windows.limits, FINITE))
        if not np.count_nonzero(tighter):
            return windows
        self.quiet = 0
        return windows.replaced(tighter, carried)

    def _move_points(self, pool: Pool, anchors: Box, boxes: Box) -> None:
        excess, windows = self.excess, pool.window_state
        restarted = excess.restart(anchors.limits)
        self.points = pool.state
        if np.count_nonzero(restarted):
            running = excess.value < FINITE
            if np.count_nonzero(running) < running.size:
                anchors = boxes.replaced(running[:, None], anchors)
            self.points = self.points.replaced(restarted[:, None], anchors)
            if self.quiet and np.count_nonzero(restarted & running):
                self.quiet = 0
        if self._model.switching:
            excess.confirm(np.abs(self.points.centres - windows.centres) + windows.limits)


def _ball_and_box(box: Box, centres: Array, radii: Array) -> Sets:
    """The ball is the observer's, or the one around the box if that is smaller."""
    half_widths = replaced(box.limits, box.limits > FINITE, np.inf)
    around_box = np.hypot.reduce(half_widths, 1, initial=0.0)
    smaller = radii < np.minimum(around_box, FINITE)
    centres = replaced(box.centres, smaller[:, None], centres)
    return Sets(centres, replaced(around_box, smaller, radii), box.centres, half_widths)
