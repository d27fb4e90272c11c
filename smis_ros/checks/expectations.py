"""What a check can expect of the alarm. None is met by an absence of verdicts."""

from __future__ import annotations

import math
from abc import ABC, abstractmethod
from dataclasses import dataclass

from smis_ros.checks.span import Judgement, Span
from smis_ros.checks.verdicts import Verdicts, first_of, seconds


class Expectation(ABC):
    """Reads as a phrase, and tells whether it is met and what was seen."""

    @property
    def names(self) -> tuple[str, ...]:
        """Every mode that is named."""
        return ()

    @abstractmethod
    def judge(self, verdicts: Verdicts) -> Judgement:
        """Compare with a replay."""


@dataclass(frozen=True)
class Alarm(Expectation):
    """The alarm is on throughout a span."""

    span: Span

    def __str__(self) -> str:
        return f"an alarm held {self.span}"

    def judge(self, verdicts: Verdicts) -> Judgement:
        return self.span.require(verdicts, lambda stretch: stretch.is_alarm)


@dataclass(frozen=True)
class NoAlarm(Expectation):
    """The alarm is off throughout a span, and any fault but `allow_blind` could have raised it."""

    span: Span
    allow_blind: tuple[str, ...] = ()

    def __str__(self) -> str:
        return f"no alarm {self.span}"

    @property
    def names(self) -> tuple[str, ...]:
        return self.allow_blind

    def judge(self, verdicts: Verdicts) -> Judgement:
        passed, seen = self.span.require(verdicts, lambda stretch: not stretch.is_alarm)
        if passed and (blind := self.span.blindness(verdicts, self.allow_blind)):
            return False, f"{blind} (allow_blind accepts that by name)"
        return passed, seen


class Recovered(NoAlarm):
    """There was an alarm before a span, and there is none in it."""

    def __str__(self) -> str:
        until = "" if math.isinf(self.span.end) else f", until {seconds(self.span.end)}"
        return f"recovered by {seconds(self.span.start)}{until}"

    def judge(self, verdicts: Verdicts) -> Judgement:
        passed, seen = super().judge(verdicts)
        if passed and not any(s.is_alarm for s in verdicts.between(0.0, self.span.start)):
            return False, "no alarm to recover from"
        return passed, seen


@dataclass(frozen=True)
class NoVerdict(Expectation):
    """The status is ``stale`` throughout a span, or ``idle``."""

    status: str
    span: Span

    def __str__(self) -> str:
        return f"{self.status} {self.span}"

    def judge(self, verdicts: Verdicts) -> Judgement:
        if outside := self.span.outside(verdicts):
            return False, outside
        stretches = verdicts.between(self.span.start, self.span.end)
        wrong = [stretch for stretch in stretches if stretch.status != self.status]
        return not wrong, first_of(wrong or stretches)


@dataclass(frozen=True)
class Detected(Expectation):
    """An alarm begins at most `within` seconds after a time."""

    after: float
    within: float

    def __str__(self) -> str:
        return f"detected within {seconds(self.within)} of {seconds(self.after)}"

    def judge(self, verdicts: Verdicts) -> Judgement:
        if outside := Span(self.after).outside(verdicts):
            return False, outside
        before, later = verdicts.around(self.after)
        if before and before[-1].is_alarm:
            return False, f"the alarm was already on: {before[-1]}"
        alarm = next((stretch for stretch in later if stretch.is_alarm), None)
        if alarm is None:
            return False, f"no alarm: {first_of(verdicts.between(self.after, math.inf))}"
        delay = round(max(alarm.start - self.after, 0.0), 9)
        return delay <= self.within, f"detected after {seconds(delay)}: {alarm}"


@dataclass(frozen=True)
class Cleared(Expectation):
    """The alarm that is on at a time ends at most `within` seconds after it."""

    after: float
    within: float

    def __str__(self) -> str:
        return f"cleared within {seconds(self.within)} of {seconds(self.after)}"

    def judge(self, verdicts: Verdicts) -> Judgement:
        if outside := Span(self.after).outside(verdicts):
            return False, outside
        before, later = verdicts.around(self.after)
        if not (before and before[-1].is_alarm):
            return False, f"no alarm to clear: {first_of(verdicts.between(self.after, math.inf))}"
        clear = next((stretch for stretch in later if not stretch.is_alarm), None)
        if clear is None:
            return False, f"never cleared: {(before + later)[-1]}"
        delay = round(max(clear.start - self.after, 0.0), 9)
        return delay <= self.within, f"cleared after {seconds(delay)}: {clear}"
