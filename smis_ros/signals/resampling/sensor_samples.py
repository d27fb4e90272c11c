"""The samples of outputs that are measured together, and which of them serve each step."""

from __future__ import annotations

import math
from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass

from smis_ros.signals.health.problems import ProblemLog
from smis_ros.signals.rate import GAP
from smis_ros.signals.resampling.derivatives import Derivatives
from smis_ros.signals.resampling.interpolation import Trace, TraceChannel
from smis_ros.signals.resampling.pace import StreamPace
from smis_ros.signals.samples import Sample
from smis_ros.signals.settings.config import SECOND
from smis_ros.signals.timing import Timing

_SOONEST = 0.98  # of its shortest interval so far, after which a slow sensor may send again
_SPARE = 256  # more used samples, after which the old ones are let go


@dataclass(slots=True)
class Lull:
    """No step can be made before the receiver's clock passes `until`, unless a lane ends this."""

    until: float = -math.inf


class Lane:
    """A stream that is dense is read between its samples. Of any other, each serves one step.

    Attributes:
        unused: The place in the trace of the first sample that no step has passed.
        given_up: Whether a step waited for this lane in vain; the next ones do not wait.
        derivatives: Its signals that are read over a whole period, beside the trace's channels.
        lull, wanted: A sample at or after the time `wanted` ends the framer's `lull`.
    """

    def __init__(
        self, name: str, channels: Sequence[TraceChannel], timing: Timing, log: ProblemLog
    ) -> None:
        self.name, self.trace, self.meter = name, Trace(channels), StreamPace(timing)
        self.dropped = 0
        self.derivatives: Derivatives | None = None
        self._timing, self._log = timing, log
        self.lull = Lull()
        self._on_step, self._half = timing.on_step, timing.period // 2
        self.restart()

    def restart(self) -> None:
        """Forget all samples, but not the rate."""
        self.trace = Trace(self.trace.channels)
        self.unused, self._kept, self.given_up = 0, 0, False
        self.wanted = -math.inf
        self._last_step: int | None = None
        self._served: int | None = None  # the time of the sample that the last step used

    @property
    def averages(self) -> bool:
        """Whether any channel is read as a mean."""
        return self.meter.fast and self.trace.has_means

    @property
    def waiting(self) -> int:
        """The number of unused samples."""
        return len(self.trace.times) - self.unused

    @property
    def longest_interval(self) -> float:
        """The time between two samples beyond which one is missing, and would matter."""
        harmless = self.derivatives.harmless if self.derivatives else 0
        return max(GAP * self.meter.interval, harmless)

    @property
    def is_sparse(self) -> bool:
        """Whether a step cannot wait for the sample that follows it."""
        return self.meter.interval > self._timing.wait

    def push(self, sample: Sample) -> None:
        """Keep a sample."""
        times, time = self.trace.times, sample.time
        before = times[-1] if times else None
        if time >= self.wanted:
            self.lull.until = -math.inf
        if before is not None:
            if time <= before:
                self._drop("duplicate" if time == before else "reordered", "came out of order")
                return
            meter, interval = self.meter, time - before
            if interval > GAP * meter.interval:
                self._report_gap(interval)
            if meter.observe(interval):
                self.lull.until = -math.inf
                if meter.known:
                    self.report_rate()
        times.append(time)
        self.trace.samples.append(sample)
        if self.given_up:
            self._come_back(sample, before, self._last_step)

    def caller(self, instant: int) -> Sample | None:
        """The first sample that calls for a step at `instant`, or for a later one."""
        meter, times = self.meter, self.trace.times
        if meter.dense:
            earliest = instant - self._on_step
        else:
            earliest = instant - (self._half if self._served is None else meter.reach)
        self.wanted = earliest
        if self.unused == len(times) or times[-1] < earliest:
            return None
        return self.trace.samples[bisect_left(times, earliest, self.unused)]

    def serving(self, instant: int) -> int | None:
        """The place of the one sample that is to stand for the signals at `instant`."""
        times, meter, half, served = self.trace.times, self.meter, self._half, self._served
        if meter.dense:
            i = bisect_left(times, instant)
            if i == len(times) or (i > 0 and instant - times[i - 1] < times[i] - instant):
                i -= 1
            return i if i >= 0 and abs(times[i] - instant) <= half else None
        reach = half if served is None else meter.reach
        i = bisect_left(times, instant - reach, self.unused)
        if i == len(times):
            return None
        if times[i] < instant + half:
            return i
        after_loss = served is not None and times[i] - served > GAP * meter.beat
        return None if after_loss or times[i] >= instant + reach else i

    def is_on(self, i: int, instant: int) -> bool:
        """Whether a sample is so close to a time that the noise bounds cover the difference."""
        covered = self._on_step if self.meter.dense else self.meter.jitter // 2
        return abs(self.trace.times[i] - instant) + self.trace.samples[i].doubt <= covered

    def is_far(self, i: int, instant: int) -> bool:
        """Whether a fault may begin between a sample and a time, and matter by then."""
        distance = abs(self.trace.times[i] - instant)
        return 5 * distance > self._timing.period and distance > self._timing.jitter

    def bracket(self, instant: int) -> int | None:
        """The place of the sample before `instant`, if the line from it to the next can be used."""
        times = self.trace.times
        b = bisect_left(times, instant)
        near = self.meter.dense and 0 < b < len(times)
        return b - 1 if near and times[b] - times[b - 1] <= 2 * self._timing.period else None

    def is_awaited(self, instant: int) -> bool:
        """Whether something may still come that the step at `instant` needs. Sets `wanted`."""
        times, meter = self.trace.times, self.meter
        self.wanted = -math.inf
        if self.given_up or not times:
            return not self.given_up
        if not (meter.dense or self.derivatives):
            return self._lacks_its_sample(instant)
        needed = self._needed_until(instant)
        if not meter.multiple:  # Else any sample may move the step.
            self.wanted = needed if times[-1] < needed else math.inf
        if times[-1] < needed:
            return True
        return not meter.dense and bool(self.trace.channels) and self._lacks_its_sample(instant)

    def pass_over(self, instant: int, used: int | None) -> None:
        """The step at `instant` has been made, from the sample at `used` if from a single one."""
        times, self._last_step = self.trace.times, instant
        if used is None or self.meter.dense:
            self.unused, self._served = bisect_left(times, instant + 1, self.unused), None
        else:
            self.unused, self._served = used + 1, times[used]
        if self.unused > self._kept + _SPARE:
            old = min(bisect_left(times, instant - 2 * self._timing.wait), self.unused - 3)
            del times[:old], self.trace.samples[:old]
            self.unused = self._kept = self.unused - old

    def report_rate(self) -> None:
        """Say how the rate differs from the model's, if it does."""
        meter = self.meter
        found = "fast" if meter.fast else "rate" if meter.dense else "slow" if meter.slow else ""
        for kind in {"rate", "fast", "slow"} - {found}:
            self._log.clear(self.name, kind)
        if found:
            cause = (
                f"its rate is {SECOND / meter.interval:.4g} Hz, "
                f"and the model's {SECOND / self._timing.period:.4g} Hz"
            )
            self._log.report(self.name, found, cause, lasting=True)

    def _needed_until(self, instant: int) -> float:
        """The time that the samples must reach, for all that is read between them."""
        times, needed = self.trace.times, -math.inf
        if self.derivatives and not self.is_sparse:
            needed = instant + self.derivatives.reach - self._timing.exact
        if not (self.meter.dense and self.trace.channels):
            return needed
        if self.averages:
            return max(needed, instant + self._half - self._on_step)
        b = bisect_left(times, instant - self._on_step)
        if b == len(times):
            return max(needed, instant - self._on_step)
        if not b or self.is_on(b, instant):
            return needed
        # The slope that follows shows how the signal bends.
        return max(needed, times[b] + min(times[b] - times[b - 1], 2 * self._half) // 2)

    def _lacks_its_sample(self, instant: int) -> bool:
        """Whether the one sample that is to serve a step is still to come."""
        times, half = self.trace.times, self._half
        newest = times[-1]
        if len(times) == 1 and self._needs_a_slope():
            return True
        if self.meter.slow:
            due = newest + round(_SOONEST * self.meter.shortest) < instant + half
            return due and (newest == self._served or newest < instant - half)
        return newest == self._served or (newest < instant and self.is_far(-1, instant))

    def _needs_a_slope(self) -> bool:
        """Whether its first sample is of no use without a second."""
        averaged = not self.meter.count and self.trace.has_means
        return averaged or self.trace.samples[0].doubt > self._timing.jitter

    def _report_gap(self, interval: int) -> None:
        if interval > GAP * self._timing.period and self.meter.count > 2:
            missed = round(interval / self.meter.interval) - 1
            self.dropped += missed
            cause = f"samples are missing, at last {missed} in a row"
            self._log.report(self.name, "gap", cause, count=missed)

    def _come_back(self, sample: Sample, before: int | None, last_step: int | None) -> None:
        """Wait for this lane again if it has caught up."""
        behind = 0 if last_step is None else last_step - sample.time
        if behind > self._timing.latency:
            self._drop("late", f"come {behind / SECOND:.2f} s too late")
            self.unused = len(self.trace.times)
            return
        self.given_up, self.lull.until = False, -math.inf
        missed = last_step is not None and (before or 0) < last_step - self._timing.period // 2
        # Whether this one is still in time would depend on the order of arrival. Rows have none.
        if missed and self.meter.known and not self.meter.slow and sample.arrival.seconds is None:
            self.unused = len(self.trace.times)

    def _drop(self, kind: str, cause: str) -> None:
        self.dropped += 1
        self._log.report(self.name, kind, f"samples {cause}")
