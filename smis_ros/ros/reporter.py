"""Tell people: the log and ``/diagnostics``."""

from __future__ import annotations

from typing import Any, NamedTuple

from diagnostic_msgs.msg import DiagnosticArray
from rclpy.node import Node

from smis_ros.files.printable import printable
from smis_ros.messages.common import DIAGNOSTICS, OK, WARN, Sender
from smis_ros.messages.diagnostics import Schedule, describe_verdict, statuses
from smis_ros.messages.settings import Settings
from smis_ros.monitor import Monitor
from smis_ros.ros.classes import make
from smis_ros.signals import Problem


class Graph(NamedTuple):
    """The trouble that only the node can see. `clock` is None unless simulated time is used."""

    problems: list[Problem]
    clock: str | None


class Reporter:
    """Reports in every lifecycle state, so that a failed configure is seen as well."""

    def __init__(self, node: Node) -> None:
        name = node.get_fully_qualified_name().lstrip("/")
        self.sender = Sender(make, name, Settings.frame_id, hardware_id="none")
        self._logger = node.get_logger()
        self._publisher = node.create_publisher(DiagnosticArray, DIAGNOSTICS, 10)
        self._schedule = Schedule()
        self._logged: dict[str, str] = {}

    def report_idle(self, level: int, message: str, now_ns: int) -> None:
        """Say why there is no verdict."""
        if self._publisher.get_subscription_count():
            self._publish(now_ns, [self.sender.status("verdict", level, message)])

    def report(self, monitor: Monitor, seconds: float, now_ns: int, graph: Graph) -> None:
        """Report if it is time to."""
        if not self._schedule.is_due(monitor, seconds):
            return
        self._log(monitor)
        self._log_change("clock", graph.clock or "")
        self._log_change("graph", ". ".join(map(str, graph.problems)))
        if self._publisher.get_subscription_count():
            parts = statuses(self.sender, monitor, graph.problems)
            if (clock := graph.clock) is not None:
                parts.append(self.sender.status("clock", WARN if clock else OK, clock or "running"))
            self._publish(now_ns, parts)

    def _publish(self, now_ns: int, parts: list[Any]) -> None:
        self._publisher.publish(self.sender.statuses(now_ns, parts))

    def _log(self, monitor: Monitor) -> None:
        for problem in monitor.take_news():
            self._say(str(problem), problem.is_warning)
        if step := monitor.last:
            self._log_change("verdict", describe_verdict(step), step.status != "ok")
            self._log_change("warnings", "; ".join(step.estimate.warnings))

    def _log_change(self, subject: str, text: str, is_warning: bool = True) -> None:
        if text and text != self._logged.get(subject):
            self._say(text, is_warning)
        self._logged[subject] = text

    def _say(self, text: str, is_warning: bool) -> None:
        # rclpy allows one severity for each line of code.
        if is_warning:
            self._logger.warning(printable(text))
        else:
            self._logger.info(printable(text))
