"""Read tracks as the monitor will: the mean, rate and acceleration at each step."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from smis_ros.arrays import Array
from smis_ros.errors import RecordingError
from smis_ros.files.figures import rounded
from smis_ros.init.tracks import Track
from smis_ros.signals.resampling.derivatives import derivatives

_GAP = 2.0  # intervals, or periods if those are longer
_MOST_STEPS = 1_000_000
# A longer window thins out the jolt of a hard stop, but takes longer to design and to clear.
_WINDOW_SECONDS, _WINDOW_STEPS = 0.8, (10, 40)


def window_for(period: float) -> int:
    """The samples in a window test."""
    return int(np.clip(round(_WINDOW_SECONDS / period), *_WINDOW_STEPS))


class Source(NamedTuple):
    """A track, the factor to the model's units, and the span at which it wraps, if it does."""

    track: Track
    scale: float = 1.0
    wraps: float | None = None

    def keys(self, derivative: int | None) -> dict[str, Any]:
        """Those of a signal in the parameter file."""
        keys: dict[str, Any] = dict(self.track.field.where)
        if self.scale != 1:
            keys["scale"] = rounded(self.scale, 6)
        if derivative is not None:
            keys["derivative"] = derivative
        if self.wraps:
            keys["wraps"] = self.wraps
        return keys


class Steps:
    """Even steps through each recording. The first and last of each are NaN."""

    def __init__(self, tracks: Sequence[Track], period: float) -> None:
        self.period, self._instants = period, []
        for runs in zip(*(track.runs for track in tracks), strict=True):
            ends = [t for run in runs if len(run.times) for t in run.times[[0, -1]]] or [0.0]
            if (seconds := max(ends) - min(ends)) > _MOST_STEPS * period:
                raise RecordingError(
                    f"a recording spans {seconds:.0f} s, and at most {_MOST_STEPS * period:.0f} s "
                    "can be used; smis inspect shows its times"
                )
            self._instants.append(min(ends) + period * np.arange(seconds // period + 2))

    def read(self, source: Source, delay: float = 0.0) -> Array:
        """By order of derivative and step, `delay` seconds earlier. NaN next to a gap."""
        parts, longest = [], _GAP * max(source.track.interval, self.period)
        for (times, values), steps in zip(source.track.runs, self._instants, strict=True):
            part, instants = np.full((3, len(steps)), np.nan), steps - delay
            if len(times) > 1:
                values = np.unwrap(values, period=source.wraps) if source.wraps else values
                gaps = np.r_[0, 1, 1 + np.cumsum(np.diff(times) > longest), -1]
                before, after = (
                    np.searchsorted(times, instants + self.period * s) for s in (-1, 1)
                )
                whole = (gaps[before] == gaps[after + 1]) & (after < len(times))
                found = derivatives(times, values[:, None], instants[whole], self.period)
                part[:, whole] = found[..., 0]
            parts.append(part)
        return source.scale * np.hstack(parts)

    def held(self, source: Source, delay: float) -> Array:
        """By step, the command in force `delay` seconds earlier. NaN before the first."""
        parts = []
        for (times, values), steps in zip(source.track.runs, self._instants, strict=True):
            parts.append(np.r_[np.nan, values][np.searchsorted(times, steps - delay)])
        return source.scale * np.concatenate(parts)
