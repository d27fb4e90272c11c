"""A short account of a replay, for the terminal."""

from __future__ import annotations

import math
from collections import Counter, deque
from collections.abc import Iterator

from smis_ros.diagnosis.spells import losses_in
from smis_ros.estimator.estimate import ALARMS, Verdict
from smis_ros.files.figures import interval
from smis_ros.files.names import listed
from smis_ros.model.system import Model
from smis_ros.model.units import unknown_units
from smis_ros.monitor import Event, Monitor, Step
from smis_ros.offline.cautions import cautions, told
from smis_ros.offline.phrases import cause_of, usual_inputs

_FIRST, _LAST = 14, 6  # changes that are shown
_BRIEF = 10  # steps; a set of modes that lasts less is shown only if the status changed with it
_MOST_MODES = _MOST_EVENTS = 8
_MOST_SIZES = 2


class Timeline:
    """Collects the changes of the verdict, in bounded memory."""

    def __init__(self, model: Model) -> None:
        self._nominal = [mode.name for mode in model.modes if mode.nominal]
        self._first: list[str] = []
        self._last: deque[str] = deque(maxlen=_LAST)
        self._changes = self._steps = self._since = self._end_step = 0
        self._statuses: Counter[str] = Counter()
        self._verdict: Verdict | None = None
        self._pending: Step | None = None
        self._shown: tuple[str, tuple[str, ...]] = ("", ())
        self._start = self._end = 0.0

    def note(self, step: Step) -> None:
        """Take the next step."""
        estimate = step.estimate
        if estimate.verdict is not self._verdict or step.step < self._end_step:
            self._change(step)
        self._steps += 1
        self._end, self._end_step = step.elapsed, step.step

    def lines(self, monitor: Monitor) -> Iterator[str]:
        """The warnings, the changes, the latest episodes, the notes, and the result."""
        self._settle(final=True)
        problems, spells = monitor.history(), monitor.blind_spells
        end = max(self._end + monitor.model.period, spells[-1].last if spells else 0.0)
        for warning in cautions(monitor, end - self._start):
            yield f"warning: {warning}"
        yield from self._first
        if (hidden := self._changes - len(self._first) - len(self._last)) > 0:
            yield f"{'...':>11}  {hidden} more changes"
        yield from self._last
        events = list(monitor.events)
        if len(events) > _MOST_EVENTS:
            yield f"earlier alarms are left out; the last {_MOST_EVENTS} are:"
        yield from (_episode(event, monitor.model) for event in events[-_MOST_EVENTS:])
        yield from (f"note: {note}" for note in told([p for p in problems if not p.is_warning]))
        if self._verdict:
            yield from self._result(self._verdict, monitor)

    def _result(self, verdict: Verdict, monitor: Monitor) -> Iterator[str]:
        counts = ", ".join(f"{count} {status}" for status, count in self._statuses.items())
        if losses := losses_in(monitor.blind_spells):
            counts += f"; blind to {listed(losses[0].faults)} for {losses[0].seconds:.2f} s"
        steps = "1 step" if self._steps == 1 else f"{self._steps} steps"
        yield f"{steps} in {self._end - self._start:.2f} s: {counts}"
        status: str = verdict.status
        if (spell := monitor.blind()) and status != "stale":
            status += f", but blind to {listed(spell.faults)}"
        warnings = monitor.last.estimate.warnings if monitor.last else ()
        if frozen := [warning.subjects[0] for warning in warnings if warning.kind == "frozen"]:
            status += f", but {listed(frozen)} may be frozen"
        if verdict.status not in ALARMS and monitor.events and monitor.events[-1].end is None:
            status += ", with the alarm not cleared"
        unsure = verdict.status == "fault" or not self._nominal
        likely = (
            monitor.last and unsure and len(verdict.compatible) > 1 and monitor.last.estimate.likely
        )
        guess = f"; likely {likely} (a guess)" if likely else ""
        yield f"At the end: {status}; modes left: {_listed(verdict.compatible)}{guess}"

    def _change(self, step: Step) -> None:
        if self._verdict is None:
            self._start = step.elapsed
        self._settle(final=False)
        if step.step < self._end_step:
            self._add(f"{step.elapsed:9.2f} s  reset: time went back")
            self._shown = ("", ())
        self._verdict, self._pending = step.estimate.verdict, step

    def _settle(self, final: bool) -> None:
        """Account for the verdict that has just ended."""
        step, lasted = self._pending, self._steps - self._since
        self._pending, self._since = None, self._steps
        if step is None:
            return
        status, modes = step.status, step.estimate.compatible
        self._statuses[status] += lasted
        # While all is well, or nothing is known, the other modes that fit are of no interest.
        key = (status, modes if status in ALARMS or (status == "ok" and not self._nominal) else ())
        was = self._shown
        if key != was and (status != was[0] or final or lasted >= _BRIEF):
            self._shown = key
            reason = self._reason(step) if status != was[0] else ""
            left = _listed(key[1]) if key[1] else ""
            self._add(f"{step.elapsed:9.2f} s  {status:<12}{left}{reason}".rstrip())

    def _reason(self, step: Step) -> str:
        eliminated = step.estimate.eliminated
        suspects = self._nominal if step.status == "fault" else list(eliminated)
        names = [
            n for n in suspects if n in eliminated and eliminated[n].step == step.estimate.step
        ]
        if any(warning.kind == "uncleared" for warning in step.estimate.warnings):
            return "(the alarm is not cleared)"
        if step.status not in ALARMS or not names:
            return ""
        name, why = names[0], eliminated[names[0]]
        gap = "  " if step.estimate.compatible else ""
        return f"{gap}({name} ruled out by {why.test}: {why.residual:.3g} > {why.threshold:.3g})"

    def _add(self, line: str) -> None:
        self._changes += 1
        (self._first if len(self._first) < _FIRST else self._last).append(line)


def _episode(event: Event, model: Model) -> str:
    until = "" if event.end_elapsed is None else f" to {event.end_elapsed:.2f} s"
    size, units = event.size, unknown_units(model)
    proved = {name: max(low, -high) for name, (low, high) in size.items()}
    bounded = [n for n in size if n not in usual_inputs(model) and proved[n] > -math.inf]
    largest = sorted(bounded, key=lambda name: -proved[name])[:_MOST_SIZES]
    largest = [name for name in largest if proved[name] > 0] or largest
    sizes = [f"; mean {name} {interval(*size[name], units[name])}" for name in largest]
    return f"alarm from {event.elapsed:.2f} s{until}: {cause_of(event)}{''.join(sizes)}"


def _listed(modes: tuple[str, ...]) -> str:
    more = f" and {len(modes) - _MOST_MODES} more" if len(modes) > _MOST_MODES else ""
    return ", ".join(modes[:_MOST_MODES]) + more or "none"
