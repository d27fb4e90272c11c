"""Measure how a base responds: ``lag · x' = gain · sat(command(t − delay), limit) − x``."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import product

import numpy as np

from smis_ros.arrays import Array
from smis_ros.calibration.fading import faded_sums
from smis_ros.init.tracks import Grid
from smis_ros.init.wheeled.fitting import moving_mean, size, top
from smis_ros.init.wheeled.series import SPEED, STEP, TURN, Reading
from smis_ros.init.wheeled.wheel_limit import WheelLimit

_DELAYS = (0.0, 0.025, 0.05, 0.075, 0.1, 0.15, 0.2, 0.25, 0.3, 0.4, 0.5, 0.65, 0.8, 1.0)
_LAGS = (0.01, 0.03, 0.05, 0.075, 0.1, 0.15, 0.2, 0.25, 0.33, 0.4, 0.5, 0.65, 0.85, 1.1, 1.5, 2.2)
_TIMEOUTS = (0.1, 0.2, 0.25, 0.3, 0.4, 0.5, 0.6, 0.75, 1.0, 1.5, 2.0, 3.0)
_CLEARLY = 0.8  # a watchdog or wheel limit must bring the squared error below this share
_BEATS, _STREAM = 2, 0.25  # it is longer than two beats of a stream that comes every 0.25 s or less
# A base may have a limit if its top speed stays below this share of its command for so many
# seconds; and is taken to have one if that leaves at most this many times the squared error.
_LIMITED, _HELD_BACK, _AS_WELL = 0.9, 2.0, 1.02
_MOST_ROWS = 1000  # that a gain is taken from; more cost time and add little
_STEADY = 1.0  # seconds for which a command must hold to show whether it is obeyed


@dataclass(frozen=True, eq=False)
class Loop:
    """A command, and the motion that follows it.

    Attributes:
        factor: What the command is multiplied by to ask for that motion, as a speed is for a turn.
        limited: From a delay and a timeout, what a limit that binds several commands leaves of it.
        weight: Brings its error to the same unit as those of the loops that it is fitted with.
    """

    command: Reading
    motion: Array
    weight: float = 1.0
    factor: Array | float = 1.0
    limited: Callable[[float, float], Array] | None = None

    def asked(self, grid: Grid, response: Response) -> Array:
        """The command that is in force."""
        if self.limited:
            return self.limited(response.delay, response.timeout)
        return held(self.command, grid, response.delay, response.timeout)


@dataclass(frozen=True)
class Response:
    """One timing for several loops, and a gain and a limit for each.

    Attributes:
        timeout: The seconds of silence after which the base was seen to stop; else infinite.
    """

    delay: float
    lag: float
    timeout: float
    gains: Sequence[float]
    limits: Sequence[float]

    def pull(self, period: float) -> float:
        """The share of the way to a command that the motion goes in one period."""
        return 1 - math.exp(-period / self.lag)


def measure_response(
    loops: Sequence[Loop], grid: Grid, delay: float | None, lag: float | None
) -> Response:
    """Search one value at a time. A `delay` or `lag` that is given stays."""

    def error(trial: Response) -> float:
        return sum(
            _fitted(loop, limit, trial, grid)[1]
            for loop, limit in zip(loops, trial.limits, strict=True)
        )

    def if_clearly_better(present: Response, trials: Sequence[Response]) -> Response:
        best = min(trials, key=error)
        return best if error(best) < _CLEARLY * error(present) else present

    beat = max(float(np.median(loop.command.main.track.intervals)) for loop in loops)
    timeouts = [t for t in _TIMEOUTS if t > _BEATS * beat or beat > _STREAM]
    found = Response(0.1, 0.15, math.inf, (), [math.inf] * len(loops))
    found = if_clearly_better(found, [replace(found, timeout=t) for t in timeouts])
    timings = product(_DELAYS if delay is None else [delay], _LAGS if lag is None else [lag])
    found = min((replace(found, delay=one, lag=other) for one, other in timings), key=error)
    watchdogs = [replace(found, timeout=t) for t in timeouts]
    found = if_clearly_better(replace(found, timeout=math.inf), watchdogs)
    for place, loop in enumerate(loops):
        fastest = _plateau(loop.motion)
        unlimited = lagged(loop.asked(grid, found), found.lag)
        seconds_beyond = STEP * np.sum(_LIMITED * np.abs(unlimited) > fastest)
        if np.isscalar(loop.factor) and seconds_beyond > _HELD_BACK + 2 * found.lag:
            limits = [fastest if at == place else old for at, old in enumerate(found.limits)]
            # Keys ask for one speed, which fits a gain as well. A speed loop has no such gain.
            if error(limited := replace(found, limits=limits)) < _AS_WELL * error(found):
                found = limited
    gains = [
        _fitted(loop, limit, found, grid)[0]
        for loop, limit in zip(loops, found.limits, strict=True)
    ]
    return replace(found, gains=gains)


def measure_wheel_limit(
    loops: Mapping[str, Loop], responses: Mapping[str, Response], arms: Sequence[float], grid: Grid
) -> WheelLimit | None:
    """One that explains the speed and the turn clearly better than their own limits do."""
    speed, turn = loops[SPEED], loops[TURN]

    def error(limit: WheelLimit | None) -> float:
        total = 0.0
        for axis, loop in with_limit(loops, limit, grid).items():
            own = math.inf if limit else responses[axis].limits[0]
            total += (
                _fitted(loop, own, responses[axis], grid)[1]
                / (loop.weight * size(loop.motion)) ** 2
            )
        return total

    v, w = (np.abs(loops[axis].asked(grid, responses[axis])) for axis in (SPEED, TURN))
    limits = []
    for arm in arms:
        most = _plateau(np.abs(speed.motion) + arm * np.abs(turn.motion))
        is_beyond = (_LIMITED * (v + arm * w) > most) & (arm * w > (1 - _LIMITED) * most)
        if STEP * is_beyond.sum() > _HELD_BACK + 2 * responses[SPEED].lag:
            limits += [WheelLimit(arm, most, keeps_curve) for keeps_curve in (True, False)]
    best = min(limits, key=error, default=None)
    return best if best and error(best) < _CLEARLY * error(None) else None


def with_limit(loops: Mapping[str, Loop], limit: WheelLimit | None, grid: Grid) -> dict[str, Loop]:
    """The loops by axis, with the limit between their commands and their motion."""
    if limit is None:
        return dict(loops)

    def limited(axis: str, delay: float, timeout: float) -> Array:
        v, w = (held(loops[own].command, grid, delay, timeout) for own in (SPEED, TURN))
        return limit.applied(v, w)[axis]

    return {axis: replace(loop, limited=partial(limited, axis)) for axis, loop in loops.items()}


def held(command: Reading, grid: Grid, delay: float, timeout: float) -> Array:
    """The command that is in force, on the grid."""
    parts = (factor * grid.commanded(one.track, delay, timeout) for one, factor in command.terms)
    return np.asarray(sum(parts) - command.zero)


def least_obeyed(asked: Array, motion: Array) -> float:
    """The size below which no steady command was seen to be obeyed, as in a dead band."""
    mean = moving_mean(asked, _STEADY)
    steady = (moving_mean(np.abs(asked - mean), _STEADY) < 0.1 * np.abs(mean)) & np.isfinite(motion)
    sizes, shares = np.abs(mean[steady]), moving_mean(motion, 0.3)[steady] / mean[steady]
    ceiling = top(asked) / 3
    ignored = sizes[(shares < 0.5) & (sizes < ceiling)]
    obeyed = sizes[(shares > 0.7) & (sizes > ignored.max(initial=0.0))]
    return float(min(obeyed.min(initial=ceiling), ceiling))


def _plateau(motion: Array) -> float:
    """The top speed without an overshoot."""
    sizes = np.abs(moving_mean(motion, 0.5))
    return float(np.median(sizes[sizes >= 0.85 * np.nanmax(sizes)]))


def _fitted(loop: Loop, limit: float, response: Response, grid: Grid) -> tuple[float, float]:
    """The usual gain, which a stall moves little, and the mean square that it leaves."""
    asked = np.clip(loop.asked(grid, response), -limit, limit)
    expected = lagged(asked * loop.factor, response.lag)
    rows = np.isfinite(expected) & np.isfinite(loop.motion)
    x, y = expected[rows], loop.motion[rows]
    if not x.any():
        return 1.0, math.inf
    gain = _median_ratio(x, y)
    return gain, loop.weight**2 * float(np.mean((y - gain * x) ** 2))


def _median_ratio(x: Array, y: Array) -> float:
    """Of ``y / x``, with each row weighted by ``|x|``."""
    rows = np.flatnonzero(np.abs(x) > 0.01 * np.abs(x).max())
    rows = rows[:: max(len(rows) // _MOST_ROWS, 1)]
    ratios = y[rows] / x[rows]
    order = np.argsort(ratios)
    weights = np.cumsum(np.abs(x[rows])[order])
    return float(ratios[order[np.searchsorted(weights, weights[-1] / 2)]])


def lagged(values: Array, lag: float) -> Array:
    """The mean over each row of a first-order lag's response to these means."""
    keep, absent = math.exp(-STEP / lag), np.isnan(values)
    known = np.where(absent, 0.0, values)
    ends = (1 - keep) * faded_sums(known, keep)
    return np.where(absent, np.nan, known - np.diff(ends, prepend=0.0) * lag / STEP)
