"""What a check can expect of the diagnosis: which modes fit."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

from smis_ros.checks.expectations import Expectation
from smis_ros.checks.span import DEFAULT_COVERAGE, Judgement, Span
from smis_ros.checks.verdicts import Stretch, Verdicts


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
