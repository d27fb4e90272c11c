"""The episodes of a replay, each with its time, size and evidence."""

from __future__ import annotations

from collections import deque
from dataclasses import dataclass
from itertools import islice
from typing import NamedTuple

import numpy as np

from smis_ros.diagnosis.events import EventHistory
from smis_ros.estimator.estimate import Evidence
from smis_ros.model.system import Model
from smis_ros.model.units import unknown_units
from smis_ros.monitor import Event, Step
from smis_ros.offline.phrases import usual_inputs
from smis_ros.report.block import Block
from smis_ros.report.sizes import PeakMeter, Size

_MOST_FINDINGS = 100
_MOST_ELIMINATIONS = 2000  # of all modes together
_ANY = -np.inf, np.inf


class RuledOut(NamedTuple):
    """When a mode was ruled out, and by what."""

    time: float
    evidence: Evidence


@dataclass(frozen=True, eq=False)
class Finding:
    """One event, in seconds from the start of the recording.

    Attributes:
        last: Its end, or the time of the last verdict.
        sizes: The unknown inputs of each of its modes. The likely mode comes first, and in each
            the input that is most surely a fault.
    """

    event: Event
    last: float
    against: dict[str, RuledOut]
    sizes: dict[str, list[Size]]

    @property
    def onset(self) -> float:
        """The time of its first step."""
        return self.event.elapsed

    @property
    def duration(self) -> float:
        """Seconds from its first step to its last."""
        return self.last - self.onset

    @property
    def settled(self) -> float:
        """When its modes were last narrowed down."""
        back = [time for mode, time in self.event.returned.items() if mode in self.sizes]
        return max([self.onset, *back, *(time for time, _ in self.against.values())])

    @property
    def size(self) -> Size | None:
        """The one that speaks for it, if its likely mode has an unknown input."""
        return next(iter(self.sizes.get(self.event.likely or "", ())), None)


class Findings:
    """Adds peaks and times to the record's findings, and keeps the first and the longest.

    Attributes:
        count: Of all findings, kept or not.
        eliminations: The first ones of each mode.
        identifies: Whether the model has no nominal mode, so that a finding names the true one.
    """

    def __init__(self, model: Model) -> None:
        self.kept: list[Finding] = []
        self.longest: Finding | None = None
        self.count = 0
        self.eliminations: dict[str, list[RuledOut]] = {mode.name: [] for mode in model.modes}
        self.identifies = not any(mode.nominal for mode in model.modes)
        self._model = model
        self._shape = len(model.modes), max(len(mode.unknown_inputs) for mode in model.modes)
        self._meter = PeakMeter(self._shape)
        self._last: Step | None = None
        self._begun = 0
        self._open: list[Event] = []
        #: For each step that was followed and not yet added: what ended at it, and if any lasts.
        self._changes: deque[tuple[list[Event], bool]] = deque()

    def follow(self, history: EventHistory) -> None:
        """Read the record, just after it has taken a step."""
        if new := history.count - self._begun:
            self._open += reversed(list(islice(reversed(history.events), new)))
            self._begun = history.count
        if ended := [event for event in self._open if event.end is not None]:
            del self._open[: len(ended)]
        self._changes.append((ended, bool(self._open)))

    def add(self, block: Block) -> None:
        """Take the oldest of the steps that have been followed."""
        start = 0
        for k, step in enumerate(block.steps):
            ended, lasts = self._changes.popleft()
            if not block.untested[k]:
                self._note_eliminations(step)
            for event in ended:
                self._measure(block, slice(start, k))
                self._finish(event)
                start = k
            if not lasts:
                start = k + 1
        self._measure(block, slice(start, len(block.steps)))

    def close(self) -> None:
        """Finish the finding that is open, if there is one."""
        if self._open:
            self._finish(self._open.pop())

    def _note_eliminations(self, step: Step) -> None:
        last, self._last = self._last, step
        if last is None or step.estimate.verdict is not last.estimate.verdict:
            for name, evidence in step.estimate.eliminated.items():
                own = self.eliminations[name]
                has_room = len(own) < _MOST_ELIMINATIONS // len(self.eliminations)
                if has_room and evidence.step == step.estimate.step:
                    own.append(RuledOut(step.elapsed, evidence))

    def _measure(self, block: Block, steps: slice) -> None:
        if steps.start < steps.stop:
            fits, (low, high) = block.compatible[steps, :, None], block.inputs
            times = block.times[steps] - self._model.period  # a step bounds the input before it
            self._meter.add(
                times, np.where(fits, low[steps], -np.inf), np.where(fits, high[steps], np.inf)
            )

    def _finish(self, event: Event) -> None:
        assert self._last is not None
        period = self._model.period
        against = {
            name: RuledOut(event.elapsed + (why.step - event.onset_step) * period, why)
            for name, why in event.evidence.items()
        }
        modes = sorted(event.modes, key=lambda name: name != event.likely)
        last = self._last.elapsed if event.end_elapsed is None else event.end_elapsed
        finding = Finding(event, last, against, {name: self._sizes(event, name) for name in modes})
        self._meter = PeakMeter(self._shape)
        self.count += 1
        if len(self.kept) < _MOST_FINDINGS:
            self.kept.append(finding)
        if self.longest is None or finding.duration > self.longest.duration:
            self.longest = finding

    def _sizes(self, event: Event, mode: str) -> list[Size]:
        model, usual, units = self._model, usual_inputs(self._model), unknown_units(self._model)
        q = [mode.name for mode in model.modes].index(mode)
        sizes = [
            Size(
                name,
                units[name],
                event.sizes.get(mode, {}).get(name, _ANY),
                *self._meter.peak(q, i),
            )
            for i, name in enumerate(model.modes[q].unknown_inputs)
        ]
        return sorted(sizes, key=lambda size: (size.name in usual, -size.proved))
