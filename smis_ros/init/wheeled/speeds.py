"""Find series that show one of the body's speeds alone: forward, sideways or turning."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

from smis_ros.init.wheeled.fitting import Fit, fit, size, snapped
from smis_ros.init.wheeled.motion import Motion
from smis_ros.init.wheeled.series import TURN, Reading, Series

DEGREE = 0.017453292519943295
# The most that another speed may add to a series, over what its own does. It allows for a sensor
# that is mounted off the middle or askew, and must stay well below what a wheel has.
_MIXED = 0.35
_USUAL_SPEED_UNITS = (1.0, 0.001, 0.01, 1 / 3.6)  # in m/s
# Within these factors a unit is taken to be the usual one, and the rest is the robot's own gain.
_SPEED_GAIN, _TURN_GAIN = 1.6, 3.0
_TYPED_GAIN = 6.0  # the same for a field whose type gives its unit
# The share of its rms that may be left of a series whose type says what it is, or that the user
# named. A steady speed has no variance to explain, so that cannot be the measure.
_LOOSEST_TYPED, _LOOSEST_NAMED = 0.7, 0.9


class Match(NamedTuple):
    """A series, and its fit to one of the body's speeds."""

    series: Series
    axis: str
    fit: Fit

    def reading(self) -> Reading:
        """In m/s or rad/s."""
        unit = 1 / self.fit.coefficients[0]
        if self.series.axis:
            unit = snapped(unit, (1.0,), _TYPED_GAIN)
        if self.axis == TURN:
            return Reading.of(self.series, snapped(unit, (1.0, DEGREE), _TURN_GAIN))
        return Reading.of(self.series, snapped(unit, _USUAL_SPEED_UNITS, _SPEED_GAIN))


def matches(series: Iterable[Series], motion: Motion, axis: str, loosest: float) -> list[Match]:
    """Those that follow this axis and no other, the best first.

    `loosest` is the share of a series' variance that may be left.
    """
    axes, found = motion.axes, []
    if axis not in axes or not size(axes[axis]):
        return []
    for one in (one for one in series if one.axis in ("", axis)):
        alone = fit(one.values, [axes[axis]])
        if alone.error < (_LOOSEST_NAMED if one.role else _LOOSEST_TYPED if one.axis else 0):
            found.append(Match(one, axis, alone))
        elif alone.unexplained < loosest:
            factors = fit(one.values, list(axes.values())).coefficients
            parts = {n: abs(c) * size(axes[n]) for n, c in zip(axes, factors, strict=True)}
            if sum(parts.values()) < (1 + _MIXED) * parts[axis]:
                found.append(Match(one, axis, alone))
    return sorted(found, key=lambda match: (not match.series.role, match.fit.error))
