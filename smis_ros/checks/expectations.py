"""What a check can expect of a replay. None is met by an absence of verdicts."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Protocol

from smis_ros.checks.verdicts import Stretch, Verdicts, seconds

Judgement = tuple[bool, str]
DEFAULT_COVERAGE = 0.5


class Expectation(Protocol):
    """Reads as a phrase, and tells whether it is met and what was seen."""

    def judge(self, verdicts: Verdicts) -> Judgement:
        """Compare with a replay."""


@dataclass(frozen=True)
class Span:
    """From `start` up to `end`, of which the share `coverage` must have a verdict."""

    start: float = 0.0
    end: float = math.inf
    coverage: float = DEFAULT_COVERAGE

    def __str__(self) -> str:
        if self.start == self.end:
            return f"at {seconds(self.start)}"
        end = "the end" if math.isinf(self.end) else seconds(self.end)
        return f"from {seconds(self.start)} to {end}"

    def require(self, verdicts: Verdicts, holds: Callable[[Stretch], bool]) -> Judgement:
        """Whether each verdict in the span `holds`, and there are enough of them."""
        # A step can take a sample from up to half a period after it.
        stretches = verdicts.between(self.start, max(self.start, self.end - verdicts.period / 2))
        judged = [stretch for stretch in stretches if stretch.status != "stale"]
        if wrong := [stretch for stretch in judged if not holds(stretch)]:
            return False, _first(wrong)
        if outside := self.outside(verdicts):
            return False, outside
        if not judged:
            return False, "no verdict in that time: the status is stale"
        end = min(self.end, verdicts.end)
        stale = [s for s in stretches if s.status == "stale"]
        missing = sum(min(s.end, end) - max(s.start, self.start) for s in stale)
        if missing > (1 - self.coverage) * (end - self.start) + 1e-9:
            return False, f"too few verdicts: stale for {seconds(missing)} of that time"
        return True, _first(judged) + (f"; stale for {seconds(missing)}" if missing >= 1 else "")

    def outside(self, verdicts: Verdicts) -> str | None:
        """The complaint, if the span reaches past the recording."""
        past = math.inf > self.end > verdicts.end + verdicts.period
        if past or self.start >= verdicts.end:
            return f"the recording ends at {seconds(verdicts.end - verdicts.period)}"
        return None


@dataclass(frozen=True)
class Alarm:
    """The alarm is on, or off, throughout a span."""

    raised: bool
    span: Span

    def __str__(self) -> str:
        return f"{'an alarm held' if self.raised else 'no alarm'} {self.span}"

    def judge(self, verdicts: Verdicts) -> Judgement:
        return self.span.require(verdicts, lambda stretch: stretch.is_alarm == self.raised)


@dataclass(frozen=True)
class Stale:
    """There is no verdict throughout a span."""

    span: Span

    def __str__(self) -> str:
        return f"stale {self.span}"

    def judge(self, verdicts: Verdicts) -> Judgement:
        if outside := self.span.outside(verdicts):
            return False, outside
        stretches = verdicts.between(self.span.start, self.span.end)
        wrong = [stretch for stretch in stretches if stretch.status != "stale"]
        return not wrong, _first(wrong or stretches)


@dataclass(frozen=True)
class Detected:
    """An alarm begins at most `within` seconds after a time."""

    after: float
    within: float

    def __str__(self) -> str:
        return f"detected within {seconds(self.within)} of {seconds(self.after)}"

    def judge(self, verdicts: Verdicts) -> Judgement:
        if outside := Span(self.after).outside(verdicts):
            return False, outside
        onset = self.after - verdicts.period / 2
        judged = [stretch for stretch in verdicts.stretches if stretch.status != "stale"]
        before = [stretch for stretch in judged if stretch.start < onset]
        if before and before[-1].is_alarm:
            return False, f"the alarm was already on: {before[-1]}"
        alarm = next((stretch for stretch in judged[len(before) :] if stretch.is_alarm), None)
        if alarm is None:
            return False, f"no alarm: {_first(verdicts.between(self.after, math.inf))}"
        delay = round(max(alarm.start - self.after, 0.0), 9)
        return delay <= self.within, f"detected after {seconds(delay)}: {alarm}"


@dataclass(frozen=True)
class Modes:
    """Which modes are compatible throughout a span, or at the end if there is none."""

    exactly: tuple[str, ...] | None
    including: tuple[str, ...]
    excluding: tuple[str, ...]
    span: Span | None

    def __str__(self) -> str:
        parts = [] if self.exactly is None else [f"exactly [{', '.join(self.exactly)}]"]
        for word, names in (("including", self.including), ("excluding", self.excluding)):
            parts += [f"{word} [{', '.join(names)}]"] if names else []
        return f"modes {' and '.join(parts)} {self.span or 'at the end'}"

    @property
    def names(self) -> tuple[str, ...]:
        """Every mode that is named."""
        return (*(self.exactly or ()), *self.including, *self.excluding)

    def judge(self, verdicts: Verdicts) -> Judgement:
        if self.span:
            return self.span.require(verdicts, self._holds)
        # Sensors often stop a moment before their recorder does.
        judged = [stretch for stretch in verdicts.stretches if stretch.status != "stale"]
        if not judged or judged[-1].end < DEFAULT_COVERAGE * verdicts.end:
            return False, str(verdicts.stretches[-1])
        return self._holds(judged[-1]), str(judged[-1])

    def _holds(self, stretch: Stretch) -> bool:
        left = set(stretch.modes)
        exact = self.exactly is None or left == set(self.exactly)
        return exact and left.issuperset(self.including) and left.isdisjoint(self.excluding)


@dataclass(frozen=True)
class Recovered:
    """There was an alarm before a span, and there is none in it."""

    span: Span

    def __str__(self) -> str:
        until = "" if math.isinf(self.span.end) else f", until {seconds(self.span.end)}"
        return f"recovered by {seconds(self.span.start)}{until}"

    def judge(self, verdicts: Verdicts) -> Judgement:
        passed, seen = Alarm(False, self.span).judge(verdicts)
        if passed and not any(s.is_alarm for s in verdicts.between(0.0, self.span.start)):
            return False, "no alarm to recover from"
        return passed, seen


def _first(stretches: list[Stretch]) -> str:
    more = f", and {len(stretches) - 1} more" if len(stretches) > 1 else ""
    return f"{stretches[0]}{more}"
