"""Turn placed samples and commands into frames, as soon as each is complete."""

from __future__ import annotations

import math
from collections.abc import Sequence

from smis_ros.model.system import Model
from smis_ros.signals.grid import Grid, Slot
from smis_ros.signals.health.problems import ProblemLog
from smis_ros.signals.inputs import Box, Inputs
from smis_ros.signals.lane import QUEUE
from smis_ros.signals.samples import Frame, Sample
from smis_ros.signals.settings.config import SECOND
from smis_ros.signals.source import Source
from smis_ros.signals.timing import Timing

_LONGEST_FILLED = 100  # periods; a longer gap is skipped at constant cost


class Framer:
    """Numbers the steps, waits for what they need, and fills the periods between them.

    Attributes:
        step: The number of the latest frame; -1 before the first.
        origin: The common time from which `elapsed` counts.
        expected: The inputs as the latest frame gave them.
    """

    def __init__(
        self, model: Model, sources: Sequence[Source], timing: Timing, log: ProblemLog
    ) -> None:
        self.inputs = Inputs(model, sources, timing, log)
        self.step, self.origin = -1, 0
        self._sources, self._timing, self._log = sources, timing, log
        self._absent = [math.nan] * len(model.outputs)
        self._has_inputs = bool(model.inputs)
        self.expected: Box = ((), ())
        self._reset = False
        self.grid = self._new_grid()

    def restart(self, fresh: bool, announce: bool = False) -> None:
        """Drop all samples and commands. A `fresh` start counts steps from 0 again."""
        for lane in self.grid.lanes:
            lane.restart()
        self.inputs.restart(fresh)
        self.grid = self._new_grid()
        if fresh:
            self.step, self._reset = -1, announce

    def update_lanes(self) -> None:
        """Take note that a source has split its lane."""
        self.grid.lanes = [lane for source in self._sources for lane in source.lanes]

    def move_to(self, step: int, time: int) -> None:
        """Note that frames were made elsewhere up to `step`, each exactly on its sample."""
        self.step = step
        self.grid.move_to(time, time)
        self.expected = self.inputs.at(time)

    def drain(self, now: float, frames: list[Frame]) -> None:
        """Append the frames that are complete, or that have waited long enough."""
        grid = self.grid
        while slot := grid.propose():
            lanes = [lane for lane in grid.lanes if lane.is_awaited(slot.instant)]
            commands = () if lanes else self.inputs.awaited(slot.instant, grid.last is None)
            if not (lanes or commands):
                self._emit(slot, frames)
                if len(grid.lanes) == 1 and not grid.lanes[0].queue:
                    return
            elif now - slot.since > self._timing.wait or self._is_full():
                for late in lanes or commands:
                    late.given_up = True
            else:
                return

    def _is_full(self) -> bool:
        return any(len(lane.queue) >= QUEUE for lane in self.grid.lanes)

    def _emit(self, slot: Slot, frames: list[Frame]) -> None:
        last, instant, periods = self.grid.last, slot.instant, slot.periods
        y, sample, sure = self.grid.take(slot)
        skipped = 0
        if last is None or self.step < 0:
            last, sure = None, self.step < 0
        elif periods > 1:
            if instant - last > self._timing.stale:
                self.inputs.doubt(last, instant)
            if sure and periods <= _LONGEST_FILLED:
                last = self._fill(last, instant, periods, frames)
            else:
                skipped, last = periods - 1, None
        self.step += skipped
        frame = self._frame(last, instant, y, sample)
        if skipped or not sure or self._reset:
            frame = frame._replace(skipped=skipped, interrupted=not sure, reset=self._reset)
            self._reset = False
        frames.append(frame)

    def _fill(self, start: int, end: int, periods: int, frames: list[Frame]) -> int:
        last = start
        for k in range(1, periods):
            instant = start + (end - start) * k // periods
            frames.append(self._frame(last, instant, self._absent, None))
            last = instant
        return last

    def _frame(
        self, last: int | None, instant: int, y: list[float], sample: Sample | None
    ) -> Frame:
        self.step += 1
        applied, u, radii = None, self.expected[0], None
        if self._has_inputs:
            if last is not None and (applied := self.inputs.over(last, instant)) == self.expected:
                applied = None
            u, spread = self.expected = self.inputs.at(instant)
            radii = spread if any(spread) else None
            if radii or applied:
                self.inputs.report(instant, applied[1] if applied else spread)
        time, stamp, seconds = instant, instant, None
        if sample:
            time, arrival = sample
            stamp, seconds = arrival.stamp or time, arrival.seconds
        seconds = time / SECOND if seconds is None else seconds
        elapsed = (time - self.origin) / SECOND
        return Frame(self.step, seconds, stamp, elapsed, y, u, radii, applied, sample is not None)

    def _new_grid(self) -> Grid:
        lanes = [lane for source in self._sources for lane in source.lanes]
        return Grid(lanes, len(self._absent), self._timing, self._log)
