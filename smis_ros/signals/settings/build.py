"""Check parameter values against a model."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any

from smis_ros.errors import ConfigError
from smis_ros.files.document import require_format
from smis_ros.files.names import quoted, unknown_name
from smis_ros.files.node import Node
from smis_ros.files.values import as_document
from smis_ros.model.system import Model
from smis_ros.signals.fields.paths import split_path
from smis_ros.signals.fields.quantities import ANGLES
from smis_ros.signals.settings import schema
from smis_ros.signals.settings.config import Config, Part, Signal, Topic
from smis_ros.signals.settings.node import NODE_PARAMETERS

_LONGEST = 1e10  # seconds; more than any clock's offset
Entries = Mapping[str, Node]


def build_config(model: Model, values: Mapping[str, Any] | None = None) -> Config:
    """Make a configuration from ROS parameter values, nested or flat. None means unset."""
    return config_from(model, flatten(as_document(values, "parameters", ConfigError)))


def flatten(node: Node, prefix: str = "") -> dict[str, Node]:
    """The values that are set below `node`, by their dotted names."""
    flat: dict[str, Node] = {}
    for key, child in node.mapping().items():
        found = flatten(child, f"{prefix}{key}.") if child.is_mapping else {prefix + key: child}
        for name, value in found.items():
            if name in flat:
                raise value.fail(f"{quoted(name)} is repeated (first on line {flat[name].line})")
            if not value.is_null:
                flat[name] = value
    return flat


def config_from(model: Model, flat: Entries, namespace: str = "") -> Config:
    """Make a configuration from values that know their place in a file."""
    general, by_signal = _sort(model, flat)
    require_format(general)
    by_topic: dict[str, list[Signal]] = {}
    for names, is_input in ((model.outputs, False), (model.inputs, True)):
        for index, name in enumerate(names):
            signal = _signal(name, index, is_input, by_signal[name])
            if signal.average and name in model.angles:
                raise by_signal[name]["average"].fail("an angle that wraps has no plain mean")
            by_topic.setdefault(signal.topic, []).append(signal)
    topics = {name: topic_of(name, signals) for name, signals in by_topic.items()}
    _check_on_change(topics.values(), by_signal)
    node = {name: value for name, value in general.items() if name in NODE_PARAMETERS}
    return replace(_timing(general, model.period), topics=topics, namespace=namespace, node=node)


def _check_on_change(topics: Iterable[Topic], by_signal: Mapping[str, Entries]) -> None:
    sensors = [source for topic in topics for source in topic.sources() if not source.is_command]
    for source in sensors:
        held = [signal for signal in source.signals if signal.on_change and not signal.is_input]
        for signal in held:
            node = by_signal[signal.name]["on_change"]
            if signal.derivative != 1:
                raise node.fail("an output that is sent on change needs derivative: 1")
            if len(held) < len(source.signals):
                raise node.fail(f"all signals of {source.name} must be outputs with on_change")
            if all(other.is_on_change for other in sensors):
                raise node.fail("some output must be sent regularly, to set the steps")


def default_config(period: float) -> Config:
    """The default tolerances for a period, with no topics."""
    return _timing({}, period)


def _timing(general: Entries, period: float) -> Config:
    default = {parameter.name: parameter.default for parameter in schema.GENERAL}
    default["stale_after"] = max(0.5, 5 * period)

    def number(name: str, low: float, high: float) -> Any:
        return _within(general.get(name), low, high, default[name])

    jitter = number("jitter", 0.001, 0.5)
    # A step that is stretched errs like process noise. Bounds that cover jitter were measured.
    default["rate_tolerance"] = min(jitter / 5, 0.015)
    return Config(
        topics={},
        stale_after=number("stale_after", 1.5 * period, _LONGEST),
        max_latency=number("max_latency", 0, 60),
        jitter=jitter,
        rate_tolerance=number("rate_tolerance", 0, 0.25),
        history=int(number("history", 1, 1e6)),
    )


def topic_of(name: str, signals: Sequence[Signal]) -> Topic:
    """Gather what any of the signals says about their common topic."""

    def agreed(key: str) -> Any:
        said = {getattr(signal, key): signal.name for signal in signals}
        said.pop(None, None)
        if len(said) > 1:
            claims = " and ".join(f"{value!r} for {signal}" for value, signal in said.items())
            raise ConfigError(f"the signals on {name} disagree about its {key}: {claims}")
        return next(iter(said), None)

    use_stamps, origin = agreed("stamp") != "received", agreed("origin")
    signals = [replace(signal, origin=origin) for signal in signals]
    return Topic(name, tuple(signals), agreed("type") or "", use_stamps, agreed("time_offset"))


def _sort(model: Model, flat: Entries) -> tuple[Entries, dict[str, dict[str, Node]]]:
    """Separate the general parameters from those of each signal, and refuse unknown names."""
    names = [parameter.name for parameter in schema.GENERAL] + list(NODE_PARAMETERS)
    general: dict[str, Node] = {}
    by_signal: dict[str, dict[str, Node]] = {name: {} for name in model.outputs + model.inputs}
    for name, node in flat.items():
        group, _, rest = name.partition(".")
        if group == "signals":
            signal, _, key = rest.partition(".")
            if signal not in by_signal:
                raise node.fail(unknown_name("signal", signal, by_signal))
            keys = [p.name for p in (schema.INPUT if signal in model.inputs else schema.OUTPUT)]
            if not key:
                raise node.fail("expected a mapping, such as {topic: imu, field: orientation.z}")
            if key not in keys:
                raise node.fail(unknown_name("key", key, keys))
            by_signal[signal][key] = node
        elif name in names:
            general[name] = node
        elif not name.startswith(schema.NODE_PREFIXES):
            is_known_group = any(known.startswith(f"{group}.") for known in names)
            close = name if is_known_group else group
            raise node.fail(unknown_name("parameter", close, ["signals", *names]))
    return general, by_signal


def _signal(name: str, index: int, is_input: bool, keys: Entries) -> Signal:
    topic = schema.COMMANDS if is_input else schema.MEASUREMENTS
    if "topic" in keys:
        topic = schema.topic_name(keys["topic"])
    fields, joints, columns = (_texts(keys.get(key)) for key in ("field", "joint", "column"))
    if "frame" in keys and not fields:
        raise keys["frame"].fail("a frame needs a field, such as transform.translation.x")
    if "parent" in keys and "frame" not in keys:
        raise keys["parent"].fail("a parent needs a frame, such as base_link")
    if not fields and not joints:
        joints = [name]
    return Signal(
        name=name,
        index=index,
        is_input=is_input,
        topic=topic,
        parts=_parts(fields, joints, keys),
        columns=tuple(zip(columns, _scales(keys, len(columns)), strict=True)) if columns else (),
        mapped=any(key in keys for key in ("topic", "field", "joint", "column")),
        offset=keys["offset"].number() if "offset" in keys else 0.0,
        type=_type(keys["type"]) if "type" in keys else None,
        stamp=_stamp(keys.get("stamp")),
        time_offset=_within(keys.get("time_offset"), -_LONGEST, _LONGEST, None),
        average="average" in keys and keys["average"].boolean(),
        magnitude="magnitude" in keys and keys["magnitude"].boolean(),
        slope=_within(keys.get("slope"), 0, 1e30, None),
        timeout=_within(keys.get("timeout"), 0, _LONGEST, None) or None,
        timeout_value=_timeout_value(keys),
        initial=keys["initial"].number() if "initial" in keys else None,
        on_change="on_change" in keys and keys["on_change"].boolean(),
        frame=keys["frame"].text("a frame").lstrip("/") if "frame" in keys else None,
        parent=keys["parent"].text("a frame").lstrip("/") if "parent" in keys else None,
        valid=_valid(keys["valid"]) if "valid" in keys else None,
        origin=_origin(keys["origin"]) if "origin" in keys else None,
        derivative=_derivative(keys),
        wraps=_wraps(keys, columns or fields),
    )


def _derivative(keys: Entries) -> int | None:
    node = keys.get("derivative")
    if node is None:
        if "wraps" in keys:
            raise keys["wraps"].fail("this has no effect without a derivative")
        return None
    if node.number() not in (0, 1, 2):
        raise node.fail("expected 0 for the mean, 1 for the rate or 2 for the acceleration")
    return int(node.number())


def _wraps(keys: Entries, read: Sequence[str]) -> float | None:
    """The span in the model's units. An angle of a quaternion needs no declaring."""
    usual = math.tau if read and read[0].endswith(ANGLES) else None
    span = _within(keys.get("wraps"), 1e-30, 1e30, usual)
    return span and span * abs(_scales(keys, 0)[0])


