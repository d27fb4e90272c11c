"""Run the monitor through every stream defect and many changes of mode, and check its promises.

python -m benchmarks.soak --steps 1000000 --seed 0
"""

from __future__ import annotations

import argparse
import math
import resource
import sys
import time
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field

from benchmarks.soak_network import DEFECTS, PARAMS, Robot
from benchmarks.soak_plant import FAULTS, PERIOD, Spell, model_text
from smis_ros.analysis import analyze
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
    certain: int = 0
    statuses: Counter[str] = field(default_factory=Counter)
    problems: Counter[str] = field(default_factory=Counter)
    broken: list[str] = field(default_factory=list)
    memory: list[float] = field(default_factory=list)
    changes: int = 0


class Judge:
    """A mode that has been true for `horizon` steps with data is in the set.

    If it is in the set after `memory` such steps, its sets hold the truth. A bias above its
    certain size is an alarm once it has been watched for `memory` steps in a row.
    """

    def __init__(self, gains: Gains, robot: Robot, tally: Tally) -> None:
        self._horizon, self._memory = gains.horizon, gains.memory
        self._robot, self._tally = robot, tally
        self._index = {mode.name: q for q, mode in enumerate(gains.model.modes)}
        found = analyze(gains)["faults"]
        sizes = {mode: found[mode]["inputs"][signal] for mode, signal in FAULTS.items()}
        self._certain = {mode: max(own["size"], own["lasting"]) for mode, own in sizes.items()}
        self._spell, self._lasted, self._missed = 0, gains.horizon, 0

    def judge(self, step: Step) -> None:
        tally, robot = self._tally, self._robot
        tally.steps += 1
        tally.statuses[step.status] += 1
        if step.status == "stale":
            self._missed = 0
            return
        place, time = f"step {tally.steps}, {robot.defect}", robot.true_time(step.stamp_ns)
        if time is None:
            tally.broken.append(f"{place}: its stamp is no time of the plant")
            return
        spell = robot.plant.period(time).spell
        if spell.number != self._spell:
            self._spell, self._lasted, self._missed = spell.number, 0, 0
        self._lasted += 1
        if robot.plant.period(time + 2 * PERIOD).spell != spell:
            return  # The step may be read from a sample after the change.
        for cause in (self._breach(step, spell.mode, time), self._miss(step, spell)):
            if cause:
                tally.broken.append(f"{place}, {spell.mode}: {cause}")

    def _breach(self, step: Step, mode: str, time: int) -> str:
        q, states = self._index[mode], step.estimate.states
        compatible = mode in step.estimate.compatible
        if self._lasted <= (self._memory if compatible else self._horizon):
            return ""
        self._tally.checked += 1
        if not compatible:
            return f"eliminated by {step.estimate.eliminated[mode]}"
        self._tally.bounded += math.isfinite(states.radii[q])
        state = self._robot.plant.speeds(time)
        if not math.dist(states.centres[q], state) <= states.radii[q]:
            return "the state is outside its ball"
        if not (abs(states.box_centres[q] - state) <= states.half_widths[q]).all():
            return "the state is outside its box"
        return ""

    def _miss(self, step: Step, spell: Spell) -> str:
        if spell.stuck or abs(spell.size) <= self._certain.get(spell.mode, math.inf):
            return ""
        self._tally.certain += 1
        unseen = step.status == "ok" and spell.mode not in step.estimate.unwatched
        self._missed = self._missed + 1 if unseen else 0
        return f"a bias of {spell.size:.2f} is missed" if self._missed > self._memory else ""


def soak(gains: Gains, steps: int, seed: int, defects: Sequence[str] = DEFECTS) -> Tally:
    """Run until the monitor has given so many steps."""
    monitor = Monitor(gains, build_config(gains.model, PARAMS))
    robot, tally = Robot(seed, defects), Tally()
    judge = Judge(gains, robot, tally)
    for made in robot.feed(monitor):
        for step in made:
            judge.judge(step)
        tally.problems.update(problem.kind for problem in monitor.take_news())
        if tally.steps >= steps * (len(tally.memory) + 1) // 5:
            tally.memory.append(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024)
        if tally.steps >= steps:
            break
    tally.changes = robot.plant.spell.number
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
    print(f"A fault above its certain size was present at {tally.certain}.")
    print(f"A promise was broken at {len(tally.broken)}.", *tally.broken[:10], sep="\n  ")
    print("Peak memory at each fifth, MB:", ", ".join(f"{size:.1f}" for size in tally.memory))
    return int(bool(tally.broken) or tally.memory[-1] - tally.memory[0] > MOST_GROWTH)


if __name__ == "__main__":
    sys.exit(main())
