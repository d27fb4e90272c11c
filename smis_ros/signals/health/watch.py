"""Count a source's messages, and notice silence and signals that are missing or invalid."""

from __future__ import annotations

import math
from collections import deque
from collections.abc import Callable
from itertools import pairwise
from typing import NamedTuple

from smis_ros.arrays import LARGEST_READING
from smis_ros.signals.health.problems import Problem, ProblemLog
from smis_ros.signals.rate import usual_interval
from smis_ros.signals.settings.config import SECOND, Signal, Topic

_RATE_SPAN = 64  # messages


class SourceHealth(NamedTuple):
    """The state of one source. `rate` is in Hz and `age` in seconds; None until they are known.

    `dropped` counts samples that never came or could not be used, and `lost` those that the
    middleware reported as lost.
    """

    name: str
    signals: tuple[str, ...]
    received: int
    rate: float | None
    age: float | None
    dropped: int
    lost: int
    problems: tuple[Problem, ...]


class SourceWatch:
    """Keeps the health of one source.

    Attributes:
        usable: The names of the signals that have had a value.
    """

    def __init__(self, topic: Topic, log: ProblemLog) -> None:
        self.received = self.lost = 0
        self.usable: set[str] = set()
        self._name, self._signals, self._log = topic.name, topic.signals, log
        self._is_command, self._may_pause = topic.is_command, topic.is_command or topic.is_on_change
        self._carried: deque[int] = deque(maxlen=_RATE_SPAN)
        self._heard: int | None = None
        self._lacking: dict[str, int] = {}
        self._silent = self._whole = False
        log.received[topic.name] = lambda: self.received

    def hear(self, now: int) -> None:
        """Count a message, whatever it holds."""
        self.received += 1
        self._heard = now
        if self._silent:
            self._silent = False
            self._log.clear(self._name, "no_command" if self._is_command else "silent")

    def inspect(self, values: list[float | None], now: int) -> int:
        """Make each invalid value NaN, and return how many signals the message carries."""
        if self._whole and None not in values and sum(map(abs, values)) < LARGEST_READING:  # type: ignore[arg-type]
            self._carried.append(now)
            return len(values)
        for i, (signal, value) in enumerate(zip(self._signals, values, strict=True)):
            if value is None:
                self._lacking.setdefault(signal.name, now)
                continue
            if self._lacking.pop(signal.name, None) is not None:
                self._log.clear(self._name, "joint", signal.name)
            if abs(value) < LARGEST_READING:
                self.usable.add(signal.name)
                self._log.clear(self._name, "bad_command", signal.name)
            else:
                values[i] = math.nan
                self._report_invalid(signal)
        self._whole = not self._lacking and all(
            value is not None and value == value for value in values
        )
        if carried := len(values) - values.count(None):
            self._carried.append(now)
        return carried

    def check(self, now: int, patience: int, why: Callable[[Signal], str], final: bool) -> None:
        """Report silence, and `why` a signal is missing. If `final`, nothing more will come."""
        heard = self._heard
        if heard is None:
            if (now > patience or final) and not self._log.has(self._name, "missing"):
                self._report_silence("nothing has come")
            return
        if now - heard > patience and not self._may_pause:
            self._report_silence(f"nothing has come for {(now - heard) / SECOND:.1f} s")
        for signal in self._signals if self._lacking else ():
            since = self._lacking.get(signal.name)
            never = final and signal.name not in self.usable
            lacks = since is not None and (never or heard - since > patience)
            picked = signal.frame or any(part.joint is not None for part in signal.parts)
            if lacks and picked and not self._log.has(self._name, "field", signal.name):
                self._log.report(self._name, "joint", why(signal), signal=signal.name, lasting=True)

    def health(self, now: int, dropped: int) -> SourceHealth:
        """Counts, rate and active problems."""
        intervals = [b - a for a, b in pairwise(self._carried)]
        interval = usual_interval(intervals) if intervals else 0
        return SourceHealth(
            name=self._name,
            signals=tuple(signal.name for signal in self._signals),
            received=self.received,
            rate=SECOND / interval if interval else None,
            age=None if self._heard is None else (now - self._heard) / SECOND,
            dropped=dropped,
            lost=self.lost,
            problems=tuple(p for p in self._log.active() if p.source == self._name),
        )

    def _report_invalid(self, signal: Signal) -> None:
        """A reading costs one sample. A command holds, however rarely such a one is sent."""
        limits = "outside valid: [{:g}, {:g}]".format(*signal.valid) if signal.valid else "invalid"
        cause = f"{signal.name} is {limits} or not finite"
        kind = "bad_command" if self._is_command else "not_finite"
        self._log.report(self._name, kind, cause, signal=signal.name, lasting=self._is_command)

    def _report_silence(self, cause: str) -> None:
        self._silent = True
        kind, consequence = "no_command" if self._is_command else "silent", ""
        if self._is_command and all(signal.initial is not None for signal in self._signals):
            consequence = "its inputs keep their declared initial values"
        self._log.report(self._name, kind, cause, lasting=True, consequence=consequence)
