"""Find the events in a healthy recording that the rest of it contradicts.

An error is no fault for being large, if the motion was unlike any other: a dead band in docking, or
the only hard stop. So an event is set aside only if bounds that cover it would be far wider than
the rest of the data needs in the rest's own motion. That is judged by the longest mean, which
decides the smallest fault that is seen: a bump costs little there, and will come again.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
from scipy.ndimage import find_objects, label, maximum_filter1d

from smis_ros.arrays import Array, Mask
from smis_ros.calibration.channel_noise import ChannelNoise, Envelope
from smis_ros.calibration.draft import Draft
from smis_ros.calibration.dynamics import rough_states
from smis_ros.calibration.envelope import centres
from smis_ros.calibration.explanation import smooth, with_allowances
from smis_ros.calibration.fit import rough_levels
from smis_ros.calibration.options import Options
from smis_ros.calibration.room import active
from smis_ros.calibration.samples import Samples
from smis_ros.calibration.scale_signals import allowances

#: Times as wide. With less, rough but healthy moments are set aside and then raise alarms. With
#: more, a mild fault in the recording blunts the monitor.
WILD = 5.0
#: The share of the motion that may be faulty. The usual error is the largest of the remainder.
_FAULTY = 0.4
#: The share of the other rows that covering an event must blunt, for them to contradict it.
_WITNESSES = 0.05
#: An event lasts while its error is this many times the usual. Its flanks may be the smoother's own
#: doing, so the time that is named is where it has this share of its top.
_FLANK, _CORE = 2.0, 0.4
_WINDOWS = (1, 10, 30)  # samples: a wild one, a bump and a lasting fault
_ROOMS = dict.fromkeys(_WINDOWS, 2.0)  # about the usual, to weigh errors against declared parts
_BLOCK = 20  # samples that count as one moment
_ROWS = 1000  # for the noise levels


class Outlier(NamedTuple):
    """Rows that are set aside. In `core`, the noise of `channel` is `times` the usual."""

    rows: slice
    core: tuple[int, int]
    channel: int
    times: float


def find_outliers(
    draft: Draft, samples: Samples, values: Array, options: Options, wild: float
) -> list[Outlier]:
    """The events under these free values, in order."""
    mode, samples = draft.mode_with(values), samples.delayed(draft.delays_in(values))
    deviations = rough_levels(draft, samples, draft.without_delays(values), _ROWS).deviations
    by_row = with_allowances(deviations, allowances(mode, samples))
    smoothed = smooth(mode, samples, by_row, rough_states(mode, samples))
    noises = {c.place: ChannelNoise(draft, mode, samples, c, options) for c in draft.channels if c}
    moving = active(samples, draft.model.period)
    scores = np.zeros((len(samples.y), len(deviations)))
    for i, noise in noises.items():
        scores[:, i] = _scores(noise, smoothed.noise[:, i], samples, moving)
    events = list(_suspects(scores, smoothed.whitened[:, : len(deviations)], wild))
    while True:  # each event that is cleared may vouch for a larger one
        rest = kept(samples, events)
        left: list[Outlier] = []
        for i in {event.channel for event in events}:
            own = [event for event in events if event.channel == i]
            left += _contradicted(noises[i], smoothed.noise[:, i], own, rest, moving, wild)
        if len(left) == len(events):
            return events
        events = sorted(left, key=lambda event: event.core)


def kept(samples: Samples, outliers: Sequence[Outlier]) -> Mask:
    """The rows that are in no event."""
    mask = np.ones(len(samples.y), dtype=bool)
    for event in outliers:
        mask[event.rows] = False
    return mask


def _least(noise: ChannelNoise, errors: Array) -> dict[int, float]:
    """Without it, any error would be wild beside those of a noise-free simulation.

    Nor is one wild beside the fixed scale parts, which may cover all of the usual error, or one
    that stays within bounds which will be kept.
    """
    fixed = noise.declared.offset + sum(c.least * float(np.median(c.values)) for c in noise.fixed)
    least = max(noise.unseen(errors, 0.0, 1), noise.declared.peak / 100, fixed, 1e-100)
    if not noise.is_floor:
        return dict.fromkeys(_WINDOWS, least)
    floors = {n: min(map(noise.declared.over, range(1, n + 1))) for n in _WINDOWS}
    return {n: max(least, floor / WILD) for n, floor in floors.items()}


def _scores(noise: ChannelNoise, errors: Array, samples: Samples, moving: Mask) -> Array:
    """By row, the error over the usual one, in the window where that is largest."""
    scores, rows = np.zeros(len(errors)), np.flatnonzero(moving & noise.present)
    blocks = np.arange(0, len(rows), _BLOCK)
    if len(blocks) * _FAULTY < 2:
        return scores
    for n, least in _least(noise, errors).items():
        sizes = np.zeros(len(errors))
        np.maximum.at(sizes, centres(samples.starts, n), noise.unexplained(errors, n))
        usual = np.quantile(np.maximum.reduceat(sizes[rows], blocks), 1 - _FAULTY)
        scores = np.maximum(scores, sizes / max(usual, least))
    return scores


def _suspects(scores: Array, whitened: Array, wild: float) -> Iterator[Outlier]:
    """An error leaks into other channels. It is that of the one that the smoother charges most."""
    worst = scores.max(axis=1, initial=0.0)
    for (rows,) in find_objects(label(maximum_filter1d(worst > _FLANK, _BLOCK // 2))[0]):
        tops = scores[rows].max(axis=0)
        if tops.max() > wild:
            channel = int(np.argmax(np.square(whitened[rows]).sum(axis=0) * (tops > _FLANK)))
            core = rows.start + np.flatnonzero(scores[rows, channel] >= _CORE * tops[channel])
            yield Outlier(rows, (int(core[0]), int(core[-1])), channel, float(tops[channel]))


def _contradicted(
    noise: ChannelNoise,
    errors: Array,
    events: Sequence[Outlier],
    rest: Mask,
    moving: Mask,
    wild: float,
) -> Iterator[Outlier]:
    """The events of one channel that the `rest` contradicts."""
    least, usual = _least(noise, errors), rest & moving
    without = noise.cover(errors * rest, _ROOMS, least, usual)

    n = _WINDOWS[-1]

    def blunting(found: Envelope) -> float:
        ratios = (noise.level(found, n) / noise.level(without, n))[noise.mean(usual, n) > 0.5]
        return float(np.quantile(ratios, 1 - _WITNESSES)) if len(ratios) else 0.0

    for event in events:
        covered = errors * rest
        covered[event.rows] = errors[event.rows]
        is_beyond = _ROOMS[n] * noise.shares(covered, without, n).max() > wild
        if is_beyond and blunting(noise.cover(covered, _ROOMS, least, usual)) > wild:
            yield event
