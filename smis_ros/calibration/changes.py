"""Turn a fit and an explanation into the values to write in the model file."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from smis_ros.arrays import Array
from smis_ros.calibration.bounds import Bounds, declared_bounds, measure, round_up, rounding_error
from smis_ros.calibration.draft import Channel, Draft, Free, nested
from smis_ros.calibration.dynamics import allowances
from smis_ros.calibration.explanation import Explanation
from smis_ros.calibration.samples import Samples
from smis_ros.model.system import Mode

_USEFUL = 0.8  # of the peak; a mean bound above this is not worth adding


class FittedValue(NamedTuple):
    """A free value. A delay is written as an interval; None keeps what the file has."""

    free: Free
    value: float
    error: float
    written: float | list[float] | None

    def change(self) -> dict[str, Any]:
        """What to merge into the file."""
        name = self.free.name
        path = ("parameters", name) if self.free.input is None else tuple(name.split(".", 1))
        return {} if self.written is None else nested(path, self.written)


class FittedChannel(NamedTuple):
    """The bounds of a channel: in the old file, as the data needs them, and with the margin."""

    channel: Channel
    declared: Bounds
    needed: Bounds
    written: Bounds

    def change(self, period: float) -> dict[str, Any]:
        """What to merge into the file."""
        channel, (peak, means) = self.channel, self.written
        entry: dict[str, Any] = {"peak": peak}
        if means:
            entry["mean"] = {channel.windows.get(n, f"{n * period:.4g}"): means[n] for n in means}
        return nested(channel.path, entry if means or channel.is_mapping else peak)


def fitted_value(
    free: Free, value: float, error: float, margin: float, period: float
) -> FittedValue:
    """A delay gets half a period to each side, and the margin as a share of itself."""
    if math.isinf(error):
        return FittedValue(free, free.start, error, None)
    if free.input is None:
        digits = 5 if not value else max(5, math.ceil(math.log10(abs(value) / error)) + 2)
        return FittedValue(free, value, error, float(f"{value:.{digits}g}"))
    half = max(period / 2, 3 * error) + margin * value / 2
    ends = max(value - half, free.low), min(value + half, free.high)
    return FittedValue(free, value, error, [float(f"{end:.3g}") for end in ends])


def fitted_channels(
    draft: Draft,
    mode: Mode,
    samples: Samples,
    explanation: Explanation,
    deviations: Array,
    margin: float,
    windows: Sequence[int] | None,
) -> list[FittedChannel]:
    """Bound each channel over the windows that it declares, and over `windows`.

    By default a channel that declares none gets the longest that the model's tests can use.
    """
    allowed, usual, results = allowances(mode, samples), [max(draft.model.window - 1, 1)], []
    old, now = declared_bounds(draft.mode), declared_bounds(mode)
    for i, channel in enumerate(draft.channels):
        if channel is None:
            continue
        declared = now[i].means
        added = windows if windows is not None else () if declared else usual
        needed = measure(
            explanation.noise[:, i], allowed[:, i], samples.starts, {*declared, *added}
        )
        needed = needed.at_least(deviations[i])
        if channel.section == "measurement":
            needed = _for_sensor(needed, samples.y[:, i], old[i])
        kept = {n: b for n, b in needed.means.items() if n in declared or b < _USEFUL * needed.peak}
        needed = needed._replace(means=kept)
        if needed.peak or old[i].peak:
            results.append(FittedChannel(channel, old[i], needed, needed.widened(margin)))
    return results


def initial_change(draft: Draft, mode: Mode, first_states: Array, margin: float) -> dict[str, Any]:
    """A wider `initial` ball, if a recording starts outside it."""
    if mode.initial is None:
        return {}
    needed = float(np.linalg.norm(first_states - mode.initial.state, axis=1).max())
    if needed <= mode.initial.radius:
        return {}
    return nested(draft.place("initial", "radius"), round_up(needed * (1 + margin)))


def _for_sensor(needed: Bounds, values: Array, declared: Bounds) -> Bounds:
    """Rounding can last, and a sensor that never moved has shown nothing of its noise."""
    readings = values[~np.isnan(values)]
    least = Bounds(rounding_error(readings), {}) if np.ptp(readings) else declared
    means = {n: max(mean, least.means.get(n, least.peak)) for n, mean in needed.means.items()}
    return Bounds(max(needed.peak, least.peak), means)
