"""The history of alarms, with one event for each cause."""

from __future__ import annotations

import math
from collections import deque
from collections.abc import Callable
from dataclasses import replace

from smis_ros.diagnosis.episode import Episode, Event, Sizes
from smis_ros.diagnosis.step import Step
from smis_ros.estimator.estimate import ALARMS, Estimate, Verdict

#: Seconds after which a guess has settled. Less splits one fault; more merges two.
_SETTLED = 1.0
#: Windows until the last fault has left the tests, and a mode has returned. More merges two faults.
_HANDOVER = 3


class EventHistory:
    """Keeps the latest events. A stale or idle step neither begins nor ends one, and ``ok``
    ends one only once `cure` has cleared it.

    An alarm outlasts its cause, so a second fault can begin under the first one's alarm, and a
    broad mode may fit both. With switching, a new event therefore also begins when the best guess
    settles on a mode that this one had ruled out, or when a settled guess is ruled out. A fault
    that swells and fades, and so passes through nested modes, stays one event.

    `statuses` are those that make an event.

    Attributes:
        count: Of all events so far, kept or not.
    """

    def __init__(self, size: int, statuses: tuple[str, ...] = ALARMS) -> None:
        self._statuses = statuses
        self.events: deque[Event] = deque(maxlen=size)
        self.count = 0
        self._open: Episode | None = None
        self._verdict: Verdict | None = None
        self._before: Event | None = None  # the one that the open event took over from
        # The step that ruled out the best guess, and the open event as it was until then.
        self._fork: tuple[Step, Event] | None = None
        self._rival: Step | None = None  # since which the guess has been no mode of the open event

    def note(self, step: Step, jumps: Callable[[], dict[str, Sizes]] = dict) -> None:
        """Take the next step. `jumps` gives the sizes of faults that show only at their onset."""
        estimate = step.estimate
        if estimate.verdict.status not in self._statuses:
            is_over = self._open and all(w.kind != "uncleared" for w in estimate.warnings)
            if is_over and estimate.status == "ok":
                self.close(step)
            return
        showing = _shows(estimate)
        if self._open is None:
            self._open = self._begin(step, None)
        elif onset := self._other_cause(self._open, step, showing):
            self._open, self._rival = self._succeed(self._open, onset), None
            self._open.narrow(estimate)
        elif estimate.verdict is not self._verdict:
            if _loses_guess(self._open, estimate):
                self._fork = step, replace(self._open.event, sizes=self._open.sizes_before_change())
            self._open.narrow(estimate)
        self._verdict = estimate.verdict
        if (showing and not self._rival) or self._open.is_new:
            self._open.weigh(step, jumps)

    def close(self, step: Step) -> None:
        """End the current event, if there is one."""
        if self._open:
            self._open.end(step)
            self._open = self._rival = None

    def _other_cause(self, episode: Episode, step: Step, showing: bool) -> Step | None:
        """The step at which another cause showed, once it is clear that one has."""
        event, estimate, rival = episode.event, step.estimate, self._rival
        self._rival = None
        if _contradicts(estimate, event):
            return step
        if not (estimate.model.switching and showing and estimate.likely):
            return None
        if estimate.likely in event.modes:
            lost = _loses_guess(episode, estimate)
            stood = episode.guesses[episode.leader or ""] * estimate.model.period if lost else 0.0
            return step if stood >= _SETTLED else None
        if not (rival and rival.estimate.likely == estimate.likely):
            rival = step
        self._rival, settled = rival, step.elapsed - rival.elapsed >= _SETTLED
        is_clear = settled or _loses_guess(episode, estimate) or self._is_handover(event, step)
        return rival if is_clear else None

    def _begin(self, step: Step, before: Event | None) -> Episode:
        episode = Episode(Event.at(step), step.step if before else -math.inf)
        self._before, self._fork = before, None
        self.events.append(episode.event)
        self.count += 1
        return episode

    def _succeed(self, episode: Episode, step: Step) -> Episode:
        """The new event began when the old one's guess was ruled out, if it was."""
        if self._fork and episode.leader not in episode.event.modes:
            fork, earlier = self._fork
            vars(episode.event).update(vars(earlier))
            episode.end(fork)
            episode = self._begin(fork, episode.event)
        if not self._is_handover(episode.event, step):
            episode.event.sizes = episode.sizes_before_change()
            episode.end(step)
            return self._begin(step, episode.event)
        event, successor = episode.event, Event.at(step)
        event.returned = {mode: step.elapsed for mode in successor.modes if mode not in event.modes}
        event.status, event.modes = successor.status, successor.modes
        event.evidence = {
            name: why
            for name, why in (successor.evidence | event.evidence).items()
            if name not in event.modes
        }
        return Episode(event, event.onset_step)

    def _is_handover(self, event: Event, step: Step) -> bool:
        """Whether an event is only the wait until its own mode, ruled out before it, returns."""
        before, model = self._before, step.estimate.model
        return (
            before is not None
            and set(event.modes) < set(before.modes)
            and step.estimate.likely != before.likely
            and step.step - event.onset_step <= _HANDOVER * model.window
        )


def _shows(estimate: Estimate) -> bool:
    """Whether every nominal mode fails a test now. An alarm lasts longer than that."""
    pairs = zip(estimate.model.modes, estimate.ratios.tolist(), strict=True)
    return all(ratio > 1 for mode, ratio in pairs if mode.nominal)


def _contradicts(estimate: Estimate, event: Event) -> bool:
    """Whether the status has changed, or none of the event's modes is left."""
    if event.status != estimate.status:
        return True
    return bool(event.modes) and set(event.modes).isdisjoint(estimate.compatible)


def _loses_guess(episode: Episode, estimate: Estimate) -> bool:
    leader = episode.leader
    return leader not in estimate.compatible and leader in episode.event.modes
