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
from smis_ros.offline.replay import Paths
from smis_ros.signals import Frame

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
        left_out = False
        for frame in frames:
            inside = any(start <= frame.elapsed < end for start, end in self.ranges)
            if inside:
                yield frame._replace(reset=True) if left_out else frame
            left_out = not inside


def as_excerpt(recording: Paths | Excerpt) -> Excerpt:
    """A path may end in ranges."""
    if isinstance(recording, str):
        path, ranges = split_ranges(recording)
        return Excerpt(path, ranges or _WHOLE)
    return recording if isinstance(recording, Excerpt) else Excerpt(recording)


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
