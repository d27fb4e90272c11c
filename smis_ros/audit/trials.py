"""Run faulty stretches from one moment of a monitor, and judge what it says."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import islice

import numpy as np

from smis_ros.arrays import Array
from smis_ros.audit.checkpoint import Checkpoint
from smis_ros.audit.faults import SIZED, Mutator
from smis_ros.audit.matters import Yardstick
from smis_ros.audit.results import Response, Trial
from smis_ros.audit.stretch import Stretch, held, signals_of
from smis_ros.audit.targets import Target, healthy_mode
from smis_ros.estimator.estimate import ALARMS
from smis_ros.monitor import Monitor, Step
from smis_ros.signals import Frame

#: The best guess is read so many seconds or steps after an alarm, or a window, if that is sooner.
_NAMING_SECONDS, _NAMING_STEPS = 1.0, 20
#: A sized fault is tried this many times above the least size that matters.
_JUST_OVER = 1.05


class Bench:
    """The trials that begin with `frames`, which the monitor is about to take at `checkpoint`."""

    def __init__(
        self,
        monitor: Monitor,
        checkpoint: Checkpoint,
        frames: Sequence[Frame],
        number: int,
        yardstick: Yardstick,
    ) -> None:
        model, self._checkpoint, self._yardstick = monitor.model, checkpoint, yardstick
        self._monitor, self._onset = monitor, frames[0].elapsed
        self._naming = min(round(_NAMING_SECONDS / model.period), _NAMING_STEPS, model.window)
        self.rewind()
        steps = {step.step: step for step in monitor.diagnose(frames)}
        self._accused = {name for step in steps.values() for name in _accused(step)}
        q = model.modes.index(healthy_mode(model))
        states = np.full((len(frames), len(model.states)), np.nan)
        for row, frame in zip(states, frames, strict=True):
            if frame.step in steps:
                row[:] = steps[frame.step].estimate.states.centres[q]
        self._stretch = Stretch(frames, signals_of(frames), held(states))
        self._mutator = Mutator(model, self._stretch, number)

    def rewind(self) -> None:
        """Put the monitor back to just before the onset."""
        self._checkpoint.restore()

    def raises_alarm(self, target: Target, kind: str, size: float) -> bool:
        """Whether a fault of this size does, before the stretch ends."""
        frames = self._stretch.frames_with(self._mutator.mutant(target, kind, size).signals)
        self.rewind()
        return any(step.status in ALARMS for step in self._monitor.diagnose(frames))

    def is_in_motion(self, target: Target) -> bool:
        """Whether its death would matter here. A signal at rest cannot show its scale."""
        mutant = self._mutator.mutant(target, "dead")
        return self._yardstick.excess(self._yardstick.multiples(target, "dead", mutant)) >= 1

    def size_that_matters(self, target: Target, kind: str, guess: float) -> float | None:
        """Just over the least, found from the effect of a `guess`; None if no size would."""
        mutant = self._mutator.mutant(target, kind, guess)
        excess = self._yardstick.excess(self._yardstick.multiples(target, kind, mutant))
        if excess == 0 or (kind == "scale" and guess * _JUST_OVER > excess):
            return None
        return guess * _JUST_OVER / excess

    def trial(self, target: Target, kind: str, size: float = 1.0, *, naming: bool) -> Trial:
        """Inject one fault, and follow it until it is seen or the stretch ends."""
        mutant = self._mutator.mutant(target, kind, size)
        signed = size * self._mutator.sign if kind in ("offset", "drift") else size
        begun = Trial(self._onset, signed if kind in SIZED else None, "harmless")
        multiples = self._yardstick.multiples(target, kind, mutant)
        self.rewind()
        steps = self._monitor.diagnose(self._stretch.frames_with(mutant.signals))
        quiet: list[Step] = []
        warned: float | None = None
        names = self._monitor.model.outputs + self._monitor.model.inputs
        own = {names[reading.column] for reading in target.readings} - self._accused
        for step in steps:
            if step.status in ALARMS:
                named = step.estimate.likely
                for later in islice(steps, self._naming if naming else 0):
                    named = later.estimate.likely if later.status in ALARMS else named
                delay = step.elapsed - self._onset if warned is None else warned
                return begun._replace(response="alarm", delay=delay, named=named)
            if warned is None and not own.isdisjoint(_accused(step)):
                warned = step.elapsed - self._onset
                if self._yardstick.excess(multiples) < 1:  # No alarm is to be expected.
                    break
            quiet.append(step)
        if warned is not None:
            return begun._replace(response="warning", delay=warned)
        return begun._replace(response=self._without_alarm(target, multiples, quiet))

    def _without_alarm(self, target: Target, multiples: Array, steps: Sequence[Step]) -> Response:
        """A fault that switches the tests off matters, whatever its size."""
        idled = sum(step.status == "idle" for step in steps)
        if 2 * idled > len(steps):
            return "silent"
        if self._yardstick.excess(multiples) < 1:
            return "harmless"
        first = self._stretch.frames[0].step
        wrong = set((first + np.flatnonzero(multiples >= 1)).tolist())
        words = [_says_blind(step, target) for step in steps if step.step in wrong]
        return "blind" if 2 * sum(words) >= len(words) else "silent"


def _accused(step: Step) -> list[str]:
    """The signals that a step's warnings say may have failed."""
    warnings = step.estimate.warnings
    return [name for w in warnings if w.kind in ("frozen", "idle", "lost") for name in w.subjects]


def _says_blind(step: Step, target: Target) -> bool:
    return step.status in ("stale", "idle") or not set(step.unwatched).isdisjoint(target.modes)
