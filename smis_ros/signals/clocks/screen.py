"""Hold back the stamps of one source that are out of line, until it is clear what they mean."""

from __future__ import annotations

import enum
import math

from smis_ros.signals.clocks.lag import Lag
from smis_ros.signals.health.problems import ProblemLog
from smis_ros.signals.samples import Arrival
from smis_ros.signals.settings.config import SECOND
from smis_ros.signals.timing import BUSY, QUEUE, Timing

_IN_A_ROW = 3  # so many old stamps are no mere disorder
_START = 32  # messages that are kept to know a loop by; a player may lose the first few
_ABSURD = 100  # no clock runs this many times too fast or too slow


class Trouble(enum.Enum):
    """What stamps out of line have turned out to mean. The value says it to the user."""

    JUMPED = "its stamps jumped"
    AHEAD = "its stamps run faster than the common clock"
    FROZEN = "its stamps froze"
    ZERO = "its stamps are zero"
    NOT_SECONDS = "its stamps are not seconds"


class Screen:
    """Passes arrivals on in the order of their stamps. Lone odd ones are dropped.

    Attributes:
        newest: The last arrival that was passed on.
        held: The arrivals since then.
        overtaken: How many were dropped for an old stamp, since this was last set to 0.
        trouble: What those mean, once they agree with each other.
    """

    def __init__(self, name: str, first: Arrival, timing: Timing, log: ProblemLog) -> None:
        self.newest, self.lag = first, Lag(_stamp(first), first.now)
        self.held: list[Arrival] = []
        self.trouble: Trouble | None = None
        self.dropped = self.overtaken = 0
        self._start = [first]
        self._name, self._timing, self._log = name, timing, log

    @property
    def leap(self) -> int:
        """How far the first held stamp is from where it was expected."""
        first = self.held[0]
        return _stamp(first) - _stamp(self.newest) - (first.now - self.newest.now)

    @property
    def has_jumped(self) -> bool:
        """Whether more is held than one message that was overtaken."""
        held = self.held
        return len(held) > 1 or (bool(held) and not self._is_old(held[0]))

    def take(self, arrival: Arrival, limit: int) -> list[Arrival]:
        """The arrivals that can go on now. A stamp beyond `limit` lies in the future."""
        stamp, held = _stamp(arrival), self.held
        if stamp <= limit and self._advances(self.newest, arrival):
            if not held:
                self._accept(arrival)
                return [arrival]
            if not self._continues_held(arrival):
                return self.release(until=arrival)
        if self.is_copy(arrival):
            self._drop("duplicate", "a stamp came more than once")
            return []
        if held and not self._is_old(held[-1]) and self._contradicts(held[-1], stamp):
            self._discard(held.pop())
        held.append(arrival)
        if len(held) > QUEUE:
            self._discard(held.pop(0))
        self.trouble = self._diagnose()
        return []

    def release(self, until: Arrival | None = None) -> list[Arrival]:
        """Believe what is held, as far as it is in order and before `until`."""
        held, self.held, self.trouble = [*self.held, *filter(None, [until])], [], None
        passed = []
        for arrival in held:
            if _stamp(self.newest) < _stamp(arrival) <= _stamp(until or arrival):
                self._accept(arrival)
                passed.append(arrival)
            else:
                self._discard(arrival)
        return passed

    def is_copy(self, arrival: Arrival) -> bool:
        """Whether a message came twice. Headers that nobody fills in are all alike."""
        of = self.held[-1] if self.held else self.newest
        blank = not arrival.stamp and arrival.now - of.now >= self._timing.period // 4
        return arrival.stamp == of.stamp and arrival.values == of.values and not blank

    def repeats_its_start(self) -> bool:
        """Whether one of the first messages has come again, as from a bag that loops."""
        start = {arrival.stamp: repr(arrival.values) for arrival in self._start}
        return any(start.get(arrival.stamp) == repr(arrival.values) for arrival in self.held)

    def _accept(self, arrival: Arrival) -> None:
        self.newest = arrival
        if len(self._start) < _START:
            self._start.append(arrival)
        if arrival.doubt <= BUSY:
            self.lag.observe(_stamp(arrival), arrival.now)

    def _advances(self, before: Arrival, after: Arrival) -> bool:
        advance = (after.stamp or 0) - (before.stamp or 0)
        tiny = advance * 2 * _ABSURD < self._timing.period
        return advance > 0 and not (tiny and advance * _ABSURD < after.now - before.now)

    def _is_old(self, arrival: Arrival) -> bool:
        """Whether a stamp is behind the newest or hardly after it, but not far off."""
        behind = _stamp(self.newest) - _stamp(arrival)
        return behind <= self._timing.stale and not self._advances(self.newest, arrival)

    def _contradicts(self, odd: Arrival, stamp: int) -> bool:
        return abs(stamp - _stamp(odd)) > abs(stamp - _stamp(self.newest))

    def _continues_held(self, arrival: Arrival) -> bool:
        """The stamps of a clock that was set back catch up with the newest, but stay behind."""
        lag, last = arrival.now - _stamp(arrival), self.held[-1]
        nearer = abs(lag - last.now + _stamp(last)) < abs(lag - self.lag.last)
        return nearer and len(self.held) > 1 and _stamp(last) > _stamp(self.held[-2])

    def _diagnose(self) -> Trouble | None:
        if len(self.held) < 2:
            return None
        first, before, last = self.held[0], *self.held[-2:]
        if not self._advances(before, last):
            lasting = last.now - self.newest.now >= self._timing.period
            if not (lasting and len(self.held) >= _IN_A_ROW and _stamp(last) >= _stamp(before)):
                return self.trouble
            if _stamp(last) > _stamp(before):
                return Trouble.NOT_SECONDS
            return Trouble.FROZEN if last.stamp else Trouble.ZERO
        if self._is_old(first):
            return Trouble.JUMPED if len(self.held) >= _IN_A_ROW else None
        set_back = _stamp(first) < _stamp(self.newest)
        if (set_back or self._is_absurd(self.newest, first)) and self._is_absurd(before, last):
            return Trouble.NOT_SECONDS
        return Trouble.JUMPED if abs(self.leap) > self._timing.near else Trouble.AHEAD

    def _is_absurd(self, before: Arrival, after: Arrival) -> bool:
        """Stamps race in a bag that is played fast too. There they suit the model's period."""
        advance, wait = _stamp(after) - _stamp(before), max(after.now - before.now, 1)
        period = self._timing.period
        unsuited = advance / period > max(wait / period, math.sqrt(period / wait))
        return advance > max(self._timing.stale, _ABSURD * wait) and unsuited

    def _discard(self, arrival: Arrival) -> None:
        if self._is_old(arrival):
            self.overtaken += 1
        if arrival.stamp == self.newest.stamp:
            self._drop("duplicate", "a stamp came more than once")
        elif self._is_old(arrival):
            self._drop("reordered", "samples came after later ones")
        else:
            cause = f"a lone stamp of {_stamp(arrival) / SECOND:.3f} s is out of line"
            self._drop("bad_stamp", cause)

    def _drop(self, kind: str, cause: str) -> None:
        self.dropped += 1
        self._log.report(self._name, kind, cause)


def _stamp(arrival: Arrival) -> int:
    return arrival.stamp or 0
