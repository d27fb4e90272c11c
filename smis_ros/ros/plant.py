"""A simulated robot on the monitor's default topics."""

from __future__ import annotations

import time
from collections.abc import Sequence
from typing import Any

from rclpy.node import Node

from smis_ros.arrays import Array
from smis_ros.errors import ConfigError
from smis_ros.files.names import unknown_name
from smis_ros.files.values import as_document
from smis_ros.messages.common import Sender
from smis_ros.model import load_model
from smis_ros.model.system import Model
from smis_ros.ros.classes import make, message_class
from smis_ros.ros.parameters import Parameters
from smis_ros.signals import (
    COMMANDS,
    DEFAULT_TYPE,
    MEASUREMENTS,
    Parameter,
    nanoseconds,
)
from smis_ros.simulation import Scenario, Simulation

TRUE_STATE = "truth/state"
FAULT_ONSET = 3.0
PARAMETERS = (
    Parameter("model", "text", None, "Path of the model file."),
    Parameter("mode", "text", "", "The true mode. Default: the first that is not nominal."),
    Parameter("size", "number", Scenario.size, "Size of the unknown input."),
    Parameter("seed", "integer", Scenario.seed, "Seed of the noise and the inputs."),
    Parameter("monitor", "text", "smis", "Name of the node to wait for before the first sample."),
    Parameter("viewer", "text", "", "Name of a node that must first subscribe to the true state."),
)
_DEPTH = 1000


def demo_scenario(model: Model, mode: str, size: float, seed: int) -> Scenario:
    """A step fault, which starts late if the model allows; with no nominal mode, Scenario I."""
    faults = [mode.name for mode in model.modes if not mode.nominal]
    has_nominal = len(faults) < len(model.modes)
    onset = FAULT_ONSET if model.switching and has_nominal else 0.0
    mode = mode or (faults[0] if faults else model.modes[0].name)
    return Scenario([(onset, mode)], "step" if has_nominal else "random", size, seed=seed)


class PlantNode(Node):
    """Publishes a simulation in real time, with its true state.

    It starts once the monitor listens, because the model's ``initial`` describes the first
    sample only.
    """

    def __init__(self, name: str = "plant", **options: Any) -> None:
        super().__init__(name, **options)
        given = self._read_parameters()
        self._model = model = load_model(given["model"].text("the path of a model file"))
        mode, size, seed = given["mode"].value, given["size"].number(), given["seed"].integer()
        self._simulation = Simulation(model, demo_scenario(model, mode, size, seed))
        self._sender = Sender(make, name, frame_id="", hardware_id="")
        topics = [COMMANDS, MEASUREMENTS] if model.inputs else [MEASUREMENTS]
        self._readers = dict.fromkeys(topics, given["monitor"].value)
        self._readers[TRUE_STATE] = given["viewer"].value
        self._outputs = {
            topic: self.create_publisher(message_class(DEFAULT_TYPE), topic, _DEPTH)
            for topic in self._readers
        }
        self._next_ns: int | None = None
        self._warned = 0
        self.create_timer(model.period, self._catch_up)

    def _read_parameters(self) -> Any:
        defaults = {parameter.name: parameter.default for parameter in PARAMETERS}
        values = Parameters(self, PARAMETERS).values()
        for name in values.keys() - defaults.keys():
            raise ConfigError(unknown_name("parameter", name, defaults))
        return as_document(defaults | values, "parameters", ConfigError).mapping()

    def _is_heard(self, topic: str) -> bool:
        readers = self.get_subscriptions_info_by_topic(self.resolve_topic_name(topic))
        matched = self._outputs[topic].get_subscription_count() >= len(readers)
        return matched and any(reader.node_name == self._readers[topic] for reader in readers)

    def _catch_up(self) -> None:
        now_ns, period_ns = time.time_ns(), nanoseconds(self._model.period)
        if self._next_ns is None:
            if not all(self._is_heard(topic) for topic, name in self._readers.items() if name):
                return
            self._next_ns = now_ns - period_ns // 10
            self.get_logger().info(f"simulating {self._model.name}")
        while self._next_ns <= now_ns:
            self._step(self._next_ns)
            self._next_ns += period_ns

    def _step(self, stamp_ns: int) -> None:
        model, sample = self._model, next(self._simulation)
        self._publish(COMMANDS, stamp_ns, model.inputs, sample.u)
        self._publish(MEASUREMENTS, stamp_ns, model.outputs, sample.y)
        self._publish(TRUE_STATE, stamp_ns, model.states, sample.x)
        for warning in self._simulation.warnings[self._warned :]:
            self._warned += 1
            self.get_logger().warning(warning)

    def _publish(self, topic: str, stamp_ns: int, names: Sequence[str], values: Array) -> None:
        if names:
            header = self._sender.header(stamp_ns)
            message = make(DEFAULT_TYPE, header=header, name=list(names), position=values)
            self._outputs[topic].publish(message)
