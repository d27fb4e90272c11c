"""The episodes of a replay, each with its time, size and evidence."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from smis_ros.diagnosis.events import EventHistory
from smis_ros.estimator.estimate import ALARMS, Evidence
from smis_ros.model.system import Model
from smis_ros.model.units import unknown_units
from smis_ros.monitor import Event, Step
from smis_ros.offline.phrases import usual_inputs
from smis_ros.report.block import Block
from smis_ros.report.sizes import PeakMeter, Size

_MOST_FINDINGS = 100
_MOST_ELIMINATIONS = 2000  # of all modes together
_ANY = -np.inf, np.inf


class Elimination(NamedTuple):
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
    against: dict[str, Elimination]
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
        self.identifies = not any(mode.nominal for mode in model.modes)
        self._model = model
        self._history = EventHistory(_MOST_FINDINGS, ("ok",) * self.identifies + ALARMS)
        self._noted: dict[int, Elimination] = {}  # by the id of its evidence
        self._shape = len(model.modes), max(len(mode.unknown_inputs) for mode in model.modes)
        self._meter = PeakMeter(self._shape)
        self._last: Step | None = None

    def add(self, block: Block) -> None:
        """Take the next steps."""
        events, start = self._history.events, 0
        for k in np.flatnonzero(~block.untested).tolist():
            self._note(block.steps[k])
            while events and events[0].end is not None:
                self._measure(block, slice(start, k))
                self._finish(events.popleft())
                start = k
            if not events:
                start = k + 1
        if events:
            self._measure(block, slice(start, len(block.steps)))

    def close(self) -> None:
        """Finish the finding that is open, if there is one."""
        if self._history.events:
            self._finish(self._history.events.popleft())

    def _note(self, step: Step) -> None:
        last, self._last = self._last, step
        if last and step.step < last.step:  # time went back, and the monitor started again
            self._history.close(step)
        if last is None or step.estimate.verdict is not last.estimate.verdict:
            self._note_eliminations(step)
        self._history.note(step)

    def _note_eliminations(self, step: Step) -> None:
        current = step.estimate.eliminated
        if len(self._noted) > _MOST_ELIMINATIONS:
            needed = [current, *(event.evidence for event in self._history.events)]
            kept = {id(why) for whys in needed for why in whys.values()}
            self._noted = {key: noted for key, noted in self._noted.items() if key in kept}
        for name, evidence in current.items():
            if id(evidence) not in self._noted:
                self._noted[id(evidence)] = noted = Elimination(step.elapsed, evidence)
                if len(self.eliminations[name]) < _MOST_ELIMINATIONS // len(self.eliminations):
                    self.eliminations[name].append(noted)

    def _measure(self, block: Block, steps: slice) -> None:
        if steps.start < steps.stop:
            fits, (low, high) = block.compatible[steps, :, None], block.inputs
            times = block.times[steps] - self._model.period  # a step bounds the input before it
            self._meter.add(
                times, np.where(fits, low[steps], -np.inf), np.where(fits, high[steps], np.inf)
            )

    def _finish(self, event: Event) -> None:
        assert self._last is not None
        against = {
            name: self._noted.get(id(why)) or Elimination(event.elapsed, why)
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
