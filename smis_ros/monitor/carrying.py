"""Carry state sets from a step's instant to the stamp that it is published with."""

from __future__ import annotations

import numpy as np

from smis_ros.estimator.estimate import Sets


def carried(states: Sets, before: Sets | None, periods: float) -> Sets:
    """The sets so many periods earlier or later, if the state moves as over the last period."""
    if before is None:
        return states
    moved = abs(states.box_centres - before.box_centres) + states.half_widths + before.half_widths
    moved *= abs(periods)
    radii = states.radii + np.hypot.reduce(moved, axis=1, initial=0.0)
    return states._replace(radii=radii, half_widths=states.half_widths + moved)
