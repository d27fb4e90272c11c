"""The state balls as RViz draws them."""

from __future__ import annotations

import colorsys
import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from smis_ros.arrays import Array
from smis_ros.errors import ConfigError
from smis_ros.estimator.estimate import Estimate, Sets
from smis_ros.messages.common import MARKERS, TYPES, Sender
from smis_ros.model.system import Model

_SPHERE, _TEXT = 2, 9
_ADD, _DELETE = 0, 2
# RViz refuses a marker with a value that is not finite, draws in single precision, and warns
# of a size of zero.
_LARGEST, _SMALLEST = 1e9, 1e-6
_TEXT_HEIGHT = 0.08
_GOLDEN_TURN = 0.381966


class Markers:
    """A sphere and a label for each compatible mode, projected on up to three states."""

    def __init__(self, model: Model, sender: Sender, axes: Sequence[str] = ()) -> None:
        if len(axes) > 3 or not set(axes) <= set(model.states):
            raise ConfigError(
                f"markers.axes: {', '.join(axes)} must be at most three of the states, which are "
                f"{', '.join(model.states)}"
            )
        self._axes = [model.states.index(name) for name in axes or model.states[:3]]
        self._sender = sender

    def message(self, estimate: Estimate, stamp_ns: int) -> Any:
        """A ``MarkerArray`` that also deletes what is no longer to be drawn."""
        header = self._sender.header(stamp_ns)
        markers = [
            self._marker(header, mode.name, part, fields)
            for q, mode in enumerate(estimate.model.modes)
            for part, fields in enumerate(self._ball_and_label(estimate, q))
        ]
        return self._sender.make(TYPES[MARKERS], markers=markers)

    def _ball_and_label(self, estimate: Estimate, q: int) -> tuple[dict[str, Any], dict[str, Any]]:
        if not estimate.verdict.mask[q]:
            return {}, {}
        name = estimate.model.modes[q].name
        centre = np.zeros(3)
        centre[: len(self._axes)] = estimate.states.centres[q, self._axes]
        radius = self._radius(estimate.states, q) if np.abs(centre).max() < _LARGEST else np.inf
        if not radius < _LARGEST:
            return {}, self._label(q, np.zeros(3), f"{name} (unbounded)")
        ball = self._shape(q, centre, max(2 * radius, _SMALLEST), opacity=0.35)
        return {"type": _SPHERE, **ball}, self._label(q, centre, name)

    def _radius(self, sets: Sets, q: int) -> float:
        """The ball's radius; if that is unbounded, the box may still bound the drawn states."""
        if sets.radii[q] < _LARGEST:
            return float(sets.radii[q])
        shift = sets.box_centres[q, self._axes] - sets.centres[q, self._axes]
        return math.hypot(*(np.abs(shift) + sets.half_widths[q, self._axes]))

    def _label(self, q: int, centre: Array, text: str) -> dict[str, Any]:
        return {"type": _TEXT, "text": text, **self._shape(q, centre, _TEXT_HEIGHT, opacity=1.0)}

    def _shape(self, q: int, centre: Array, size: float, opacity: float) -> dict[str, Any]:
        make = self._sender.make
        x, y, z = centre.tolist()
        r, g, b = colorsys.hsv_to_rgb(0.55 + q * _GOLDEN_TURN, 0.7, 1.0)
        pose = make(
            "geometry_msgs/msg/Pose",
            position=make("geometry_msgs/msg/Point", x=x, y=y, z=z),
            orientation=make("geometry_msgs/msg/Quaternion", w=1.0),
        )
        return {
            "pose": pose,
            "scale": make("geometry_msgs/msg/Vector3", x=size, y=size, z=size),
            "color": make("std_msgs/msg/ColorRGBA", r=r, g=g, b=b, a=opacity),
        }

    def _marker(self, header: Any, name: str, part: int, fields: dict[str, Any]) -> Any:
        kind, action = "visualization_msgs/msg/Marker", _ADD if fields else _DELETE
        return self._sender.make(kind, header=header, ns=name, id=part, action=action, **fields)
