"""The node's own parameters. Those of the signals are in `smis_ros.signals`."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from smis_ros.errors import ConfigError
from smis_ros.files.node import Node
from smis_ros.files.values import as_document
from smis_ros.signals import Parameter

_DEEPEST_QUEUE = 5000  # Fast DDS keeps no more samples than this by default
_LOCKABLE = ("fault", "unexplained", "stale", "idle", "blind")
_LONGEST_CAPTURE = 600


@dataclass(frozen=True)
class BlackBoxSettings:
    """Where alarms are recorded, for how many seconds around each, and in how much room."""

    folder: str = ""
    before: float = 10.0
    after: float = 2.0
    megabytes: float = 500.0


@dataclass(frozen=True)
class Settings:
    """Checked values of the parameters that shape the node's topics."""

    queue_depth: int = 1000
    frame_id: str = "map"
    hardware_id: str = ""
    marker_rate: float = 10.0
    marker_axes: tuple[str, ...] = ()
    lock_statuses: tuple[str, ...] = ("fault", "unexplained", "stale")
    lock_latch: bool = False
    black_box: BlackBoxSettings = BlackBoxSettings()


PARAMETERS = (
    Parameter("gains", "text", "", "Path of the gains file, as written by smis design."),
    Parameter("autostart", "boolean", True, "Configure and activate without being told to."),
    Parameter(
        "queue_depth",
        "integer",
        Settings.queue_depth,
        "Messages that may wait on each topic. Beyond that, the oldest are lost and counted.",
    ),
    Parameter("frame_id", "text", Settings.frame_id, "Frame in the header of every output."),
    Parameter("hardware_id", "text", "", "Hardware id in diagnostics. Default: the model's name."),
    Parameter("markers.rate", "number", Settings.marker_rate, "Most markers per second; 0: none."),
    Parameter("markers.axes", "texts", None, "States drawn as x, y and z. Default: the first."),
    Parameter(
        "lock.statuses",
        "texts",
        list(Settings.lock_statuses),
        f"When ~/lock is true. Any of: {', '.join(_LOCKABLE)}.",
    ),
    Parameter("lock.latch", "boolean", False, "After an alarm, ~/lock stays true until ~/reset."),
    Parameter("black_box.folder", "text", "", "Where to write a bag of each alarm. Default: none."),
    Parameter("black_box.before", "number", BlackBoxSettings.before, "Seconds before the alarm."),
    Parameter("black_box.after", "number", BlackBoxSettings.after, "Seconds after its onset."),
    Parameter(
        "black_box.megabytes",
        "number",
        BlackBoxSettings.megabytes,
        "Most disk space for this node's bags. The oldest are deleted first.",
    ),
)


def read_settings(values: Mapping[str, Any]) -> Settings:
    """Check the values of `PARAMETERS`, by their flat names. One that is left out is unset."""
    node = _document(values)
    node["autostart"].boolean()
    _within(node["queue_depth"], 1, _DEEPEST_QUEUE)
    if node["markers.rate"].number() < 0:
        raise node["markers.rate"].fail("expected zero or more")
    return Settings(
        queue_depth=node["queue_depth"].integer(),
        frame_id=node["frame_id"].text(),
        hardware_id=node["hardware_id"].text(),
        marker_rate=node["markers.rate"].number(),
        marker_axes=tuple(item.text() for item in node["markers.axes"].sequence()),
        lock_statuses=tuple(item.choice(_LOCKABLE) for item in node["lock.statuses"].sequence()),
        lock_latch=node["lock.latch"].boolean(),
        black_box=BlackBoxSettings(
            folder=node["black_box.folder"].text("the path of a folder"),
            before=_within(node["black_box.before"], 0, _LONGEST_CAPTURE),
            after=_within(node["black_box.after"], 0, _LONGEST_CAPTURE),
            megabytes=_within(node["black_box.megabytes"], 0.1, 1e6),
        ),
    )


def starts_by_itself(values: Mapping[str, Any]) -> bool:
    """The checked value of ``autostart``."""
    return _document(values)["autostart"].boolean()


def _document(values: Mapping[str, Any]) -> dict[str, Node]:
    given = {p.name: values.get(p.name, p.default) for p in PARAMETERS}
    return as_document(given, "parameters", ConfigError).mapping()


def _within(node: Node, low: float, high: float) -> float:
    if not low <= node.number() <= high:
        raise node.fail(f"expected a number from {low:g} to {high:g}")
    return node.number()
