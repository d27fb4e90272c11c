"""A short account of a replay, for the terminal."""

from __future__ import annotations

from collections import Counter, deque
from collections.abc import Iterable, Iterator

from smis_ros.estimator.estimate import ALARMS, Verdict
from smis_ros.files.names import counted
from smis_ros.model.system import Model
from smis_ros.monitor import Problem, Step

_FIRST, _LAST = 14, 6  # changes that are shown
_BRIEF = 10  # steps; a set of modes that lasts less is shown only if the status changed with it
_MOST_NOTES = 12
_MOST_MODES = 8


class Timeline:
    """Collects the changes of the verdict and the estimator's warnings, in bounded memory."""

    def __init__(self, model: Model) -> None:
        self._nominal = [mode.name for mode in model.modes if mode.nominal]
        self._first: list[str] = []
        self._last: deque[str] = deque(maxlen=_LAST)
        self._changes = self._steps = self._since = self._end_step = 0
        self._statuses: Counter[str] = Counter()
        self._warnings: dict[str, list[float]] = {}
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
        for warning in estimate.warnings:
            if warning in self._warnings or len(self._warnings) < _MOST_NOTES:
                self._warnings.setdefault(warning, [step.elapsed, 0])[1] += 1

    def lines(self, problems: Iterable[Problem]) -> Iterator[str]:
        """The changes, then the warnings and stream problems, then the result."""
        self._settle(final=True)
        yield from self._first
        if (hidden := self._changes - len(self._first) - len(self._last)) > 0:
            yield f"{'...':>11}  {hidden} more changes"
        yield from self._last
        for warning, (time, count) in self._warnings.items():
            yield f"warning: {warning} ({counted(int(count), 'step')}, from {time:.2f} s)"
        ranked = sorted(problems, key=lambda problem: not problem.is_warning)
        for problem in ranked[:_MOST_NOTES]:
            times = f"{problem.count} times, " if problem.count > 1 else ""
            label = "warning" if problem.is_warning else "note"
            yield f"{label}: {problem} ({times}from {problem.time:.2f} s)"
        if len(ranked) > _MOST_NOTES:
            yield f"and {len(ranked) - _MOST_NOTES} more stream problems"
        if self._verdict:
            counts = ", ".join(f"{count} {status}" for status, count in self._statuses.items())
            steps = "1 step" if self._steps == 1 else f"{self._steps} steps"
            yield f"{steps} in {self._end - self._start:.2f} s: {counts}"
            status, left = self._verdict.status, _listed(self._verdict.compatible)
            yield f"At the end: {status}; modes left: {left}"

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
        key = (status, () if status == "stale" or (status == "ok" and self._nominal) else modes)
        was = self._shown
        if key != was and (status != was[0] or final or lasted >= _BRIEF):
            self._shown = key
            reason = self._reason(step) if status != was[0] else ""
            listed = _listed(key[1]) if key[1] else ""
            self._add(f"{step.elapsed:9.2f} s  {status:<12}{listed}{reason}".rstrip())

    def _reason(self, step: Step) -> str:
        eliminated = step.estimate.eliminated
        suspects = self._nominal if step.status == "fault" else list(eliminated)
        names = [name for name in suspects if name in eliminated]
        if step.status not in ALARMS or not names:
            return ""
        name = max(names, key=lambda name: eliminated[name].step)
        why = eliminated[name]
        gap = "  " if step.estimate.compatible else ""
        return f"{gap}({name} ruled out by {why.test}: {why.residual:.3g} > {why.threshold:.3g})"

    def _add(self, line: str) -> None:
        self._changes += 1
        (self._first if len(self._first) < _FIRST else self._last).append(line)


def _listed(modes: tuple[str, ...]) -> str:
    more = f" and {len(modes) - _MOST_MODES} more" if len(modes) > _MOST_MODES else ""
    return ", ".join(modes[:_MOST_MODES]) + more or "none"
