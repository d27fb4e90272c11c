"""Turn placed samples and commands into frames, as soon as each is complete."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

from smis_ros.model.system import Model
from smis_ros.signals.resampling.derivatives import Derivatives
from smis_ros.signals.resampling.grid import Slot, StepGrid
from smis_ros.signals.resampling.held_input import UNKNOWN
from smis_ros.signals.resampling.input_effects import InputEffects
from smis_ros.signals.resampling.inputs import InputRanges, Inputs
from smis_ros.signals.resampling.output_row import OutputRow
from smis_ros.signals.resampling.sensor_samples import Lane, Lull
from smis_ros.signals.resampling.strides import Strides
from smis_ros.signals.samples import Frame
from smis_ros.signals.settings.config import SECOND
from smis_ros.signals.timing import QUEUE, Timing


class Framer:
    """Numbers the steps, and waits for what they need.

    Attributes:
        step: The number of the latest frame; -1 before the first.
        origin: The common time from which `elapsed` counts.
        strides: The outputs that no lane has.
        lull: While it lasts, `drain` has nothing to do.
    """

    def __init__(self, model: Model, lanes: Sequence[Lane], inputs: Inputs, timing: Timing) -> None:
        self.step, self.origin, self.inputs = -1, 0, inputs
        self._timing, self._outputs = timing, len(model.outputs)
        self._effects = InputEffects(model, inputs, timing.period)
        # Without states, nothing depends on the time between two steps.
        self._pace = timing if model.states else replace(timing, jitter=timing.period)
        self.grid, self.lull = StepGrid([], self._pace), Lull()
        self.read_from(lanes)
        self.strides: list[Strides] = []
        self._expected: InputRanges = ((), ())
        self._reset, self._doubted = False, -math.inf

    def read_from(self, lanes: Sequence[Lane]) -> None:
        """Take the outputs from these lanes."""
        self.grid.lanes, self.lull.until = list(lanes), -math.inf
        for lane in lanes:
            lane.lull = self.lull

    def count_anew(self) -> None:
        """Let the next step be step 0, on a grid of its own."""
        self.step, self.grid.last, self.lull.until = -1, None, -math.inf

    def restart(self, fresh: bool) -> None:
        """Drop all samples and commands. After a `fresh` start, steps count from 0 again."""
        for lane in self.grid.lanes:
            lane.restart()
        self.lull.until = -math.inf
        self.inputs.restart(fresh)
        self._effects.forget()
        self.grid, self._doubted = StepGrid(self.grid.lanes, self._pace), -math.inf
        if fresh:
            self.step, self._reset = -1, True

    def drain(self, now: float, frames: list[Frame]) -> None:
        """Append the frames that are complete, or that have waited long enough."""
        grid = self.grid
        while slot := grid.propose():
            lanes = [lane for lane in grid.lanes if lane.is_awaited(slot.instant)]
            commands = () if lanes else self.inputs.awaited(slot.instant, grid.last is None, now)
            if not (lanes or commands):
                frames.append(self._frame(slot))
            elif now <= (deadline := self._deadline(slot, lanes)):
                self.lull.until = deadline if lanes else -math.inf
                return
            else:
                for late in lanes or commands:
                    late.given_up = True
        self.lull.until = math.inf

    def _deadline(self, slot: Slot, awaited: Sequence[Lane]) -> float:
        """A lane that is read between its samples needs the two that follow the step."""
        longest = 0
        for lane in self.grid.lanes:
            if lane.waiting >= QUEUE:
                return -math.inf
            if lane.meter.dense and lane in awaited:
                longest = max(longest, lane.meter.interval)
        return slot.caller.arrival.now + self._timing.wait + 2 * longest

    def _frame(self, slot: Slot) -> Frame:
        instant, pacing, first = slot.instant, slot.pacing, self.step < 0
        time = pacing.time if pacing else instant
        row, lanes = OutputRow(self._outputs, instant, self._effects, self._timing), self.grid.lanes
        for lane in lanes:
            if lane.derivatives:
                self._read_derivatives(lane, lane.derivatives, instant, row)
        for strides in self.strides:
            row.put_strides(strides, slot.linked and not slot.skipped)
        applied, u, u_radius = self._inputs(slot, time, first)
        used = [row.read(lane, lanes, time) for lane in lanes]
        for i, lane in enumerate(lanes):
            lane.pass_over(instant, used[i])
        self.grid.move_to(slot)
        skipped, reset, self._reset = 0 if first else slot.skipped, self._reset, False
        self.step += skipped + 1
        stamp, seconds = instant, None
        if sample := pacing or row.on_step:
            time, stamp, seconds = sample.time, sample.stamp, sample.arrival.seconds
        return Frame(
            self.step,
            time / SECOND if seconds is None else seconds,
            stamp,
            (time - self.origin) / SECOND,
            row.y,
            u,
            u_radius,
            applied,
            row.heard,
            skipped,
            not (slot.linked or first),
            reset,
            row.radii,
            (time - instant) / self._timing.period if pacing else 0.0,
        )

    def _read_derivatives(
        self, lane: Lane, derived: Derivatives, instant: int, row: OutputRow
    ) -> None:
        read = derived.read_latest if lane.is_sparse else derived.read
        reading = read(lane.trace, instant, lane.longest_interval)
        for (_, signal), value, radius in zip(derived.placed, *reading, strict=True):
            if signal.is_input:
                self.inputs.measured[signal.index] = (value, radius) if value == value else UNKNOWN
            else:
                row.put_derived(signal.index, value, radius)

    def _inputs(
        self, slot: Slot, time: int, first: bool
    ) -> tuple[InputRanges | None, Sequence[float], Sequence[float] | None]:
        """The revision of the last period's inputs if any, and the inputs at `time`."""
        inputs, last, instant = self.inputs, self.grid.last, slot.instant
        if not inputs.count:
            return None, (), None
        applied = None
        if last is not None:
            if slot.caller.time - max(last, self._doubted) > self._timing.stale:
                self._doubted = slot.caller.time
                inputs.doubt(last, slot.caller.time)
            if not (first or slot.skipped):
                applied = inputs.applied(last, instant, self._expected)
                self._effects.note(instant, applied)
                applied = None if applied == self._expected else applied
        u, spread = self._expected = inputs.move_to(time, instant)
        if last is None or applied:
            self._effects.note(instant, self._expected)
        radii = spread if any(spread) else None
        if radii or applied:
            inputs.report(instant, applied[1] if applied else spread)
        return applied, u, radii
