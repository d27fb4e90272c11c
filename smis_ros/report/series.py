"""Named series on one time axis, within a budget of bytes, and their form inside the page."""

from __future__ import annotations

import base64
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from smis_ros.arrays import Array, Mask
from smis_ros.report.envelope import Envelope

_MOST_BINS, _LEAST_BINS = 16_000, 16
_BASE64 = 4 / 3
_LARGEST = 1e37  # float32 holds this, and the difference of two such

Range = tuple[Array, Array]


class Series:
    """Groups of columns. A value has a low and a high end; a flag is 0 or 1 at each end.

    `values` and `flags` give the names in each group. A series is known as ``group/name``.
    """

    def __init__(
        self,
        values: Mapping[str, Sequence[str]],
        flags: Mapping[str, Sequence[str]],
        budget: int,
        period: float,
    ) -> None:
        self._groups = {**values, **flags}
        self._keys = [f"{group}/{name}" for group, names in self._groups.items() for name in names]
        self._values = sum(map(len, values.values()))
        per_bin = _BASE64 * (16 + 8 * self._values + len(self._keys) - self._values)
        self.capacity = int(np.clip(budget / per_bin, _LEAST_BINS, _MOST_BINS))
        self._envelope = Envelope(len(self._keys), self.capacity, period)

    @property
    def width(self) -> float:
        """Seconds per bin; 0 if every sample is kept."""
        self._envelope.bins()
        return self._envelope.width

    def add(
        self, times: Array, groups: Mapping[str, Any | Range], exact: Mask | None = None
    ) -> None:
        """Take rows of each group: one array, or a low and a high. What is not finite is absent."""
        ends: tuple[list[Array], list[Array]] = ([], [])
        for group, names in self._groups.items():
            rows = groups[group] if group in groups else np.full((len(times), len(names)), np.nan)
            for end, part in zip(
                ends, rows if isinstance(rows, tuple) else (rows, rows), strict=True
            ):
                end.append(np.reshape(part, (len(times), len(names))))
        low, high = (np.hstack(end).astype(float, copy=False) for end in ends)
        absent = ~(np.isfinite(low) & np.isfinite(high))
        low[absent] = high[absent] = np.nan
        self._envelope.add(times, low, high, exact)

    def extremes(self) -> dict[str, tuple[float, float]]:
        """The least and the greatest value of each series that has any."""
        bins = self._envelope.bins()
        low = np.fmin.reduce(bins.low, axis=0, initial=np.inf).tolist()
        high = np.fmax.reduce(bins.high, axis=0, initial=-np.inf).tolist()
        return {key: (a, b) for key, a, b in zip(self._keys, low, high, strict=True) if a <= b}

    def packed(self) -> dict[str, Any]:
        """The bins as little-endian arrays in base64. Series without a value are left out."""
        bins, known = self._envelope.bins(), self.extremes()
        series = {
            key: (_values if i < self._values else _flags)(bins.low[:, i], bins.high[:, i])
            for i, key in enumerate(self._keys)
            if key in known
        }
        return {"first": _text(bins.first, "<f8"), "last": _text(bins.last, "<f8"), "of": series}


def _values(low: Array, high: Array) -> dict[str, Any]:
    """Single precision about an offset, so that a map coordinate keeps its millimetres."""
    low, high = np.clip([low, high], -_LARGEST, _LARGEST)
    offset = float(np.clip(0.0, *np.nanquantile(low, [0.1, 0.9])))
    ends = {"low": _outwards(low - offset, -1), "high": _outwards(high - offset, 1)}
    return {"offset": offset, **{name: _text(end, "<f4") for name, end in ends.items()}}


def _outwards(values: Array, direction: int) -> Any:
    single = values.astype(np.float32)
    inside = direction * (single - values) < 0
    return np.where(inside, np.nextafter(single, np.float32(direction * np.inf)), single)


def _flags(low: Array, high: Array) -> dict[str, Any]:
    """0 for never in the bin, 1 for at times, and 2 for throughout."""
    return {"flags": _text(np.nan_to_num(low + high), "u1")}


def _text(values: Any, dtype: str) -> str:
    return base64.b64encode(values.astype(dtype).tobytes()).decode("ascii")
