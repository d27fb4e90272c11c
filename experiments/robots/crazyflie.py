"""Damaged propellers on a Crazyflie. The plain residual fits each motor's command to the climb and
the speed by least squares. Its root mean square over 3 s is held against 1.5 times the largest in
the flights that were fitted, and the motor with the largest mean is named.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Sequence
from pathlib import Path

import numpy as np

from smis_ros import Gains, load_gains
from smis_ros.arrays import Array
from smis_ros.calibration import calibrate
from smis_ros.examples import example
from smis_ros.offline.replay import Replay

Judge = Callable[[Path], "str | None"]  # a flight's fault, or None if there was no alarm
_WINDOW = 303  # samples


def monitor(gains: Gains) -> Judge:
    """The fault is the mode that is `likely` for most of the alarm."""

    def judge(flight: Path) -> str | None:
        steps = Replay(gains, flight, example("crazyflie") / "params.yaml")
        named = Counter(s.estimate.likely for s in steps if s.status in ("fault", "unexplained"))
        return str(named.most_common(1)[0][0]) if named else None

    return judge


def _refitted(healthy: Sequence[Path]) -> Judge:
    from smis_ros.design import design

    robot = example("crazyflie")
    result = calibrate(
        robot / "draft.yaml", healthy, robot / "params.yaml",
        hold_out=0, risk=1, grow=False, only_widen=True, means=[],
    )  # fmt: skip
    return monitor(design(result.model))


def _hops(flight: Path) -> list[Array]:
    """For each stretch in the air, rows of the four commands, 1, the climb and the speed."""
    table = np.genfromtxt(flight, delimiter=",", names=True)
    commands = np.column_stack([table[f"motorm{i}"] for i in (1, 2, 3, 4)]) / 65535
    rows = np.c_[commands, np.ones(len(table)), table["stateEstimateaz"], table["stateEstimatevx"]]
    flying = (table["stateEstimatez"] > 0.3) & (commands.sum(axis=1) > 1)
    parts = np.split(rows, np.flatnonzero(np.diff(flying)) + 1)[int(not flying[0]) :: 2]
    return [part for part in parts if len(part) > _WINDOW]


def _plain(healthy: Sequence[Path]) -> Judge:
    known = np.vstack([hop for flight in healthy for hop in _hops(flight)])
    weights = np.linalg.lstsq(known[:, 4:], known[:, :4], rcond=None)[0]

    def residuals(flight: Path) -> tuple[Array, Array]:
        errors = [hop[:, :4] - hop[:, 4:] @ weights for hop in _hops(flight)]
        sums = [np.cumsum(error**2, axis=0) for error in errors]
        squares = np.vstack([total[_WINDOW:] - total[:-_WINDOW] for total in sums])
        return np.sqrt(squares.max(axis=0)), np.vstack(errors).mean(axis=0)

    limits = 1.5 * np.max([residuals(flight)[0] for flight in healthy], axis=0)

    def judge(flight: Path) -> str | None:
        sizes, means = residuals(flight)
        return f"m{means.argmax() + 1}" if (sizes > limits).any() else None

    return judge


def _cells(data: Path, judge: Judge, fit: Callable[[Sequence[Path]], Judge]) -> list[str]:
    healthy = sorted(data.glob("normal_flight/*.csv"))
    cut = {flight: judge(flight) for flight in sorted(data.glob("cut_*/*.csv"))}
    results = [
        [judge(flight) is not None for flight in healthy],
        [fit([f for f in healthy if f != flight])(flight) is not None for flight in healthy],
        [fault is not None for fault in cut.values()],
        [fault == "m3" for flight, fault in cut.items() if "propeller_M3" in flight.parent.name],
    ]
    return [f"{sum(result)} of {len(result)}" for result in results]


def rows(data: Path) -> list[list[str]]:
    """This robot's part of the table."""
    data, shipped = data / "crazypad", monitor(load_gains(example("crazyflie") / "gains.yaml"))
    plain = _plain(sorted(data.glob("normal_flight/*.csv")))
    used = ["Healthy, fitted", "Healthy, each left out", "Cut, not fitted", "One cut, not fitted"]
    measures = ["Flights with an alarm", "Flights with an alarm", "Seen", "Motor named"]
    results = _cells(data, shipped, _refitted), _cells(data, plain, _plain)
    return [["`crazyflie`", *row] for row in zip(used, measures, *results, strict=True)]
