"""How far beyond its largest recorded error a bound must lie.

If the errors of `N` independent moments are Gaussian, of a size that nobody knows, then the
largest of `H` further ones is more than `r` times the largest of those `N` with the chance::

    risk(r) = E[1 − F(r · F⁻¹(U^(1/N)))^H],     F(z) = erf(z / √2),  U uniform on (0, 1)

The room is the `r` at which this is the risk that was asked for, with `H` the moments of an hour.
It falls with more data at least as fast as the largest error is expected to rise.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from scipy.ndimage import maximum_filter1d, minimum_filter1d
from scipy.optimize import brentq
from scipy.special import erf, erfinv

from smis_ros.arrays import Array, Mask
from smis_ros.calibration.options import Options
from smis_ros.calibration.refusals import is_white
from smis_ros.calibration.samples import Samples

_HOUR = 3600.0
#: Independent moments in the length of a window, since a sliding mean also peaks in between.
_MOMENTS = 3
#: Seconds that a window counts as at least: real errors come in bursts, however fast the sensor.
_BURST = 1.0
#: Samples from which a mean is taken to be Gaussian. Single samples have an exponential tail, for
#: which the room is squared. With more samples here, brief faults must be larger to be seen.
_GAUSSIAN = 30
#: The robot is active while a signal moves by this share of its span within so many seconds.
#: With a larger share, gentle motion would not count as evidence.
_ACTIVE_SHARE, _ACTIVE_SECONDS = 0.05, 5.0
#: No bound gets more room than a Gaussian error needs after this many moments, which is about 3 at
#: the default risk. A few seconds of data would ask for any amount, and see nothing with it.
_FEWEST = 20
_QUADRATURE = (np.arange(200) + 0.5) / 200


class Rooms(NamedTuple):
    """Those of one channel. `seconds` has the active time of each recording."""

    windows: Sequence[int]
    period: float
    seconds: Array
    options: Options

    def without(self, recording: int | None) -> dict[int, float]:
        """By window, on the evidence of the other recordings. It is at least the margin."""
        seconds = self.seconds.sum() - (0.0 if recording is None else self.seconds[recording])
        risk, least = self.options.risk, 1 + self.options.margin
        return {n: max(room(n, self.period, seconds, risk), least) for n in self.windows}


def room(window: int, period: float, seconds: float, risk: float) -> float:
    """The factor on the largest mean over `window` samples, in a recording of so many seconds."""
    moment = max(window * period, _BURST) / _MOMENTS
    gaussian = _gaussian_room(max(seconds / moment, _FEWEST), _HOUR / moment, risk)
    tail = min(1 + math.log(window, _GAUSSIAN), 2.0)
    return min(float(gaussian ** (2 / tail)), _gaussian_room(_FEWEST, _HOUR, risk))


@lru_cache(maxsize=64)
def _gaussian_room(recorded: float, coming: float, risk: float) -> float:
    largest = erfinv(_QUADRATURE ** (1 / recorded))

    def excess_risk(factor: float) -> float:
        return float(np.mean(1 - erf(factor * largest) ** coming)) - risk

    return float(brentq(excess_risk, 1.0, 100.0)) if excess_risk(1.0) > 0 else 1.0


def active(samples: Samples, period: float) -> Mask:
    """The rows in which the motion changes, or all if there are none.

    Only these are evidence: an hour in the dock says nothing of the errors on the road.
    """
    rows, found = np.arange(len(samples.y)), np.zeros(len(samples.y), dtype=bool)
    length = min(max(round(_ACTIVE_SECONDS / period), 3), len(rows))
    for signal in samples.signals.T:
        known = ~np.isnan(signal)
        if known.sum() > 1 and not is_white(signal[known]):
            filled = np.interp(rows, rows[known], signal[known])
            swing = maximum_filter1d(filled, length) - minimum_filter1d(filled, length)
            found |= swing > _ACTIVE_SHARE * np.ptp(filled)
    return found if found.any() else ~found
