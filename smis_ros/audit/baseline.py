"""Replay a recording as it is, and be able to return to any moment of it."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

import numpy as np

from smis_ros.audit.checkpoint import Checkpoint
from smis_ros.audit.results import Baseline
from smis_ros.estimator.estimate import ALARMS
from smis_ros.gains import Gains
from smis_ros.monitor import Monitor
from smis_ros.signals import Frame

#: Checkpoints along the way, and the fewest steps between two. More shorten the way to an onset,
#: and take memory.
_CHECKPOINTS, _FEWEST_STEPS = 16, 200
#: Seconds between two looks at what is unwatched. Each look costs about a step.
_LOOK_SECONDS = 0.2


class HealthyRun:
    """The frames before `start` seconds only warm the monitor up.

    Attributes:
        usable: The frames from `start` on at which the model holds and there is no alarm.
    """

    def __init__(
        self, gains: Gains, monitor: Monitor, frames: Sequence[Frame], start: float
    ) -> None:
        model, self._monitor, self._frames = gains.model, monitor, frames
        self._constants = (gains, model, *gains.modes, *model.modes)
        self._apart = max(len(frames) // _CHECKPOINTS, _FEWEST_STEPS)
        self._checkpoints: list[Checkpoint] = []
        self.usable = np.zeros(len(frames), dtype=bool)
        alarms: list[float] = []
        looks: list[tuple[str, ...]] = []
        sizes: list[dict[str, float | None]] = []
        every, tested, status = max(round(_LOOK_SECONDS / model.period), 1), 0, "ok"
        for k, frame in enumerate(frames):
            if k % self._apart == 0:
                self._checkpoints.append(Checkpoint(monitor, self._constants))
            before = status
            for step in monitor.diagnose([frame]):
                status = step.status
                if frame.elapsed >= start and status != "idle":
                    if tested % every == 0:
                        looks.append(step.unwatched)
                        sizes.append(step.sees)
                    tested += 1
            if frame.elapsed >= start:
                self.usable[k] = status not in (*ALARMS, "idle")
                if status in ALARMS and before not in ALARMS:
                    alarms.append(frame.elapsed)
        counts = Counter(mode for look in looks for mode in look)
        shares = {m.name: counts[m.name] / len(looks) for m in model.modes if m.name in counts}
        self.baseline = Baseline(tested * model.period, alarms, shares, _medians(sizes))

    def checkpoint_before(self, frame: int) -> Checkpoint:
        """The monitor as it was about to take the frame of that number."""
        last = frame // self._apart
        self._checkpoints[last].restore()
        for _ in self._monitor.diagnose(self._frames[last * self._apart : frame]):
            pass
        return Checkpoint(self._monitor, self._constants)


def _medians(sizes: Sequence[dict[str, float | None]]) -> dict[str, float]:
    faults = sizes[0] if sizes else ()
    medians = {f: float(np.median([look[f] or np.inf for look in sizes])) for f in faults}
    return {fault: size for fault, size in medians.items() if size < np.inf}
