"""Carry state sets from a step's instant to the stamp that it is published with."""

from __future__ import annotations

import math
from functools import cached_property

import numpy as np

from smis_ros.arrays import Array
from smis_ros.estimator.estimate import Bounds, Estimate, Sets
from smis_ros.model.system import Model
from smis_ros.signals import Frame


class Carrier:
    """Remembers the last frame with its sets."""

    def __init__(self, model: Model) -> None:
        self._per_input = np.max([abs(mode.B) for mode in model.modes], axis=0)
        self._before: tuple[Bounds, Frame] | None = None

    def carry(self, estimate: Estimate, frame: Frame) -> Estimate:
        """The estimate at the frame's stamp. Call this for every frame."""
        last, self._before = self._before, (estimate.bounds, frame)
        if not frame.lead or last is None:
            return estimate
        return estimate._replace(bounds=_Carried(last, self._before, self._per_input))


class _Carried:
    """The state moves as it did over the last period, plus what a new command does::

    moved = |lead| · (|x − x before| + |B| · |u − u before|)
    """

    def __init__(
        self, last: tuple[Bounds, Frame], now: tuple[Bounds, Frame], per_input: Array
    ) -> None:
        self._last, self._now, self._per_input = last, now, per_input

    @property
    def inputs(self) -> Sets:
        return self._now[0].inputs

    @cached_property
    def states(self) -> Sets:
        (last, earlier), (now, frame) = self._last, self._now
        before, states = last.states, now.states
        moved = abs(states.box_centres - before.box_centres)
        moved += states.half_widths
        moved += before.half_widths
        if frame.u != earlier.u or frame.u_radius:
            moved += self._per_input @ _swings(earlier, frame)
        moved *= abs(frame.lead)
        radii = states.radii + np.hypot.reduce(moved, axis=1, initial=0.0)
        return states._replace(radii=radii, half_widths=states.half_widths + moved)


def _swings(earlier: Frame, frame: Frame) -> list[float]:
    """What an unknown input does shows in the states alone, as a fault's effect does."""
    exact = [0.0] * len(frame.u)
    rows = zip(frame.u, earlier.u, frame.u_radius or exact, earlier.u_radius or exact, strict=True)
    swings = [abs(new - old) + radius + old_radius for new, old, radius, old_radius in rows]
    return [swing if math.isfinite(swing) else 0.0 for swing in swings]
