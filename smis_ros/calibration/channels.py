"""Choose the bounds of each noise channel."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

from smis_ros.arrays import Array
from smis_ros.calibration import bounds
from smis_ros.calibration.bounds import Bounds
from smis_ros.calibration.draft import Channel, Draft, nested
from smis_ros.calibration.dynamics import allowances
from smis_ros.calibration.forecast import BLOCK, Forecast
from smis_ros.calibration.growth import HEADROOM, Growth, find_growth
from smis_ros.calibration.options import Options
from smis_ros.calibration.samples import Samples
from smis_ros.model.system import Mode

_USEFUL = 0.8  # of the bound over the next shorter window; a mean above this is not worth adding
_LONGEST_SECONDS, _LONGEST_SAMPLES = 3.0, 60
_WEIGHTS = 600  # window × (states + outputs), beyond which design slows down
_FEWEST_WINDOWS = 6  # in the data


@dataclass(frozen=True, eq=False)
class FittedChannel:
    """The bounds of a channel: in the old file, as the data needs them, and as written.

    Attributes:
        growth: The scale bounds that are added.
        rows: By window, the sample that needs the most; the window 1 is the peak.
    """

    channel: Channel
    declared: Bounds
    needed: Bounds
    written: Bounds
    growth: Sequence[Growth] = ()
    rows: dict[int, int] = field(default_factory=dict)

    def __iter__(self) -> Any:
        """Released programs unpack these four."""
        return iter((self.channel, self.declared, self.needed, self.written))

    def change(self, period: float) -> dict[str, Any]:
        """What to merge into the file."""
        channel, (peak, means) = self.channel, self.written
        entry: dict[str, Any] = {"peak": peak}
        if means:
            entry["mean"] = {channel.windows.get(n, f"{n * period:.4g}"): means[n] for n in means}
        if self.growth:
            entry["scale"] = {growth.text: growth.factor for growth in self.growth}
        return nested(channel.path, entry if len(entry) > 1 or channel.is_mapping else peak)


class Evidence(NamedTuple):
    """The noise by row and channel, under the fitted values and under those of the other folds."""

    mode: Mode
    samples: Samples
    noise: Array
    crossed: Array
    deviations: Array


def fitted_channels(draft: Draft, evidence: Evidence, options: Options) -> list[FittedChannel]:
    """Bound each channel over the windows that it declares, and over those of the options."""
    allowed = allowances(evidence.mode, evidence.samples)
    channels = [
        _fitted(draft, evidence, options, channel, allowed[:, channel.place])
        for channel in draft.channels
        if channel is not None
    ]
    return [channel for channel in channels if channel.needed.peak or channel.declared.peak]


def _fitted(
    draft: Draft, evidence: Evidence, options: Options, channel: Channel, allowed: Array
) -> FittedChannel:
    i, mode, samples = channel.place, evidence.mode, evidence.samples
    old, declared = bounds.declared_bounds(draft.mode)[i], bounds.declared_bounds(mode)[i].means
    windows = sorted({*declared, *_added_windows(draft, len(samples.y), options, bool(declared))})
    noise, deviation, growth = evidence.crossed[:, i], float(evidence.deviations[i]), []
    if options.grow and draft.at((*channel.path, "scale")) is None:
        longest = max(windows, default=BLOCK)
        growth = find_growth(draft.model, mode, samples, i, noise, deviation, longest)
    allowed = allowed + sum(part.allowed(samples) for part in growth) / HEADROOM
    own = bounds.remainder(evidence.noise[:, i], allowed, samples.starts, windows)
    needed, present = bounds.measure(own, samples.starts, windows), samples.linked
    needed = needed.at_least(deviation)
    if channel.section == "measurement":
        needed, present = _for_sensor(needed, samples.y[:, i], old), ~np.isnan(samples.y[:, i])
    levels = {n: needed.over(n) * (1 + options.margin) for n in sorted({1, *windows})}
    if options.risk < 1 and present.any():
        rest = bounds.remainder(noise, allowed, samples.starts, windows)
        forecast = Forecast(samples, present, options.risk, draft.model.period)
        levels = forecast.raised(levels, needed, noise, rest)
    if options.only_widen:
        levels = {n: max(level, old.over(n)) for n, level in levels.items()}
    written = _useful(levels, {*declared, *(options.windows or ())})
    needed = needed._replace(means={n: needed.means[n] for n in written.means})
    rows = {n: int(bounds.sizes(own, samples.starts, n).argmax()) for n in levels}
    return FittedChannel(channel, old, needed, written, growth, rows)


def _added_windows(draft: Draft, rows: int, options: Options, declares: bool) -> list[int]:
    """A window that is asked for comes with the shorter usual ones, so it can only sharpen."""
    model = draft.model
    longest = model.window - 1
    if draft.at(("window",)) is None:
        affordable = _WEIGHTS // (len(model.states) + len(model.outputs))
        wanted = min(round(_LONGEST_SECONDS / model.period), _LONGEST_SAMPLES, affordable)
        longest = max(longest, min(wanted, rows // _FEWEST_WINDOWS))
    usual = [] if declares else [n for part in (9, 3, 1) if (n := round(longest / part)) > 1]
    if options.windows is None:
        return usual
    return [*options.windows, *(n for n in usual if 2 * n <= min(options.windows, default=0))]


def _useful(levels: dict[int, float], wanted: Collection[int]) -> Bounds:
    peak = last = bounds.round_up(levels[1])
    means = {}
    for n in sorted(levels):
        if n in wanted or levels[n] < _USEFUL * last:
            means[n] = last = min(bounds.round_up(levels[n]), peak)
    return Bounds(peak, means)


def _for_sensor(needed: Bounds, values: Array, declared: Bounds) -> Bounds:
    """Rounding can last, and a sensor that never moved has shown nothing of its noise."""
    readings = values[~np.isnan(values)]
    least = Bounds(bounds.rounding_error(readings), {}) if np.ptp(readings) else declared
    means = {n: max(mean, least.over(n)) for n, mean in needed.means.items()}
    return Bounds(max(needed.peak, least.peak), means)
