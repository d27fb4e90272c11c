"""The mean of a fast sensor over the period that is centred on a step."""

from __future__ import annotations

import math
from collections import deque
from collections.abc import Sequence

from smis_ros.signals.samples import Sample
from smis_ros.signals.timing import Timing

# For each sample: its overlap with the period, its time from the step, and its values.
Window = list[tuple[int, int, Sequence[float | None]]]


def window_at(samples: deque[Sample], instant: int, reach: int, timing: Timing) -> Window:
    """Each sample stands for `reach` on either side of it. Earlier ones are removed."""
    start, end = instant - timing.period // 2, instant + timing.period // 2
    while samples and samples[0].time + reach <= start:
        samples.popleft()
    window = []
    for time, arrival in samples:
        weight = min(time + reach, end) - max(time - reach, start)
        if weight <= 0:
            break
        window.append((weight, time - instant, arrival.values))
    return window


def mean_of(window: Window, position: int, timing: Timing) -> float:
    """NaN unless the samples cover half the period, and are centred on the step."""
    total = moment = weights = 0.0
    for weight, offset, values in window:
        if (value := values[position]) is not None and math.isfinite(value):
            total += weight * value
            moment += weight * offset
            weights += weight
    covered = weights >= timing.period // 2 and abs(moment) <= timing.jitter * weights
    return total / weights if covered else math.nan
