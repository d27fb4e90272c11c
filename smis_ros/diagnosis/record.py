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
from smis_ros.estimator.caution import Caution
from smis_ros.estimator.estimate import ALARMS
from smis_ros.files.names import listed
from smis_ros.signals import Config, nanoseconds
from smis_ros.signals.aligner import Aligner


class Record:
    """The episodes, the blind spells and the warnings of one monitor, in bounded memory.

    Attributes:
        doubts: The warnings that are neither a blind spell nor a problem of a stream.
        findings: The alarms. A model with no nominal mode raises none while any mode fits. There
            the question is which mode is true, so such a spell is a finding too.
    """

    def __init__(self, estimator: Estimator, config: Config, aligner: Aligner) -> None:
        model, self._jumps = estimator.model, estimator.jumps
        self._log, self._source = aligner.log, config.source_of
        blame = Blame(model, config, aligner.log.history, aligner.health)
        self.blindness = Blindness(estimator.watchable, estimator.gains, aligner.patience, blame)
        self._alarms = self.findings = EventHistory(config.history)
        if not any(mode.nominal for mode in model.modes):
            self.findings = EventHistory(config.history, ("ok", *ALARMS))
        self._histories = tuple(dict.fromkeys([self._alarms, self.findings]))
        self.doubts = Doubts()
        self._frozen: list[Caution] = []

    @property
    def events(self) -> deque[Event]:
        """The latest alarms, the oldest first."""
        return self._alarms.events

    def note(self, step: Step) -> Step:
        """Take a step, and return it with what only the streams' history can tell."""
        step = self.blindness.note(step)
        for history in self._histories:
            history.note(step, self._jumps.sizes)
        if step.estimate.warnings or self._frozen:
            self.doubts.note(step)
            self._log_frozen(step)
        return step

    def close(self, last: Step) -> None:
        """Say that the monitor starts again after a step."""
        for history in self._histories:
            history.close(last)

    def _log_frozen(self, step: Step) -> None:
        """Frozen sensors are also a problem of their stream: one for each source."""
        frozen = [warning for warning in step.estimate.warnings if warning.kind == "frozen"]
        if frozen == self._frozen:
            return
        self._log.now = max(self._log.now, nanoseconds(step.elapsed))
        for source in dict.fromkeys(self._source[w.subjects[0]] for w in frozen + self._frozen):
            own = [warning for warning in frozen if self._source[warning.subjects[0]] == source]
            if not own:
                self._log.clear(source, "stuck")
            elif any(warning not in self._frozen for warning in own):
                cause, others = own[0].partition("; ")[0], [w.subjects[0] for w in own[1:]]
                if others:
                    cause += f", and likewise {listed(others, most=8)}"
                self._log.report(source, "stuck", cause, lasting=True)
        self._frozen = frozen
