"""The work of an active node: messages in, steps out."""

from __future__ import annotations

import threading
import time

from rclpy.node import Node

from smis_ros.messages.standing import Standing
from smis_ros.monitor import Monitor, Step
from smis_ros.monitor.events import Event
from smis_ros.ros.black_box import BlackBox
from smis_ros.ros.configuration import Configuration
from smis_ros.ros.feed import Arrival, Feed, Offer
from smis_ros.ros.inbox import Inbox
from smis_ros.ros.outputs import Outputs
from smis_ros.ros.reporter import Condition, Reporter
from smis_ros.ros.sim_time import CLOCK, CLOCK_TYPE, SimTime
from smis_ros.signals import Problem

_CHORES_EVERY = 0.05


class Session:
    """Runs a monitor in a thread of its own, from activation to deactivation.

    Attributes:
        failure: The exception that ended the thread, if one did.
    """

    def __init__(
        self, node: Node, monitor: Monitor, configuration: Configuration, reporter: Reporter
    ) -> None:
        self.failure: Exception | None = None
        self._node, self._monitor, self._reporter = node, monitor, reporter
        self._standing = Standing(monitor)
        self._outputs = Outputs(node, configuration, self._standing)
        depth, topics = configuration.settings.queue_depth, monitor.config.topics.values()
        self._feeds = [Feed(node, t.name, depth, t.type, early=t.is_command) for t in topics]
        self._sim_time = SimTime(depth) if node.get_parameter("use_sim_time").value else None
        clock = [Feed(node, CLOCK, depth, fixed=Offer(CLOCK_TYPE, reliable=False))]
        self._inbox = Inbox(node, self._feeds + clock if self._sim_time else self._feeds)
        self._lock = threading.Lock()
        self._running = True
        box = configuration.settings.black_box
        names = {t.name: node.resolve_topic_name(t.name, only_expand=True) for t in topics}
        self._box = BlackBox(box, reporter.sender.name, monitor, names) if box.folder else None
        reporter.follow(self._standing)
        self._thread = threading.Thread(target=self._run, name="smis", daemon=True)

    @property
    def has_heard(self) -> bool:
        """Whether any message has come."""
        return any(source.received for source in self._monitor.health())

    def start(self) -> None:
        """Subscribe, and diagnose until `close`."""
        self._inbox.adapt()
        self._thread.start()

    def reset(self) -> None:
        """Make all modes compatible again, for every message that is received from now on."""
        with self._lock:
            self._take()
            self._monitor.reset()
            self._standing.refresh(time.monotonic())
            self._outputs.lock.release()

    def events(self) -> list[Event]:
        """The history of alarms, the oldest first."""
        with self._lock:
            return list(self._monitor.events)

    def close(self) -> None:
        """Stop, leave the graph, and end the alarm that lasts."""
        self._running = False
        if self._thread.is_alive():
            self._thread.join()
        if self._box:
            self._box.close()
        self._inbox.close()
        self._outputs.close()
        self._monitor.reset()

    def _run(self) -> None:
        due = 0.0
        try:
            while self._running:
                self._inbox.wait(due - time.monotonic())
                with self._lock:
                    now_ns = self._take()
                    if (seconds := time.monotonic()) >= due:
                        due = seconds + _CHORES_EVERY
                        self._chores(seconds, now_ns)
        except Exception as error:
            if self._node.context.ok():
                self.failure = error

    def _take(self) -> int | None:
        """Diagnose all that was received, and return the ROS time up to which that is so."""
        now_ns = time.time_ns()
        arrivals = self._inbox.take(now_ns)
        for arrival in arrivals:
            if self._box and not arrival.lost:
                self._box.keep(arrival)
        for arrival in self._sim_time.convert(arrivals) if self._sim_time else arrivals:
            self._push(arrival)
        return self._sim_time.now_ns if self._sim_time else now_ns

    def _push(self, arrival: Arrival) -> None:
        if arrival.lost:
            self._monitor.note_lost(arrival.topic, arrival.lost)
        else:
            self._publish(self._monitor.push(arrival.topic, arrival.message, arrival.received_ns))

    def _publish(self, steps: list[Step]) -> None:
        for step in steps:
            self._outputs.publish(step)

    def _chores(self, seconds: float, now_ns: int | None) -> None:
        monitor = self._monitor
        if now_ns is not None:
            self._publish(monitor.tick(now_ns))
        self._inbox.adapt()
        self._standing.refresh(seconds)
        self._outputs.tend(seconds)
        parts = {}
        if self._sim_time:
            parts["clock"] = Condition(
                self._sim_time.problem() or "running", bool(self._sim_time.problem())
            )
        if self._box:
            parts["black box"] = self._box.tend(now_ns or 0)
        graph = [Problem(f.topic, "graph", *f.problem) for f in self._feeds if f.problem]
        self._reporter.report(graph, parts)
