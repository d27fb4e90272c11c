"""The samples of outputs that are measured together, and which of them serve each step."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Sequence

from smis_ros.signals.health.problems import ProblemLog
from smis_ros.signals.rate import GAP
from smis_ros.signals.resampling.derivatives import Derivatives
from smis_ros.signals.resampling.interpolation import Channel, Trace
from smis_ros.signals.resampling.pace import Pace
from smis_ros.signals.samples import Sample
from smis_ros.signals.settings.config import SECOND
from smis_ros.signals.timing import Timing

_SPARE = 256  # more used samples, after which the old ones are let go


class Lane:
    """A stream that is dense is read between its samples. Of any other, each serves one step.

    Attributes:
        unused: The place in the trace of the first sample that no step has passed.
        given_up: Whether a step waited for this lane in vain; the next ones do not wait.
        derivatives: Its signals that are read over a whole period, beside the trace's channels.
    """

    def __init__(
        self, name: str, channels: Sequence[Channel], timing: Timing, log: ProblemLog
    ) -> None:
        self.name, self.trace, self.meter = name, Trace(channels), Pace(timing)
        self.dropped = 0
        self.derivatives: Derivatives | None = None
        self._timing, self._log = timing, log
        self._on_step = timing.on_step
        self.restart()

    def restart(self) -> None:
        """Forget all samples, but not the rate."""
        self.trace = Trace(self.trace.channels)
        self.unused, self._kept, self.given_up = 0, 0, False
        self._last_step: int | None = None
        self._served: int | None = None  # the time of the sample that the last step used

    @property
    def averages(self) -> bool:
        """Whether any channel is read as a mean."""
        return self.meter.fast and any(channel.average for channel in self.trace.channels)

    @property
    def waiting(self) -> int:
        """The number of unused samples."""
        return len(self.trace.times) - self.unused

    @property
    def longest_interval(self) -> float:
        """The time between two samples beyond which one is missing, and would matter."""
        return max(GAP * self.meter.interval, self._timing.period // 2)

    @property
    def is_sparse(self) -> bool:
        """Whether a step cannot wait for the sample that follows it."""
        return self.meter.interval > self._timing.wait

    def push(self, sample: Sample) -> None:
        """Keep a sample."""
        times, time = self.trace.times, sample.time
        before = times[-1] if times else None
        if before is not None:
            if time <= before:
                self._drop("duplicate" if time == before else "reordered", "came out of order")
                return
            self._measure(time - before)
        times.append(time)
        self.trace.samples.append(sample)
        if self.given_up:
            self._come_back(sample, before, self._last_step)

    def first_from(self, time: int) -> Sample | None:
        """The first unused sample at or after a time."""
        i = bisect_left(self.trace.times, time, self.unused)
        return self.trace.samples[i] if i < len(self.trace.times) else None

    def caller(self, instant: int) -> Sample | None:
        """The first sample that calls for a step at `instant`, or for a later one."""
        return self.first_from(instant - (self._on_step if self.meter.dense else self._reach()))

    def serving(self, instant: int) -> int | None:
        """The place of the one sample that is to stand for the signals at `instant`."""
        times, meter, half = self.trace.times, self.meter, self._timing.period // 2
        if meter.dense:
            i = bisect_left(times, instant)
            i -= i == len(times) or (i > 0 and instant - times[i - 1] < times[i] - instant)
            return i if i >= 0 and abs(times[i] - instant) <= half else None
        reach = self._reach()
        i = bisect_left(times, instant - reach, self.unused)
        if i == len(times) or times[i] >= instant + (half if meter.slow else reach):
            return None
        after_loss = self._served is not None and times[i] - self._served > GAP * meter.beat
        return None if after_loss and times[i] >= instant + half else i

    def is_on(self, i: int, instant: int) -> bool:
        """Whether a sample is so close to a time that the noise bounds cover the difference."""
        covered = self._on_step if self.meter.dense else self._timing.jitter // 2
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
        """Whether something may still come that the step at `instant` needs."""
        times, meter, half = self.trace.times, self.meter, self._timing.period // 2
        if self.given_up or not times:
            return not self.given_up
        reach = self.derivatives.reach if self.derivatives and not self.is_sparse else None
        if reach is not None and times[-1] < instant + reach - self._timing.exact:
            return True
        if not self.trace.channels:
            return False
        if not meter.dense:
            if len(times) == 1 and self._needs_a_slope():
                return True
            if meter.slow:
                due = times[-1] + meter.shortest * 49 // 50 < instant + half
                return due and (times[-1] == self._served or times[-1] < instant - half)
            early = times[-1] < instant and self.is_far(len(times) - 1, instant)
            return early or times[-1] == self._served
        if self.averages:
            return times[-1] < instant + half - self._on_step
        b = bisect_left(times, instant - self._on_step)
        if b == len(times):
            return True
        on_step = not b or self.is_on(b, instant)
        return not on_step and times[-1] < times[b] + min(times[b] - times[b - 1], 2 * half) // 2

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

    def _needs_a_slope(self) -> bool:
        """Whether its first sample is of no use without a second."""
        averaged = not self.meter.count and any(c.average for c in self.trace.channels)
        return averaged or self.trace.samples[0].doubt > self._timing.jitter

    def _reach(self) -> int:
        """How far from a step its sample may lie. Samples in a row keep to steps in a row."""
        period, meter = self._timing.period, self.meter
        if meter.slow or self._served is None:
            return period // 2
        return min(period // 2 + (meter.scatter if meter.known else period), period * 17 // 20)

    def _measure(self, interval: int) -> None:
        meter = self.meter
        usual = max(meter.interval, self._timing.period)
        if interval > GAP * usual and meter.count > 2:
            missed = round(interval / meter.interval) - 1
            self.dropped += missed
            cause = f"samples are missing, at last {missed} in a row"
            self._log.report(self.name, "gap", cause, count=missed)
        if meter.observe(interval) and meter.known:
            self.report_rate()

    def _come_back(self, sample: Sample, before: int | None, last_step: int | None) -> None:
        """Wait for this lane again if it has caught up."""
        behind = 0 if last_step is None else last_step - sample.time
        if behind > self._timing.latency:
            self._drop("late", f"come {behind / SECOND:.2f} s too late")
            self.unused = len(self.trace.times)
            return
        self.given_up = False
        missed = last_step is not None and (before or 0) < last_step - self._timing.period // 2
        # Whether this one is still in time would depend on the order of arrival. Rows have none.
        if missed and self.meter.known and not self.meter.slow and sample.arrival.seconds is None:
            self.unused = len(self.trace.times)

    def _drop(self, kind: str, cause: str) -> None:
        self.dropped += 1
        self._log.report(self.name, kind, f"samples {cause}")
