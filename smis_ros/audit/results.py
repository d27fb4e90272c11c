"""What an audit found."""

from __future__ import annotations

import statistics
from dataclasses import dataclass, field, replace
from typing import Any, Literal, NamedTuple

#: The monitor raised an alarm, warned of the signal, said that it was blind to the fault, or did
#: none of these. The last is `harmless` if the fault was too small to matter, and else `silent`.
Response = Literal["alarm", "warning", "blind", "harmless", "silent"]


class Trial(NamedTuple):
    """One fault at one onset.

    Attributes:
        onset: Seconds from the start of the recording.
        size: Signed; None for a kind that has none.
        delay: Seconds until the alarm or the warning.
        named: The best guess shortly after an alarm.
    """

    onset: float
    size: float | None
    response: Response
    delay: float | None = None
    named: str | None = None


@dataclass
class FaultScore:
    """One kind of fault in one target, at all onsets.

    Attributes:
        role: Whether the target is a ``sensor``, a ``topic``, a ``command`` or a ``motor``.
        modes: Those that name it rightly.
        unit: Of its sizes.
        trials: One for each onset. A kind that has a size is tried at the least that matters.
        smallest: The least size that raised an alarm at every onset at which any size did.
        unseen: The number of onsets at which none did.
    """

    target: str
    role: str
    kind: str
    modes: tuple[str, ...]
    unit: str = ""
    trials: list[Trial] = field(default_factory=list)
    smallest: float | None = None
    unseen: int = 0

    def count(self, *responses: Response) -> int:
        """The number of trials with one of these responses."""
        return sum(trial.response in responses for trial in self.trials)

    @property
    def seen(self) -> int:
        """The trials with an alarm or a warning."""
        return self.count("alarm", "warning")

    @property
    def counted(self) -> int:
        """The trials in which the fault mattered, or was seen all the same."""
        return len(self.trials) - self.count("harmless")

    @property
    def named_rightly(self) -> int:
        """The alarms whose best guess was a right mode."""
        return sum(trial.named in self.modes for trial in self.trials)

    @property
    def delay(self) -> float | None:
        """The median, in seconds, over the trials in which it was seen."""
        delays = [trial.delay for trial in self.trials if trial.delay is not None]
        return statistics.median(delays) if delays else None

    def joined(self, other: FaultScore) -> FaultScore:
        """With the score of this kind of fault on another recording, or in a like part."""
        sizes = [size for size in (self.smallest, other.smallest) if size is not None]
        trials, unseen = self.trials + other.trials, self.unseen + other.unseen
        return replace(self, trials=trials, smallest=max(sizes, default=None), unseen=unseen)

    def as_json(self) -> dict[str, Any]:
        """Plain values."""
        return {
            "target": self.target,
            "role": self.role,
            "kind": self.kind,
            "modes": list(self.modes),
            "unit": self.unit,
            "smallest": self.smallest,
            "onsets_with_no_size_seen": self.unseen,
            "delay": self.delay,
            "seen": self.seen,
            "named_rightly": self.named_rightly,
            "silent_misses": self.count("silent"),
            "trials": [trial._asdict() for trial in self.trials],
        }


class Baseline(NamedTuple):
    """What the monitor made of the recording as it is.

    Attributes:
        alarms: The seconds at which each began. No fault is injected during one.
        unwatched: For each fault mode, the share of the steps at which it was unwatched.
        sees: For each fault mode, the median of the steps' `sees`; left out if it is unbounded.
    """

    seconds: float
    alarms: list[float]
    unwatched: dict[str, float]
    sees: dict[str, float]


@dataclass(frozen=True)
class Audit:
    """The scores of a monitor on a recording.

    Attributes:
        onsets: Seconds from the start of the recording.
        trial_seconds: For how long each fault lasted.
        levels: For each output that shows more than noise, its ordinary level.
        warnings: What was skipped or assumed in reading the recording.
    """

    model: str
    onsets: list[float]
    trial_seconds: float
    levels: dict[str, float]
    baseline: Baseline
    scores: list[FaultScore]
    warnings: list[str]

    @property
    def silent_misses(self) -> list[tuple[FaultScore, Trial]]:
        """The faults that mattered, with no alarm and no word of blindness."""
        return [(s, trial) for s in self.scores for trial in s.trials if trial.response == "silent"]

    def score(self, target: str, kind: str) -> FaultScore:
        """That of one fault; raises KeyError if it was not tried."""
        return {(score.target, score.kind): score for score in self.scores}[target, kind]

    def as_json(self) -> dict[str, Any]:
        """Plain values, as ``smis audit --json`` prints them."""
        return {
            "model": self.model,
            "onsets": self.onsets,
            "trial_seconds": self.trial_seconds,
            "levels": self.levels,
            "healthy": self.baseline._asdict(),
            "silent_misses": [
                {"target": score.target, "kind": score.kind, "onset": t.onset, "size": t.size}
                for score, t in self.silent_misses
            ],
            "faults": [score.as_json() for score in self.scores],
        }
