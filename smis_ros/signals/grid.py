"""Cut the time of all lanes into steps."""

from __future__ import annotations

import math
from typing import NamedTuple

from smis_ros.signals.health.problems import ProblemLog
from smis_ros.signals.lane import Lane
from smis_ros.signals.samples import Sample
from smis_ros.signals.timing import Timing

_PULL = 8  # the grid moves an eighth of the way to each sample
_SLEW = 500  # but for a faster stream by at most this fraction of a period


class Slot(NamedTuple):
    """The next step: `periods` after the last, at `instant`.

    `pacer` is the lane whose sample sets that instant; None if the grid does. `since` is when
    the oldest sample that waits for the step arrived.
    """

    instant: int
    periods: int
    pacer: Lane | None
    on_beat: bool
    since: int


class Grid:
    """Steps follow the lane whose rate fits the model best, and go on without it if need be.

    Attributes:
        last: The instant of the latest step.
    """

    def __init__(self, lanes: list[Lane], outputs: int, timing: Timing, log: ProblemLog) -> None:
        self.lanes = lanes
        self.last: int | None = None
        self.outputs, self._timing, self._log = outputs, timing, log
        self._phase = 0  # the same instant, with jitter smoothed out
        self._pacer: Lane | None = None

    def move_to(self, time: int, phase: int) -> None:
        """Note that steps were made elsewhere up to `time`."""
        self.last, self._phase = time, phase

    def steady_pacer(self) -> Lane | None:
        """The lane that set the last step and will set the next, if all lanes are calm."""
        pacer, last = self._pacer, self.last
        if last is None or pacer is not min(self.lanes, key=lambda lane: lane.rank):
            return None
        if pacer.rank or not abs(last - self._phase) <= self._timing.jitter < pacer.reach:
            return None
        calm = all(lane.is_calm for lane in self.lanes)
        return pacer if calm and pacer.held()[0].time == last else None

    def phases(self, times: list[int]) -> list[int]:
        """The phase now, and after each of these samples of a steady pacer."""
        phases, period, pulled = [phase := self._phase], self._timing.period, self._pulled
        for time in times:
            phases.append(phase := pulled(time, time - phase - period, _PULL))
        return phases

    def propose(self) -> Slot | None:
        """The step that the queued samples call for; None if there are none."""
        period, last, phase = self._timing.period, self.last, self._phase
        first: Sample | None = None
        best: Lane | None = None
        for lane in self.lanes:
            if lane.queue and last is not None:
                start = phase if phase < last or lane.meter.fast or lane.meter.off_rate else last
                lane.discard_before(start + period - lane.reach)
            if lane.queue and (first is None or lane.queue[0].time < first.time):
                first = lane.queue[0]
            if (lane.queue or not lane.given_up) and (best is None or lane.rank < best.rank):
                best = lane
        if first is None or best is None:
            return None
        since = first.arrival.now
        if last is None or first.time - last > self._timing.stale:
            return self._fresh(first)
        periods = max(round((first.time - phase) / period), 1)
        if best.queue and (not best.meter.fast or best.meter.off_rate):
            time = best.queue[0].time
            own, on_beat = self._beat(time, last, best)
            if own <= periods or time - first.time < period // 2:
                return Slot(time, own, best, on_beat, since)
        return Slot(phase + periods * period, periods, None, not best.meter.off_rate, since)

    def take(self, slot: Slot) -> tuple[list[float], Sample | None, bool]:
        """Make the step: its outputs, its foremost sample, and whether its timing is sure."""
        instant, pacer = slot.instant, slot.pacer
        expected = (
            instant if self.last is None else self._phase + slot.periods * self._timing.period
        )
        y = [math.nan] * self.outputs
        foremost, rank, fast = None, math.inf, False
        for lane in self.lanes:
            sample = lane.fill(y, instant, expected if slot.on_beat else instant)
            if sample and (lane is pacer or lane.rank < rank):
                foremost, rank, fast = sample, -1 if lane is pacer else lane.rank, lane.meter.fast
        sure = slot.on_beat
        if pacer:
            sure = self._follow(slot, pacer, instant - expected)
        elif foremost and fast:
            slew = self._timing.period // _SLEW
            self._phase = expected + max(-slew, min(slew, (foremost.time - expected) // _PULL))
        else:
            self._phase = expected
        self.last = instant
        return y, foremost, sure

    def _fresh(self, first: Sample) -> Slot:
        """At the start, and after a long gap, the samples set the phase."""
        period = self._timing.period
        near = [n for n in self.lanes if n.queue and n.queue[0].time - first.time < period // 2]
        pacer = min(near, key=lambda lane: lane.rank)
        time = pacer.queue[0].time
        periods, on_beat = (1, True) if self.last is None else self._beat(time, self.last, pacer)
        return Slot(time, periods, pacer, on_beat, first.arrival.now)

    def _beat(self, time: int, last: int, lane: Lane) -> tuple[int, bool]:
        """The periods up to `time`, and whether that is a whole number within the jitter.

        Stamps either scatter about a fixed grid or wander with a sleeping loop, so both the
        smoothed phase and the latest step are tried.
        """
        period, jitter = self._timing.period, self._timing.jitter
        if abs(time - last - period) <= jitter and not lane.meter.off_rate:
            return 1, not lane.slipped
        if lane.meter.off_rate:
            return max(round((time - self._phase) / period), 1), False
        for origin in (self._phase, last):
            periods = max(round((time - origin) / period), 1)
            if abs(time - origin - periods * period) <= jitter:
                return periods, not (lane.slipped or (periods > 1 and lane.meter.is_rough))
        return periods, False

    def _follow(self, slot: Slot, pacer: Lane, error: int) -> bool:
        previous, self._pacer = self._pacer, pacer
        jitter = self._timing.jitter
        if pacer.meter.off_rate:
            self._phase = slot.instant - error
            return self.last is None
        moved = previous is not pacer and abs(error) > jitter // 8
        if moved or not slot.on_beat or (pacer.meter.fast and error):
            self._phase = slot.instant
            if not slot.on_beat:
                cause = "a sample was not a whole number of periods after the last"
                self._log.report(pacer.name, "off_beat", cause)
            return False
        self._phase = self._pulled(slot.instant, error, min(pacer.meter.count + 1, _PULL))
        return True

    def _pulled(self, instant: int, error: int, inertia: int) -> int:
        """The phase, moved a part of the way to a sample, and to within the jitter of it."""
        jitter = self._timing.jitter
        error -= error // inertia
        return instant - (jitter if error > jitter else -jitter if error < -jitter else error)
