"""Touches on a Franka Panda. The plain residual is its own estimate of the external torques,
less their values at the start, against 1.5 times the largest in the stretches calibrated on.
"""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np

from smis_ros import load_gains
from smis_ros.arrays import Array, Mask
from smis_ros.examples import example
from smis_ros.offline.replay import Replay

_SLACK = 0.3  # s, by which the labels' edges may be off
_TARE = 50  # samples


class Touches(NamedTuple):
    """A recording, and the start and end of each labelled touch."""

    path: Path
    times: Array
    torques: Array
    spans: Array

    @property
    def quiet_ends(self) -> list[tuple[float, float]]:
        """The seconds before the first touch, and those after the last."""
        first, last = float(self.spans.min()) - _SLACK, float(self.spans.max()) + _SLACK
        return [(0.0, round(first, 2)), (round(last, 2), np.inf)]

    def is_quiet(self, times: Array) -> Mask:
        (_, first), (last, _) = self.quiet_ends
        return (times < first) | (times > last)


class Score(NamedTuple):
    """For each touch whether it was seen, and for each pause whether the alarm cleared."""

    seen: list[bool]
    cleared: list[bool]
    false_alarms: int


def read(path: Path) -> Touches:
    """One CSV file of the data set."""
    table = np.genfromtxt(path, delimiter=",", names=True)
    times = table["time"] - table["time"][0]
    torques = np.column_stack([table[f"tau_ext{i}"] for i in range(7)])
    edges = np.flatnonzero(np.diff(np.r_[0, table["label"][:-1], 0]))
    return Touches(path, times, torques, times[edges].reshape(-1, 2))


def score(touches: Touches, times: Array, alarm: Mask, clear: Mask) -> Score:
    """A false alarm is one in the quiet stretches before the first touch and after the last."""
    edges = np.searchsorted(times, touches.spans.ravel())
    false = alarm & touches.is_quiet(times)
    return Score(
        [bool(part.any()) for part in np.split(alarm, edges)[1::2]],
        [bool(part.any()) for part in np.split(clear, edges)[2:-1:2]],
        int((np.diff(np.r_[0, false]) > 0).sum()),
    )


def monitored(touches: Touches) -> Score:
    """With the shipped gains."""
    robot = example("panda")
    steps = list(Replay(load_gains(robot / "gains.yaml"), touches.path, robot / "params.yaml"))
    times, status = np.array([s.time for s in steps]), np.array([s.status for s in steps])
    return score(touches, times, np.isin(status, ["fault", "unexplained"]), status == "ok")


def _plain(files: Sequence[Touches]) -> list[Score]:
    sizes = [np.abs(file.torques - file.torques[:_TARE].mean(axis=0)) for file in files]
    quiet = [size[file.is_quiet(file.times)] for size, file in zip(sizes, files, strict=True)]
    alarms = [(size > 1.5 * np.vstack(quiet).max(axis=0)).any(axis=1) for size in sizes]
    return [score(f, f.times, alarm, ~alarm) for f, alarm in zip(files, alarms, strict=True)]


def _cells(scores: Sequence[Score]) -> list[str]:
    seen, cleared = ([one for s in scores for one in s[k]] for k in (0, 1))
    false_alarms = sum(s.false_alarms for s in scores)
    return [f"{sum(seen)} of {len(seen)}", f"{sum(cleared)} of {len(cleared)}", str(false_alarms)]


def rows(data: Path) -> list[list[str]]:
    """This robot's part of the table."""
    files = [read(path) for path in sorted((data / "franka_contacts").glob("*.csv"))]
    used = ["Touches, not fitted", "Pauses, not fitted", "Quiet ends, fitted"]
    measures = ["Seen", "Alarm cleared", "False alarms"]
    results = _cells([monitored(file) for file in files]), _cells(_plain(files))
    return [["`panda`", *row] for row in zip(used, measures, *results, strict=True)]
