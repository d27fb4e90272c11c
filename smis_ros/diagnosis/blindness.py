"""Notice when a fault stays unwatched, or a sensor stays away, and warn of it."""

from __future__ import annotations

import math
from collections import deque
from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache

from smis_ros.diagnosis.blame import Blame
from smis_ros.diagnosis.matters import StepSight
from smis_ros.diagnosis.sensor_faults import CutOff, sensor_faults
from smis_ros.diagnosis.spells import BlindSpell
from smis_ros.diagnosis.step import Step
from smis_ros.estimator.caution import Caution
from smis_ros.estimator.estimate import Sight
from smis_ros.files.names import listed
from smis_ros.gains.bundle import Gains
from smis_ros.signals import SECOND

_MOST_SPELLS = 10_000
#: Steps between two looks at what is unwatched, within the fewest and the most seconds. Each look
#: costs time; fewer date a spell less well.
_LOOK_STEPS, _FEWEST_SECONDS, _MOST_SECONDS = 16, 0.2, 0.5


class Blindness:
    """A fault is lost once it has been unwatched for longer than a passing gap.

    The motors of a parked robot are excused, and so is a fault that is beyond the design.

    A shorter lapse only delays the alarm, so it costs nothing, however often it comes. A lost
    fault is found again once it has been covered for as long, so that a glimpse does not end a
    spell. Both changes are dated back to when they began.

    A long test runs on for a window on a sensor's last samples, but cannot show what has become
    of it since. So a fault on a sensor is lost as soon as that sensor is overdue.

    `patience` gives the length of a passing gap, in nanoseconds. While no signal is overdue, the
    tests get a window more to fill.
    """

    def __init__(
        self, watchable: Iterable[str], gains: Gains, patience: Callable[[], int], blame: Blame
    ) -> None:
        model, self._watchable = gains.model, tuple(watchable)
        self._period, self._outputs = model.period, model.outputs
        self._sensors = {f: s for f, s in sensor_faults(gains).items() if f in self._watchable}
        self._filling = model.window * model.period
        self._patience, self._blame = patience, blame
        self._spells: deque[BlindSpell] = deque(maxlen=_MOST_SPELLS)
        self._open: BlindSpell | None = None
        self._last = self._next = math.inf  # the time of the last step, and of the next
        self._untested: dict[str, float] = {}  # since when
        self._lost: dict[str, float] = {}  # up to when
        self._unwatched: Sequence[str] = ()  # at the last look, less those that are excused
        self._looked = -math.inf
        self._look_seconds = min(max(_LOOK_STEPS * model.period, _FEWEST_SECONDS), _MOST_SECONDS)
        self._overdue: tuple[str, ...] = ()  # outputs
        self._cut_off: frozenset[str] = frozenset()  # the faults on those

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

    def note(self, step: Step) -> Step:
        """Take a step that had a frame. Return it with its warnings, less what is cut off."""
        time, estimate = step.elapsed, step.estimate
        if time - self._next > self._period / 2:
            self._pass(time)
        self._last, self._next = time, time + self._period
        if estimate.verdict.status == "idle":  # No stream would help.
            self._untested, self._lost, self._unwatched = {}, {}, ()
            self._close(time)
            self._blame.forget_absence()
            return step
        self._look(time, estimate.sight)
        following = self._unwatched or self._untested or self._lost or self._blame.lacks_any
        if not following and math.isfinite(sum(step.y) + sum(step.u)):
            return step
        self._judge(time, self._unwatched, [*step.y, *step.u])
        if not (self._open or self._overdue):
            return step
        warnings = estimate.warnings + _cautions(self._overdue, self._open and self._open.faults)
        sight = CutOff(estimate.sight, self._cut_off) if self._cut_off else estimate.sight
        return step._replace(estimate=estimate._replace(warnings=warnings, sight=sight))

    def _look(self, time: float, sight: Sight) -> None:
        if not isinstance(sight, StepSight):
            self._unwatched, self._looked = sight.unwatched, -math.inf
        elif not 0 <= time - self._looked < self._look_seconds:
            self._looked, beyond_design = time, sight.limits.beyond_design
            unwatched = [fault for fault in sight.unwatched if fault not in beyond_design]
            if (
                unwatched
                and (parked := sight.source.parked())
                and not self._blame.has_bad_command()
            ):
                unwatched = [fault for fault in unwatched if fault not in parked]
            self._unwatched = unwatched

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
        cut_off = {
            fault: max(lacking[name] for name in sensors)
            for fault, directions in (self._sensors.items() if lacking else ())
            for sensors in directions
            if sensors <= lacking.keys()
        }
        untested |= {f: min(untested.get(f, time), since) for f, since in cut_off.items()}
        self._overdue = tuple(name for name in self._outputs if name in lacking)
        self._cut_off = frozenset(cut_off)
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


@lru_cache(maxsize=64)
def _cautions(overdue: tuple[str, ...], faults: tuple[str, ...] | None) -> tuple[Caution, ...]:
    cautions = []
    if faults:
        cautions.append(Caution("blind", faults, f"blind to {listed(faults)}"))
    if overdue:
        cautions.append(Caution("lost", overdue, f"no value of {listed(overdue)}"))
    return tuple(cautions)
