"""Time ranges of a recording, as in ``bag@5..30,40..``."""

from __future__ import annotations

import math
import os
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import product
from pathlib import Path

from smis_ros.errors import ConfigError
from smis_ros.files.names import quoted
from smis_ros.files.text import AnyPath
from smis_ros.signals import Frame

Paths = AnyPath | Sequence[AnyPath]
Range = tuple[float, float]
_WHOLE = ((0.0, math.inf),)
_WITH_RANGES = re.compile(r"(.+)@([^@/\\]*\.\.[^@/\\]*)", re.DOTALL)


@dataclass(frozen=True)
class Excerpt:
    """Parts of a recording. Each range is ``(start, end)``, in seconds from its start."""

    recording: Paths
    ranges: Sequence[Range] = _WHOLE

    def __post_init__(self) -> None:
        for start, end in self.ranges:
            if not 0 <= start < end:
                raise ConfigError(f"{self.name}: a time range starts at 0 or later, before its end")

    @property
    def paths(self) -> Sequence[AnyPath]:
        """The recording as a list."""
        return [self.recording] if isinstance(self.recording, str | os.PathLike) else self.recording

    @property
    def files(self) -> str:
        """A short name of the recording, without folders."""
        return " + ".join(Path(path).name for path in self.paths)

    @property
    def name(self) -> str:
        """The same with the ranges."""
        ranges = ",".join(f"{start:g}..{end:g}".removesuffix("inf") for start, end in self.ranges)
        return self.files + f"@{ranges}" * (tuple(self.ranges) != _WHOLE)

    def overlaps(self, other: Excerpt) -> bool:
        """Whether the two have a time in common."""
        return any(a < d and c < b for (a, b), (c, d) in product(self.ranges, other.ranges))

    def select(self, frames: Iterable[Frame]) -> Iterator[Frame]:
        """The frames in the ranges. Each range starts afresh, as another run would."""
        return iter(frames) if tuple(self.ranges) == _WHOLE else self._within_ranges(frames)

    def _within_ranges(self, frames: Iterable[Frame]) -> Iterator[Frame]:
        left_out, first_step, over = False, 0, max(end for _, end in self.ranges)
        for frame in frames:
            if frame.elapsed >= over:
                return
            inside = any(start <= frame.elapsed < end for start, end in self.ranges)
            if inside and (left_out or frame.reset):
                first_step, frame = frame.step, frame._replace(reset=True, skipped=0)
            if inside:
                yield frame._replace(step=frame.step - first_step) if first_step else frame
            left_out = not inside


def as_excerpt(recording: Paths | Excerpt) -> Excerpt:
    """A path may end in ranges. Those of one file hold for all files of the recording."""
    if isinstance(recording, Excerpt):
        return recording
    if isinstance(recording, str | os.PathLike):
        path, ranges = split_ranges(os.fspath(recording))
        return Excerpt(path, ranges) if ranges else Excerpt(recording)
    parts = [split_ranges(os.fspath(path)) for path in recording]
    ranges = list(dict.fromkeys(one for _, own in parts for one in own))
    return Excerpt([path for path, _ in parts], ranges) if ranges else Excerpt(recording)


def split_ranges(text: str) -> tuple[str, list[Range]]:
    """The path and its ranges. A file that exists under the whole name has none."""
    match = _WITH_RANGES.fullmatch(text)
    if match is None or os.path.exists(text):
        return text, []
    try:
        ends = [part.split("..") for part in match[2].split(",")]
        return match[1], [(float(start or 0), float(end or "inf")) for start, end in ends]
    except ValueError:
        raise ConfigError(
            f"{quoted(text)}: expected time ranges in seconds, as in bag@5..30,40.."
        ) from None
