"""Audit a new monitor on each of its recordings, and add up what it catches and misses."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from smis_ros.audit import Audit, Baseline, FaultScore, NoOnsetError, Plan, audit
from smis_ros.audit.targets import Target, always_zero
from smis_ros.calibration import Calibration
from smis_ros.gains import Gains
from smis_ros.model.system import Model
from smis_ros.offline.excerpts import Excerpt, Range

#: Onsets in all the recordings together, though each gets one. More take longer, and find rarer
#: misses, which ``smis audit`` is for.
_ONSETS = 3
_KINDS = ("dead", "frozen", "offset")


class Examined(NamedTuple):
    """One recording.

    Attributes:
        audit: None if it has no room for a trial.
        events: The seconds in which an alarm is right, as calibration set an event aside there.
    """

    recording: Excerpt
    plan: Plan
    baseline: Baseline
    audit: Audit | None
    events: Sequence[Range]

    @property
    def false_alarms(self) -> list[float]:
        """The seconds at which each began."""
        alarms = self.baseline.alarms
        return [time for time in alarms if not any(a <= time <= b for a, b in self.events)]


@dataclass(frozen=True)
class Examination:
    """Those of all recordings.

    Attributes:
        claimed: The fault modes of which some size is certain to be seen.
    """

    recordings: Sequence[Examined]
    claimed: Collection[str]

    @property
    def scores(self) -> list[FaultScore]:
        """Of each fault, over all recordings."""
        merged: dict[tuple[str, str, str], FaultScore] = {}
        for result in self.audits:
            for score in result.scores:
                key = score.target, score.role, score.kind
                merged[key] = merged[key].joined(score) if key in merged else score
        return list(merged.values())

    @property
    def audits(self) -> list[Audit]:
        """Of the recordings that have one."""
        return [examined.audit for examined in self.recordings if examined.audit]

    @property
    def unwatched(self) -> dict[str, float]:
        """For each fault mode, the share of all steps at which it was."""
        total = sum(examined.baseline.seconds for examined in self.recordings)
        shares: Counter[str] = Counter()
        for seconds, _, unwatched, _ in (examined.baseline for examined in self.recordings):
            shares.update({mode: share * seconds / total for mode, share in unwatched.items()})
        return dict(shares)

    @property
    def sees(self) -> dict[str, float]:
        """For each fault mode, the usual certain size in the longest recording."""
        return max((own.baseline for own in self.recordings), key=lambda own: own.seconds).sees

    @property
    def passing_deaths(self) -> list[FaultScore]:
        """The parts whose death was missed silently or, though it is `claimed`, every time.

        A death counts only where it mattered, so a parked robot costs nothing.
        """
        return [
            score
            for score in self.scores
            if score.kind == "dead" and score.modes
            if score.count("silent") or (self._claims(score) and score.counted and not score.seen)
        ]

    @property
    def passed(self) -> bool:
        """Whether the monitor is quiet on its own recordings, and lets no death pass."""
        return not (self.passing_deaths or any(e.false_alarms for e in self.recordings))

    def _claims(self, score: FaultScore) -> bool:
        return any(mode in self.claimed for mode in score.modes)


def main_parts(model: Model) -> Callable[[Target], bool]:
    """No command, whose faults are its motors' too, and no sensor that should read zero."""
    zeros = np.flatnonzero(always_zero(model)).tolist()
    return lambda target: (
        target.role != "command" and any(reading.column not in zeros for reading in target.readings)
    )


def examine(
    gains: Gains,
    analysis: Mapping[str, Any],
    calibration: Calibration,
    recordings: Sequence[Excerpt],
    params: Path,
) -> Examination:
    """`analysis` is that of the gains, and `params` the parameter file."""
    plan = Plan(
        max(round(_ONSETS / len(recordings)), 1),
        _KINDS,
        naming=False,
        wanted=main_parts(gains.model),
    )
    examined = []
    for recording in recordings:
        events = list(_events(gains, calibration, recording))
        try:
            result = audit(gains, recording, params, plan)
            examined.append(Examined(recording, plan, result.baseline, result, events))
        except NoOnsetError as error:
            examined.append(Examined(recording, plan, error.baseline, None, events))
    claimed = [name for name, fault in analysis["faults"].items() if any(fault["inputs"].values())]
    return Examination(examined, claimed)


def _events(gains: Gains, calibration: Calibration, recording: Excerpt) -> Iterator[Range]:
    """Each lasts until the monitor is sure to have forgotten it."""
    for event in calibration.set_aside:
        if event.recording == recording.files:
            yield event.flank, event.end + gains.horizon * gains.model.period
