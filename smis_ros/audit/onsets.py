"""When the faults begin."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from smis_ros.arrays import Index, Mask, moving_mean
from smis_ros.signals import Frame

#: The weight of a moment at rest, where one with every signal in motion has 1. A recording that is
#: mostly parked still gets most of its onsets in motion.
_AT_REST = 0.05
#: A signal is in motion at an onset if it is for this share of the judged steps.
_IN_MOTION = 0.5
#: Onsets that may be added for outputs that move only rarely. Each costs as much as any other.
_MOST_ADDED = 2
#: Onsets that are nearer than this share of the judged steps would repeat one trial.
_APART = 0.05


def steps_around(frames: Sequence[Frame], usable: Mask) -> tuple[Index, Index]:
    """For each frame, the steps of the same run before it, and the usable ones from it on."""
    index = np.arange(len(frames))
    breaks = np.array([frame.reset or frame.interrupted for frame in frames], dtype=bool)
    before = index - np.maximum.accumulate(np.where(breaks, index, 0))
    spoilt = np.where(breaks | ~usable, index, len(frames))
    return before, np.minimum.accumulate(spoilt[::-1])[::-1] - index


def choose_onsets(possible: Mask, moving: Mask, judged: int, count: int) -> list[int]:
    """Spread `count` evenly, but for a preference for motion.

    An output that moves at none of them gets one more, up to `_MOST_ADDED`. `moving` is by frame
    and output, and counts for the `judged` steps after an onset.
    """
    candidates = np.flatnonzero(possible)
    if not len(candidates):
        return []
    motion = moving_mean(moving.astype(float), judged)[candidates]
    movers = motion[:, motion.max(axis=0) >= _IN_MOTION]
    varying = movers[:, movers.min(axis=0) < _IN_MOTION]
    weights = np.cumsum(_AT_REST + varying.sum(axis=1) / max(varying.shape[1], 1))
    marks = (np.arange(count) + 0.5) / count * weights[-1]
    chosen = np.searchsorted(weights, marks).tolist()
    for shares in movers.T:
        if shares[chosen].max() < _IN_MOTION and len(chosen) < count + _MOST_ADDED:
            chosen.append(int(shares.argmax()))
    onsets: list[int] = []
    for onset in sorted(candidates[chosen].tolist()):
        if not onsets or onset - onsets[-1] > _APART * judged:
            onsets.append(onset)
    return onsets
