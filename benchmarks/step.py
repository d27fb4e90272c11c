"""Time the estimator's step against the IMM: python -m benchmarks.step [ROBOT ...]

A ROBOT is a shipped one, a folder that `smis init` wrote, or a size such as 32x12: a dense model
of so many modes and states.

Commands are uncertain, and one sensor message in 30 is absent at random. Each step counts, from
the first on, unless it is idle. Both sides run three times in turn, and each step takes its least
CPU time, which leaves out the machine's interruptions and keeps all of the step's own work.
"""

from __future__ import annotations

import re
import sys
import time
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from itertools import islice
from pathlib import Path
from typing import Any

import numpy as np

from benchmarks.imm import imm_step
from benchmarks.models import sized_model
from smis_ros import Estimator, Gains, load_gains
from smis_ros.arrays import Array, Mask
from smis_ros.cli.table import table
from smis_ros.design import design
from smis_ros.estimator.estimate import ALARMS
from smis_ros.examples import example, examples
from smis_ros.model.system import Model
from smis_ros.signals import load_config
from smis_ros.simulation import Scenario, Simulation

HEADER = ["IMM, µs", "mean, µs", "times faster", "99.9%, µs", "IMM steps", "longest, µs"]
_STEPS, _IMM_STEPS, _RUNS = 3000, 60, 3
_HEALTHY = Scenario(fault="sine", size=0.05, frequency=0.035)  # moves a free input: a car's driver
_REVISED = 10  # one command in so many turns out more certain than it seemed
_ABSENT, _UNCERTAIN = 1 / 30, 0.02  # the share of messages, and the most of a command's size


def gappy_samples(model: Model, gappy: Mask) -> list[tuple[Any, ...]]:
    """Simulated arguments of `Estimator.step`. The commands are those that act."""
    run = list(islice(Simulation(replace(model, delays={}), _HEALTHY), _STEPS))
    rng = np.random.default_rng(0)
    y, u = np.array([s.y for s in run]), np.array([s.u for s in run])
    y[np.outer(rng.random(_STEPS) < _ABSENT, gappy)] = np.nan
    if not model.inputs:
        return [(own,) for own in y.tolist()]
    radii = _UNCERTAIN * np.ptp(u, axis=0) * rng.random(u.shape)
    revised = zip(np.roll(u, 1, 0).tolist(), np.roll(radii / 2, 1, 0).tolist(), strict=True)
    applied = [None if (k + 1) % _REVISED else own for k, own in enumerate(revised)]
    return list(zip(y.tolist(), u.tolist(), radii.tolist(), applied, strict=True))


def timed_cells(gains: Gains, samples: Sequence[tuple[Any, ...]]) -> list[str]:
    """A row under `HEADER`."""
    own, theirs, step = [], [], Estimator(gains).step
    statuses = np.array([step(*sample).status for sample in samples])
    if np.isin(statuses, ALARMS).any():
        raise RuntimeError(f"{gains.model.name}: an alarm on healthy data")
    if (statuses == "idle").all():
        return ["idle"] * len(HEADER)
    for _ in range(_RUNS):
        step = Estimator(gains).step
        own.append(_microseconds([partial(step, *sample) for sample in samples]))
        theirs.append(_microseconds([imm_step(gains.model)] * _IMM_STEPS))
    times, imm = np.min(own, axis=0)[statuses != "idle"], np.min(theirs, axis=0).mean()
    mean, rare = times.mean(), np.quantile(times, 0.999)
    cells = f"{imm:.0f} {mean:.0f} {imm / mean:.1f} {rare:.0f} {rare / imm:.2f} {times.max():.0f}"
    return cells.split()


def _microseconds(calls: Sequence[Callable[[], Any]]) -> Array:
    marks = [time.thread_time()]
    for call in calls:
        call()
        marks.append(time.thread_time())
    return 1e6 * np.diff(marks)


def _robot(name: str) -> tuple[Gains, Mask]:
    """Its gains, and the outputs that arrive with the last one: on a TurtleBot3, the IMU's."""
    if size := re.fullmatch(r"(\d+)x(\d+)", name):
        modes, states = map(int, size.groups())
        return design(sized_model(modes, states)), np.arange(states) == 0
    folder = example(name) if name in examples() else Path(name)
    gains = load_gains(folder / "gains.yaml")
    outputs = gains.model.outputs
    sources = load_config(gains.model, folder / "params.yaml").source_of
    return gains, np.array([sources[output] == sources[outputs[-1]] for output in outputs])


def main(names: Sequence[str]) -> None:
    rows = []
    for name in names or examples():
        gains, gappy = _robot(name)
        model, samples = gains.model, gappy_samples(gains.model, gappy)
        size = f"{len(model.modes)} x {len(model.states)} x {len(model.outputs)}"
        rows.append([name, size, *timed_cells(gains, samples)])
    print(table(["robot", "modes x states x outputs", *HEADER], rows))


if __name__ == "__main__":
    main(sys.argv[1:])
