"""The node's own parameters, which share a file with those of the signals.

A field of `Settings` is the one declaration of a parameter. Its ROS descriptor, its check, and the
names that a parameter file may hold all follow from it.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, fields, replace
from typing import Any

from smis_ros.errors import ConfigError
from smis_ros.files.node import Node
from smis_ros.files.values import as_document
from smis_ros.signals.settings.schema import Parameter, ParameterKind, topic_name

_DEEPEST_QUEUE = 5000  # messages; Fast DDS keeps no more by default
_LONGEST_CAPTURE = 600  # seconds


def _parameter(
    name: str,
    kind: ParameterKind,
    default: Any,
    description: str,
    *,
    within: tuple[float, float] = (0, math.inf),
    choices: tuple[str, ...] = (),
    read: Callable[[Node], Any] | None = None,
) -> Any:
    if choices:
        description += f" Any of: {', '.join(choices)}."
    in_ros = (list(default) or None) if kind == "texts" else default  # ROS has no empty list
    parameter = Parameter(name, kind, in_ros, description)
    declared = {"is": parameter, "within": within, "choices": choices, "read": read}
    return field(default=default, metadata=declared)


def trusted_name(topic: str) -> str:
    """Where the messages of one of ``gate.topics`` come again."""
    return f"~/trusted/{topic.lstrip('~/')}"


def _gate_topics(node: Node) -> tuple[str, ...]:
    topics: dict[str, str] = {}
    for item in node.sequence():
        topic = topic_name(item)
        if (other := topics.setdefault(trusted_name(topic), topic)) != topic:
            raise item.fail(f"{other} and {topic} would both come on {trusted_name(topic)}")
    return tuple(topics.values())


def _derivations(node: Node) -> tuple[tuple[str, str], ...]:
    pairs = []
    for item in node.sequence():
        topic, found, origin = item.text().partition(" from ")
        if not found:
            raise item.fail("expected TOPIC from TOPIC, as in odom from joint_states")
        topic, origin = (topic_name(replace(item, value=name.strip())) for name in (topic, origin))
        pairs.append((topic, origin))
    return tuple(pairs)


@dataclass(frozen=True)
class Settings:
    """Checked values of the node's own parameters."""

    gains: str = _parameter("gains", "text", "", "Path of the file that smis design wrote.")
    autostart: bool = _parameter(
        "autostart", "boolean", True, "Configure and activate without being told to."
    )
    queue_depth: int = _parameter(
        "queue_depth",
        "integer",
        1000,
        "Messages that may wait on each topic. Beyond that, the oldest are lost and counted.",
        within=(1, _DEEPEST_QUEUE),
    )
    frame_id: str = _parameter("frame_id", "text", "map", "Frame in the header of every output.")
    hardware_id: str = _parameter(
        "hardware_id", "text", "", "Hardware id in diagnostics. Default: the model's name."
    )
    marker_rate: float = _parameter(
        "markers.rate", "number", 10.0, "Most markers per second; 0: none."
    )
    marker_axes: tuple[str, ...] = _parameter(
        "markers.axes", "texts", (), "States drawn as x, y and z. Default: the first."
    )
    lock_statuses: tuple[str, ...] = _parameter(
        "lock.statuses",
        "texts",
        ("fault", "unexplained", "stale", "lost", "frozen"),
        "When ~/lock is true.",
        choices=("fault", "unexplained", "stale", "idle", "blind", "lost", "frozen"),
    )
    lock_latch: bool = _parameter(
        "lock.latch", "boolean", False, "After an alarm, ~/lock stays true until ~/reset."
    )
    gate_topics: tuple[str, ...] = _parameter(
        "gate.topics",
        "texts",
        (),
        "Topics to pass on as ~/trusted/TOPIC while no alarm blames them.",
        read=_gate_topics,
    )
    gate_derived: tuple[tuple[str, str], ...] = _parameter(
        "gate.derived",
        "texts",
        (),
        "Entries such as 'odom from joint_states': a proof against the second withholds the first.",
        read=_derivations,
    )
    gate_guesses: bool = _parameter(
        "gate.guesses",
        "boolean",
        True,
        "Also withhold the likely culprit, if other topics measure the same. Else only on a proof.",
    )
    black_box_folder: str = _parameter(
        "black_box.folder", "text", "", "Where to write a bag of each alarm. Default: none."
    )
    black_box_before: float = _parameter(
        "black_box.before",
        "number",
        10.0,
        "Seconds before the alarm.",
        within=(0, _LONGEST_CAPTURE),
    )
    black_box_after: float = _parameter(
        "black_box.after", "number", 2.0, "Seconds after its onset.", within=(0, _LONGEST_CAPTURE)
    )
    black_box_megabytes: float = _parameter(
        "black_box.megabytes",
        "number",
        500.0,
        "Most disk space for this node's bags. The oldest are deleted first.",
        within=(0.1, 1e6),
    )


PARAMETERS: tuple[Parameter, ...] = tuple(entry.metadata["is"] for entry in fields(Settings))
#: What the node or ROS itself reads from a parameter file.
NODE_PARAMETERS = (
    *(parameter.name for parameter in PARAMETERS),
    "use_sim_time",
    "start_type_description_service",
)


def read_settings(values: Mapping[str, Any]) -> Settings:
    """Check plain values, by their flat names. Those of other parameters are passed over."""
    own = {name: value for name, value in values.items() if name in NODE_PARAMETERS}
    return settings_from(as_document(own, "parameters", ConfigError).mapping())


def settings_from(given: Mapping[str, Node]) -> Settings:
    """The same for values that know their place in a file."""
    return Settings(
        **{
            entry.name: _checked(given[entry.metadata["is"].name], entry.metadata)
            for entry in fields(Settings)
            if entry.metadata["is"].name in given
        }
    )


def _checked(node: Node, declared: Mapping[str, Any]) -> Any:
    kind, choices, (low, high) = declared["is"].kind, declared["choices"], declared["within"]
    if declared["read"]:
        return declared["read"](node)
    if kind == "boolean":
        return node.boolean()
    if kind == "text":
        return node.text()
    if kind == "texts":
        return tuple(item.choice(choices) if choices else item.text() for item in node.sequence())
    if not low <= node.number() <= high:
        limit = f"{low:g} or more" if high == math.inf else f"a number from {low:g} to {high:g}"
        raise node.fail(f"expected {limit}")
    return node.integer() if kind == "integer" else node.number()