def _parts(fields: list[str], joints: list[str], keys: Entries) -> tuple[Part, ...]:
    for field in fields:
        if not split_path(field):
            raise keys["field"].fail(f"{quoted(field)} is no field; write linear.x or data[2]")
    count = max(len(fields), len(joints))
    if {len(fields), len(joints)} - {0, 1, count}:
        raise keys["field"].fail(f"{len(fields)} fields do not match {len(joints)} joints")
    if "column" in keys and "field" not in keys and "joint" not in keys:
        return (Part(schema.DEFAULT_FIELD, joints[0], _scales(keys, 0)[0]),)
    fields = fields or [schema.DEFAULT_FIELD]
    return tuple(
        Part(fields[i % len(fields)], joints[i % len(joints)] if joints else None, scale)
        for i, scale in enumerate(_scales(keys, count))
    )


def _scales(keys: Entries, count: int) -> list[float]:
    """One factor for each of `count` parts; with a count of 0, as they were written."""
    scales = [item.number() for item in keys["scale"].sequence()] if "scale" in keys else [1.0]
    if len(scales) == 1:
        return scales * max(count, 1)
    if not scales or count not in (0, len(scales)):
        raise keys["scale"].fail(f"expected one number or {count}, found {len(scales)}")
    return scales


def _timeout_value(keys: Entries) -> float:
    node = keys.get("timeout_value")
    if node is None:
        return 0.0
    value = math.nan if node.value in ("unknown", ".nan") else node.number()
    if value and "timeout" not in keys:
        raise node.fail("this has no effect without a timeout")
    return value


