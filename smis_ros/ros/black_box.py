"""Keep the last seconds of the node's input, and have them written around each alarm."""

from __future__ import annotations

import time
from collections import deque
from collections.abc import Iterable
from concurrent.futures import Future, ThreadPoolExecutor

from rclpy.node import Node

from smis_ros.messages.wording import describe_event
from smis_ros.monitor import Event, Monitor
from smis_ros.ros.alarm_bags import AlarmBags, Entry
from smis_ros.ros.feed import Arrival
from smis_ros.ros.reporter import Condition
from smis_ros.signals import SECOND, Settings, nanoseconds

_MOST_BYTES = 32_000_000


class BlackBox:
    """The stepping thread only fills a queue; a thread of its own writes."""

    def __init__(self, node: Node, settings: Settings, monitor: Monitor) -> None:
        self._settings, self._monitor, self._clock = settings, monitor, node.get_clock()
        # A replay knows the parameters but not the remappings.
        names = {
            name: node.resolve_topic_name(name, only_expand=True) for name in monitor.config.topics
        }
        self._bags = AlarmBags(settings, node.get_fully_qualified_name(), names)
        self._room = min(_MOST_BYTES, self._bags.largest)
        self._entries: deque[Entry] = deque()
        self._bytes, self._ros_ns = 0, self._clock.now().nanoseconds
        self._commands: dict[str, Entry] = {}
        self._known = monitor.events[-1] if monitor.events else None
        self._alarm: tuple[Event, int] | None = None
        self._writer = ThreadPoolExecutor(1, "smis_black_box")
        self._job: Future[Condition] | None = None
        self._condition = Condition(f"no alarm yet; bags go to {self._bags.folder}")

    def keep(self, arrivals: Iterable[Arrival]) -> None:
        """Take the messages that the monitor has got."""
        for a in arrivals:
            if not a.lost:
                self._entries.append(Entry(a.received_ns, self._ros_ns, a.topic, a.type, a.data))
                self._bytes += self._entries[-1].size

    def tend(self) -> Condition:
        """Look for a new alarm, write one whose time is up, and forget what is old."""
        self._ros_ns = self._clock.now().nanoseconds
        if self._job and self._job.done():
            self._condition, self._job = self._job.result(), None
        self._notice_alarm()
        if self._alarm and not self._job:
            is_over = time.time_ns() - self._alarm[1] >= nanoseconds(self._settings.black_box_after)
            if is_over or self._bytes > self._room:
                self._write()
        self._forget(None if self._alarm else nanoseconds(self._settings.black_box_before))
        return self._condition

    def close(self) -> None:
        """Write the alarm that is being recorded, and wait for that."""
        self._notice_alarm()
        self._write()
        self._writer.shutdown()

    def _notice_alarm(self) -> None:
        """One that comes while another is recorded shares its bag."""
        events = self._monitor.events
        if events and events[-1] is not self._known:
            self._known = events[-1]
            self._alarm = self._alarm or (events[-1], time.time_ns())

    def _forget(self, older_than: int | None) -> None:
        entries, topics = self._entries, self._monitor.config.topics
        while entries and (
            self._bytes > self._room
            or (older_than is not None and abs(self._ros_ns - entries[0].ros_ns) > older_than)
        ):
            entry = entries.popleft()
            self._bytes -= entry.size
            if entry.topic in topics and topics[entry.topic].is_command:
                self._commands[entry.topic] = entry

    def _write(self) -> None:
        alarm, self._alarm = self._alarm, None
        self._forget(None)
        if alarm and self._entries:
            entries = [*self._commands_in_force(), *self._entries]
            note = describe_event(alarm[0], self._monitor.model)
            self._job = self._writer.submit(self._bags.write, entries, alarm[1], note)

    def _commands_in_force(self) -> list[Entry]:
        """The last of each topic from before the bag's start, moved as near to it as is true."""
        start, moved = self._entries[0].received_ns, []
        for topic, entry in self._commands.items():
            timeout = max(s.timeout or 0 for s in self._monitor.config.topics[topic].signals)
            expired = nanoseconds(timeout) + SECOND // 10 if timeout else 0
            moved.append(entry._replace(received_ns=max(entry.received_ns, start - expired)))
        return sorted(moved)
