"""Find the rare events in a healthy recording that are far beyond all the rest of it."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from scipy.ndimage import label, maximum_filter1d, minimum_filter1d

from smis_ros.arrays import Array, Mask
from smis_ros.calibration.bounds import declared_bounds, rounding_error, sizes
from smis_ros.calibration.draft import Draft
from smis_ros.calibration.dynamics import allowances, rough_states
from smis_ros.calibration.explanation import smooth, with_allowances
from smis_ros.calibration.fit import rough_levels
from smis_ros.calibration.forecast import BLOCK, block_maxima
from smis_ros.calibration.samples import Samples

WILD = 5.0  # times the level of the rest
_RARE, _RARE_SECONDS = 0.1, 5.0  # a share of the data, or this long if that is more
_WINDOWS = (1, 10, 30)
_CORE = 0.3  # of an event's top; its flanks may be the smoother's own doing
_ROUNDS = 6
_EXCUSE, _UNUSUAL = 4.0, 0.25  # for a command that is this share of its span beyond the usual
_ROWS = 1000


class Outlier(NamedTuple):
    """Rows that are set aside. There the noise of `channel` is `times` that of the rest."""

    first: int
    last: int
    channel: int
    times: float


def find_outliers(draft: Draft, samples: Samples, values: Array, wild: float) -> list[Outlier]:
    """The events under these free values, in order. Each round looks at what the last has left."""
    count = len(samples.y)
    times, channels = np.zeros(count), np.zeros(count, dtype=int)
    for _ in range(_ROUNDS):
        rows = np.flatnonzero(times == 0)
        worst = next(
            (w for w in _excesses(draft, samples.take(rows), values, wild) if w.any()), None
        )
        if worst is None or np.count_nonzero(times) + worst.any(axis=1).sum() > count / 4:
            break
        times[rows], channels[rows] = worst.max(axis=1), worst.argmax(axis=1)
    events, _ = label(maximum_filter1d(times > 0, _WINDOWS[1]))
    found = []
    for number in range(1, events.max() + 1):
        rows = np.flatnonzero((events == number) & (times > 0))
        top = rows[times[rows].argmax()]
        found.append(Outlier(int(rows[0]), int(rows[-1]), int(channels[top]), float(times[top])))
    return found


def kept(samples: Samples, outliers: list[Outlier]) -> Mask:
    """The rows that are in no event."""
    mask = np.ones(len(samples.y), dtype=bool)
    for event in outliers:
        mask[event.first : event.last + 1] = False
    return mask


def _excesses(draft: Draft, samples: Samples, values: Array, wild: float) -> Iterator[Array]:
    """For each window, by row and channel: the noise over the usual level if wild, or else 0."""
    mode, period = draft.mode_with(values), draft.model.period
    deviations = rough_levels(draft, samples, values, _ROWS).deviations
    delayed = samples.delayed(draft.delays_in(values))
    allowed = allowances(mode, delayed)
    found = smooth(mode, delayed, with_allowances(deviations, allowed), rough_states(mode, delayed))
    noise = found.noise[:, : len(deviations)]
    rest = noise - np.clip(noise, -allowed, allowed)
    least = np.array([bounds.peak / 100 for bounds in declared_bounds(mode)])
    for i, column in enumerate(samples.y.T):
        least[i] = max(least[i], rounding_error(column[~np.isnan(column)]))
    limit = wild * _excuse(samples)[:, None]
    for window in _WINDOWS:
        by_row = np.column_stack([sizes(column, samples.starts, window) for column in rest.T])
        usual = [_usual(sizes(column, samples.starts, window), period) for column in noise.T]
        times = by_row / np.maximum(usual, least + 1e-300)
        nearby = maximum_filter1d(times.max(axis=1), BLOCK)[:, None]
        events = np.where((times > limit) & (times > _CORE * nearby), times, 0.0)
        yield np.asarray(maximum_filter1d(events, max(window // 2, 3), axis=0))


def _usual(by_row: Array, period: float) -> float:
    """The level that is passed more than rarely; infinite if there is too little data to say."""
    maxima = block_maxima(by_row, BLOCK)
    rare = max(_RARE * len(maxima), min(_RARE_SECONDS / period / BLOCK, len(maxima) / 3), 2)
    return float(maxima[round(rare)]) if len(maxima) > 2 * rare else np.inf


def _excuse(samples: Samples) -> Array:
    """By row, a factor on what is wild. A lone hard stop, or a lone sprint, is no fault."""
    rare = np.zeros(len(samples.y), dtype=bool)
    for column in samples.signals[:, samples.y.shape[1] :].T:
        known = np.where(np.isnan(column), np.nanmedian(column), column)
        high, low = maximum_filter1d(known, BLOCK), minimum_filter1d(known, BLOCK)
        for motion in (high, -low, high - low):
            rare |= motion > np.quantile(motion, 1 - 2 * _RARE) + _UNUSUAL * np.ptp(known)
    return np.where(maximum_filter1d(rare, BLOCK), _EXCUSE, 1.0)
