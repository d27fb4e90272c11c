"""Follow a running monitor through ``/diagnostics`` and its test ratios."""

from __future__ import annotations

import os
import time
from typing import Any

import rclpy
from rclpy.executors import SingleThreadedExecutor
from rclpy.qos import QoSProfile, ReliabilityPolicy
from rich.console import Console
from rich.live import Live

from smis_ros.errors import ConfigError
from smis_ros.files.names import listed, quoted
from smis_ros.messages import decode_ratios
from smis_ros.messages.common import DIAGNOSTICS, TEST_RATIOS, TYPES, VERDICT
from smis_ros.ros.classes import message_class
from smis_ros.ros.main import ros_running
from smis_ros.ros.watch_view import Part, notice, view

_FRAME = 0.1
_SILENT_AFTER, _GIVE_UP_AFTER = 3.0, 10.0
_RATIOS_WITHIN = 1.5
_DEPTH = 100
# The view must never hold the monitor up, and needs only the latest.
_GLANCE = QoSProfile(depth=1, reliability=ReliabilityPolicy.BEST_EFFORT)


class Listener:
    """Keeps the latest word of the monitor `name`, or of the first that is heard.

    Attributes:
        parts: Its statuses, by their names after the colon.
        monitors: All that have been heard.
    """

    def __init__(self, node: Any, name: str) -> None:
        self.name = name
        self.parts: dict[str, Part] = {}
        self.ratios: dict[str, float] = {}
        self.monitors: set[str] = set()
        self._node, self._is_subscribed = node, False
        self._first_heard = self._last_heard = 0.0
        node.create_subscription(message_class(TYPES[DIAGNOSTICS]), DIAGNOSTICS, self._read, _DEPTH)

    @property
    def is_complete(self) -> bool:
        """Whether the view has all that it will get. A monitor without steps sends no ratios."""
        waited = time.monotonic() - self._first_heard
        return bool(self.parts and (self.ratios or waited > _RATIOS_WITHIN))

    @property
    def absence(self) -> str:
        """What to say while the monitor has not been heard."""
        whom = quoted(f"/{self.name}") if self.name else "a monitor"
        others = f"; heard: {listed(self._others())}" if self.monitors else ""
        domain = os.environ.get("ROS_DOMAIN_ID") or 0
        return f"no word from {whom} on {DIAGNOSTICS} in ROS domain {domain}{others}"

    def view(self) -> Any:
        """What to show now. An old verdict is never shown as a current one."""
        if not self.parts:
            return notice(self.absence)
        if (silence := time.monotonic() - self._last_heard) > _SILENT_AFTER:
            return notice(
                f"/{self.name} has been silent for {silence:.0f} s, so there is no verdict"
            )
        return view(self.name, self.parts, self.ratios, self._others())

    def _others(self) -> list[str]:
        return [f"/{name}" for name in sorted(self.monitors - {self.name})]

    def _read(self, message: Any) -> None:
        name, _, part = message.status[0].name.partition(": ") if message.status else ("", "", "")
        if part != VERDICT:
            return
        self.monitors.add(name)
        self.name = self.name or name
        if name == self.name:
            self.parts = {s.name.partition(": ")[2]: _part(s) for s in message.status}
            self._last_heard = time.monotonic()
            self._subscribe()

    def _subscribe(self) -> None:
        if not self._is_subscribed:
            self._is_subscribed, self._first_heard = True, self._last_heard
            kind, topic = (
                message_class(TYPES[TEST_RATIOS]),
                TEST_RATIOS.replace("~", f"/{self.name}"),
            )
            self._node.create_subscription(kind, topic, self._read_ratios, _GLANCE)

    def _read_ratios(self, message: Any) -> None:
        self.ratios = decode_ratios(message)


def _part(status: Any) -> Part:
    """The first of equal keys counts, since a mode may be named like one."""
    values: dict[str, str] = {}
    for pair in status.values:
        values.setdefault(pair.key, pair.value)
    return Part(status.level[0], status.message, values)


def watch(name: str, once: bool) -> int:
    """Show a monitor until Ctrl-C; or print it `once`, as also when the output is no terminal."""
    console = Console()
    with ros_running([]) as stop:
        node, executor = rclpy.create_node(f"_smis_watch_{os.getpid()}"), SingleThreadedExecutor()
        executor.add_node(node)
        listener = Listener(node, name)
        if console.is_terminal and not once:
            with Live(console=console, screen=True, auto_refresh=False) as live:
                while not stop:
                    live.update(listener.view(), refresh=True)
                    _listen(executor)
            return 0
        deadline = time.monotonic() + _GIVE_UP_AFTER
        while not (listener.is_complete or stop or time.monotonic() > deadline):
            _listen(executor)
    if not listener.parts:
        raise ConfigError(listener.absence)
    console.print(listener.view())
    return 0


def _listen(executor: Any) -> None:
    """Sleep through a frame, so that a fast monitor costs the viewer no more than a slow one."""
    time.sleep(_FRAME)
    for _ in range(_DEPTH // 4):
        executor.spin_once(timeout_sec=0)
