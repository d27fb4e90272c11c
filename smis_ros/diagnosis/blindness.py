"""Notice when the streams cost a fault that the design could see."""

from __future__ import annotations

import math
from collections import deque
from collections.abc import Callable, Iterable

from smis_ros.diagnosis.blame import Blame
from smis_ros.diagnosis.sensor_faults import sensor_faults
from smis_ros.diagnosis.spells import BlindSpell
from smis_ros.diagnosis.step import Step
from smis_ros.model.system import Model
from smis_ros.signals import SECOND

_MOST_SPELLS = 10_000


class Blindness:
    """A fault is lost once no test has covered it for longer than a passing gap.

    A shorter lapse only delays the alarm, so it costs nothing, however often it comes. A lost
    fault is found again once it has been covered for as long, so that a glimpse does not end a
    spell. Both changes are dated back to when they began.

    A long test runs on for a window on a sensor's last samples, but cannot show what has become
    of it since. So a fault of sensors alone is lost as soon as all of them are overdue.

    `patience` gives the length of a passing gap, in nanoseconds. While no signal is overdue, the
    tests get a window more to fill.
    """

    def __init__(
        self, watchable: Iterable[str], model: Model, patience: Callable[[], int], blame: Blame
    ) -> None:
        self._watchable, self._period = tuple(watchable), model.period
        self._sensors = {f: s for f, s in sensor_faults(model).items() if f in self._watchable}
        self._faults = tuple(mode.name for mode in model.modes if not mode.nominal)
        self._filling = model.window * model.period
        self._patience, self._blame = patience, blame
        self._spells: deque[BlindSpell] = deque(maxlen=_MOST_SPELLS)
        self._open: BlindSpell | None = None
        self._last = self._next = math.inf  # the time of the last step, and of the next
        self._untested: dict[str, float] = {}  # since when
        self._lost: dict[str, float] = {}  # up to when

    @property
    def spells(self) -> deque[BlindSpell]:
        """The latest spells, the oldest first."""
        self.current()
        return self._spells

    def current(self) -> BlindSpell | None:
        """The spell that lasts, with its causes as they stand now."""
        if self._open:
            self._open.causes = self._blame.causes(self._open.start, self._open.last)
        return self._open

    def note(self, step: Step) -> tuple[str, ...]:
        """Take a step that had a frame. Return its unwatched faults, with any that are cut off."""
        time, unwatched = step.elapsed, step.estimate.unwatched
        if time - self._next > self._period / 2:
            self._pass(time)
        self._last, self._next = time, time + self._period
        following = unwatched or self._untested or self._lost or self._blame.lacks_any
        if not following and math.isfinite(sum(step.y) + sum(step.u)):
            return unwatched
        if step.status == "idle":  # No stream would help.
            self._untested, self._lost = {}, {}
            self._close(time)
            self._blame.forget_absence()
            return unwatched
        self._judge(time, unwatched, [*step.y, *step.u])
        if all(fault in unwatched for fault in self._untested):
            return unwatched
        return tuple(f for f in self._faults if f in unwatched or f in self._untested)

    def wait(self, silence: float) -> None:
        """Say for how many seconds there has been no step."""
        self._pass(self._last + silence)

    def _pass(self, until: float) -> None:
        """Nothing is tested in a time without a step."""
        if until > self._next:
            start, self._next = self._next, until
            self._judge(start, self._watchable, None)

    def _judge(self, time: float, unwatched: Iterable[str], values: list[float] | None) -> None:
        """Take the time from `time` until the next step is due."""
        now, gap = self._next, self._patience() / SECOND + 1e-9
        lacking = self._blame.note(values, time, now, gap)
        untested = {f: self._untested.get(f, time) for f in unwatched if f in self._watchable}
        for fault, sensors in self._sensors.items() if lacking else ():
            if sensors <= lacking.keys():
                untested[fault] = min(untested.get(fault, time), max(lacking[s] for s in sensors))
        missed = {
            fault: since
            for fault, since in untested.items()
            if self._blame.is_overdue(since, now, gap)
            and (lacking or fault in self._lost or now - since > gap + self._filling)
        }
        onsets = [since for fault, since in missed.items() if fault not in self._lost]
        self._untested = untested
        self._lost |= dict.fromkeys(missed, now)
        if onsets:
            self._begin(self._blame.onset(min(onsets)), gap)
        back = {fault: until for fault, until in self._lost.items() if fault not in missed}
        if back and now - max(back.values()) > gap and untested.keys().isdisjoint(back):
            self._lost = dict.fromkeys(missed, now)
            self._begin(max(back.values()), gap)
        if self._open:
            self._open.last = max(self._lost.values())

    def _begin(self, time: float, gap: float) -> None:
        """The faults that are lost have changed. Changes within a gap count as one."""
        faults = tuple(fault for fault in self._watchable if fault in self._lost)
        if self._open and faults and time - self._open.start <= gap:
            self._open.faults = faults
            return
        self._close(time)
        if faults:
            start = max(time, self._spells[-1].last) if self._spells else time
            self._open = BlindSpell(faults, start, start)
            self._spells.append(self._open)

    def _close(self, time: float) -> None:
        if spell := self._open:
            spell.end = spell.last = max(min(time, spell.last), spell.start)
            self.current()
            self._open = None
