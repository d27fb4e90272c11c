"""What the steps add up to. The node, the timeline, checks and the report only read it."""

from __future__ import annotations

from collections import deque

from smis_ros.diagnosis.blame import Blame
from smis_ros.diagnosis.blindness import Blindness
from smis_ros.diagnosis.doubts import Doubts
from smis_ros.diagnosis.episode import Event
from smis_ros.diagnosis.estimator import Estimator
from smis_ros.diagnosis.events import EventHistory
from smis_ros.diagnosis.step import Step
from smis_ros.signals import Config, nanoseconds
from smis_ros.signals.aligner import Aligner


class Record:
    """The episodes, the blind spells and the warnings of one monitor, in bounded memory.

    Attributes:
        doubts: The warnings that are neither a blind spell nor a problem of a stream.
    """

    def __init__(self, estimator: Estimator, config: Config, aligner: Aligner) -> None:
        model, self._jumps = estimator.model, estimator.jumps
        self._log, self._source = aligner.log, config.source_of
        blame = Blame(model, config, aligner.log.history, aligner.health)
        self.blindness = Blindness(estimator.watchable, estimator.gains, aligner.patience, blame)
        self._history = EventHistory(config.history)
        self.doubts = Doubts()
        self._frozen: dict[str, str] = {}  # the warning for each signal

    @property
    def events(self) -> deque[Event]:
        """The latest alarms, the oldest first."""
        return self._history.events

    def note(self, step: Step) -> Step:
        """Take a step, and return it with what only the streams' history can tell."""
        step = self.blindness.note(step)
        self._history.note(step, self._jumps.sizes)
        if step.estimate.warnings or self._frozen:
            self.doubts.note(step)
            self._log_frozen(step)
        return step

    def close(self, last: Step) -> None:
        """Say that the monitor starts again after a step."""
        self._history.close(last)

    def _log_frozen(self, step: Step) -> None:
        """A frozen sensor is also a problem of its stream."""
        frozen = {w.subjects[0]: w for w in step.estimate.warnings if w.kind == "frozen"}
        if frozen == self._frozen:
            return
        self._log.now = max(self._log.now, nanoseconds(step.elapsed))
        for name in self._frozen.keys() - frozen.keys():
            self._log.clear(self._source[name], "stuck", name)
        for name, warning in frozen.items():
            if name not in self._frozen:
                cause = warning.partition("; ")[0]
                self._log.report(self._source[name], "stuck", cause, signal=name, lasting=True)
        self._frozen = dict(frozen)
