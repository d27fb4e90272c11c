"""What an input can have been, given the commands that were heard."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

from smis_ros.arrays import LARGEST_READING
from smis_ros.signals.settings.config import Signal, nanoseconds
from smis_ros.signals.timing import Timing

UNKNOWN = (math.nan, math.inf)
_MOST_KEPT = 8192
# A command in force for a share f of a period has at most this times f of the effect. That is
# so for any lag of at least a quarter period, and for up to four integrators in a row.
LEVERAGE = 4
# A stream that stops after so many changes in a row was cut off; it did not come to rest. For
# one that is placed by its stamps a single change is enough, since held-up messages may still come.
_BUSY = 25


@dataclass(slots=True)
class Run:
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


class HeldInput:
    """One input. A command holds until the next, and acts after a delay that may vary.

    `Outlook` gives the answers of `over` for many steps at once, and must change with it.
    """

    def __init__(self, signal: Signal, delay: tuple[float, float], timing: Timing) -> None:
        self.signal = signal
        self.least_delay, self.most_delay = nanoseconds(delay[0]), nanoseconds(delay[1])
        self.timeout = nanoseconds(signal.timeout) if signal.timeout else math.inf
        # A longer pause begins a new run, since it may turn out to have been an outage.
        self.pause = min(self.timeout, timing.stale // 2)
        self._timing, self.exact = timing, timing.exact
        self.restart(fresh=True)

    @property
    def is_plain(self) -> bool:
        """Whether a command acts at once, and lasts for at least two periods."""
        return not self.most_delay and self.timeout > 2 * self._timing.period

    def restart(self, fresh: bool) -> None:
        """Forget all commands. At a `fresh` start the declared initial value holds."""
        value = self.signal.initial if fresh and self.signal.initial is not None else math.nan
        self.runs = [_always(value)]
        self._changes = 0

    def add(
        self,
        span: tuple[float, float],
        value: float,
        patience: float,
        *,
        always: bool = False,
        in_order: bool = False,
    ) -> None:
        """Add a command that was sent within `span`, and after all others if `in_order`.

        The next is overdue after `patience`. If `always`, it then stays so however long it takes.
        """
        runs, (earliest, latest) = self.runs, span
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
                value = math.nan
            run = Run(earliest, latest, value, earliest, latest)
            runs.insert(place, run)
        if not self.signal.on_change:
            cut_off = always or (self._changes >= (_BUSY if in_order else 1) and value != 0)
            run.overdue = latest + patience
            run.resumed = math.inf if cut_off else latest + self._timing.stale
        if len(runs) > _MOST_KEPT:
            runs[: _MOST_KEPT // 2] = [_always(math.nan)]

    @property
    def is_calm(self) -> bool:
        """Whether each run is of a known value, and was followed in time by the next."""
        in_time = all(
            after.earliest <= run.overdue and after.latest <= run.heard_from + self.timeout
            for run, after in pairwise(self.runs)
        )
        return in_time and all(abs(run.value) < LARGEST_READING for run in self.runs)

    def forget_after(self, time: int) -> None:
        """Remove the commands that were placed after `time`."""
        self.runs = [run for run in self.runs if run.earliest <= time] or [_always(math.nan)]

    def lose_track(self) -> None:
        """Commands since the last one were lost, so the input is unknown until the next."""
        run = self.runs[-1]
        if run.heard < math.inf:
            self.runs.append(Run(run.heard, run.heard, math.nan, math.inf, math.inf))
        else:
            run.value = math.nan

    def doubt(self, start: int, end: int) -> bool:
        """Nothing was measured from `start` to `end`. Return whether commands may be lost too."""
        runs, lost = self.runs, []
        for i, run in enumerate(runs):
            since = max(start, run.heard if run.heard < math.inf else start, run.latest)
            until = min(end, runs[i + 1].earliest) if i + 1 < len(runs) else end
            if until - since > self._timing.stale // 2 and not math.isnan(run.value):
                lost.append((i + 1, Run(since, since, math.nan, until, until)))
        for place, run in reversed(lost):
            runs.insert(place, run)
        return bool(lost)

    def has_expired(self, time: int) -> bool:
        """Whether the last command has timed out."""
        return self.runs[-1].heard + self.timeout < time

    def over(self, start: int, end: int) -> tuple[float, float]:
        """The centre and radius of the constant input that acts as the true one did.

        Earlier times cannot be asked about afterwards.
        """
        runs, exact = self.runs, self.exact
        while len(runs) > 1 and runs[1].latest + self.most_delay <= start + exact:
            del runs[0]
        run, sent = runs[0], end - self.least_delay - exact
        alone = len(runs) == 1 or runs[1].earliest >= sent
        if alone and sent <= run.overdue and sent <= run.heard_from + self.timeout:
            return (run.value, 0.0) if run.value == run.value else UNKNOWN
        return self._mixture(start, end, sent)

    def _mixture(self, start: int, end: int, sent: int) -> tuple[float, float]:
        shares, exact = [], self.exact
        for begin, finish, value in self._pieces(sent):
            overlap = min(finish + self.most_delay, end) - max(begin + self.least_delay, start)
            if overlap > exact:
                if math.isnan(value):
                    return UNKNOWN
                shares.append((value, LEVERAGE * overlap / (end - start)))
        if not shares:
            return UNKNOWN
        shares.sort()
        low, high = _extreme(shares), _extreme(shares[::-1])
        return (low + high) / 2, abs(high - low) / 2

    def _pieces(self, until: int) -> Iterator[tuple[float, float, float]]:
        """Each value, with the span in which it may have been the latest command."""
        runs = self.runs
        for i, run in enumerate(runs):
            if run.earliest >= until:
                return
            last = i + 1 == len(runs)
            end = math.inf if last else runs[i + 1].latest
            held = min(end, run.heard + self.timeout)
            yield run.earliest, held, run.value
            lost = min(held, run.resumed)
            if run.overdue < (lost if last else min(lost, runs[i + 1].earliest)):
                yield run.overdue, lost, math.nan
            if run.heard_from + self.timeout < end:
                yield run.heard_from + self.timeout, end, self.signal.timeout_value


def _always(value: float) -> Run:
    return Run(-math.inf, -math.inf, value, math.inf, math.inf)


def _extreme(shares: list[tuple[float, float]]) -> float:
    """The weighted mean in which the first values have as much weight as they can."""
    first = shares[0][0]
    mean, left = first, 1.0
    for value, share in shares:
        weight = min(share, left)
        mean += weight * (value - first)
        left -= weight
    return mean
