"""Run the monitor through every stream defect and many changes of mode, and check its promise.

python -m benchmarks.soak --steps 1000000 --seed 0
"""

from __future__ import annotations

import argparse
import math
import resource
import sys
import time
from collections import Counter
from dataclasses import dataclass, field

from benchmarks.soak_robot import PARAMS, Robot, Truth, model_text
from smis_ros.design import design
from smis_ros.gains import Gains
from smis_ros.model import parse_model
from smis_ros.monitor import Monitor, Step
from smis_ros.signals import build_config

MOST_GROWTH = 2.0  # MB between the first fifth of the run and its end


@dataclass
class Tally:
    """What was seen. `memory` is the peak resident size in MB, at each fifth of the run."""

    steps: int = 0
    checked: int = 0
    bounded: int = 0
    statuses: Counter[str] = field(default_factory=Counter)
    problems: Counter[str] = field(default_factory=Counter)
    broken: list[str] = field(default_factory=list)
    memory: list[float] = field(default_factory=list)
    changes: int = 0


class Judge:
    """A mode that has been true for `horizon` steps with data is in the set.

    If it is in the set after `memory` such steps, its sets hold the truth.
    """

    def __init__(self, gains: Gains, tally: Tally) -> None:
        self._horizon, self._memory, self._tally = gains.horizon, gains.memory, tally
        self._index = {mode.name: q for q, mode in enumerate(gains.model.modes)}
        self._spell, self._lasted = 0, gains.horizon

    def judge(self, step: Step, truth: Truth | None, defect: str) -> None:
        tally = self._tally
        tally.steps += 1
        tally.statuses[step.status] += 1
        if step.status == "stale":
            return
        if truth is None:
            tally.broken.append(f"step {tally.steps}, {defect}: no sample has this stamp")
            return
        if truth.spell != self._spell:
            self._spell, self._lasted = truth.spell, 0
        self._lasted += 1
        readmitted = self._lasted > self._memory and truth.mode in step.estimate.compatible
        if readmitted or self._lasted > self._horizon:
            tally.checked += 1
            if cause := self._breach(step, truth):
                tally.broken.append(f"step {tally.steps}, {defect}, {truth.mode}: {cause}")

    def _breach(self, step: Step, truth: Truth) -> str:
        q, states = self._index[truth.mode], step.estimate.states
        if truth.mode not in step.estimate.compatible:
            return f"eliminated by {step.estimate.eliminated[truth.mode]}"
        self._tally.bounded += math.isfinite(states.radii[q])
        if not math.dist(states.centres[q], truth.state) <= states.radii[q]:
            return "the state is outside its ball"
        if not (abs(states.box_centres[q] - truth.state) <= states.half_widths[q]).all():
            return "the state is outside its box"
        return ""


def soak(gains: Gains, steps: int, seed: int) -> Tally:
    """Run until the monitor has given so many steps."""
    monitor = Monitor(gains, build_config(gains.model, PARAMS))
    robot, tally = Robot(seed), Tally()
    judge = Judge(gains, tally)
    for made in robot.feed(monitor):
        for step in made:
            judge.judge(step, robot.truth.get(step.stamp_ns), robot.defect)
        tally.problems.update(problem.kind for problem in monitor.take_news())
        if tally.steps >= steps * (len(tally.memory) + 1) // 5:
            tally.memory.append(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024)
        if tally.steps >= steps:
            break
    tally.changes = robot.plant.spell
    return tally


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--steps", type=int, default=1_000_000)
    parser.add_argument("--seed", type=int, default=0)
    arguments = parser.parse_args()
    gains, start = design(parse_model(model_text())), time.perf_counter()
    tally = soak(gains, arguments.steps, arguments.seed)
    print(f"{tally.steps} steps in {time.perf_counter() - start:.0f} s: {dict(tally.statuses)}")
    print(f"{tally.changes} changes of mode; problems reported: {dict(tally.problems)}")
    print(f"The promise applied at {tally.checked} steps, {tally.bounded} with a bounded state.")
    print(f"It was broken at {len(tally.broken)}.", *tally.broken[:10], sep="\n  ")
    print("Peak memory at each fifth, MB:", ", ".join(f"{size:.1f}" for size in tally.memory))
    return int(bool(tally.broken) or tally.memory[-1] - tally.memory[0] > MOST_GROWTH)


if __name__ == "__main__":
    sys.exit(main())
