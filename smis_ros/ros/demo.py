"""Run the node and a simulated robot as two processes, and show what the node publishes."""

from __future__ import annotations

import math
import time
from pathlib import Path
from typing import Any

import rclpy
from rclpy.executors import SingleThreadedExecutor
from rclpy.qos import DurabilityPolicy, QoSProfile

from smis_ros.files.names import listed
from smis_ros.messages import Ball, decode_balls, decode_findings, decode_modes
from smis_ros.messages.common import FINDINGS, MODES, STATE_BALLS, TYPES
from smis_ros.messages.decode import stamp_ns
from smis_ros.model.system import Model
from smis_ros.ros.classes import message_class
from smis_ros.ros.main import SPIN_SECONDS, ros_running
from smis_ros.ros.plant import TRUE_STATE
from smis_ros.ros.processes import command, running
from smis_ros.signals import DEFAULT_TYPE
from smis_ros.simulation import Scenario

_PATIENCE = 60.0
_DEPTH = 1000


class Viewer:
    """Prints each change of ``~/modes``, and holds the published balls against the truth."""

    def __init__(self, node: Any, model: Model) -> None:
        self.seconds = 0.0
        self.compatible = tuple(mode.name for mode in model.modes)
        self.likely: str | None = None
        self._model, self._status = model, ""
        self._first_ns: int | None = None
        self._truth: dict[int, list[float]] = {}
        self._balls: dict[int, list[Ball]] = {}
        self._node, self._is_ready = node, False
        self._listen(TYPES[STATE_BALLS], STATE_BALLS, self._on_balls, _DEPTH)
        self._listen(TYPES[FINDINGS], FINDINGS, self._on_findings, _DEPTH)
        latched = QoSProfile(depth=_DEPTH, durability=DurabilityPolicy.TRANSIENT_LOCAL)
        self._listen(TYPES[MODES], MODES, self._on_modes, latched)

    def coverage(self) -> tuple[int, int]:
        """At how many steps the true state was in a published ball, and of how many."""
        stamps = self._truth.keys() & self._balls.keys()
        return sum(map(self._is_covered, stamps)), len(stamps)

    def _listen(self, kind: str, topic: str, callback: Any, qos: Any) -> None:
        self._node.create_subscription(
            message_class(kind), topic.replace("~", "smis"), callback, qos
        )

    def _is_covered(self, stamp: int) -> bool:
        return any(
            math.isinf(b.radius) or math.dist(self._truth[stamp], b.centre.values()) <= b.radius
            for b in self._balls[stamp]
        )

    def _on_truth(self, message: Any) -> None:
        self._truth[stamp_ns(message)] = list(message.position)

    def _on_balls(self, message: Any) -> None:
        self._balls[stamp_ns(message)] = decode_balls(message)

    def _on_findings(self, message: Any) -> None:
        self.likely = decode_findings(message).likely

    def _on_modes(self, message: Any) -> None:
        modes = decode_modes(message)
        if not self._is_ready:  # the node is heard, so the plant, which waits for this, may start
            self._is_ready = True
            self._listen(DEFAULT_TYPE, TRUE_STATE, self._on_truth, _DEPTH)
        if self._first_ns is None:
            if modes.status == "stale":
                return
            self._first_ns = modes.stamp_ns
            print(f"\n{'step':>6} {'time':>7}  {'status':<11}  compatible modes")
        self.seconds = (modes.stamp_ns - self._first_ns) / 1e9
        if (modes.status, modes.compatible) != (self._status, self.compatible):
            out = ", ".join(name for name in self.compatible if name not in modes.compatible)
            left = " ".join(modes.compatible) + (f"   (ruled out: {out})" if out else "")
            step = round(self.seconds / self._model.period)
            print(f"{step:6d} {self.seconds:5.2f} s  {modes.status:<11}  {left}", flush=True)
        self._status, self.compatible = modes.status, modes.compatible


def run_demo(folder: Path, model: Model, scenario: Scenario, duration: float) -> int:
    """Show `duration` seconds of a scenario. Returns 0 if the node kept the true mode."""
    onset, mode = scenario.modes[0]
    print(f"Starting the node and a simulated {model.name} as two processes, over DDS on loopback.")
    print(f"It reads {listed(model.outputs + model.inputs)}.")
    print(f"The node is not told that the true mode is {mode}, from {onset:g} s on.", flush=True)
    plant = {"model": folder / "model.yaml", "mode": mode, "size": scenario.size}
    quiet = ["--log-level", "error"]
    with (
        ros_running([]) as stop,
        running(
            command("plant", plant | {"seed": scenario.seed, "viewer": "demo"}, quiet)
        ) as first,
        running(command("node", {"gains": folder / "gains.yaml"}, quiet)) as second,
    ):
        node, executor = rclpy.create_node("demo"), SingleThreadedExecutor()
        viewer, deadline = Viewer(node, model), time.monotonic() + duration + _PATIENCE
        executor.add_node(node)
        while viewer.seconds < duration and not stop:
            if time.monotonic() > deadline or first.poll() or second.poll():
                print("The demo failed: the node or the robot has stopped, or was never heard.")
                return 1
            executor.spin_once(timeout_sec=SPIN_SECONDS)
    return 0 if stop else _conclude(viewer, mode)


def _conclude(viewer: Viewer, mode: str) -> int:
    covered, steps = viewer.coverage()
    left = ", ".join(viewer.compatible) or "nothing"
    print(f"\nLeft after {viewer.seconds:.1f} s: {left}. The true mode is {mode}.")
    if len(viewer.compatible) > 1:
        print(f"Of those, the node's guess is {viewer.likely}.")
    print(f"The true state was inside a published ball at {covered} of {steps} steps.")
    return 0 if mode in viewer.compatible else 1
