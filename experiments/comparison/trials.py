"""What every detector is asked, and how its answers are scored."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from statistics import median
from typing import NamedTuple

from smis_ros.estimator.estimate import ALARMS
from smis_ros.gains import Gains
from smis_ros.model.system import Model
from smis_ros.monitor import Monitor
from smis_ros.signals import Frame


@dataclass(frozen=True, eq=False)
class Trial:
    """Alarms count from `start` seconds on. `fault` is the mode that is true from then, if any.

    Attributes:
        frames: The data, as the signals of a given model.
        size: The row of the table that a fault belongs to.
    """

    frames: Callable[[Model], Sequence[Frame]]
    start: float
    fault: str = ""
    size: str = ""


class Alarm(NamedTuple):
    """One step on which a detector speaks, and the modes that it blames."""

    time: float
    modes: tuple[str, ...]


Detector = Callable[[Trial], list[Alarm]]


class Score(NamedTuple):
    """Of the faults that were detected, `right` and `wrong` are judged by the last alarm.

    It is right if it blames the true mode alone, and wrong if it does not blame it at all.
    """

    trials: int
    alarms: int
    delay: float | None
    right: int
    wrong: int

    @property
    def missed(self) -> int:
        """Trials without an alarm."""
        return self.trials - self.alarms


def score(results: Iterable[tuple[Trial, list[Alarm]]]) -> Score:
    """Count the trials with an alarm, and take the median of their delays."""
    counted = [(trial, [a for a in alarms if a.time >= trial.start]) for trial, alarms in results]
    raised = [(trial, alarms) for trial, alarms in counted if alarms]
    delays = [alarms[0].time - trial.start for trial, alarms in raised]
    return Score(
        trials=len(counted),
        alarms=len(raised),
        delay=median(delays) if delays else None,
        right=sum(alarms[-1].modes == (trial.fault,) for trial, alarms in raised),
        wrong=sum(trial.fault not in alarms[-1].modes for trial, alarms in raised),
    )


def guaranteed(gains: Gains) -> Detector:
    """This project's monitor. There is nothing to tune beside the model's bounds."""
    monitor = Monitor(gains)

    def detect(trial: Trial) -> list[Alarm]:
        monitor.reset()
        steps = monitor.diagnose(trial.frames(gains.model))
        raised = (step for step in steps if step.status in ALARMS)
        return [Alarm(step.elapsed, step.estimate.compatible) for step in raised]

    return detect
