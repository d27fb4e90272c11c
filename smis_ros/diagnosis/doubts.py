"""The estimator's warnings over a whole replay."""

from __future__ import annotations

from dataclasses import dataclass

from smis_ros.diagnosis.step import Step

_MOST = 20  # different texts; more take memory and tell little
_KEPT_ELSEWHERE = ("blind", "lost", "frozen")


@dataclass
class Occurrences:
    """On how many steps something held, and the time of the first and of the last."""

    first: float
    last: float = 0.0
    steps: int = 0


class Doubts(dict[str, Occurrences]):
    """Each reason why the promise may not hold, once and in bounded memory."""

    def note(self, step: Step) -> None:
        """Take a step."""
        for text in step.estimate.warnings:
            if text.kind in _KEPT_ELSEWHERE:
                continue
            known = text in self or len(self) < _MOST
            seen = self.setdefault(
                text if known else "further warnings are not shown", Occurrences(step.elapsed)
            )
            seen.last, seen.steps = step.elapsed, seen.steps + 1

    def longest_first(self) -> list[tuple[str, Occurrences]]:
        """Those that held on the most steps lead."""
        return sorted(self.items(), key=lambda item: -item[1].steps)
