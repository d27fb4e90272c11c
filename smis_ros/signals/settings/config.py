"""Where each signal comes from, and how much timing error is tolerated."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from smis_ros.files.node import Node

SECOND = 1_000_000_000


def nanoseconds(seconds: float) -> int:
    """Times are whole nanoseconds, so that equal stamps stay equal."""
    return round(seconds * SECOND)


class Part(NamedTuple):
    """One field of a message, or of a joint in it, and its factor."""

    field: str
    joint: str | None
    scale: float


@dataclass(frozen=True)
class Signal:
    """An output or an input: ``offset`` plus the sum of its parts, or of its columns.

    `index` is its place among the model's outputs or inputs. `mapped` tells whether the user
    named a topic or a column; `scale` and `offset` then do not apply to a column in model units.
    """

    name: str
    index: int
    is_input: bool
    topic: str
    parts: tuple[Part, ...]
    columns: tuple[tuple[str, float], ...] = ()
    mapped: bool = False
    offset: float = 0.0
    type: str | None = None
    stamp: str | None = None
    time_offset: float | None = None
    average: bool = False
    timeout: float | None = None
    timeout_value: float = 0.0
    initial: float | None = None
    on_change: bool = False
    slope: float | None = None
    frame: str | None = None
    parent: str | None = None
    valid: tuple[float, float] | None = None
    origin: tuple[float, float] | None = None
    magnitude: bool = False
    derivative: int | None = None
    wraps: float | None = None


@dataclass(frozen=True)
class Topic:
    """A topic, or columns that are written together. An empty `type` means any."""

    name: str
    signals: tuple[Signal, ...]
    type: str = ""
    use_stamps: bool = True
    time_offset: float | None = None

    @property
    def is_command(self) -> bool:
        """Whether it carries inputs only."""
        return all(signal.is_input for signal in self.signals)

    @property
    def is_on_change(self) -> bool:
        """Whether it carries outputs that hold between its messages."""
        return any(signal.on_change and not signal.is_input for signal in self.signals)

    def sources(self) -> list[Topic]:
        """Itself; or a part for each TF frame, since each has its own publisher, clock and rate."""
        by_frame: dict[str | None, list[Signal]] = {}
        for signal in self.signals:
            chained = signal.frame and signal.parent
            label = f"{signal.frame} in {signal.parent}" if chained else signal.frame
            by_frame.setdefault(label, []).append(signal)
        return [
            replace(
                self,
                name=self.name if len(by_frame) == 1 else f"{self.name} ({label})",
                signals=tuple(signals),
            )
            for label, signals in by_frame.items()
        ]


@dataclass(frozen=True)
class Config:
    """Checked parameters. `namespace` is where a recording holds the relative topics.

    `node` has the node's own parameters, unchecked, since few readers need them.
    """

    topics: Mapping[str, Topic]
    stale_after: float
    max_latency: float
    jitter: float
    rate_tolerance: float
    history: int
    namespace: str = ""
    node: Mapping[str, Node] = field(default_factory=dict, compare=False)

    @property
    def signals(self) -> list[Signal]:
        """The signals of all topics."""
        return [signal for topic in self.topics.values() for signal in topic.signals]

    @property
    def source_of(self) -> dict[str, str]:
        """By signal, the name under which the health of its source is reported."""
        sources = (source for topic in self.topics.values() for source in topic.sources())
        return {signal.name: source.name for source in sources for signal in source.signals}
