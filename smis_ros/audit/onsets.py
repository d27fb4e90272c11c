"""When the faults begin."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from smis_ros.arrays import Array, Mask
from smis_ros.signals import Frame

#: The weight of a moment at rest, where one with every signal in motion has 1. A recording that is
#: mostly parked still gets most of its onsets in motion.
_AT_REST = 0.05
#: A signal is in motion at an onset if it is for this share of the judged steps.
_IN_MOTION = 0.5


def unbroken(frames: Sequence[Frame], usable: Mask, before: int, after: int) -> Mask:
    """The frames with so many steps of the same run before them, and so many usable ones after."""
    index = np.arange(len(frames))
    breaks = np.array([frame.reset or frame.interrupted for frame in frames])
    since = index - np.maximum.accumulate(np.where(breaks, index, 0))
    spoilt = np.where(breaks | ~usable, index, len(frames))
    until = np.minimum.accumulate(spoilt[::-1])[::-1] - index
    return np.asarray((since >= before) & (until >= after))


def choose_onsets(possible: Mask, motion: Array, count: int) -> list[int]:
    """Spread `count` evenly, but for a preference for motion.

    An output that moves at none of them gets one more, up to as many again.
    """
    candidates = np.flatnonzero(possible[: len(motion)])
    if not len(candidates):
        return []
    motion = motion[candidates]
    movers = motion[:, motion.max(axis=0) >= _IN_MOTION]
    varying = movers[:, movers.min(axis=0) < _IN_MOTION]
    weights = np.cumsum(_AT_REST + varying.sum(axis=1) / max(varying.shape[1], 1))
    marks = (np.arange(count) + 0.5) / count * weights[-1]
    chosen = np.searchsorted(weights, marks).tolist()
    for shares in movers.T:
        if shares[chosen].max() < _IN_MOTION and len(chosen) < 2 * count:
            chosen.append(int(shares.argmax()))
    return sorted(set(candidates[chosen].tolist()))
