"""Judge, some ten times a second, whose stamps keep time with the common clock."""

from __future__ import annotations

from collections.abc import Sequence

from smis_ros.signals.clocks.common import AHEAD, PROMPT, CommonClock
from smis_ros.signals.clocks.stamp_lag import Lag
from smis_ros.signals.clocks.stream_clock import Track
from smis_ros.signals.health.problems import ProblemLog
from smis_ros.signals.settings.config import SECOND
from smis_ros.signals.timing import SAME_CLOCK, Timing

_NEAR_SIMULATION = 10 * SECOND
Lags = dict[Track, Lag]


class Review:
    """Sets each track's offset and doubt, and the guide of the common clock.

    Attributes:
        misled: Whether the guide itself turned out to drift, and took the common clock with it.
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

    def __call__(self, tracks: Sequence[Track], now: int) -> None:
        lags = {track: track.stamps.lag for track in tracks if track.stamps}
        members = {track: lag for track, lag in lags.items() if track.member}
        self._expel_drifter(members, now)
        self._choose_guide(members, now)
        for track, lag in lags.items():
            if track in members:
                self._doubt_lateness(track, lag, members)
            else:
                self._judge_outsider(track, lag, lags, now)
            self._set_floor(track, lag, members)

    def _expel_drifter(self, members: Lags, now: int) -> None:
        """Latency comes and goes, but a clock creeps."""
        drifts = {track: lag.drift for track, lag in members.items() if lag.settled}
        known = [*drifts.values(), *([0] if self._common.receiver.simulated else [])]
        if known and max(known) - min(known) > max(self._timing.latency * 4 // 5, SAME_CLOCK):
            track = max(drifts, key=lambda track: abs(drifts[track]))
            track.distrust(f"its clock has drifted by {-drifts[track] / SECOND:+.2f} s", now)
            self.misled |= members.pop(track) is self._common.guide

    def _choose_guide(self, members: Lags, now: int) -> None:
        def preference(track: Track) -> tuple[bool, bool, bool, int]:
            lag = members[track]
            silent = now - lag.newest - lag.last > self._timing.stale and lag.racing
            return silent, bool(track.declared), lag.count < 2, lag.least

        best = min(members, key=preference, default=None)
        self._common.follow(members[best] if best else None, (best and best.declared) or 0)

    def _doubt_lateness(self, track: Track, lag: Lag, members: Lags) -> None:
        """A member that arrives later than the guide has a slow link, or a clock that is behind.

        Timing alone cannot tell which, so both are allowed for.
        """
        guide = self._common.guide
        if guide is None or track.declared is not None or guide.racing or lag.racing:
            return
        lateness = lag.least - self._common.lag
        if lag.settled and (track.least_lateness is None or lateness < track.least_lateness):
            track.least_lateness = lateness
        least = lateness if track.least_lateness is None else track.least_lateness
        lateness += max(lag.risen - guide.risen, 0)
        if least <= SAME_CLOCK:
            track.doubt = lateness - least if lateness - least > 2 * PROMPT else 0
            self._log.clear(track.name, "latency")
            return
        track.doubt = lateness
        if lag.settled:
            early = next(other.name for other, its in members.items() if its is guide)
            cause = f"it arrives {lateness / SECOND:.2f} s later than {early}"
            self._log.report(track.name, "latency", cause, lasting=True)

    def _judge_outsider(self, track: Track, lag: Lag, lags: Lags, now: int) -> None:
        common = self._common
        if not common.steady or (common.guide and not common.guide.settled):
            return
        if lag.surely_racing and abs(lag.speed - 1) > 0.1:
            track.distrust(f"its stamps run at {lag.speed:.3g} times the common clock's speed", now)
        if not lag.settled or now < track.trusted_from:
            return
        alike = [its.least for t, its in lags.items() if its.settled and not t.member]
        offset = min(least for least in alike if lag.least - least <= SAME_CLOCK) - common.lag
        if abs(offset) <= SAME_CLOCK and lag.spread <= PROMPT:
            track.join()
            return
        track.offset = offset
        track.doubt = lag.spread + common.lag - common.unhindered(common.lag)
        side = "behind" if offset > 0 else "ahead of"
        cause = f"its clock is {abs(offset) / SECOND:.3f} s {side} the common one"
        self._log.clear(track.name, "bad_clock")
        self._log.report(track.name, "clock_offset", cause, lasting=True)

    def _set_floor(self, track: Track, lag: Lag, members: Lags) -> None:
        """Stamps that race alone would lower their own floor, so it stays if others are steady."""
        common = self._common
        if lag.steady:
            slack = 0 if lag.settled or common.is_latency(lag.least) else self._timing.latency
            track.floor = common.unhindered(lag.least) - slack
        elif not (common.receiver.simulated or any(its.steady for its in members.values())):
            track.floor = None
        elif track.floor is None and track.member and common.is_latency(lag.most):
            track.floor = common.unhindered(lag.most)
