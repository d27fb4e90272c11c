"""The verdicts of a replay over time, kept as their changes only."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from smis_ros.diagnosis.spells import BlindSpell, blind_seconds
from smis_ros.estimator.estimate import ALARMS
from smis_ros.monitor import Step

_STALE = ("stale", (), None)


class Stretch(NamedTuple):
    """A time with one verdict, in seconds from the recording's start."""

    start: float
    end: float
    status: str
    modes: tuple[str, ...]
    likely: str | None = None

    @property
    def is_alarm(self) -> bool:
        """Whether every nominal mode is ruled out."""
        return self.status in ALARMS

    @property
    def is_verdict(self) -> bool:
        """Whether the modes were tested, as they are not while stale or idle."""
        return self.status == "ok" or self.is_alarm

    def __str__(self) -> str:
        modes = f" ({', '.join(self.modes)})" if self.modes else ""
        guess = f", likely {self.likely}" if self.likely and len(self.modes) > 1 else ""
        return f"{self.status}{modes} from {seconds(self.start)} to {seconds(self.end)}{guess}"


class Verdicts(NamedTuple):
    """Stretches that follow each other from 0 to the end of a replay, and its blind spells.

    `sampled` has the last step with a verdict up to each time that was asked for.
    """

    stretches: list[Stretch]
    period: float
    first_step: float
    spells: Sequence[BlindSpell]
    sampled: Mapping[float, Step]

    @property
    def end(self) -> float:
        """One period after the last step."""
        return self.stretches[-1].end

    def between(self, start: float, end: float) -> list[Stretch]:
        """The stretches that overlap a span. An empty span stands for its instant."""
        return [s for s in self.stretches if s.end > start and (s.start < end or s.start <= start)]

    def around(self, time: float) -> tuple[list[Stretch], list[Stretch]]:
        """The verdicts that began before the step nearest to a time, and the others."""
        judged = [stretch for stretch in self.stretches if stretch.is_verdict]
        before = [stretch for stretch in judged if stretch.start < time - self.period / 2]
        return before, judged[len(before) :]

    def blind_seconds(self, start: float, end: float) -> dict[str, float]:
        """For how long each fault of a spell was lost in a span, or not yet watched."""
        unborn = max(min(self.first_step, end) - start, 0.0)
        return {f: time + unborn for f, time in blind_seconds(self.spells, start, end).items()}


class VerdictLog:
    """Folds steps into stretches. Time never runs backwards here.

    A verdict stands through stale steps if the next comes within `patience` seconds, so that one
    missing sample is not a stale stretch.
    """

    def __init__(self, period: float, patience: float, instants: Iterable[float] = ()) -> None:
        self._period, self._patience = period, patience
        self._changes: list[tuple[float, str, tuple[str, ...], str | None]] = [(0.0, *_STALE)]
        self._instants, self._sampled = tuple(instants), dict[float, Step]()
        self._now = self._judged = 0.0
        self._doubted = False
        self._first: float | None = None

    def note(self, step: Step) -> None:
        """Take a step."""
        estimate = step.estimate
        if estimate.status in ("stale", "idle"):
            self.add(step.elapsed, estimate.status, ())
            return
        self.add(step.elapsed, estimate.status, estimate.compatible, estimate.likely)
        for instant in self._instants:
            if step.elapsed < instant + self._period / 2:
                self._sampled[instant] = step

    def add(
        self, time: float, status: str, modes: tuple[str, ...], likely: str | None = None
    ) -> None:
        """Take the verdict of a step."""
        self._advance(time, status == "stale")
        self._first = self._now if self._first is None else self._first
        if status != "stale":
            self._judged, self._doubted = self._now, False
            if self._changes[-1][1:] != (status, modes, likely):
                self._changes.append((self._now, status, modes, likely))

    def finish(self, duration: float, spells: Sequence[BlindSpell] = ()) -> Verdicts:
        """The stretches of a recording whose last row or message is at `duration`."""
        self._advance(duration, False)
        ends = [start for start, *_ in self._changes[1:]] + [self._now + self._period]
        stretches = [Stretch(c[0], end, *c[1:]) for c, end in zip(self._changes, ends, strict=True)]
        kept = [s for s in stretches if s.end > s.start or s.status != "stale"]
        return Verdicts(kept, self._period, self._first or 0.0, spells, self._sampled)

    def _advance(self, time: float, stale: bool) -> None:
        self._now = max(self._now, round(time, 9))
        self._doubted |= stale
        lasting = self._doubted and round(self._now - self._judged, 9) >= self._patience
        if lasting and self._changes[-1][1] != "stale":
            self._changes.append((round(self._judged + self._period, 9), *_STALE))


def first_of(stretches: list[Stretch]) -> str:
    """The first of some stretches, and how many follow."""
    more = f", and {len(stretches) - 1} more" if len(stretches) > 1 else ""
    return f"{stretches[0]}{more}"


def seconds(time: float) -> str:
    """A time as it is shown."""
    return f"{round(time, 4):.10g} s"
