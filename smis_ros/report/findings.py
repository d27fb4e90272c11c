"""The alarms of a replay, each with its time, size and evidence."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from typing import NamedTuple

from smis_ros.estimator.estimate import Evidence
from smis_ros.model.system import Model
from smis_ros.monitor import Event, Step
from smis_ros.monitor.events import EventHistory
from smis_ros.report.block import Block
from smis_ros.report.sizes import Size, SizeMeter

_MOST_FINDINGS = 100
_MOST_ELIMINATIONS = 2000  # of all modes together


class Elimination(NamedTuple):
    """When a mode was ruled out, and by what."""

    time: float
    evidence: Evidence


@dataclass(eq=False)
class Finding:
    """One event, in seconds from the start of the recording.

    Attributes:
        last: The time of its last step with data.
        settled: When its modes were last narrowed down.
        sizes: The unknown inputs of each of its modes, those with only one first.
    """

    event: Event
    last: float
    settled: float
    against: dict[str, Elimination] = field(default_factory=dict)
    sizes: dict[str, list[Size]] = field(default_factory=dict)

    @property
    def duration(self) -> float:
        """Seconds from its first step to its last."""
        return self.last - self.event.onset


class Findings:
    """Keeps the first findings and the longest.

    A model with no nominal mode raises no alarm while any mode fits. There the question is which
    mode is true, so such a spell counts as a finding too.

    Attributes:
        count: Of all findings, kept or not.
        eliminations: The first ones of each mode.
    """

    def __init__(self, model: Model) -> None:
        self.kept: list[Finding] = []
        self.longest: Finding | None = None
        self.count = 0
        self.eliminations: dict[str, list[Elimination]] = {mode.name: [] for mode in model.modes}
        self._nominal = [q for q, mode in enumerate(model.modes) if mode.nominal]
        self.identifies = not self._nominal
        self._model, self._history = model, EventHistory(1)
        self._latest: dict[str, Elimination] = {}
        self._open: tuple[Finding, SizeMeter] | None = None
        self._number = 0

    def add(self, block: Block) -> None:
        """Take the next steps."""
        low, high = block.inputs
        shown = block.ratios[:, self._nominal].min(axis=1, initial=math.inf) > 1
        for spell in block.spells():
            step = block.steps[spell.start]
            if block.untested[spell.start]:
                continue
            self._follow(step, low.shape[1:])
            self._number = block.steps[spell.stop - 1].step
            if self._open:
                finding, meter = self._open
                finding.last = float(block.times[spell.stop - 1])
                times = block.times[spell] - self._model.period  # a step bounds the input before it
                meter.add(times, low[spell], high[spell], shown[spell])

    def close(self) -> None:
        """Finish the finding that is open, if there is one."""
        if self._open is None:
            return
        (finding, meter), self._open = self._open, None
        modes = [(q, m) for q, m in enumerate(self._model.modes) if m.name in finding.event.modes]
        for q, mode in sorted(modes, key=lambda pair: len(pair[1].unknown_inputs) or 1.5):
            finding.sizes[mode.name] = meter.sizes(q, mode.unknown_inputs)
        self.count += 1
        if len(self.kept) < _MOST_FINDINGS:
            self.kept.append(finding)
        if self.longest is None or finding.duration > self.longest.duration:
            self.longest = finding

    def _follow(self, step: Step, shape: tuple[int, ...]) -> None:
        self._note_eliminations(step)
        modes = self._open[0].event.modes if self._open else None
        event = self._event_at(step)
        if self._open and self._open[0].event is not event:
            self.close()
        if event is None:
            return
        if self._open is None:
            self._open = Finding(event, step.elapsed, step.elapsed), SizeMeter(shape)
        finding = self._open[0]
        if event.modes != modes:
            finding.settled = step.elapsed
        for name in step.estimate.eliminated:
            finding.against.setdefault(name, self._latest[name])

    def _event_at(self, step: Step) -> Event | None:
        estimate = step.estimate
        if self.identifies and step.status == "ok":
            estimate = estimate._replace(verdict=estimate.verdict._replace(status="fault"))
        step = step._replace(time=step.elapsed, estimate=estimate)
        if step.step < self._number:  # time went back, and the monitor started again
            self._history.close(step)
        self._history.note(step)
        return next((event for event in self._history.events if event.end is None), None)

    def _note_eliminations(self, step: Step) -> None:
        most = _MOST_ELIMINATIONS // len(self.eliminations)
        for name, evidence in step.estimate.eliminated.items():
            if name not in self._latest or self._latest[name].evidence is not evidence:
                self._latest[name] = Elimination(step.elapsed, evidence)
                if len(self.eliminations[name]) < most:
                    self.eliminations[name].append(self._latest[name])
