"""One channel's noise along the recordings, and the envelope that covers it."""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from smis_ros.arrays import Array, Mask
from smis_ros.calibration import envelope
from smis_ros.calibration.bounds import declared_bounds, resting_error, rounding_error
from smis_ros.calibration.candidates import candidates
from smis_ros.calibration.draft import Channel, Draft
from smis_ros.calibration.envelope import Demand, Factors, window_means
from smis_ros.calibration.options import Options
from smis_ros.calibration.samples import Samples
from smis_ros.calibration.split import Split
from smis_ros.model.system import Mode

#: The least constant, as a share of the median error. It is what is left where the signals that
#: the error follows become smaller than any that was recorded.
_AT_REST = 0.5
#: The share of the time for which each signal is expected at its largest, beyond the recorded.
_UNSEEN = 0.001
#: Standard deviations that the mean of a white noise reaches in a short recording.
_WHITE = 3.0


class Envelope(NamedTuple):
    """The `constants` by window, and a factor for each candidate."""

    constants: Mapping[int, float]
    factors: Array


class ChannelNoise:
    """In its methods `errors` has a row for each sample, and `deviation` is the fitted one.

    Attributes:
        is_floor: Whether the `declared` bounds may only be widened.
        fixed, candidates: The scale parts whose factors stay, and those that are fitted.
    """

    def __init__(
        self, draft: Draft, mode: Mode, samples: Samples, channel: Channel, options: Options
    ) -> None:
        self.channel, self.declared = channel, declared_bounds(mode)[channel.place]
        self._samples, self.is_floor = samples, options.keeps_declared(channel.name)
        self.present = samples.present(channel.place)
        every = candidates(draft, mode, samples, channel, options.grow)
        self.fixed = [candidate for candidate in every if candidate.least == candidate.most]
        self.candidates = [candidate for candidate in every if candidate.least < candidate.most]
        self._values = np.reshape([c.values for c in self.candidates], (-1, len(samples.y))).T
        self._fixed = sum((c.least * c.values for c in self.fixed), np.zeros(len(samples.y)))
        measured = channel.section == "measurement"
        self._doubt = samples.doubt[:, channel.place] if measured else np.zeros(len(samples.y))
        self._means: dict[int, tuple[Array, Array]] = {}

    def mean(self, values: Array | Mask, window: int) -> Array:
        """Over the rows that have this noise. A later run may have it in all of them."""
        own = (values.T * self.present).T / (self.present.mean() if window > 1 else 1.0)
        return window_means(own, self._samples.starts, window)

    def unexplained(self, errors: Array, window: int) -> Array:
        """For each window, the size of the mean error beyond doubt and the fixed parts.

        Doubt excuses only the error of its own sample, since the next recording may have none.
        """
        both = np.c_[errors, errors - np.clip(errors, -self._doubt, self._doubt)]
        sizes = np.abs(self.mean(both, window)).min(axis=1)
        return np.asarray(np.maximum(sizes - self._signal_means(window)[0], 0.0))

    def level(self, found: Envelope, window: int) -> Array:
        """For each window, what an envelope allows beyond the fixed parts."""
        return np.asarray(found.constants[window] + self._signal_means(window)[1] @ found.factors)

    def shares(self, errors: Array, found: Envelope, window: int) -> Array:
        """For each window, how much of that `level` the errors use."""
        return self.unexplained(errors, window) / np.maximum(self.level(found, window), 1e-300)

    def cover(
        self, errors: Array, rooms: Mapping[int, float], least: Mapping[int, float], usual: Mask
    ) -> Envelope:
        """The envelope that is tightest in the `usual` rows, over the windows of `rooms`."""
        demands, usual = [], usual & self.present
        for n, room in sorted(rooms.items()):
            level = room * self.unexplained(errors, n)
            typical = np.median(level[self.mean(usual, n) > 0]) if usual.any() else 0.0
            lowest = max(least[n], _AT_REST * float(typical))
            demands.append(Demand(level, self._signal_means(n)[1], lowest, 1 / n))
        # A fault of the bound's size raises the sensor's own reading, and with it the bound.
        own = [c.own * (c.signal.shape == "size") for c in self.candidates]
        cost = usual @ self._values / max(usual.sum(), 1) + np.array(own) * demands[-1].level.max()
        cost += _UNSEEN * self._values.max(axis=0)
        lows, highs = np.reshape([(c.least, c.most) for c in self.candidates], (-1, 2)).T
        factors = envelope.tightest(demands, Factors(cost, lows, highs))
        constants = envelope.least_constants(demands, factors).tolist()
        return Envelope(dict(zip(sorted(rooms), constants, strict=True)), factors)

    def widened(self, found: Envelope, errors: Array, room: float) -> Envelope:
        """The same with its constants raised until it covers the errors times a room."""
        constants = {
            n: constant + max((room * self.unexplained(errors, n) - self.level(found, n)).max(), 0)
            for n, constant in found.constants.items()
        }
        return Envelope(constants, found.factors)

    def split(self, errors: Array, room: float, factors: Array) -> Split:
        """The errors times a room, against the scale parts."""
        allowed = room * (self._doubt + self._fixed) + self._values @ factors
        return Split(room * errors, np.where(self.present, allowed, np.inf), self._samples.starts)

    def unseen(self, errors: Array, deviation: float, window: int) -> float:
        """The least bound that the truth needs, although the explanation may need less.

        A smoother leaves less noise than there was, since its states follow part of it. A sensor
        errs by its rounding, and one that never moved has shown nothing of its noise.
        """
        if window == 1:
            least = math.sqrt(3) * deviation
        else:
            left = np.square(errors[self.present]).mean() if self.present.any() else 0.0
            least = _WHITE * math.sqrt(max(deviation**2 - left, 0.0) / window)
        if self.channel.section == "process":
            return least
        readings = self._samples.y[self.present, self.channel.place]
        if not np.ptp(readings):
            return max(least, self.declared.over(window))
        if window > 1:
            return least
        return max(least, rounding_error(readings), resting_error(readings, self.declared.peak))

    def run_offsets(self, errors: Array, deviation: float, factors: Array) -> Array:
        """By row, the offset of its run. Calm rows say most about it."""
        allowed = self._doubt + self._fixed + self._values @ factors
        weights = self.present / (deviation**2 + allowed**2 + 1e-200)
        run = self._samples.run
        totals = np.maximum(np.bincount(run, weights), 1e-300)
        return np.asarray((np.bincount(run, weights * errors) / totals)[run])

    def _signal_means(self, window: int) -> tuple[Array, Array]:
        if window not in self._means:
            self._means[window] = self.mean(self._fixed, window), self.mean(self._values, window)
        return self._means[window]
