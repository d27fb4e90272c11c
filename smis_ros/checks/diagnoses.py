"""What a check can expect of the diagnosis: which modes fit, which is likely, and its size."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass

from smis_ros.checks.expectations import Expectation
from smis_ros.checks.span import DEFAULT_COVERAGE, Judgement, Span
from smis_ros.checks.verdicts import Stretch, Verdicts, seconds
from smis_ros.files.figures import interval
from smis_ros.model.units import unknown_units


@dataclass(frozen=True)
class Modes(Expectation):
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
        return (*(self.exactly or ()), *self.including, *self.excluding)

    def judge(self, verdicts: Verdicts) -> Judgement:
        return _require(self.span, verdicts, self._holds)

    def _holds(self, stretch: Stretch) -> bool:
        left = set(stretch.modes)
        exact = self.exactly is None or left == set(self.exactly)
        return exact and left.issuperset(self.including) and left.isdisjoint(self.excluding)


@dataclass(frozen=True)
class Likely(Expectation):
    """Which mode is the best guess throughout a span, or at the end if there is none."""

    mode: str
    span: Span | None

    def __str__(self) -> str:
        return f"likely {self.mode} {self.span or 'at the end'}"

    @property
    def names(self) -> tuple[str, ...]:
        return (self.mode,)

    def judge(self, verdicts: Verdicts) -> Judgement:
        return _require(self.span, verdicts, lambda stretch: stretch.likely == self.mode)


@dataclass(frozen=True)
class Size(Expectation):
    """The bounds on an unknown input's mean at a time, in a mode or else in the likely one."""

    unknown: str
    mode: str | None
    contains: float | None
    within: tuple[float, float] | None
    at: float = math.inf

    def __str__(self) -> str:
        parts = [] if self.contains is None else [f"containing {self.contains:g}"]
        parts += ["within {:g} to {:g}".format(*self.within)] if self.within else []
        return f"a size of {self.unknown} {' and '.join(parts)} {self._span or 'at the end'}"

    @property
    def names(self) -> tuple[str, ...]:
        return (self.mode,) if self.mode else ()

    @property
    def _span(self) -> Span | None:
        return Span(self.at, self.at) if self.at < math.inf else None

    def judge(self, verdicts: Verdicts) -> Judgement:
        has_verdict, seen = _require(self._span, verdicts, lambda _: True)
        if not has_verdict:
            return False, seen
        step = verdicts.sampled[self.at]
        name, fitting = self.mode or step.estimate.likely, step.estimate.modes
        if name not in fitting or self.unknown not in fitting[name].input_mean:
            return False, f"no size of {self.unknown} in {name or 'any mode'}: {seen}"
        low, high = fitting[name].input_mean[self.unknown]
        least, most = self.within or (-math.inf, math.inf)
        holds = least <= low and high <= most and math.isfinite(high - low)
        holds &= self.contains is None or low <= self.contains <= high
        size = interval(low, high, unknown_units(step.estimate.model)[self.unknown])
        return holds, f"{size} in {name} at {seconds(step.elapsed)}"


def _require(span: Span | None, verdicts: Verdicts, holds: Callable[[Stretch], bool]) -> Judgement:
    """Without a span the last verdict counts, since sensors often stop before their recorder."""
    if span:
        return span.require(verdicts, holds)
    judged = [stretch for stretch in verdicts.stretches if stretch.is_verdict]
    later = verdicts.between(judged[-1].end, verdicts.end) if judged else []
    stale = sum(stretch.end - stretch.start for stretch in later if stretch.status == "stale")
    if not judged or stale > (1 - DEFAULT_COVERAGE) * verdicts.end:
        return False, str(verdicts.stretches[-1])
    return holds(judged[-1]), str(judged[-1])
