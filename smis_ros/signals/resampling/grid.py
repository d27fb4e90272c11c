"""The instants of the steps: one period apart, and drawn to the stream that keeps that period."""

from __future__ import annotations

import math
from dataclasses import dataclass

from smis_ros.signals.resampling.sensor_samples import Lane
from smis_ros.signals.samples import Sample
from smis_ros.signals.timing import Timing

_LONGEST_FILLED = 100  # periods; a longer gap is skipped at constant cost
_PULL = 8  # under jitter that the noise covers, the phase moves an eighth of the way to each sample
_DRAW = 32  # and otherwise by this fraction of it
_CREEP = 400  # but by at least this fraction of a period, all within `rate_tolerance`


@dataclass(slots=True)
class Slot:
    """The next step.

    Attributes:
        phase: The instant, with jitter smoothed out.
        skipped: Periods before it that get no frame.
        linked: Whether it is a whole number of periods after the last.
        pacing: The sample whose stamp it carries.
        caller: The oldest sample that waits for it, or for a later one.
    """

    instant: int
    phase: int
    skipped: int
    linked: bool
    pacing: Sample | None
    caller: Sample


class StepGrid:
    """A step lies on its sample as far as the noise bounds cover that, and else on the grid.

    Attributes:
        last: The instant of the latest step.
    """

    def __init__(self, lanes: list[Lane], timing: Timing) -> None:
        self.lanes, self._timing = lanes, timing
        self.last: int | None = None
        self._phase = 0

    def move_to(self, slot: Slot) -> None:
        """Note that a step has been made."""
        self.last, self._phase = slot.instant, slot.phase

    def propose(self) -> Slot | None:
        """The step that the waiting samples call for; None if there are none."""
        if self.last is None:
            return self._first()
        period = self._timing.period
        first: Sample | None = None
        pacer: Lane | None = None
        for lane in self.lanes:
            caller = lane.caller(self._phase + period)
            if caller and (first is None or caller.time < first.time):
                first = caller
            multiple = lane.meter.multiple if caller or not lane.given_up else 0
            if multiple and (pacer is None or multiple < pacer.meter.multiple):
                pacer = lane
        if first is None:
            return None
        gap = first.time - self._phase
        if gap > _LONGEST_FILLED * period:
            periods = round(gap / period)
            linked = abs(gap - periods * period) <= self._timing.jitter
            return Slot(first.time, first.time, periods - 1, linked, first, first)
        due = self._phase + (pacer.meter.beat if pacer else period)
        if pacer is None or (i := pacer.serving(due)) is None:
            return Slot(due, due, 0, True, None, first)
        return self._paced(pacer, pacer.trace.samples[i], due, first)

    def _paced(self, pacer: Lane, sample: Sample, due: int, caller: Sample) -> Slot:
        """Stamps either scatter about a grid or wander with a sleeping loop, so both are tried."""
        timing, error = self._timing, sample.time - due
        if not error:
            return Slot(due, due, 0, True, sample, caller)
        # Without states, any sample will do.
        jitter = timing.jitter if timing.jitter >= timing.period else pacer.meter.jitter
        last = self.last or 0
        if abs(error) <= jitter or abs(sample.time - last - timing.period) <= jitter:
            left = max(-jitter, min(error - error // _PULL, jitter))
            return Slot(sample.time, sample.time - left, 0, True, sample, caller)
        move = min(abs(error), max(abs(error) // _DRAW, timing.period // _CREEP))
        steady, stretch = self._phase + timing.period, round(timing.rate_tolerance * timing.period)
        instant = max(steady - stretch, min(due + (move if error > 0 else -move), steady + stretch))
        return Slot(instant, instant, 0, True, sample, caller)

    def _first(self) -> Slot | None:
        """The first sample of a lane that may keep the period, and else the first of any."""
        for lane in self.lanes:
            lane.wanted = -math.inf
        firsts = [(lane, lane.trace.samples[lane.unused]) for lane in self.lanes if lane.waiting]
        if not firsts:
            return None
        start = min(sample.time for _, sample in firsts)
        near = [entry for entry in firsts if entry[1].time - start < self._timing.period]
        _, sample = min(near, key=lambda entry: entry[0].meter.multiple or _LONGEST_FILLED)
        return Slot(sample.time, sample.time, 0, False, sample, sample)
