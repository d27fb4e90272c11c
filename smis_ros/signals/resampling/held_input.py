"""What an input can have been, given the commands that were heard."""

from __future__ import annotations

import math
from dataclasses import dataclass
from itertools import chain, pairwise

from smis_ros.signals.settings.config import Signal, nanoseconds
from smis_ros.signals.timing import Timing

UNKNOWN = (math.nan, math.inf)
_MOST_KEPT = 8192  # changes that wait for their steps; beyond this the oldest become unknown
# A command in force for a share f of a period has at most this times f of the effect. That is
# so for any lag of at least a quarter period, and for up to four integrators in a row.
LEVERAGE = 4
# A stream that stops after so many changes in a row was cut off; it did not come to rest. For
# one that is placed by its stamps a single change is enough, since held-up messages may still come.
_BUSY = 25


@dataclass(slots=True)
class Repeats:
    """Messages with one value. The first was sent within [earliest, latest].

    The last was sent within [heard_from, heard]. From `overdue` to `resumed`, others may have
    been sent and lost.
    """

    earliest: float
    latest: float
    value: float
    heard_from: float
    heard: float
    overdue: float = math.inf
    resumed: float = math.inf


_NEVER = Repeats(math.inf, math.inf, math.nan, math.inf, math.inf)


class HeldInput:
    """One input. A command holds until the next, and acts after a delay that may vary.

    Attributes:
        lowest, highest: Of all its values so far.
    """

    def __init__(self, signal: Signal, delay: tuple[float, float], timing: Timing) -> None:
        self.signal = signal
        self._delay = nanoseconds(delay[0]), nanoseconds(delay[1])
        self.widen_delay(0, 0)
        self.timeout = nanoseconds(signal.timeout) if signal.timeout else math.inf
        # A longer pause begins a new run, since it may turn out to have been an outage.
        self.pause = min(self.timeout, timing.stale // 2)
        self._timing, self.exact = timing, timing.exact
        self.lowest, self.highest = math.inf, -math.inf
        self.restart(fresh=True)

    def restart(self, fresh: bool) -> None:
        """Forget all commands. At a `fresh` start the declared initial value holds."""
        value = self.signal.initial if fresh and self.signal.initial is not None else math.nan
        self.runs = [_always(value)]
        self._changes, self._heard = 0, -math.inf

    def widen_delay(self, sooner: int, later: int) -> None:
        """All commands alike may have been sent that much sooner or later than they are placed."""
        self.least_delay, self.most_delay = self._delay[0] - sooner, self._delay[1] + later

    def add(
        self,
        earliest: float,
        latest: float,
        value: float,
        overdue: float,
        in_order: bool = False,
        always: bool = False,
    ) -> None:
        """Add a command that was sent between two times, and after all others if `in_order`.

        The next is `overdue` at that time. If `always`, it then stays so however long it takes.
        """
        runs, self._heard = self.runs, latest
        if in_order and runs[-1].heard_from < math.inf:
            earliest = min(max(earliest, runs[-1].heard_from), latest)
        value = value + 0.0 if math.isfinite(value) else math.nan  # never -0.0
        place = len(runs)
        while place and runs[place - 1].earliest > earliest:
            place -= 1
        if not place:  # its periods are past
            return
        run = runs[place - 1]
        if value == run.value and latest <= run.heard < math.inf:
            return
        unbroken = run.heard <= latest and earliest <= run.overdue
        unbroken = unbroken and latest <= run.heard_from + self.pause
        if value == run.value and unbroken:
            run.heard_from, run.heard, self._changes = earliest, latest, 0
        else:
            self._changes = 0 if value == run.value else min(self._changes + 1, _BUSY)
            if earliest < run.heard_from < math.inf:  # it fell among equal ones that came first
                run = Repeats(earliest, latest, math.nan, run.heard_from, run.heard)
            else:
                run = Repeats(earliest, latest, value, earliest, latest)
            runs.insert(place, run)
            if not self.lowest <= value <= self.highest:
                self.lowest, self.highest = min(self.lowest, value), max(self.highest, value)
        if not self.signal.on_change:
            cut_off = always or (self._changes >= (_BUSY if in_order else 1) and value != 0)
            run.overdue = overdue
            run.resumed = math.inf if cut_off else latest + self._timing.stale
        if len(runs) > _MOST_KEPT:
            runs[: _MOST_KEPT // 2] = [_always(math.nan)]

    def forget_after(self, time: int) -> None:
        """Remove the commands that were placed after `time`."""
        self.runs = [run for run in self.runs if run.earliest <= time] or [_always(math.nan)]

    def lose_track(self) -> None:
        """Commands since the last one were lost, so the input is unknown until the next."""
        run = self.runs[-1]
        if run.heard < math.inf:
            self.runs.append(Repeats(run.heard, run.heard, math.nan, math.inf, math.inf))
        else:
            run.value = math.nan

    def doubt(self, start: int, end: int) -> bool:
        """Nothing was measured from `start` to `end`. Return whether commands may be lost too."""
        runs, lost = self.runs, []
        for i, run in enumerate(runs):
            since = max(start, run.heard if run.heard < math.inf else start, run.latest)
            until = min(end, runs[i + 1].earliest) if i + 1 < len(runs) else end
            if until - since > self._timing.stale // 2 and not math.isnan(run.value):
                lost.append((i + 1, Repeats(since, since, math.nan, until, until)))
        for place, run in reversed(lost):
            runs.insert(place, run)
        return bool(lost)

    def has_expired(self, time: int) -> bool:
        """Whether the last command has timed out."""
        return self.runs[-1].heard + self.timeout < time

    def is_silent(self, time: int) -> bool:
        """Whether nobody has been sending it, so that a stream's hiccup cannot explain a gap."""
        return self._heard + self.most_delay + min(self.timeout, self._timing.stale) < time

    def forget_before(self, time: int) -> None:
        """Remove the commands that cannot act at `time` or later."""
        runs, past = self.runs, time + self.exact - self.most_delay
        while len(runs) > 1 and runs[1].latest <= past:
            del runs[0]

    def over(self, start: int, end: int) -> tuple[float, float]:
        """The centre and radius of the constant input that acts as the true one did."""
        runs, sent = self.runs, end - self.least_delay - self.exact
        run, alone = runs[0], len(runs) == 1 or runs[1].earliest >= sent
        if alone and sent <= run.overdue and sent <= run.heard_from + self.timeout:
            return (run.value, 0.0) if run.value == run.value else UNKNOWN
        pieces = self._pieces(start, end)
        shares = [(value, finish - begin) for begin, finish, value in pieces if value == value]
        if not shares or len(shares) < len(pieces):
            return UNKNOWN
        shares.sort()
        whole = (end - start) / LEVERAGE
        low, high = _extreme(shares, whole), _extreme(shares[::-1], whole)
        return (low + high) / 2, abs(high - low) / 2

    def acting(self, start: int, end: int) -> tuple[float, float]:
        """The centre and radius of the input between two steps, as the user has defined it."""
        return self.mean(start, end) if self.signal.average else self.over(start, end)

    def mean(self, start: int, end: int) -> tuple[float, float]:
        """The centre and radius of its mean: at each time, it is one of the possible values."""
        pieces = sorted(self._pieces(start, end), reverse=True)
        if not pieces:
            return UNKNOWN
        base, total, following, overlap = pieces[0][2], 0.0, math.inf, False
        for begin, finish, value in pieces:
            total += (finish - begin) * (value - base)
            following, overlap = begin, overlap or finish > following
        if total != total:
            return UNKNOWN
        if not overlap:
            return base + total / (end - start), 0.0
        low = high = 0.0
        possible: list[tuple[float, float, float]] = []
        for begin, finish in pairwise(sorted({time for piece in pieces for time in piece[:2]})):
            while pieces and pieces[-1][0] <= begin:
                possible.append(pieces.pop())
            possible = [piece for piece in possible if piece[1] > begin]
            values = [value - base for *_, value in possible] or [0.0]
            low, high = low + (finish - begin) * min(values), high + (finish - begin) * max(values)
        return base + (low + high) / 2 / (end - start), (high - low) / 2 / (end - start)

    def _pieces(self, start: int, end: int) -> list[tuple[float, float, float]]:
        """Each value, with the time between `start` and `end` in which it may have acted."""
        runs, least, most, exact = self.runs, self.least_delay, self.most_delay, self.exact
        pieces = []

        def add(since: float, until: float, value: float) -> None:
            """Add a value that may have been the latest command between two times."""
            begin = since + least if since + least > start else start
            finish = until + most if until + most < end else end
            if finish - begin > exact:
                pieces.append((begin, finish, value))

        for run, following in pairwise(chain(runs, [_NEVER])):
            if run.earliest >= end - least - exact:
                break
            held = min(following.latest, run.heard + self.timeout)
            add(run.earliest, held, run.value)
            if run.overdue < following.earliest and run.overdue < (lost := min(held, run.resumed)):
                add(run.overdue, lost, math.nan)
            if run.heard_from + self.timeout < following.latest:
                add(run.heard_from + self.timeout, following.latest, self.signal.timeout_value)
        return pieces


def _always(value: float) -> Repeats:
    return Repeats(-math.inf, -math.inf, value, math.inf, math.inf)


def _extreme(shares: list[tuple[float, float]], whole: float) -> float:
    """The weighted mean in which the first values have as much of the `whole` as they can."""
    first = shares[0][0]
    total, left = 0.0, whole
    for value, share in shares:
        if share >= left:
            return first + (total + left * (value - first)) / whole
        total += share * (value - first)
        left -= share
    return first + total / whole
