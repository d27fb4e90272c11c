"""Keep a box around each mode's state: carry it through a period, and cut it with the outputs."""

from __future__ import annotations

import math

import numpy as np

from smis_ros.arrays import FINITE, UNBOUNDED, Index
from smis_ros.estimator.linear.history import History
from smis_ros.estimator.linear.weighted_sums import Box, Sums, stack_sums
from smis_ros.estimator.linear.window_rows import place_rows
from smis_ros.estimator.nonlinear.enclosures.batch import Batch, Row, common, settled, tighter
from smis_ros.estimator.nonlinear.enclosures.cells import Cells
from smis_ros.estimator.nonlinear.enclosures.motion import Motion
from smis_ros.estimator.nonlinear.enclosures.outputs import Outputs
from smis_ros.gains.bundle import Gains
from smis_ros.gains.window import TEST, Window
from smis_ros.model.operators import Operator, quickest


class BoxFilter:
    """A box that becomes empty rules its mode out.

    With switching a box may not rest on old data. So it takes nothing from the estimates that use
    its own enclosures, and starts again from the measurements once per window.

    Attributes:
        readings: Centres over limits. By mode: the box, then the tests of states and of outputs.
    """

    def __init__(self, gains: Gains, history: History) -> None:
        self._model, self._history = gains.model, history
        self._batch = batch = Batch(gains, history.columns)
        self._motion, self._outputs = Motion(batch), Outputs(batch)
        self._ranges, self._input_ranges = (
            Box(*(part[:, own] for part in batch.ranges)) for own in np.s_[: batch.n, batch.n :]
        )
        self._estimates, self._sources = _plain_estimates(batch, history)
        self._first = np.arange(0, self._sources.size, self._sources.shape[1])
        self.readings = np.zeros((2, len(batch.modes), 2 * batch.n + history.columns.outputs))
        self.readings[1] = UNBOUNDED
        self._cells, self._box = Cells(batch), Box(*np.zeros((2, len(batch.modes), batch.n)))
        self._published, self._state_tests, self._output_tests = (
            Box(*part) for part in np.split(self.readings, [batch.n, 2 * batch.n], axis=2)
        )
        self._cyclic = np.flatnonzero(batch.stack(lambda s: np.isin(range(batch.n), s.mode.cyclic)))
        self._starts = batch.stack(
            lambda s: s.mode.initial.state if s.mode.initial else np.zeros(batch.n)
        )
        self._rows = [Row(history.values[k], history.widths[k]) for k in (-2, -1)]
        self.restart()

    def restart(self) -> None:
        """Forget the box."""
        self._keep(self._ranges)
        if self._cells.modes.size:
            self._cells.cut(self._box)
        self._age, self._output_widths = 0, np.full(len(self._outputs.written), UNBOUNDED)
        self._motion.restart()
        self._outputs.restart()

    def step(self, boxes: Box, acted: Box, inputs: Box) -> None:
        """Fill the enclosed columns of the history's last two rows.

        Args:
            boxes: The tightest box of every mode of the model at the sample before.
            acted, inputs: The known inputs of that sample, and of the newest.
        """
        (older, newest), box, measured = self._rows, self._box, self._measured()
        older.widths[self._outputs.written] = self._output_widths  # A revised input clears them.
        if not self._model.switching:
            box = tighter(box, Box(*(part[self._batch.numbers] for part in boxes)))
        acted, inputs = (tighter(self._input_ranges, own) for own in (acted, inputs))
        carried = self._motion.step(box, acted, older, measured, self._outputs.sampled)
        np.subtract(measured.centres, carried.centres, self._state_tests.centres)
        np.add(measured.limits, carried.limits, self._state_tests.limits)
        renews = self._renews()
        forgets = renews and self._model.switching
        box = tighter(self._ranges, measured if forgets else common(carried, measured))
        if self._cyclic.size:
            self._keep_to_one_turn(box, boxes)
        if self._outputs.needed:
            box, tests = self._outputs.step(box, inputs, newest)
            self._output_tests.centres[:], self._output_tests.limits[:] = tests
            self._output_widths = newest.widths[self._outputs.written]
        if (has_cells := self._cells.modes.size) and not forgets:
            self._cells.narrow(self._motion.passage(), box, self._state_tests)
        self._motion.close(newest, box)
        centres, limits = self.readings[..., self._batch.n :]
        if np.count_nonzero(misfits := np.abs(centres) > limits):
            lost = misfits.any(axis=1)
            for own, fresh in zip(box, tighter(self._ranges, measured), strict=True):
                own[lost] = fresh[lost]
            if has_cells:
                self._cells.cut(box, lost)
        if has_cells and renews:
            self._cells.cut(box)
        self._keep(box)

    def _keep(self, box: Box) -> None:
        """A state that is known only up to whole turns is published as unbounded."""
        self._box.centres[:], self._box.limits[:] = box
        self._published.centres[:], self._published.limits[:] = box
        if self._cells.modes.size:
            self._published.centres[self._cells.circular] = 0.0
            self._published.limits[self._cells.circular] = UNBOUNDED

    def _keep_to_one_turn(self, box: Box, before: Box) -> None:
        """Any turn of an unknown heading will do, so take the one around its last value.

        If it was not found there, move the turn on, since one near the ends cannot be.
        """
        places = self._cyclic[box.limits.take(self._cyclic) > math.pi]
        centres, limits = (part[self._batch.numbers].take(places) for part in before)
        centres = np.where(
            limits < 0.99 * math.pi, centres, (centres + 1 + math.pi) % math.tau - math.pi
        )
        box.centres.put(places, np.where(limits < FINITE, centres, self._starts.take(places)))
        box.limits.put(places, math.pi)

    def _measured(self) -> Box:
        """The newest state, from the window rows that use no enclosure."""
        centres, limits = self._estimates.dot(self._history.samples).reshape(2, -1)
        best = self._sources.take(self._first + limits.take(self._sources).argmin(1))
        shape = self._ranges.limits.shape
        return settled(centres.take(best).reshape(shape), limits.take(best).reshape(shape))

    def _renews(self) -> bool:
        """Whether a window has passed. That waits up to another for a complete sample."""
        self._age += 1
        waited = self._age - self._model.window
        complete = not self._history.absent & (1 << self._history.columns.outputs) - 1
        if renews := waited >= (0 if complete else self._model.window):
            self._age = 0
        return renews


def _plain_estimates(batch: Batch, history: History) -> tuple[Operator, Index]:
    """The matrix of those rows, and by mode and state the rows to choose from."""
    parts, sources = [Sums.constant(np.array([UNBOUNDED]))], []
    for q, mode in zip(batch.numbers.tolist(), batch.gains, strict=True):
        own: list[list[int]] = [[0] for _ in range(batch.n)]
        for rows in (rows for rows in mode.rows if not rows.tracked.any()):
            rows = rows.take(np.flatnonzero((rows.targets != TEST) & (rows.targets < batch.n)))
            window, first = (
                Window(mode.scaled, rows.length, rows.tracked),
                sum(len(p.noise) for p in parts),
            )
            parts.append(place_rows(history.columns, q, window, rows, window.prove(rows)))
            for row, state in enumerate(rows.targets.tolist(), first):
                own[state].append(row)
        sources += own
    most = max(map(len, sources), default=1)
    table = np.array([own + [0] * (most - len(own)) for own in sources], dtype=np.intp)
    return quickest(history.matrix(stack_sums(parts))), table.reshape(-1, most)
