"""Judge, some ten times a second, whose stamps keep time with the common clock.

A *member*'s stamps are on that clock. An *outsider*'s are on another, or are not trusted.
"""

from __future__ import annotations

import math
from collections.abc import Sequence

from smis_ros.signals.clocks.common import AHEAD, CommonClock
from smis_ros.signals.clocks.lag import Lag
from smis_ros.signals.clocks.sensor import SensorClock
from smis_ros.signals.health.problems import ProblemLog
from smis_ros.signals.settings.config import SECOND
from smis_ros.signals.timing import BUSY, PROMPT, Timing

_NEAR_SIMULATION = 10 * SECOND  # stamps further than this from /clock are the wall clock's
_WRONG_SPEED = 0.1  # the share by which a clock is off when that is worth telling the user
Lags = dict[SensorClock, Lag]


def offset_cause(offset: int) -> str:
    """How the user is told of an offset that is removed."""
    side = "behind" if offset > 0 else "ahead of"
    return f"its clock is {abs(offset) / SECOND:.3f} s {side} the common one"


class Review:
    """Sets each sensor's offset and doubt, and the guide of the common clock.

    Attributes:
        misled: Whether a member drifted or was set forward, and took the common clock with it.
    """

    def __init__(self, common: CommonClock, timing: Timing, log: ProblemLog) -> None:
        self._common, self._timing, self._log = common, timing, log
        self.misled = False

    def may_lead(self, lag: int) -> bool:
        """Whether stamps of this lag may be the common clock: any, unless there is ``/clock``."""
        receiver = self._common.receiver
        return not receiver.simulated or abs(lag + receiver.zero) <= _NEAR_SIMULATION

    def shares_clock(self, own: Lag) -> bool:
        """Whether a source that has just begun is on the common clock, by the look of it."""
        common, latency = self._common, self._timing.latency
        guide = common.guide
        if guide is None:
            return abs(own.least - common.lag) <= latency
        if guide.racing and guide.first - latency <= own.first <= guide.newest + latency:
            return True
        difference = abs(own.least - guide.least)
        # A coarse clock makes only some stamps look early.
        future = -AHEAD - common.receiver.zero
        one_ahead = min(own.most, guide.most) < future <= max(own.least, guide.least)
        return difference <= AHEAD or (difference <= latency and not one_ahead)

    def __call__(self, sensors: Sequence[SensorClock], now: int) -> None:
        lags = {sensor: sensor.screen.lag for sensor in sensors if sensor.screen}
        self._expel_strays(lags, now)
        members = {sensor: lag for sensor, lag in lags.items() if sensor.member}
        self._expel_drifter(members, now)
        self._choose_guide(members, now)
        for sensor, lag in lags.items():
            if sensor in members:
                self._doubt_lateness(sensor, lag, members)
            else:
                self._judge_outsider(sensor, lag, lags, now)
            if sensor.offset is not None:
                self._review_slip(sensor, lag)
            self._set_floor(sensor, lag, members)

    def _review_slip(self, sensor: SensorClock, lag: Lag) -> None:
        """A member that has gained time and keeps it looks the promptest, so it will guide."""
        tolerated = self._timing.same_clock if sensor.member else math.inf
        if gained := sensor.slip.review(sensor.meter, lag, tolerated):
            cause = f"its clock was set forward by {gained / SECOND:.3f} s"
            self._log.report(sensor.name, "clock_step", cause)
            self.misled = True

    def _expel_strays(self, lags: Lags, now: int) -> None:
        """Distrust a clock that has left its beat, or that has never had one in real time."""
        in_real_time = any(lag.settled for lag in lags.values())
        for sensor, lag in lags.items():
            if sensor.has_slipped:
                pace = "slow" if sensor.slip.amount > 0 else "fast"
                sensor.distrust(f"its clock has begun to run {pace}", now)
            elif sensor.member and in_real_time and lag.runs_away and not sensor.slip.beat:
                sensor.distrust(_speed_cause(lag), now)

    def _expel_drifter(self, members: Lags, now: int) -> None:
        """Latency comes and goes, but a clock creeps."""
        drifts = {sensor: lag.drift for sensor, lag in members.items() if lag.settled}
        known = list(drifts.values())
        if self._common.receiver.simulated:
            known.append(0)
        if known and max(known) - min(known) > max(self._timing.overtaking, BUSY):
            sensor = max(drifts, key=lambda sensor: abs(drifts[sensor]))
            sensor.distrust(f"its clock has drifted by {-drifts[sensor] / SECOND:+.2f} s", now)
            self.misled |= members.pop(sensor) is self._common.guide

    def _choose_guide(self, members: Lags, now: int) -> None:
        def preference(sensor: SensorClock) -> tuple[bool, bool, bool, bool, int]:
            lag = members[sensor]
            silent = now - lag.newest - lag.last > self._timing.stale and lag.racing
            slipping = abs(sensor.slip.amount) > PROMPT
            return silent, bool(sensor.declared), lag.count < 2, slipping, lag.least

        best = min(members, key=preference, default=None)
        self._common.follow(members[best] if best else None, (best and best.declared) or 0)

    def _doubt_lateness(self, sensor: SensorClock, lag: Lag, members: Lags) -> None:
        """A member that arrives later than the guide has a slow link, or a clock that is behind."""
        guide = self._common.guide
        if guide is None or sensor.declared is not None or guide.racing or lag.racing:
            return
        lateness = lag.least - self._common.lag
        if lag.settled and (sensor.least_lateness is None or lateness < sensor.least_lateness):
            sensor.least_lateness = lateness
        lateness += max(lag.risen - guide.risen, 0)
        sensor.doubt = lateness if lateness > self._timing.same_clock else 0
        # Only what has never been less is worth a word: congestion passes.
        lasting = sensor.least_lateness or 0
        found = "latency" if lasting > BUSY else "skew" if lasting > self._timing.same_clock else ""
        for kind in ("latency", "skew"):
            if kind == found:
                early = next(other.name for other, its in members.items() if its is guide)
                cause = f"it arrives {lasting / SECOND:.3f} s later than {early}, by its stamps"
                self._log.report(sensor.name, kind, cause, lasting=True)
            else:
                self._log.clear(sensor.name, kind)

    def _judge_outsider(self, sensor: SensorClock, lag: Lag, lags: Lags, now: int) -> None:
        common = self._common
        if not common.steady or (common.guide and not common.guide.settled):
            return
        if lag.surely_racing and abs(lag.speed - 1) > _WRONG_SPEED:
            sensor.distrust(_speed_cause(lag), now)
        if not lag.settled or now < sensor.trusted_from:
            return
        if sensor.offset is None and lag.spread > max(2 * PROMPT, self._timing.period):
            return  # Its arrivals are still more exact.
        # Outsiders of about one lag share a clock, and keep their order.
        alike = [its.least for other, its in lags.items() if its.settled and not other.member]
        offset = min(least for least in alike if lag.least - least <= BUSY) - common.lag
        if abs(offset) <= self._timing.same_clock and lag.spread <= PROMPT:
            sensor.join()
            return
        lateness = lag.least - common.lag - offset
        sensor.offset = offset
        sensor.doubt = lag.spread + common.latency
        if lateness > self._timing.same_clock:
            sensor.doubt += lateness
        self._log.clear(sensor.name, "bad_clock")
        self._log.report(sensor.name, "clock_offset", offset_cause(offset), lasting=True)

    def _set_floor(self, sensor: SensorClock, lag: Lag, members: Lags) -> None:
        """Stamps that race alone would lower their own floor, so it stays if others are steady."""
        common = self._common
        if lag.steady:
            slack = 0 if lag.settled or common.is_latency(lag.least) else self._timing.latency
            sensor.floor = common.unhindered(lag.least) - slack
        elif not (common.receiver.simulated or any(its.steady for its in members.values())):
            sensor.floor = None
        elif sensor.floor is None and sensor.member and common.is_latency(lag.most):
            sensor.floor = common.unhindered(lag.most)


def _speed_cause(lag: Lag) -> str:
    return f"its stamps run at {lag.speed:.3g} times the common clock's speed"
