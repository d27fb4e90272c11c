"""A span of a replay, and whether the monitor saw enough of it."""

from __future__ import annotations

import math
from collections.abc import Callable, Collection
from dataclasses import dataclass

from smis_ros.checks.verdicts import Stretch, Verdicts, first_of, seconds
from smis_ros.diagnosis.spells import losses_in
from smis_ros.files.names import listed

#: Whether something is met, and what was seen.
Judgement = tuple[bool, str]
DEFAULT_COVERAGE = 0.5


@dataclass(frozen=True)
class Span:
    """From `start` up to `end`. Of the time not idle, the share `coverage` must have a verdict."""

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
        judged = [stretch for stretch in stretches if stretch.is_verdict]
        if wrong := [stretch for stretch in judged if not holds(stretch)]:
            return False, first_of(wrong)
        if outside := self.outside(verdicts):
            return False, outside
        if not judged:
            statuses = " or ".join(dict.fromkeys(stretch.status for stretch in stretches))
            return False, f"no verdict in that time: the status is {statuses}"
        lasted = {status: self._lasted(verdicts, status) for status in ("stale", "idle")}
        if lasted["stale"] > (1 - self.coverage) * self._active(verdicts) + 1e-9:
            return False, f"too few verdicts: stale for {seconds(lasted['stale'])} of that time"
        gaps = [f"; {status} for {seconds(time)}" for status, time in lasted.items() if time >= 1]
        return True, first_of(judged) + "".join(gaps)

    def blindness(self, verdicts: Verdicts, allowed: Collection[str]) -> str | None:
        """The complaint, if a fault that is not `allowed` was lost for most of the span.

        Stale time counts too, unless a low `coverage` has accepted it.
        """
        accepted = self._lasted(verdicts, "stale") if self.coverage < DEFAULT_COVERAGE else 0.0
        most = (self._active(verdicts) + accepted) / 2 + 1e-9
        lost = verdicts.blind_seconds(self.start, self.end)
        faults = [fault for fault, time in lost.items() if time > most and fault not in allowed]
        if not faults:
            return None
        why = next(loss.why for loss in losses_in(verdicts.spells) if faults[0] in loss.faults)
        return f"blind to {listed(faults, most=8)} for {seconds(lost[faults[0]])}: {why}"

    def outside(self, verdicts: Verdicts) -> str | None:
        """The complaint, if the span reaches past the recording."""
        past = math.inf > self.end > verdicts.end + verdicts.period
        if past or self.start >= verdicts.end:
            return f"the recording ends at {seconds(verdicts.end - verdicts.period)}"
        return None

    def _lasted(self, verdicts: Verdicts, status: str) -> float:
        stretches = [s for s in verdicts.between(self.start, self.end) if s.status == status]
        return sum(min(s.end, self.end) - max(s.start, self.start) for s in stretches)

    def _active(self, verdicts: Verdicts) -> float:
        return min(self.end, verdicts.end) - self.start - self._lasted(verdicts, "idle")
