"""What the node's gate would have passed on, from a recorded bag."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Callable, Iterator
from functools import cached_property
from operator import attrgetter
from typing import NamedTuple

from smis_ros.messages.trusted import TrustedTopics
from smis_ros.monitor import Step
from smis_ros.offline.feeds.bag import BagFeed
from smis_ros.offline.replay import Replay
from smis_ros.recordings import Bag, BagWriter, open_recording
from smis_ros.signals import SECOND, Settings
from smis_ros.signals.settings.node import trusted_name

#: Stamps that are further from the times of receipt are on another clock, such as a simulator's.
#: The other topics are written at their stamps, so these move there too, or the bag would not play.
_OTHER_CLOCK = 60 * SECOND


class _Change(NamedTuple):
    received_ns: int
    elapsed: float
    withheld: dict[str, str]


class GatedTopics:
    """Follows a replay. Call `note` with every step.

    A message is judged by the steps before it, since the node does not wait for its step either.
    """

    def __init__(self, replay: Replay, settings: Settings) -> None:
        self._replay, self._settings = replay, settings
        self._topics = settings.gate_topics
        self._changes = [_Change(-1, 0.0, {})]
        self._shift_ns: int | None = None

    @cached_property
    def trusted(self) -> TrustedTopics:
        """The decision at the latest step. It exists once the replay has begun."""
        trusted = TrustedTopics(self._replay.monitor, self._settings, self._recorded)
        self._replay.warnings += trusted.unwatched()
        return trusted

    def note(self, step: Step) -> None:
        """Take the replay's latest step."""
        self.trusted.gate.note(step)
        withheld, feed = self.trusted.withheld(), self._replay.feed
        received_ns = feed.received_ns if isinstance(feed, BagFeed) else 0
        if self._shift_ns is None and step.status != "stale":
            ahead_ns = step.stamp_ns - received_ns
            self._shift_ns = ahead_ns if abs(ahead_ns) > _OTHER_CLOCK else 0
        if withheld.keys() != self._changes[-1].withheld.keys():
            self._changes.append(_Change(received_ns, step.elapsed, withheld))

    def passes(self, topic: str, received_ns: int) -> bool:
        """Whether a message that was received at that time goes through."""
        later = bisect_left(self._changes, received_ns, key=attrgetter("received_ns"))
        return topic not in self._changes[later - 1].withheld

    def lines(self) -> Iterator[str]:
        """Each spell in which a topic was withheld."""
        for topic in self._topics:
            start = None
            for _, seconds, withheld in self._changes:
                if start is None and topic in withheld:
                    start = f"The gate withholds {topic} ({withheld[topic]}) from {seconds:.2f} s"
                elif start and topic not in withheld:
                    yield f"{start} to {seconds:.2f} s."
                    start = None
            if start:
                yield f"{start} to the end."

    def copy(self, out: BagWriter, rename: Callable[[str], str]) -> None:
        """After the replay, write the messages that passed, as and when they were received."""
        warn, excerpt = self._replay.warnings.append, self._replay.excerpt
        with open_recording(excerpt.recording) as bag:
            if type(bag) is not Bag:
                warn(f"{bag.name} is no ROS bag, so it has no messages for the gate to pass on")
                return
            for topic in self._topics:
                if (recorded := self._recorded(topic)) not in bag.topics:
                    warn(f"{bag.name} has no topic {topic} for the gate to pass on")
                    continue
                name = rename(trusted_name(topic))
                for received_ns, kind, types, data in bag.serialised(recorded):
                    out.open(name, kind, types)
                    seconds = (received_ns - bag.start_ns) / SECOND
                    is_replayed = any(start <= seconds < end for start, end in excerpt.ranges)
                    if is_replayed and self.passes(topic, received_ns):
                        written_ns = max(received_ns + (self._shift_ns or 0), 0)
                        out.write_serialised(name, written_ns, kind, data)

    def _recorded(self, topic: str) -> str:
        feed = self._replay.feed
        return (feed.find(topic) or topic) if isinstance(feed, BagFeed) else topic
