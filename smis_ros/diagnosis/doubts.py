"""The warnings of a whole run, each with when it held."""

from __future__ import annotations

from dataclasses import dataclass

from smis_ros.diagnosis.step import Step
from smis_ros.estimator.caution import Kind

_MOST = 20  # different texts; more take memory and tell little
_KEPT_ELSEWHERE = ("blind", "lost", "frozen")


@dataclass
class Occurrences:
    """On how many steps something held, and the time of the first and of the last."""

    kind: Kind
    first: float
    last: float = 0.0
    steps: int = 0


class Doubts(dict[str, Occurrences]):
    """Each reason not to trust ``ok``, once and in bounded memory."""

    def note(self, step: Step) -> None:
        """Take a step."""
        for text in step.estimate.warnings:
            if text.kind in _KEPT_ELSEWHERE:
                continue
            known = text in self or len(self) < _MOST
            key = text if known else "further warnings are not shown"
            seen = self.setdefault(key, Occurrences(text.kind, step.elapsed))
            seen.last, seen.steps = step.elapsed, seen.steps + 1

    def longest_first(self) -> list[tuple[str, Occurrences]]:
        """Those that held on the most steps lead."""
        return sorted(self.items(), key=lambda item: -item[1].steps)
