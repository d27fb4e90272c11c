"""The directions along which each fault mode has a size."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from smis_ros.arrays import Array, Mask
from smis_ros.gains.bundle import Gains
from smis_ros.gains.faults import equation_difference
from smis_ros.gains.scaling import ScaledMode
from smis_ros.model.noise import Noise
from smis_ros.model.system import Mode


class Direction(NamedTuple):
    """A fault of size `d` adds ``d · on_state`` to the next state and ``d · on_output`` to `y`.

    Attributes:
        mode: The number of its fault mode.
        unknown: The number of its unknown input in that mode; None if the mode has none of its
            own. Such a mode has a direction for each noise that it widens and each equation that
            it changes.
    """

    mode: int
    unknown: int | None
    on_state: Array
    on_output: Array


def fault_directions(gains: Gains) -> list[Direction]:
    """Those of all fault modes, in order. An input that the nominal mode has too is no fault."""
    modes = gains.model.modes
    base = next((q for q, mode in enumerate(modes) if mode.nominal), 0)
    usual = _inputs(modes[base]) if modes[base].nominal else []
    n, found = len(gains.model.states), []
    for q, mode in enumerate(modes):
        if mode.nominal:
            continue
        own = [(j, column) for j, column in enumerate(_inputs(mode)) if column not in usual]
        changes = [] if own else [(None, c) for c in _changes(gains.modes[base].scaled, mode)]
        found += [Direction(q, j, np.array(c[:n]), np.array(c[n:])) for j, c in (*own, *changes)]
    return found


def _inputs(mode: Mode) -> list[list[float]]:
    return list(np.vstack([mode.G, mode.H]).T.tolist())


def _changes(base: ScaledMode, other: Mode) -> list[list[float]]:
    """A changed equation is measured in the units of the state or output that it moves most."""
    n, outputs = len(other.A), len(other.C)
    process, measurement = wider_channels(base.mode, other)
    columns = [
        *np.vstack([other.W, np.zeros((outputs, other.W.shape[1]))]).T[process],
        *np.eye(n + outputs)[n:][measurement],
    ]
    scales = np.r_[base.state_scale, base.output_scale]
    for column in equation_difference(base.mode, other).T:
        if column.any():
            columns.append(column / column[np.abs(column / scales).argmax()])
    return [list(column) for column in dict.fromkeys(tuple(c) for c in columns if c.any())]


def wider_channels(mode: Mode, other: Mode) -> tuple[Mask, Mask]:
    """The channels of `w` and of `v` on which `other` allows more than `mode` does."""
    process = _wider(other.process, mode.process) | (not np.array_equal(other.W, mode.W))
    return process, _wider(other.measurement, mode.measurement)


def _wider(noise: Noise, than: Noise) -> Mask:
    """The channels on which `noise` may do what the other may not."""
    if len(noise.peak) != len(than.peak):
        return np.ones(len(noise.peak), dtype=bool)
    wider: Mask = (noise.peak > than.peak) | (than.ball and not noise.ball)
    if than.offsets:  # what is steady in the one may vary in the other
        wider |= noise.without_offsets().peak > than.without_offsets().peak
    for mean in than.means:
        own = [m.bound for m in noise.means if (m.channel, m.steps) == (mean.channel, mean.steps)]
        wider[mean.channel] |= min([*own, noise.peak[mean.channel]]) > mean.bound
    for scale in noise.scales:
        same = [s for s in than.scales if (s.channel, s.signal) == (scale.channel, scale.signal)]
        wider[scale.channel] |= scale.factor > sum(s.factor for s in same)
    return wider