def _valid(node: Node) -> tuple[float, float]:
    ends = [item.number(infinite=True) for item in node.sequence()]
    if len(ends) != 2 or not ends[0] <= ends[1]:
        raise node.fail("expected [low, high], with the lower number first")
    return ends[0], ends[1]


def _origin(node: Node) -> tuple[float, float]:
    degrees = [item.number() for item in node.sequence()]
    if len(degrees) != 2 or abs(degrees[0]) > 90 or abs(degrees[1]) > 360:
        raise node.fail("expected [latitude, longitude] in degrees")
    return degrees[0], degrees[1]


def _texts(node: Node | None) -> list[str]:
    return [item.text() for item in node.sequence()] if node else []


def _stamp(node: Node | None) -> str | None:
    return "received" if node and node.choice(schema.STAMPS) == "received" else None


def _type(node: Node) -> str:
    match = re.fullmatch(r"(\w+)/(?:msg/)?(\w+)", node.text("a message type"), re.ASCII)
    if not match:
        raise node.fail("expected a message type such as sensor_msgs/msg/Imu")
    return f"{match[1]}/msg/{match[2]}"


def _within(node: Node | None, low: float, high: float, default: float | None) -> float | None:
    if node is None:
        return default
    if not low <= (value := node.number()) <= high:
        raise node.fail(f"expected a number from {low:g} to {high:g}, found {value:g}")
    return value
