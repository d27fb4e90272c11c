"""Audit a monitor: align the recording once, and try every fault from each onset."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from functools import partial

import numpy as np

from smis_ros.arrays import Index
from smis_ros.audit.baseline import HealthyRun
from smis_ros.audit.faults import SIZED
from smis_ros.audit.matters import Yardstick
from smis_ros.audit.onsets import choose_onsets, steps_around
from smis_ros.audit.plan import Plan
from smis_ros.audit.results import Audit, Baseline, FaultScore
from smis_ros.audit.search import SmallestSize
from smis_ros.audit.stretch import Timing, signals_of
from smis_ros.audit.targets import Target, find_targets
from smis_ros.audit.trials import Bench
from smis_ros.audit.workers import results_of
from smis_ros.errors import RecordingError
from smis_ros.gains import Gains
from smis_ros.model.system import Model
from smis_ros.model.units import per_second
from smis_ros.offline.excerpts import Excerpt, Paths
from smis_ros.offline.replay import Params, Replay
from smis_ros.signals import Frame

Progress = Callable[[int, int], None]
#: The faults times the onsets times the steps of a trial. The default number of onsets keeps to
#: this, which takes some fifteen seconds. More onsets find rarer misses.
_EFFORT = 50_000
#: A step that encloses nonlinear terms costs as much as this many others.
_ENCLOSING = 3
_FEWEST_ONSETS, _MOST_ONSETS = 3, 12
#: Seconds for which a sensor stays frozen at least, so that a fast model has time to warn of it.
_FROZEN_SECONDS = 2.0
#: The share of the longest healthy stretch that a trial may take. The rest is for its onsets.
_OF_LONGEST = 0.8
_EVERYTHING = Plan()


class NoOnsetError(RecordingError):
    """The recording has no room for a trial. `baseline` is what the monitor made of it."""

    def __init__(self, model: Model, baseline: Baseline) -> None:
        seconds = (model.window + _shortest_trial(model) / _OF_LONGEST) * model.period
        cause = f"; the first alarm is at {baseline.alarms[0]:.1f} s" if baseline.alarms else ""
        super().__init__(
            f"an audit of {model.name} needs about {seconds:.2g} s on end in which the robot is "
            f"healthy and its model holds, and the recording has none{cause}"
        )
        self.baseline = baseline


def audit(
    gains: Gains,
    recording: Paths | Excerpt,
    params: Params = None,
    plan: Plan = _EVERYTHING,
    progress: Progress | None = None,
    jobs: int = 1,
) -> Audit:
    """Inject the standard faults into a healthy recording, and score the monitor on each.

    `progress` is called with the number of faults done, and their total. The result is the same
    for any number of `jobs`, which are processes.
    """
    model, replay = gains.model, Replay(gains, recording, params)
    recorded = replay.align()
    faults = list(plan.faults(find_targets(model, replay.monitor.config)))
    report = progress or (lambda done, total: None)
    report(0, len(faults))
    first, frames = _planned(recorded, plan, gains.memory)
    run = HealthyRun(gains, replay.monitor, frames, plan.start)

    before, after = steps_around(frames, run.usable)
    room = np.where(before >= model.window, after, 0)
    timing = _timing(model, room, run.baseline)
    yardstick = Yardstick(model, signals_of(recorded), timing)
    count = plan.onsets or _affordable_onsets(gains, timing.total * len(faults))
    onsets = choose_onsets(room >= timing.total, yardstick.moving()[first:], timing.judged, count)

    benches, long_benches = [], []
    for number, onset in enumerate(onsets):
        checkpoint = run.checkpoint_before(onset)
        longer = min(round(_FROZEN_SECONDS / model.period), int(room[onset]))
        made = [
            Bench(replay.monitor, checkpoint, frames[onset : onset + steps], number, yardstick)
            for steps in sorted({timing.total, max(longer, timing.total)})
        ]
        benches.append(made[0])
        long_benches.append(made[-1])
    tasks = []
    for target, kind in faults:
        own = long_benches if kind == "frozen" and target.is_sensed else benches
        tasks.append(partial(_score, model, target, kind, own, yardstick, plan))
    scores = []
    for score in results_of(tasks, jobs):
        scores.append(score)
        report(len(scores), len(faults))
    levels = zip(model.outputs, yardstick.levels.tolist(), strict=True)
    return Audit(
        model.name,
        [frames[onset].elapsed for onset in onsets],
        timing.total * model.period,
        {name: level for name, level in levels if level < math.inf},
        run.baseline,
        scores,
        replay.warnings,
    )


def _planned(recorded: Sequence[Frame], plan: Plan, memory: int) -> tuple[int, list[Frame]]:
    """The frames of the plan's seconds and of `memory` steps before, and the first one's number."""
    start = sum(frame.elapsed < plan.start for frame in recorded)
    first = max(start - memory, 0)
    frames = [frame for frame in recorded[first:] if frame.elapsed < plan.end]
    if first and frames:
        frames[0] = frames[0]._replace(reset=True, skipped=0)
    return first, frames


def _shortest_trial(model: Model) -> int:
    """In steps. The longest tests could not answer in less."""
    return max(model.window, 4)


def _timing(model: Model, room: Index, baseline: Baseline) -> Timing:
    """Trials are cut short to suit a brief flight, given the steps that each frame has room for."""
    timing, longest = Timing.of(model), int(room.max(initial=0))
    if longest >= timing.total:
        return timing
    if longest < _shortest_trial(model):
        raise NoOnsetError(model, baseline)
    return timing.within(max(int(_OF_LONGEST * longest), _shortest_trial(model)))


def _affordable_onsets(gains: Gains, steps_of_one: int) -> int:
    is_enclosing = any(mode.scaled.needs_enclosures for mode in gains.modes)
    effort = max(steps_of_one, 1) * (_ENCLOSING if is_enclosing else 1)
    return min(max(_EFFORT // effort, _FEWEST_ONSETS), _MOST_ONSETS)


def _score(
    model: Model,
    target: Target,
    kind: str,
    benches: Sequence[Bench],
    yardstick: Yardstick,
    plan: Plan,
) -> FaultScore:
    """Try one fault at each onset."""
    unit = model.units.get(target.name, "")
    units = {"offset": unit, "noise": unit, "drift": per_second(unit) or "/s"}
    score = FaultScore(target.name, target.role, kind, target.modes, units.get(kind, ""))
    if kind not in SIZED:
        score.trials = [bench.trial(target, kind, naming=plan.naming) for bench in benches]
        return score
    guess = 1.0 if kind == "scale" else yardstick.usual_size(target.readings[0].column)
    search = SmallestSize(guess, 1.0 if kind == "scale" else math.inf, plan.rungs)
    for bench in benches:
        if kind == "scale" and not bench.is_in_motion(target):
            continue
        if not search.add_onset(partial(bench.raises_alarm, target, kind)):
            score.unseen += 1
        if size := bench.size_that_matters(target, kind, guess) or search.size:
            score.trials.append(bench.trial(target, kind, size, naming=plan.naming))
    score.smallest = search.size
    return score
