"""A field's samples over time, and their means on an even grid."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

import numpy as np
from numpy.typing import NDArray

from smis_ros.arrays import LARGEST_READING, Array
from smis_ros.errors import RecordingError
from smis_ros.files.figures import rounded
from smis_ros.offline.inspection.changes import Changes
from smis_ros.signals import SECOND
from smis_ros.signals.rate import usual_interval

if TYPE_CHECKING:
    from smis_ros.init.survey import Field

# A fit draws a line across a silence of so many intervals or seconds, as between two bursts.
_BRIDGED, _BRIDGED_SECONDS = 5, 0.15
_NEAR = 0.01  # a period this close to a round one is taken to be that
_MOST_ROWS = 1_000_000


class Run(NamedTuple):
    """The samples of one recording."""

    times: Array
    values: Array

    def usable(self) -> Run:
        """The numbers, in order of time and one for each time."""
        good = np.flatnonzero((np.abs(self.values) < LARGEST_READING) & np.isfinite(self.times))
        times, first = np.unique(self.times[good], return_index=True)
        return Run(times, self.values[good][first])


@dataclass(frozen=True, eq=False)
class Track:
    """A field, with a run for each recording."""

    field: Field
    runs: tuple[Run, ...]

    @cached_property
    def values(self) -> Array:
        """Those of all runs."""
        return np.concatenate([run.values for run in self.runs])

    @cached_property
    def intervals(self) -> Array:
        """The seconds from each sample to the next."""
        return np.concatenate([np.diff(run.times) for run in self.runs])

    @cached_property
    def interval(self) -> float:
        """The usual seconds between its samples, as the monitor will judge that."""
        return usual_interval(np.round(self.intervals * SECOND).tolist()) / SECOND

    @cached_property
    def renewal(self) -> float:
        """The seconds from one new value to the next, for a driver that repeats its readings."""
        changes = Changes()
        changes.add(self.values)
        repeats = 1 / (changes.rate(1.0) or 1.0)
        return self.interval * (round(repeats) if abs(repeats - round(repeats)) < 0.05 else 1)

    def is_averaged(self, period: float) -> bool:
        """Whether a model of this period gets about two samples per step, or more."""
        return period > 1.9 * self.renewal


class Grid:
    """Even steps through each recording. The runs are joined with a row of NaN after each."""

    def __init__(self, tracks: Sequence[Track], step: float) -> None:
        self.step, self._edges = step, []
        for runs in zip(*(track.runs for track in tracks), strict=True):
            ends = [t for run in runs if len(run.times) for t in run.times[[0, -1]]] or [0.0]
            if (max(ends) - min(ends)) / step > _MOST_ROWS:
                raise RecordingError(
                    f"a recording spans {max(ends) - min(ends):.0f} s, and at most "
                    f"{_MOST_ROWS * step:.0f} s can be used; smis inspect shows its times"
                )
            self._edges.append(np.arange(min(ends) - step / 2, max(ends) + step, step))

    def measured(self, track: Track) -> Array:
        """The mean over each step of the line through the samples; NaN in gaps."""
        longest = max(_BRIDGED * track.interval, _BRIDGED_SECONDS)
        return self._means(track, 0.0, longest, np.nan, held=False)

    def sampled(self, track: Track) -> Array:
        """What the monitor reads: that mean if the track is fast, and otherwise its value."""
        means = self.measured(track)
        if track.is_averaged(self.step):
            return means
        values = [
            np.interp(edges + self.step / 2, *run) if len(run.times) else edges * np.nan
            for run, edges in zip(track.runs, self._edges, strict=True)
        ]
        return np.where(np.isnan(means), np.nan, np.concatenate(values))

    def rate(self, track: Track) -> Array:
        """The change over each step of the line through the samples, per second; NaN in gaps."""
        parts: list[Array] = []
        for (times, values), edges in zip(track.runs, self._edges, strict=True):
            line = np.interp(edges, times, values) if len(times) else edges * np.nan
            parts += [np.diff(line) / self.step, np.full(1, np.nan)]
        return np.where(np.isnan(self.measured(track)), np.nan, np.concatenate(parts))

    def rows(self, times: Sequence[Array]) -> NDArray[np.intp]:
        """The rows in which these times of each run fall."""
        starts = np.cumsum([0, *map(len, self._edges)])
        runs = zip(starts, self._edges, times, strict=False)
        return np.concatenate(
            [start + np.searchsorted(edges, own) - 1 for start, edges, own in runs]
        )

    def commanded(self, track: Track, delay: float, timeout: float = math.inf) -> Array:
        """The same for a value that holds until the next, or drops to 0 after `timeout`."""
        return self._means(track, delay, timeout, 0.0, held=True)

    def _means(self, track: Track, delay: float, longest: float, fill: float, held: bool) -> Array:
        parts: list[Array] = []
        for (times, values), edges in zip(track.runs, self._edges, strict=True):
            at, means = edges - delay, np.full(len(edges) - 1, np.nan)
            if len(times) > 1:
                heights = values[:-1] if held else (values[:-1] + values[1:]) / 2
                area = np.r_[0.0, np.cumsum(heights * np.diff(times))]
                means = np.diff(np.interp(at, times, area, np.nan, np.nan)) / self.step
                age = at[1:] - times[np.searchsorted(times, at[1:]) - 1]
                means[(age > longest) & ~np.isnan(means)] = fill
            parts += [means, np.full(1, np.nan)]
        return np.concatenate(parts)


def period_for(tracks: Iterable[Track], shortest: float) -> float:
    """The least multiple of the slowest track's interval that is about `shortest` or more."""
    interval = max(track.renewal for track in tracks)
    period = interval * math.ceil(0.8 * shortest / interval)
    near = (short for n in (1, 2) if abs((short := rounded(period, n)) / period - 1) < _NEAR / n**2)
    return next(near, rounded(period, 4))
