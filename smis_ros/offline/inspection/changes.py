"""How often a value really changes, and the period of a model that suits it."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterable
from statistics import median_high
from typing import Any

import numpy as np

from smis_ros.arrays import Array

_STANDSTILL = 3  # times the usual number of repeats
_FEWEST_CHANGES = 5
_ROUND_DIGITS = (1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10)
_CLOSE = 0.03
_HELD = 15  # messages for each new value, from which it counts as a setpoint


class Changes:
    """Counts for how many samples in a row a value is repeated."""

    def __init__(self) -> None:
        self.count = 0
        self._runs: Counter[int] = Counter()
        self._latest: Array = np.empty(0)
        self._changed_at: list[int] = []

    def add(self, values: Array) -> None:
        """Take the next samples. NaN is none."""
        values = np.concatenate([self._latest, values[~np.isnan(values)]])
        first = self.count - len(self._latest)
        places = self._changed_at + (first + np.flatnonzero(values[1:] != values[:-1])).tolist()
        self._runs.update(np.diff(places).tolist())
        self.count, self._latest, self._changed_at = first + len(values), values[-1:], places[-1:]

    def rate(self, sample_rate: float | None) -> float | None:
        """Changes per second, apart from standstills; None if it hardly ever changes."""
        if not sample_rate or self._runs.total() < _FEWEST_CHANGES:
            return None
        lengths, counts = np.array(sorted(self._runs.items())).T
        usual = lengths[np.searchsorted(counts.cumsum(), counts.sum() / 2)]
        moving = lengths <= _STANDSTILL * usual
        return sample_rate / float(np.average(lengths[moving], weights=counts[moving]))


def period_for(change_rate: float | None) -> float | None:
    """The shortest round period in which a value is new at nearly every step."""
    if not change_rate:
        return None
    interval = (1 - _CLOSE) / change_rate
    decade = 10.0 ** math.floor(math.log10(interval))
    return float(f"{next(d * decade for d in _ROUND_DIGITS if d * decade >= interval):.3g}")


def suggest_period(summary: dict[str, Any], names: Iterable[str] | None = None) -> float | None:
    """A period that suits the slowest of the named topics or columns, or else half the sensors.

    Those are told from commands and setpoints by new values, and by stamps if any have them.
    """
    topics = summary["topics"]
    if names:
        return max(filter(None, (topics[name]["suggested_period"] for name in names)), default=None)
    moving = [about for about in topics.values() if about["suggested_period"]]
    fresh = [about for about in moving if about["change_rate"] * _HELD > about["rate"]] or moving
    sensors = [about for about in fresh if about.get("stamps")] or fresh
    return median_high(about["suggested_period"] for about in sensors) if sensors else None
