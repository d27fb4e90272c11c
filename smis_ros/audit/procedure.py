"""Audit a monitor: align the recording once, and try every fault from each onset."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Callable, Sequence

import numpy as np

from smis_ros.arrays import Mask
from smis_ros.audit.checkpoint import Checkpoint
from smis_ros.audit.faults import SIZED
from smis_ros.audit.matters import Yardstick
from smis_ros.audit.onsets import choose_onsets, unbroken
from smis_ros.audit.plan import Plan
from smis_ros.audit.results import Audit, Baseline, FaultScore
from smis_ros.audit.search import SmallestSize
from smis_ros.audit.stretch import Timing, signals_of
from smis_ros.audit.targets import Target, find_targets
from smis_ros.audit.trials import Bench
from smis_ros.errors import RecordingError
from smis_ros.estimator.estimate import ALARMS
from smis_ros.gains import Gains
from smis_ros.model.system import Model
from smis_ros.model.units import per_second
from smis_ros.monitor import Monitor
from smis_ros.offline.excerpts import Excerpt, Paths
from smis_ros.offline.replay import Params, Replay
from smis_ros.signals import Frame

Progress = Callable[[int, int], None]
#: The faults times the onsets times the steps of a trial. The default number of onsets keeps to
#: this, which takes some ten seconds. More onsets find rarer misses.
_EFFORT = 120_000
_FEWEST_ONSETS, _MOST_ONSETS = 3, 12


class NoOnsetError(RecordingError):
    """The recording has no room for a trial. `baseline` is what the monitor made of it."""

    def __init__(self, model: Model, timing: Timing, baseline: Baseline) -> None:
        seconds = (model.window + timing.total) * model.period
        cause = f"; the first alarm is at {baseline.alarms[0]:.1f} s" if baseline.alarms else ""
        super().__init__(
            f"an audit of {model.name} needs {seconds:.3g} s on end in which the robot is healthy "
            f"and its model holds, and the recording has none{cause}"
        )
        self.baseline = baseline


_EVERYTHING = Plan()


def audit(
    gains: Gains,
    recording: Paths | Excerpt,
    params: Params = None,
    plan: Plan = _EVERYTHING,
    progress: Progress | None = None,
) -> Audit:
    """Inject the standard faults into a healthy recording, and score the monitor on each.

    `progress` is called with the number of onsets done, and their total.
    """
    model, timing = gains.model, Timing.of(gains.model)
    replay = Replay(gains, recording, params)
    recorded = replay.align()
    monitor, constants = replay.monitor, (gains, model, *gains.modes, *model.modes)
    faults = list(plan.faults(find_targets(model, monitor.config)))
    yardstick = Yardstick(model, signals_of(recorded), timing)
    first = next((k for k, frame in enumerate(recorded) if frame.elapsed >= plan.start), 0)
    first = max(first - gains.memory, 0)  # What came earlier is forgotten by then.
    frames = [frame for frame in recorded[first:] if frame.elapsed < plan.end]
    if first:
        frames[:1] = [frame._replace(reset=True, skipped=0) for frame in frames[:1]]

    start = Checkpoint(monitor, constants)
    baseline, healthy = _baseline(monitor, frames, plan.start)
    start.restore()
    affordable = _EFFORT // (timing.total * max(len(faults), 1))
    count = plan.onsets or min(max(affordable, _FEWEST_ONSETS), _MOST_ONSETS)
    possible = unbroken(frames, healthy, model.window, timing.total)
    onsets = choose_onsets(possible, yardstick.moving()[first:], timing.judged, count)
    if not onsets:
        raise NoOnsetError(model, timing, baseline)

    scorers = [
        _Scorer(target, _new_score(model, target, kind), yardstick, plan.rungs)
        for target, kind in faults
    ]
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
        [scorer.score for scorer in scorers],
        replay.warnings,
    )


class _Scorer:
    """Fills in the score of one fault, onset by onset."""

    def __init__(self, target: Target, score: FaultScore, yardstick: Yardstick, rungs: int) -> None:
        self._target, self.score = target, score
        is_share = score.kind == "scale"
        self._guess = 1.0 if is_share else yardstick.usual_size(target.readings[0].column)
        self._search = SmallestSize(self._guess, 1.0 if is_share else math.inf, rungs)

    def add_onset(self, bench: Bench) -> None:
        target, score, kind = self._target, self.score, self.score.kind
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


def _new_score(model: Model, target: Target, kind: str) -> FaultScore:
    unit = model.units.get(target.name, "")
    units = {"offset": unit, "noise": unit, "drift": per_second(unit) or "/s"}
    return FaultScore(target.name, target.role, kind, target.modes, units.get(kind, ""))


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
