"""Keep the last seconds of the node's input, and have them written around each alarm."""

from __future__ import annotations

import time
from collections import deque
from collections.abc import Mapping
from concurrent.futures import Future, ThreadPoolExecutor

from smis_ros.messages.settings import BlackBoxSettings
from smis_ros.messages.wording import describe_event
from smis_ros.monitor import Event, Monitor
from smis_ros.ros.alarm_bags import AlarmBags, Entry
from smis_ros.ros.feed import Arrival
from smis_ros.ros.reporter import Condition
from smis_ros.signals import SECOND, nanoseconds

_MOST_BYTES = 32_000_000


class BlackBox:
    """The stepping thread only fills a queue; a thread of its own writes.

    `names` gives the name in the bag of each topic that the node reads.
    """

    def __init__(
        self, settings: BlackBoxSettings, node: str, monitor: Monitor, names: Mapping[str, str]
    ) -> None:
        self._settings, self._monitor, self._names = settings, monitor, names
        self._bags = AlarmBags(settings.folder, node, settings.megabytes)
        self._room = min(_MOST_BYTES, self._bags.largest)
        self._entries: deque[Entry] = deque()
        self._bytes = self._ros_ns = 0
        self._commands: dict[str, Entry] = {}
        self._known = monitor.events[-1] if monitor.events else None
        self._alarm: tuple[Event, int] | None = None
        self._writer = ThreadPoolExecutor(1, "smis_black_box")
        self._job: Future[Condition] | None = None
        self._condition = Condition(f"no alarm yet; bags go to {self._bags.folder}")

    def keep(self, arrival: Arrival) -> None:
        """Take a message."""
        entry = Entry(arrival.received_ns, self._ros_ns, arrival.topic, arrival.type, arrival.data)
        self._entries.append(entry)
        self._bytes += entry.size

    def tend(self, ros_ns: int) -> Condition:
        """Look for a new alarm, write one whose time is up, and forget what is old."""
        self._ros_ns = ros_ns
        if self._job and self._job.done():
            self._condition, self._job = self._job.result(), None
        self._notice_alarm()
        if self._alarm and not self._job:
            is_over = time.time_ns() - self._alarm[1] >= nanoseconds(self._settings.after)
            if is_over or self._bytes > self._room:
                self._write()
        self._forget(None if self._alarm else nanoseconds(self._settings.before))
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
            arguments = entries, self._names, alarm[1], describe_event(alarm[0])
            self._job = self._writer.submit(self._bags.write, *arguments)

    def _commands_in_force(self) -> list[Entry]:
        """The last of each topic from before the bag's start, moved as near to it as is true."""
        start, moved = self._entries[0].received_ns, []
        for topic, entry in self._commands.items():
            timeout = max(s.timeout or 0 for s in self._monitor.config.topics[topic].signals)
            expired = nanoseconds(timeout) + SECOND // 10 if timeout else 0
            moved.append(entry._replace(received_ns=max(entry.received_ns, start - expired)))
        return sorted(moved)
