"""The history of alarms, with one event for each cause."""

from __future__ import annotations

import math
from collections import deque
from dataclasses import replace

from smis_ros.estimator.estimate import ALARMS, Estimate, Verdict
from smis_ros.monitor.episode import Episode, Event
from smis_ros.monitor.step import Step

__all__ = ["Event", "EventHistory"]
_SETTLED = 1 / 3  # of a window, after which a guess is more than a first impression
_HANDOVER = 3  # windows until the last fault has left the tests, and a mode has returned


class EventHistory:
    """Keeps the latest events. A stale or idle step neither begins nor ends one.

    An alarm outlasts its cause, so a second fault can begin under the first one's alarm, and a
    broad mode may fit both. With switching, a new event therefore also begins when the best guess
    moves to a mode that this one had ruled out, or when a settled guess is ruled out.

    `statuses` are those that make an event.
    """

    def __init__(self, size: int, statuses: tuple[str, ...] = ALARMS) -> None:
        self._statuses = statuses
        self.events: deque[Event] = deque(maxlen=size)
        self._open: Episode | None = None
        self._verdict: Verdict | None = None
        self._before: Event | None = None  # the one that the open event took over from
        # The step that ruled out the best guess, and the open event as it was until then.
        self._fork: tuple[Step, Event] | None = None

    def note(self, step: Step) -> None:
        """Take the next step."""
        estimate = step.estimate
        if estimate.status not in self._statuses:
            if self._open and estimate.status == "ok":
                self.close(step)
            return
        showing = _shows(estimate)
        if self._open is None:
            self._open = self._begin(step, None)
        elif _has_other_cause(self._open, estimate, showing):
            self._open = self._succeed(self._open, step)
        elif estimate.verdict is not self._verdict:
            if _loses_guess(self._open, estimate):
                self._fork = step, replace(self._open.event, sizes=self._open.sizes_before_change())
            self._open.narrow(estimate)
        self._verdict = estimate.verdict
        if showing or self._open.is_new:
            self._open.weigh(step)

    def close(self, step: Step) -> None:
        """End the current event, if there is one."""
        if self._open:
            self._open.end(step)
            self._open = None

    def _begin(self, step: Step, before: Event | None) -> Episode:
        episode = Episode(Event.at(step), step.step if before else -math.inf)
        self._before, self._fork = before, None
        self.events.append(episode.event)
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


def _has_other_cause(episode: Episode, estimate: Estimate, showing: bool) -> bool:
    event, model = episode.event, estimate.model
    if event.status != estimate.status:
        return True
    if event.modes and not any(mode in estimate.compatible for mode in event.modes):
        return True
    if not (model.switching and showing and estimate.likely):
        return False
    settled = max(episode.guesses.values(), default=0) >= _SETTLED * model.window
    return estimate.likely not in event.modes or (settled and _loses_guess(episode, estimate))


def _loses_guess(episode: Episode, estimate: Estimate) -> bool:
    return episode.leader in episode.event.modes and episode.leader not in estimate.compatible
