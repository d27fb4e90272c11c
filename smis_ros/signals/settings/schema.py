"""The parameters that say where each signal comes from."""

from __future__ import annotations

import re
from typing import Any, Literal, NamedTuple

from smis_ros.files.names import quoted
from smis_ros.files.node import Node
from smis_ros.model.system import Model

MEASUREMENTS = "measurements"
COMMANDS = "commands"
DEFAULT_TYPE = "sensor_msgs/msg/JointState"
DEFAULT_FIELD = "position"
STAMPS = ("auto", "received")

NODE_PREFIXES = ("qos_overrides.",)  # read by ROS itself, from the same file
_TOPIC = re.compile(r"(~/|/)?[A-Za-z_]\w*(/[A-Za-z_]\w*)*", re.ASCII)

ParameterKind = Literal["text", "texts", "number", "numbers", "integer", "boolean"]


class Parameter(NamedTuple):
    """A ROS parameter. A default of None means unset; ``texts`` and ``numbers`` may be single."""

    name: str
    kind: ParameterKind
    default: Any
    description: str


GENERAL = (
    Parameter("format", "integer", 1, "Version of this file's layout."),
    Parameter(
        "stale_after",
        "number",
        None,
        "Seconds without measurements until the status is stale. Default: 0.5, or 5 periods.",
    ),
    Parameter(
        "max_latency",
        "number",
        0.25,
        "Seconds that a step waits for a late topic. Stamps further off are on another clock.",
    ),
    Parameter(
        "jitter",
        "number",
        0.005,
        "Share of a period up to which the noise bounds cover a sample's being early or late.",
    ),
    Parameter(
        "rate_tolerance",
        "number",
        None,
        "Share by which steps may stretch to follow a stream. Default: jitter / 5, up to 0.015.",
    ),
    Parameter("history", "integer", 100, "Number of past events that are kept."),
)
ANY_SIGNAL = (
    Parameter("topic", "text", None, "Topic that carries the signal."),
    Parameter("type", "text", None, "Message type of the topic. Default: what is published."),
    Parameter("field", "texts", None, "Numeric field, such as linear.x or data[2]. A list adds."),
    Parameter("joint", "texts", None, "Name of a joint that the message lists. A list adds."),
    Parameter("frame", "text", None, "Child frame of the TF entry that has the field."),
    Parameter("parent", "text", None, "TF frame in which `frame` is read, through all links."),
    Parameter("column", "texts", None, "Column of a CSV file. A list adds."),
    Parameter("scale", "numbers", 1.0, "Factor on the field, joint or column, or one for each."),
    Parameter("offset", "number", 0.0, "Added after scaling."),
    Parameter("valid", "numbers", None, "[low, high]: a reading outside is absent. Unscaled."),
    Parameter("origin", "numbers", None, "[latitude, longitude] that east and north count from."),
    Parameter("stamp", "text", "auto", "auto: the header's stamp, if any. received: arrival."),
    Parameter(
        "time_offset",
        "number",
        None,
        "Seconds added to the times of this topic or file. Default: estimated for a topic.",
    ),
    Parameter("magnitude", "boolean", False, "Drop each sample's sign, as for a vibration level."),
    Parameter("average", "boolean", False, "Use the mean of a faster stream over each period."),
    Parameter("derivative", "integer", None, "Use the mean (0), rate (1) or acceleration (2)."),
    Parameter("wraps", "number", None, "Span at which a derivative's field wraps. Unscaled."),
    Parameter("on_change", "boolean", False, "Only changes are sent, so silence is never a loss."),
)
OUTPUT = (
    *ANY_SIGNAL,
    Parameter(
        "slope", "number", None, "The most that it changes per second, in the model's units."
    ),
)
INPUT = (
    *ANY_SIGNAL,
    Parameter("timeout", "number", None, "Seconds after which the robot drops a command."),
    Parameter("timeout_value", "number", 0.0, "The input after the timeout, or 'unknown'."),
    Parameter("initial", "number", None, "The input before the first command. Default: unknown."),
)


def parameters(model: Model) -> list[Parameter]:
    """Every parameter of a model's monitor, under its flat ROS name."""
    found = list(GENERAL)
    for names, keys in ((model.outputs, OUTPUT), (model.inputs, INPUT)):
        found += [key._replace(name=f"signals.{name}.{key.name}") for name in names for key in keys]
    return found


def topic_name(node: Node) -> str:
    """A value that ROS takes as the name of a topic."""
    if not _TOPIC.fullmatch(topic := node.text("a topic")):
        raise node.fail(f"{quoted(topic)} is not a valid topic name")
    return topic
