"""Run faulty stretches from one moment of a monitor, and judge what it says."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import islice

import numpy as np

from smis_ros.audit.checkpoint import Checkpoint
from smis_ros.audit.faults import SIZED, Mutant, Mutator
from smis_ros.audit.matters import Yardstick
from smis_ros.audit.results import Response, Trial
from smis_ros.audit.stretch import Stretch, held, signals_of
from smis_ros.audit.targets import Target, healthy_mode
from smis_ros.estimator.estimate import ALARMS
from smis_ros.monitor import Monitor, Step
from smis_ros.signals import Frame

#: Seconds after an alarm at which the best guess is read, if that is within a window.
_NAMING = 1.0
#: A sized fault is tried this many times above the least size that matters.
_JUST_OVER = 1.05


class Bench:
    """The trials that begin with `frames`, which the monitor is about to take."""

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
        self._naming = min(round(_NAMING / model.period), model.window)
        steps = {step.step: step for step in monitor.diagnose(frames)}
        self._warned = self._warnings()
        self.rewind()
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

    def size_that_matters(self, target: Target, kind: str, guess: float) -> float | None:
        """Just over the least, found from the effect of a `guess`; None if no size would."""
        excess = self._yardstick.excess(self._mutator.mutant(target, kind, guess).errors)
        if excess == 0 or (kind == "scale" and guess * _JUST_OVER > excess):
            return None
        return guess * _JUST_OVER / excess

    def trial(self, target: Target, kind: str, size: float = 1.0) -> Trial:
        """Inject one fault, and follow it until it is seen or the stretch ends."""
        mutant = self._mutator.mutant(target, kind, size)
        signed = size * self._mutator.sign if kind in ("offset", "drift") else size
        begun = Trial(self._onset, signed if kind in SIZED else None, "harmless")
        self.rewind()
        steps = self._monitor.diagnose(self._stretch.frames_with(mutant.signals))
        quiet: list[Step] = []
        warned: float | None = None
        for step in steps:
            if step.status in ALARMS:
                named = step.estimate.likely
                for later in islice(steps, self._naming):
                    named = later.estimate.likely if later.status in ALARMS else named
                delay = step.elapsed - self._onset if warned is None else warned
                return begun._replace(response="alarm", delay=delay, named=named)
            if warned is None and kind in ("dead", "frozen") and self._warnings() - self._warned:
                warned = step.elapsed - self._onset
            quiet.append(step)
        if warned is not None:
            return begun._replace(response="warning", delay=warned)
        return begun._replace(response=self._without_alarm(target, mutant, quiet))

    def _without_alarm(self, target: Target, mutant: Mutant, steps: Sequence[Step]) -> Response:
        """A fault that switches the tests off matters, whatever its size."""
        idled = sum(step.status == "idle" for step in steps)
        if 2 * idled > len(steps):
            return "warning" if self._warnings() - self._warned else "silent"
        if self._yardstick.excess(mutant.errors) < 1:
            return "harmless"
        first = self._stretch.frames[0].step
        wrong = {first + k for k in self._yardstick.steps_that_matter(mutant.errors)}
        words = [_says_blind(step, target) for step in steps if step.step in wrong]
        return "blind" if 2 * sum(words) >= len(words) else "silent"

    def _warnings(self) -> set[tuple[str, str]]:
        return {(p.source, p.cause) for p in self._monitor.problems() if p.kind == "stuck"}


def _says_blind(step: Step, target: Target) -> bool:
    untested = step.status in ("stale", "idle")
    return untested or any(mode in step.estimate.unwatched for mode in target.modes)
