"""Many messages of one source, as arrays."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import repeat
from typing import Any, NamedTuple

import numpy as np

from smis_ros.arrays import Array
from smis_ros.signals.source import Source


class Track(NamedTuple):
    """Their places in the order of arrival, their stamps if they have any, and their values."""

    source: Source
    places: Any
    stamps: Any
    values: Array

    @classmethod
    def empty(cls, source: Source) -> Track:
        """No message."""
        none = np.zeros(0, np.int64)
        return cls(source, none, none, np.zeros((0, len(source.topic.signals))))

    @property
    def times(self) -> Any:
        """The stamps with the declared offset."""
        return self.stamps + (self.source.declared or 0)

    def between(self, start: int, end: int) -> Track:
        """The messages from one place up to another."""
        return self.part(slice(*self.places.searchsorted((start, end))))

    def part(self, part: slice) -> Track:
        """Some of the messages, by their number."""
        stamps = None if self.stamps is None else self.stamps[part]
        return Track(self.source, self.places[part], stamps, self.values[part])

    def readings(self) -> Iterator[tuple[Source, int | None, list[float]]]:
        """The source, the stamp and the values of each message."""
        stamps = repeat(None) if self.stamps is None else self.stamps.tolist()
        return zip(repeat(self.source), stamps, self.values.tolist())
