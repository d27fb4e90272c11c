"""Many frames as columns, which spares making and collecting several objects for each."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, repeat
from typing import Any, NamedTuple

import numpy as np

from smis_ros.arrays import Array
from smis_ros.series import Series
from smis_ros.signals.samples import Frame


class Frames(NamedTuple):
    """Frames of which none is `skipped`, `interrupted` or `reset`.

    `nows` are the aligner's times at which they were complete.
    """

    steps: Sequence[int]
    times: Sequence[float]
    stamps: Sequence[int]
    elapsed: Sequence[float]
    heard: Sequence[bool]
    nows: Sequence[int]
    series: Series

    @classmethod
    def of(cls, frames: Sequence[Frame], nows: Sequence[int]) -> Frames:
        """At least one frame."""
        steps, times, stamps, elapsed, y, u, u_radius, applied, heard, *_ = zip(
            *frames, strict=True
        )
        series = Series.of(list(zip(y, u, u_radius, applied, strict=True)), len(y[0]), len(u[0]))
        return cls(steps, times, stamps, elapsed, heard, nows, series)

    def part(self, part: slice) -> Frames:
        """Some of the frames."""
        return Frames._make([*(column[part] for column in self[:-1]), self.series.part(part)])

    def heads(self) -> Iterator[tuple[Any, ...]]:
        """The fields of each frame up to `u`."""
        return zip(*self[:4], _lists(self.series.y), _lists(self.series.u), strict=True)

    def singly(self) -> Iterator[Frame]:
        """Each frame."""
        series = self.series
        radii = (radius if any(radius) else None for radius in _lists(series.u_radius))
        boxes = zip(_lists(series.applied), _lists(series.applied_radius), strict=True)
        rows = zip(self.heads(), radii, boxes, series.revised.tolist(), self.heard, strict=True)
        for head, radius, box, revised, heard in rows:
            yield Frame._make((*head, radius, box if revised else None, heard, 0, False, False))


def singly(portions: Iterable[Frame | Frames]) -> Iterator[Frame]:
    """Each frame, whether it comes alone or with others."""
    return chain.from_iterable(
        portion.singly() if isinstance(portion, Frames) else (portion,) for portion in portions
    )


def _lists(rows: Array) -> Iterator[Sequence[float]]:
    return map(np.ndarray.tolist, rows) if rows.shape[1] else repeat((), len(rows))
