"""The work of an active node: messages in, steps out."""

from __future__ import annotations

import threading
import time

from rclpy.node import Node

from smis_ros.messages.standing import Standing
from smis_ros.messages.trusted import TrustedTopics
from smis_ros.monitor import Event, Monitor, Step
from smis_ros.ros.black_box import BlackBox
from smis_ros.ros.configuration import Configuration
from smis_ros.ros.feed import Arrival
from smis_ros.ros.inbox import Inbox
from smis_ros.ros.outputs import Outputs
from smis_ros.ros.pace import Pace
from smis_ros.ros.relay import Relay
from smis_ros.ros.reporter import Reporter
from smis_ros.ros.sim_time import CLOCK, SimTime
from smis_ros.signals import SECOND, Problem

_CHORES_EVERY = 0.05


class Session:
    """Runs a monitor in a thread of its own, from activation to deactivation.

    Attributes:
        failure: The exception that ended the thread, if one did.
    """

    def __init__(
        self,
        node: Node,
        monitor: Monitor,
        configuration: Configuration,
        reporter: Reporter,
        relay: Relay | None,
    ) -> None:
        self.failure: Exception | None = None
        self._node, self._monitor, self._reporter = node, monitor, reporter
        settings, topics = configuration.settings, monitor.config.topics
        self._standing = Standing(monitor)
        self._outputs = Outputs(node, configuration, self._standing)
        self._sim_time = SimTime(node) if node.get_parameter("use_sim_time").value else None
        self._inbox = Inbox(node, topics.values(), settings.queue_depth, bool(self._sim_time))
        self._box = BlackBox(node, settings, monitor) if settings.black_box_folder else None
        self._relay = relay
        self._trusted: TrustedTopics | None = None
        if relay:
            self._trusted = TrustedTopics(monitor, settings, node.resolve_topic_name)
            relay.trusted = self._trusted
        self._pace = Pace(monitor.config.stale_after)
        self._lock = threading.Lock()
        self._running = True
        self._thread = threading.Thread(target=self._run, name="smis", daemon=True)

    @property
    def has_heard(self) -> bool:
        """Whether any message has come."""
        return any(source.received for source in self._monitor.health())

    def start(self) -> None:
        """Subscribe, and diagnose until `close`."""
        self._reporter.follow(self._standing)
        self._inbox.adapt()
        self._thread.start()

    def reset(self) -> None:
        """Make all modes compatible again, for every message that is received from now on."""
        with self._lock:
            self._take()
            self._monitor.reset()
            self._standing.refresh(time.monotonic())
            self._outputs.lock.release()
            if self._trusted:
                self._trusted.gate.release()

    def events(self) -> list[Event]:
        """The history of alarms, the oldest first."""
        with self._lock:
            return list(self._monitor.events)

    def close(self) -> None:
        """Stop, leave the graph, and end the alarm that lasts."""
        self._running = False
        if self._thread.is_alive():
            self._thread.join()
        for part in (self._inbox, self._outputs, self._sim_time, self._box):
            if part:
                part.close()
        if self._trusted:
            self._trusted.gate.stop()
        self._monitor.reset()

    def _run(self) -> None:
        due = 0.0
        try:
            while self._running:
                self._inbox.wait(due - time.monotonic())
                with self._lock:
                    began = time.monotonic()
                    now_ns = self._take()
                    self._pace.note(began, seconds := time.monotonic())
                    if seconds >= due:
                        due = seconds + _CHORES_EVERY
                        self._chores(seconds, now_ns)
        except Exception as error:
            if self._node.context.ok():
                self.failure = error

    def _take(self) -> int:
        """Diagnose all that was received, and return the system time up to which that is so."""
        arrivals, now_ns = self._inbox.take()
        for arrival in arrivals:
            self._push(arrival)
        if self._box:
            self._box.keep(arrivals)
        if self._sim_time:
            self._sim_time.set_clock()
        return now_ns

    def _push(self, arrival: Arrival) -> None:
        received_ns, earliest_ns, topic, message, lost = arrival[:5]
        if self._sim_time and topic == CLOCK:
            if not lost:
                self._sim_time.now_ns = message.clock.sec * SECOND + message.clock.nanosec
                self._monitor.push_clock(self._sim_time.now_ns, received_ns)
        elif lost:
            self._monitor.note_lost(topic, lost)
        else:
            # What holds a message up holds the clock up with it, so their order is still true.
            is_exact = earliest_ns == received_ns or (
                self._sim_time and self._inbox.receipts.are_true
            )
            self._publish(
                self._monitor.push(topic, message, received_ns, None if is_exact else earliest_ns)
            )

    def _publish(self, steps: list[Step]) -> None:
        for step in steps:
            if self._trusted:
                self._trusted.gate.note(step)
            self._outputs.publish(step)

    def _chores(self, seconds: float, now_ns: int) -> None:
        awaits_clock = self._sim_time and self._sim_time.now_ns is None and not self.has_heard
        if not awaits_clock:
            self._publish(self._monitor.tick(now_ns))
        self._inbox.adapt()
        self._standing.refresh(seconds)
        self._outputs.tend(seconds)
        parts = {"node load": self._pace.condition(seconds)}
        if self._sim_time:
            parts["clock"] = self._sim_time.condition()
        if self._box:
            parts["black box"] = self._box.tend()
        if self._relay and self._trusted:
            parts["gate"] = self._relay.condition(self._trusted)
        graph = [
            Problem(source.name, "graph", *feed.listener.problem)
            for feed in self._inbox.feeds
            if feed.listener.problem
            for source in self._monitor.config.topics[feed.topic].sources()
        ]
        self._reporter.report(graph, parts)
