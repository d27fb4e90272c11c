"""Read all lanes at one instant."""

from __future__ import annotations

import math
from collections.abc import Sequence
from operator import add

from smis_ros.signals.resampling.input_effects import InputEffects
from smis_ros.signals.resampling.interpolation import Resampled
from smis_ros.signals.resampling.sensor_samples import Lane
from smis_ros.signals.resampling.strides import Strides
from smis_ros.signals.samples import Sample
from smis_ros.signals.timing import Timing


class OutputRow:
    """The outputs of one step.

    Attributes:
        radii: How far each may be from `y` beyond its noise; None if all are exact.
        heard: Whether any lane had a sample for the step.
        on_step: The first sample that lies on the instant, if one does.
    """

    def __init__(self, outputs: int, instant: int, effects: InputEffects, timing: Timing) -> None:
        self.y, self.heard = [math.nan] * outputs, False
        self.radii: list[float] | None = None
        self.on_step: Sample | None = None
        self._instant, self._effects, self._timing = instant, effects, timing

    def read(self, lane: Lane, lanes: Sequence[Lane], inputs_at: int) -> int | None:
        """Fill in a lane's outputs, and return the place of the sample that serves the step."""
        instant, trace, i = self._instant, lane.trace, lane.serving(self._instant)
        if i is not None and lane.is_on(i, instant):
            sample = trace.samples[i]
            self.on_step = self.on_step or sample
            for channel in trace.channels:
                self.heard = True
                self.y[channel.output] = sample.arrival.values[channel.position]
        elif not trace.channels:
            return i
        elif (a := lane.bracket(instant)) is not None:
            span = trace.times[a], trace.times[a + 1]
            reading = trace.between(a, instant, self._effects.bends(*span))
            self._write(lane, reading, self._effects.jumps(*span))
        elif i is not None:
            self._write_nearest(lane, i, lanes, inputs_at)
        if lane.averages:
            self._write_means(lane)
        return i

    def put_derived(self, output: int, value: float, radius: float) -> None:
        """Fill in an output that has a `derivative`."""
        self._put(output, value, radius)
        self.heard |= value == value

    def put_strides(self, strides: Strides, follows: bool) -> None:
        """Fill in outputs that hold between their messages. They are no sign of life."""
        for output, rate in strides.read(follows):
            self._put(output, rate, 0.0)

    def _write_nearest(self, lane: Lane, i: int, lanes: Sequence[Lane], inputs_at: int) -> None:
        trace, instant = lane.trace, self._instant
        far, time = lane.is_far(i, instant), trace.times[i]
        # The interval that holds the instant shows best what happened there.
        last = i + (far and time < instant and not lane.meter.slow and i + 1 < len(trace.times))
        only_later = last == 0 and trace.samples[0].doubt > 0 and len(trace.times) > 1
        steepness = self._steepness(lane, 1 if only_later else last)
        if lane.meter.slow:  # Its own samples are too rare to show what the faster ones do.
            carried = self._effects.carried(self._steepness_of_faster(lanes))
            steepness = [
                own if channel.slope is not None else max(own, carried[channel.output])
                for channel, own in zip(trace.channels, steepness, strict=True)
            ]
        values, radii = trace.nearest(i, instant, steepness)
        if far and instant < trace.times[last]:
            radii = list(map(add, radii, trace.surprise(last)))
        jumps = self._effects.jumps(*sorted((time, inputs_at))) if time != inputs_at else None
        self._write(lane, (values, radii), jumps)

    def _steepness(self, lane: Lane, i: int) -> list[float]:
        times = lane.trace.times
        start, end = min(times[max(i - 1, 0)], self._instant), max(times[i], self._instant)
        apart = min(lane.meter.interval, self._timing.period) // 2
        return lane.trace.steepness(i, self._instant, apart, self._effects.bends(start, end))

    def _steepness_of_faster(self, lanes: Sequence[Lane]) -> dict[int, float]:
        found = {}
        for lane in lanes:
            if not lane.meter.slow and (i := lane.serving(self._instant)) is not None:
                rows = zip(lane.trace.channels, self._steepness(lane, i), strict=True)
                found.update({channel.output: slope for channel, slope in rows if slope == slope})
        return found

    def _write_means(self, lane: Lane) -> None:
        """A kink in the middle of the period puts the mean an eighth of it away from the value."""
        period = self._timing.period
        start, end = self._instant - period // 2, self._instant + period - period // 2
        means, radii = lane.trace.mean(start, end, max(period, 3 * lane.meter.interval))
        bends = self._effects.bends(start, end)
        for channel, mean, radius in zip(lane.trace.channels, means, radii, strict=True):
            if channel.average:
                self._put(channel.output, mean, radius + bends[channel.output] * period / 8)
                self.heard |= mean == mean

    def _write(self, lane: Lane, reading: Resampled, jumps: Sequence[float] | None) -> None:
        self.heard = True
        for channel, value, radius in zip(lane.trace.channels, *reading, strict=True):
            self._put(channel.output, value, radius + jumps[channel.output] if jumps else radius)

    def _put(self, output: int, value: float, radius: float) -> None:
        usable = radius < math.inf and value == value
        self.y[output] = value if usable else math.nan
        if self.radii is None and usable and radius:
            self.radii = [0.0] * len(self.y)
        if self.radii is not None:
            self.radii[output] = radius if usable else 0.0
