"""The node's own parameters. Those of the signals are in `smis_ros.signals.settings.schema`."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from smis_ros.errors import ConfigError
from smis_ros.files.values import as_document
from smis_ros.signals import Parameter

_DEEPEST_QUEUE = 5000  # Fast DDS keeps no more samples than this by default


@dataclass(frozen=True)
class Settings:
    """Checked values of the parameters that shape the node's topics."""

    queue_depth: int = 1000
    frame_id: str = "map"
    hardware_id: str = ""
    marker_rate: float = 10.0
    marker_axes: tuple[str, ...] = ()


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
)


def read_settings(values: Mapping[str, Any]) -> Settings:
    """Check the values of `PARAMETERS`, by their flat names. One that is left out is unset."""
    given = {p.name: values.get(p.name, p.default) for p in PARAMETERS}
    node = as_document(given, "parameters", ConfigError).mapping()
    depth, rate, axes = node["queue_depth"], node["markers.rate"], node["markers.axes"]
    if not 1 <= depth.integer() <= _DEEPEST_QUEUE:
        raise depth.fail(f"expected a number from 1 to {_DEEPEST_QUEUE}")
    if rate.number() < 0:
        raise rate.fail("expected zero or more")
    return Settings(
        queue_depth=depth.integer(),
        frame_id=str(given["frame_id"]),
        hardware_id=str(given["hardware_id"]),
        marker_rate=rate.number(),
        marker_axes=() if axes.is_null else tuple(item.text() for item in axes.sequence()),
    )
