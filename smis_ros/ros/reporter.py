"""Tell people: the log and ``/diagnostics``."""

from __future__ import annotations

import time
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from diagnostic_msgs.msg import DiagnosticArray
from rclpy.node import Node

from smis_ros.files.printable import printable
from smis_ros.messages.common import DIAGNOSTICS, OK, VERDICT, WARN, Sender
from smis_ros.messages.diagnostics import Schedule, statuses
from smis_ros.messages.standing import Standing
from smis_ros.messages.wording import describe_verdict
from smis_ros.ros.classes import make
from smis_ros.signals import Problem, Settings

# Discovery takes a moment, during which a topic is rightly silent and without a publisher.
DISCOVERY = 2.0
_SILENCES = ("silent", "no_command")


class Condition(NamedTuple):
    """How a part of the node is doing."""

    text: str
    is_warning: bool = False


class Reporter:
    """Reports in every lifecycle state, so that a failed configure is seen as well."""

    def __init__(self, node: Node) -> None:
        name = node.get_fully_qualified_name().lstrip("/")
        self.sender = Sender(make, name, Settings.frame_id, hardware_id="none")
        self._node = node
        self._publisher = node.create_publisher(DiagnosticArray, DIAGNOSTICS, 10)

    def report_inactive(self, level: int, message: str) -> None:
        """Say why there is no verdict."""
        if self._publisher.get_subscription_count():
            self._publish([self.sender.status(VERDICT, level, message)])

    def follow(self, standing: Standing) -> None:
        """Report on this monitor from now on."""
        self._standing, self._monitor, self._schedule = standing, standing.monitor, Schedule()
        self._started = time.monotonic()
        self._logged: dict[str, str] = {}
        self._held: list[Problem] = []

    def report(self, graph: Sequence[Problem], parts: Mapping[str, Condition]) -> None:
        """Report if it is time to. The arguments are what only the node can see."""
        seconds = time.monotonic()
        if not self._schedule.is_due(self._standing, seconds):
            return
        is_discovering = seconds - self._started < DISCOVERY
        graph = [] if is_discovering else graph
        self._log_problems(is_discovering)
        self._log_change("graph", ". ".join(map(str, graph)))
        self._log_verdict(is_discovering)
        for name, part in parts.items():
            self._log_change(name, part.text if part.is_warning else "")
        if self._publisher.get_subscription_count():
            problems = [p for p in self._monitor.problems() if not _is_excused(p, is_discovering)]
            own = [self.sender.status(n, WARN if p[1] else OK, p[0]) for n, p in parts.items()]
            self._publish([*statuses(self.sender, self._standing, [*graph, *problems]), *own])

    def _publish(self, parts: list[Any]) -> None:
        now_ns = self._node.get_clock().now().nanoseconds
        self._publisher.publish(self.sender.statuses(now_ns, parts))

    def _log_problems(self, is_discovering: bool) -> None:
        news, self._held = [*self._held, *self._monitor.take_news()], []
        for problem in news:
            if not _is_excused(problem, is_discovering):
                self._say(str(problem), problem.is_warning)
            elif is_discovering:
                self._held.append(problem)

    def _log_verdict(self, is_discovering: bool) -> None:
        blind = None if is_discovering else self._standing.blind
        self._log_change("blind", f"blind to {', '.join(blind.faults)}" if blind else "")
        if step := self._standing.step:
            self._log_change("verdict", describe_verdict(step), step.status not in ("ok", "idle"))
            self._log_change("warnings", "; ".join(step.estimate.warnings))

    def _log_change(self, subject: str, text: str, is_warning: bool = True) -> None:
        if text and text != self._logged.get(subject):
            self._say(text, is_warning)
        self._logged[subject] = text

    def _say(self, text: str, is_warning: bool) -> None:
        # rclpy allows one severity for each line of code.
        if is_warning:
            self._node.get_logger().warning(printable(text))
        else:
            self._node.get_logger().info(printable(text))


def _is_excused(problem: Problem, is_discovering: bool) -> bool:
    """Whether it is a silence that has not outlasted discovery."""
    was_brief = not problem.lasting and problem.last_time < DISCOVERY
    return problem.kind in _SILENCES and (is_discovering or was_brief)
