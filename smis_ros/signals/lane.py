"""The samples of outputs that are measured together, waiting for their step."""

from __future__ import annotations

import copy
import math
from collections import deque
from collections.abc import Sequence
from typing import NamedTuple

from smis_ros.signals.average import mean_of, window_at
from smis_ros.signals.health.problems import ProblemLog
from smis_ros.signals.rate import RateMeter
from smis_ros.signals.samples import Sample
from smis_ros.signals.settings.config import SECOND
from smis_ros.signals.timing import Timing

QUEUE = 4096
GAP = 1.6  # intervals; jitter stays below this and a dropped sample above


class Channel(NamedTuple):
    """An output: its place in a sample's values and in `y`, and its peak noise."""

    position: int
    output: int
    noise: float
    average: bool


class Lane:
    """A queue of samples in time order, and the choice of one for each step.

    `RoundLane` makes the same choices for many steps at once, and must change with it.

    Attributes:
        rank: The lane with the lowest sets the instants of the steps.
        reach: How long before a step a sample may lie that serves it.
        given_up: Whether a step waited for this lane in vain; the next ones do not wait.
        slipped: Whether a sample was passed over since the last step, though none is spare.
        by_arrival: Whether its times are arrival times, which a busy network disturbs.
    """

    def __init__(
        self, name: str, channels: Sequence[Channel], timing: Timing, log: ProblemLog
    ) -> None:
        self.name, self.channels = name, tuple(channels)
        self.meter = RateMeter(timing)
        self.by_arrival = False
        self.dropped = 0
        self._timing, self._log = timing, log
        self._averages = any(channel.average for channel in channels)
        self.reach = timing.period // 2
        self.rank = 0
        self.restart()

    def restart(self) -> None:
        """Forget all samples, but not the rate."""
        self.queue: deque[Sample] = deque()
        self.newest: int | None = None
        self.given_up = self.slipped = False
        self._passed: Sample | None = None
        self._recent: deque[Sample] = deque(maxlen=QUEUE)

    def only(self, channel: Channel) -> Lane:
        """A copy that goes on with one channel."""
        lane = copy.copy(self)
        lane.channels, lane.meter = (channel,), copy.deepcopy(self.meter)
        lane.queue, lane._recent = self.queue.copy(), self._recent.copy()
        return lane

    def push(self, sample: Sample, last_step: int | None) -> None:
        """Queue a sample. `last_step` is the time of the latest step."""
        time, newest = sample.time, self.newest
        if newest is not None and time <= newest:
            self.dropped += 1
            kind = "duplicate" if time == newest else "reordered"
            self._log.report(self.name, kind, "samples came twice, or after later ones")
            return
        self.newest = time
        if newest is not None and not self._measure(time - newest):
            return
        if self._averages:
            self._recent.append(sample)
        if self.given_up:
            missed = newest is None or newest < (last_step or 0) - self.reach
            if last_step is not None and missed and not self._returns(sample, last_step):
                return
            self.given_up = False
        self.queue.append(sample)

    @property
    def is_calm(self) -> bool:
        """Whether it keeps a whole multiple or fraction of the period, and has nothing in doubt."""
        odd = self.given_up or self.slipped or self.by_arrival or self.meter.off_rate
        if odd or self._averages or not (self._passed and self.meter.known):
            return False
        return (self.queue[-1] if self.queue else self._passed).time == self.newest

    def held(self) -> list[Sample]:
        """The last sample that has left the queue, and those in it."""
        return [self._passed, *self.queue] if self._passed else []

    def move_to(self, held: list[Sample]) -> None:
        """Note that samples were pushed and used elsewhere, until these were `held`."""
        self._passed, self.queue, self.newest = held[0], deque(held[1:]), held[-1].time

    def adopt_rate(self, now: int) -> None:
        """Go by the meter's assessment, which it made at `now`."""
        meter, log = self.meter, self._log
        self.reach = (meter.interval if meter.fast else self._timing.period) // 2
        self.rank = self._rank()
        if meter.known:
            present, log.now = log.now, now
            self.report_rate()
            log.now = present

    def discard_before(self, time: int) -> None:
        """Drop the samples whose step is past."""
        queue = self.queue
        while queue and queue[0].time < time:
            self._passed = queue.popleft()
            if self.meter.known and not (self.meter.fast or self.meter.off_rate):
                self.dropped += 1
                self._log.report(self.name, "reordered", "samples came after their step was made")
            self.slipped |= not (self.meter.known and self.meter.fast)

    def is_awaited(self, instant: int) -> bool:
        """Whether something may still come that the step at `instant` needs."""
        newest, meter, half = self.newest, self.meter, self._timing.period // 2
        if self.given_up:
            return False
        if newest is None or meter.undecided:
            return True
        if self._averages and (meter.fast or not meter.count):
            return newest + (self.reach if meter.count else 0) < instant + half
        if newest >= instant - self.reach:
            return False
        return not (meter.slow and newest + meter.shortest * 49 // 50 >= instant + half)

    def fill(self, y: list[float], instant: int, grid: int) -> Sample | None:
        """Write the step's values to `y`, and return the sample that was used, if any."""
        queue, before = self.queue, self._passed
        while queue and queue[0].time < instant - self.reach:
            before = queue.popleft()
        sample = None
        if queue and queue[0].time < instant + self._timing.period // 2:
            sample = queue.popleft()
            self._write(y, sample, before, instant, grid)
        self._passed, self.slipped = sample or before, False
        if self._averages and self.meter.fast:
            window = window_at(self._recent, instant, self.reach, self._timing)
            for channel in self.channels:
                if channel.average:
                    y[channel.output] = mean_of(window, channel.position, self._timing)
        return sample

    def _write(
        self, y: list[float], sample: Sample, before: Sample | None, instant: int, grid: int
    ) -> None:
        values = sample.arrival.values
        for channel in self.channels:
            value = values[channel.position]
            y[channel.output] = math.nan if value is None else value
        if sample.time != instant:
            error = min(abs(sample.time - instant), abs(sample.time - grid))
            if error > (self._timing.exact if self.meter.off_rate else self._timing.jitter // 2):
                self._blank_moving(y, sample, before, error)

    def _blank_moving(
        self, y: list[float], sample: Sample, before: Sample | None, error: int
    ) -> None:
        """A sample far from its step serves only if the signal moves little in between.

        One of a wrong rate is held to a quarter of the noise bound, even if noise hid the move.
        """
        hidden, allowed = (2, 0.25) if self.meter.off_rate else (0, 1)
        for channel in self.channels:
            old = before.arrival.values[channel.position] if before else None
            change = math.nan
            if before and old is not None:
                change = abs(y[channel.output] - old) + hidden * channel.noise
                change *= error / (sample.time - before.time)
            if not change <= allowed * channel.noise:
                y[channel.output] = math.nan
                if before and self.meter.known and not channel.average:
                    cause = f"samples lie {error / 1e6:.3g} ms from the steps"
                    self._log.report(self.name, "off_step", cause)

    def _measure(self, interval: int) -> bool:
        """Follow the rate, and return whether the sample's time can be trusted."""
        meter = self.meter
        usual = meter.interval if meter.off_rate or meter.fast else meter.nominal
        if (meter.known or (meter.count > 2 and not meter.fast)) and interval > GAP * usual:
            missed = round(interval / usual) - 1
            self.dropped += missed
            cause = f"samples are missing, at last {missed} in a row"
            self._log.report(self.name, "gap", cause, count=missed)
        if meter.observe(interval):
            self.adopt_rate(self._log.now)
        # An unstamped sample that was held up looks like a later one after a gap.
        judged = self.by_arrival and meter.known and not (meter.fast or meter.off_rate)
        if judged and abs(interval - meter.nominal) > self._timing.jitter:
            self._log.report(self.name, "bad_stamp", "an unstamped sample came out of rhythm")
            return False
        return True

    def _rank(self) -> int:
        """A lane whose samples would mostly miss the steps of the others sets the pace."""
        meter = self.meter
        if meter.off_rate:
            return 1 if meter.interval < 3 * self._timing.period else 4
        return 3 if meter.fast else 2 if meter.slow else 0

    def _returns(self, sample: Sample, last_step: int) -> bool:
        """Wait for this lane again if it has caught up, and return whether to use the sample."""
        behind = last_step - sample.time
        if behind > self._timing.latency:
            self.dropped += 1
            self._log.report(self.name, "late", f"samples come {behind / SECOND:.2f} s too late")
            return False
        self.given_up = False
        # Whether this one is still in time would depend on the order of arrival. Rows have none.
        return self.meter.slow or not self.meter.known or sample.arrival.seconds is not None

    def report_rate(self) -> None:
        """Say how the rate differs from the model's, if it does."""
        meter = self.meter
        found = "rate" if meter.off_rate else "fast" if meter.fast else "slow" if meter.slow else ""
        for kind in ("rate", "fast", "slow"):
            if kind != found:
                self._log.clear(self.name, kind)
        if found:
            cause = (
                f"its rate is {SECOND / meter.interval:.4g} Hz, "
                f"but the model's period means {SECOND / self._timing.period:.4g} Hz"
            )
            self._log.report(self.name, found, cause, lasting=True)
