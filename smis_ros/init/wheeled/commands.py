"""Find the commands that the base obeys: a Twist, or a speed beside a steering angle."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Sequence
from dataclasses import replace

import numpy as np

from smis_ros.init.tracks import Track
from smis_ros.init.wheeled.fitting import fit
from smis_ros.init.wheeled.inventory import Inventory
from smis_ros.init.wheeled.motion import Motion, turns
from smis_ros.init.wheeled.series import SIDEWAYS, SPEED, STEP, TURN, Nature, Reading, Series
from smis_ros.init.wheeled.speeds import Match, matches

SIGNALS = {SPEED: "linear_cmd", SIDEWAYS: "sideways_cmd", TURN: "angular_cmd"}
WATCHDOG = 0.5  # seconds after which most bases drop a command
_LOOSEST = 0.6  # of a command's variance; limits and slow motors leave much
_LEAD = 0.1  # seconds by which a series of unknown nature must lead the motion to be its command
_TIE = 0.01  # of the mean square; topics that differ by less carry the same commands


def command_series(inventory: Inventory, motion: Motion, used: Collection[Series]) -> list[Series]:
    """The commands, and what leads the motion as one would. Each holds, or soon drops to zero."""
    axes, found = list(motion.axes.values()), []
    for one in inventory.series:
        may_lead = one.nature is Nature.UNKNOWN and one not in used
        lead = STEP if one.axis else _LEAD
        if one.nature is Nature.COMMAND or (may_lead and fit(one.values, axes).delay <= -lead):
            options = [inventory.grid.commanded(one.track, 0.0, t) for t in (np.inf, WATCHDOG)]
            values = min(options, key=lambda values: fit(values, axes).error)
            found.append(replace(one, values=values, nature=Nature.COMMAND))
    return found


def find_twist(
    series: Sequence[Series], motion: Motion, inventory: Inventory
) -> dict[str, Reading]:
    """By axis, from the topic that the motion follows best; of equals, the last in the chain."""
    by_source: dict[str, dict[str, Match]] = defaultdict(dict)
    if inventory.pins.leaves_out(SIGNALS[SPEED], "speed_cmd"):
        return {}
    for axis in motion.axes:
        if inventory.pins.leaves_out(SIGNALS[axis]) or (axis == TURN and not turns(motion)):
            continue
        roles = ("", SIGNALS[axis], "speed_cmd" if axis == SPEED else "")
        for match in matches([one for one in series if one.role in roles], motion, axis, _LOOSEST):
            by_source[match.series.field.source].setdefault(axis, match)
    if not by_source:
        return {}

    def misfit(found: dict[str, Match]) -> float:
        """An axis that it lacks counts as wholly unexplained, and so does a time."""
        pinned = sum(bool(match.series.role) for match in found.values())
        explained = (_covered(match, motion) * (1 - match.fit.error**2) for match in found.values())
        return -sum(explained) - 10 * pinned

    best, *others = sorted(by_source.values(), key=misfit)
    for other in others:
        axis = next(iter(best))
        tied = misfit(other) < misfit(best) + _TIE and axis in other
        if tied and _trails(other[axis].series.track, best[axis].series.track):
            best = other
    return {axis: match.reading() for axis, match in best.items()}


def _covered(match: Match, motion: Motion) -> float:
    """The share of the motion's mean square for which there is a command."""
    squares = np.nan_to_num(motion.axes[match.axis]) ** 2
    return float(squares[np.isfinite(match.series.values)].sum() / squares.sum())


def _trails(one: Track, other: Track) -> bool:
    """Whether its changes mostly come just after the nearest ones of the other."""
    lags = []
    for runs in zip(one.runs, other.runs, strict=True):
        own, others = (times[1:][np.diff(values) != 0] for times, values in runs)
        if len(own) and len(others):
            nearest = np.searchsorted((others[1:] + others[:-1]) / 2, own)
            lags += (own - others[nearest]).tolist()
    return bool(lags) and float(np.median(lags)) > 0
