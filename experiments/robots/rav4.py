"""A wheel speed that is 1% off on a RAV4. The plain residual is each axle's difference less the
gyro's share. Its mean over 0.45 s is held against 1.5 times the largest in the stretch fitted.

Each wheel in turn gets an error for 1 s in every 3, too high and too low by turns.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from pathlib import Path

import numpy as np

from smis_ros import Gains, load_gains
from smis_ros.arrays import Array, Mask
from smis_ros.calibration import Excerpt, calibrate
from smis_ros.examples import example
from smis_ros.offline.injection import Injector, parse_fault
from smis_ros.offline.replay import Replay

WHEELS = ("front_left", "front_right", "rear_left", "rear_right")
ONSETS = np.arange(1.0, 59.0, 3.0)
# From the faulty wheel, or None, to times and whether there is an alarm at each.
Judge = Callable[["str | None"], tuple[Array, Mask]]
_SCALES = np.resize([1.01, 0.99], len(ONSETS))
_MINUTE, _HALVES = (0.0, 60.0), ((0.0, 30.0), (30.0, 60.0))
_TRACK, _WINDOW = 1.6, 37  # m, and samples


def monitor(gains: Gains, data: Path) -> Judge:
    """`data` is the folder of the segment."""

    def judge(wheel: str | None) -> tuple[Array, Mask]:
        texts = (f"{wheel}:scale={k}@{t}..{t + 1}" for t, k in zip(ONSETS, _SCALES, strict=True))
        injector = Injector([parse_fault(text) for text in texts if wheel], gains.model)
        files, params = sorted(data.glob("*.csv")), example("rav4") / "params.yaml"
        steps = list(Replay(gains, files, params, injector))
        alarms = np.isin([step.status for step in steps], ["fault", "unexplained"])
        return np.array([step.elapsed for step in steps]), alarms

    return judge


def delays(judge: Judge, wheels: Sequence[str] = WHEELS) -> Array:
    """By wheel and onset, the seconds until an alarm begins; infinite if none does in 1 s."""
    found = []
    for times, alarms in map(judge, wheels):
        waits = times[1:][alarms[1:] & ~alarms[:-1]] - ONSETS[:, None]
        found.append(np.min(waits, axis=1, where=(waits >= 0) & (waits <= 1), initial=np.inf))
    return np.array(found)


def _refitted(data: Path, span: tuple[float, float]) -> Judge:
    from smis_ros.design import design

    robot, excerpt = example("rav4"), Excerpt(sorted(data.glob("*.csv")), [span])
    result = calibrate(
        robot / "draft.yaml", [excerpt], robot / "params.yaml",
        hold_out=0, risk=1, margin=0, keep_all=True, grow=False, only_widen=True, means=[],
    )  # fmt: skip
    return monitor(design(result.model), data)


def _plain(data: Path, span: tuple[float, float]) -> Judge:
    wheels, gyro = (
        np.loadtxt(data / name, delimiter=",", skiprows=1) for name in ("wheels.csv", "gyro.csv")
    )
    times, turn = wheels[:, 0] - gyro[0, 0], -np.interp(wheels[:, 0], gyro[:, 0], gyro[:, 3])

    def residuals(wheel: str | None) -> Array:
        speeds = wheels[:, 1:].copy()
        for onset, scale in zip(ONSETS, _SCALES, strict=True) if wheel else ():
            speeds[(onset <= times) & (times < onset + 1), WHEELS.index(wheel)] *= scale
        sums = np.cumsum(speeds[:, 1::2] - speeds[:, ::2] - _TRACK * turn[:, None], axis=0)
        return np.asarray(np.abs(sums[_WINDOW:] - sums[:-_WINDOW]))

    ends = times[_WINDOW:]
    limits = 1.5 * residuals(None)[(span[0] <= ends) & (ends < span[1])].max(axis=0)
    return lambda wheel: (ends, (residuals(wheel) > limits).any(axis=1))


def _cells(*trials: tuple[Judge, tuple[float, float]]) -> list[str]:
    """Each judge is scored on its span."""
    false_alarms, waits = 0, []
    for judge, (start, end) in trials:
        times, alarms = judge(None)
        false_alarms += (np.diff(np.r_[0, alarms[(start <= times) & (times < end)]]) > 0).sum()
        waits += delays(judge)[:, (start <= ONSETS) & (end > ONSETS)].ravel().tolist()
    prompt = sum(wait <= 0.5 + 1e-6 for wait in waits)
    return [str(false_alarms), f"{prompt} of {len(waits)}, median {np.median(waits):.2f} s"]


def rows(data: Path) -> list[list[str]]:
    """This robot's part of the table."""
    data = data / "comma2k19"
    shipped = monitor(load_gains(example("rav4") / "gains.yaml"), data)
    results = [
        _cells((whole, _MINUTE))
        + _cells(*((fit(data, one), other) for one, other in (_HALVES, _HALVES[::-1])))
        for whole, fit in ((shipped, _refitted), (_plain(data, _MINUTE), _plain))
    ]
    used = ["The minute, fitted"] * 2 + ["Each half, left out"] * 2
    measures = ["False alarms", "1% seen within 0.5 s"] * 2
    return [["`rav4`", *row] for row in zip(used, measures, *results, strict=True)]
