"""What every detector is asked, and how its answers are scored."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from itertools import groupby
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


class Guaranteed:
    """This project's monitor. There is nothing to tune beside the model's bounds.

    Attributes:
        guesses: For each trial so far, what `likely` was from its start on, with no repeats.
    """

    def __init__(self, gains: Gains) -> None:
        self._model, self._monitor = gains.model, Monitor(gains)
        self.guesses: dict[Trial, list[str | None]] = {}

    def __call__(self, trial: Trial) -> list[Alarm]:
        self._monitor.reset()
        steps = list(self._monitor.diagnose(trial.frames(self._model)))
        counted = (s for s in steps if s.elapsed >= trial.start and s.status != "stale")
        self.guesses[trial] = [name for name, _ in groupby(s.estimate.likely for s in counted)]
        return [Alarm(s.elapsed, s.estimate.compatible) for s in steps if s.status in ALARMS]
