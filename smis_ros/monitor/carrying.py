"""Carry state sets from a step's instant to the stamp that it is published with."""

from __future__ import annotations

import math

import numpy as np

from smis_ros.estimator.estimate import Sets
from smis_ros.model.system import Model
from smis_ros.signals import Frame


class Carrier:
    """The state moves as it did over the last period, plus what a new command does::

    moved = |lead| · (|x − x before| + |B| · |u − u before|)
    """

    def __init__(self, model: Model) -> None:
        self._per_input = np.max([abs(mode.B) for mode in model.modes], axis=0)
        self._before: tuple[Sets, Frame] | None = None

    def carry(self, states: Sets, frame: Frame) -> Sets:
        """The sets at the frame's stamp. Call this for every frame."""
        last, self._before = self._before, (states, frame)
        if not frame.lead or last is None:
            return states
        before, earlier = last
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
