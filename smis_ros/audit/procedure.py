"""Audit a monitor: align the recording once, and try every fault from each onset."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from smis_ros.arrays import Mask
from smis_ros.audit.checkpoint import Checkpoint
from smis_ros.audit.faults import KINDS, KINDS_OF, SIZED
from smis_ros.audit.matters import Yardstick
from smis_ros.audit.onsets import choose_onsets, unbroken
from smis_ros.audit.results import Audit, Baseline, FaultScore
from smis_ros.audit.search import SmallestSize
from smis_ros.audit.stretch import Timing, signals_of
from smis_ros.audit.targets import Target, find_targets
from smis_ros.audit.trials import Bench
from smis_ros.errors import ConfigError, RecordingError
from smis_ros.estimator.estimate import ALARMS
from smis_ros.files.names import unknown_name
from smis_ros.gains import Gains
from smis_ros.model.system import Model
from smis_ros.model.units import per_second
from smis_ros.monitor import Monitor
from smis_ros.offline.excerpts import Paths
from smis_ros.offline.replay import Params, Replay
from smis_ros.signals import Frame

Progress = Callable[[int, int], None]
#: The faults times the onsets times the steps of a trial. The default number of onsets keeps to
#: this, which takes some ten seconds. More onsets find rarer misses.
_EFFORT = 120_000
_FEWEST_ONSETS, _MOST_ONSETS = 3, 12


@dataclass(frozen=True)
class Plan:
    """What to try.

    Attributes:
        onsets: How many times each fault begins; by default as many as take some ten seconds.
        kinds: The kinds of fault.
        targets: The names of the signals, topics and motors; by default all.
        start, end: The seconds of the recording within which the faults lie.
        rungs: The sizes to try within a factor of ten. With 20, they are 12% apart.
    """

    onsets: int | None = None
    kinds: Collection[str] = KINDS
    targets: Collection[str] | None = None
    start: float = 0.0
    end: float = math.inf
    rungs: int = 20

    def __post_init__(self) -> None:
        if self.onsets is not None and not 1 <= self.onsets <= 1000:
            raise ConfigError(f"the number of onsets is from 1 to 1000, not {self.onsets}")
        for kind in self.kinds:
            if kind not in KINDS:
                raise ConfigError(unknown_name("kind of fault", kind, KINDS))


_EVERYTHING = Plan()


def audit(
    gains: Gains,
    recording: Paths,
    params: Params = None,
    plan: Plan = _EVERYTHING,
    progress: Progress | None = None,
) -> Audit:
    """Inject the standard faults into a healthy recording, and score the monitor on each.

    `progress` is called with the number of onsets done, and their total.
    """
    model, timing = gains.model, Timing.of(gains.model)
    replay = Replay(gains, recording, params)
    frames = [frame for frame in replay.align() if frame.elapsed < plan.end]
    monitor, constants = replay.monitor, (gains, model, *gains.modes, *model.modes)
    if len(frames) < model.window + timing.total:
        raise _too_short(model, timing)
    faults = list(_faults(model, find_targets(model, monitor.config), plan))
    yardstick = Yardstick(model, signals_of(frames), timing, {})

    start = Checkpoint(monitor, constants)
    baseline, healthy = _baseline(monitor, frames, plan.start)
    start.restore()
    affordable = _EFFORT // (timing.total * max(len(faults), 1))
    count = plan.onsets or min(max(affordable, _FEWEST_ONSETS), _MOST_ONSETS)
    possible = unbroken(frames, healthy, model.window, timing.total)
    onsets = choose_onsets(possible, yardstick.motion(), count)
    if not onsets:
        raise _too_short(model, timing, baseline.alarms)

    scorers = [_Scorer(target, score, yardstick, plan.rungs) for target, score in faults]
    for number, (last, onset) in enumerate(zip([0, *onsets], onsets, strict=False)):
        if progress:
            progress(number, len(onsets))
        for _ in monitor.diagnose(frames[last:onset]):
            pass
        stretch = frames[onset : onset + timing.total]
        bench = Bench(monitor, Checkpoint(monitor, constants), stretch, number, yardstick)
        for scorer in scorers:
            scorer.add_onset(bench)
        bench.rewind()
    if progress:
        progress(len(onsets), len(onsets))
    sizes = zip(model.outputs, yardstick.sizes.tolist(), strict=True)
    return Audit(
        model.name,
        [frames[onset].elapsed for onset in onsets],
        timing.total * model.period,
        {name: size for name, size in sizes if np.isfinite(size)},
        baseline,
        [score for _, score in faults],
        replay.warnings,
    )


class _Scorer:
    """Fills in the score of one fault, onset by onset."""

    def __init__(self, target: Target, score: FaultScore, yardstick: Yardstick, rungs: int) -> None:
        self._target, self._score = target, score
        is_share = score.kind == "scale"
        self._guess = 1.0 if is_share else yardstick.usual_size(target.readings[0].column)
        self._search = SmallestSize(self._guess, 1.0 if is_share else math.inf, rungs)

    def add_onset(self, bench: Bench) -> None:
        target, score, kind = self._target, self._score, self._score.kind
        if kind not in SIZED:
            score.trials.append(bench.trial(target, kind))
            return
        size = bench.size_that_matters(target, kind, self._guess)
        if size is None and kind == "scale":  # A signal at rest cannot show its scale.
            return
        if not self._search.add_onset(lambda size: bench.raises_alarm(target, kind, size)):
            score.unseen += 1
        score.smallest = self._search.size
        if size := size or score.smallest:
            score.trials.append(bench.trial(target, kind, size))


def _faults(
    model: Model, targets: Sequence[Target], plan: Plan
) -> Iterator[tuple[Target, FaultScore]]:
    names = [target.name for target in targets]
    chosen = names if plan.targets is None else plan.targets
    for name in chosen:
        if name not in names:
            raise ConfigError(unknown_name("signal, topic or motor", name, names))
    for target in targets:
        unit = model.units.get(target.name, "")
        units = {"offset": unit, "noise": unit, "drift": per_second(unit) or "/s"}
        for kind in KINDS_OF[target.role]:
            if kind in plan.kinds and target.name in chosen:
                score = FaultScore(
                    target.name, target.role, kind, target.modes, units.get(kind, "")
                )
                yield target, score


def _baseline(monitor: Monitor, frames: Sequence[Frame], start: float) -> tuple[Baseline, Mask]:
    """Replay the frames as they are. The mask has those from `start` on that a trial may use."""
    healthy = np.zeros(len(frames), dtype=bool)
    alarms: list[float] = []
    unwatched: Counter[str] = Counter()
    tested, status = 0, "ok"
    for k, frame in enumerate(frames):
        before = status
        for step in monitor.diagnose([frame]):
            status = step.status
            if frame.elapsed >= start and status != "idle":
                tested += 1
                unwatched.update(step.estimate.unwatched)
        if frame.elapsed >= start:
            healthy[k] = status not in (*ALARMS, "idle")
            if status in ALARMS and before not in ALARMS:
                alarms.append(frame.elapsed)
    shares = {mode: steps / tested for mode, steps in unwatched.items()}
    return Baseline(tested * monitor.model.period, alarms, shares), healthy


def _too_short(model: Model, timing: Timing, alarms: Sequence[float] = ()) -> RecordingError:
    seconds = (model.window + timing.total) * model.period
    cause = f"; the first alarm is at {alarms[0]:.1f} s" if alarms else ""
    return RecordingError(
        f"an audit of {model.name} needs {seconds:.3g} s on end in which the robot is healthy and "
        f"its model holds, and the recording has none{cause}"
    )
