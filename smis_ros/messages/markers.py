"""The state balls as RViz draws them."""

from __future__ import annotations

import colorsys
import math
from collections.abc import Sequence
from functools import cache
from typing import Any

import numpy as np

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
        self._sender, self._pair = sender, cache(self._new_pair)

    def message(self, estimate: Estimate, stamp_ns: int) -> Any:
        """A ``MarkerArray`` that also deletes what is no longer to be drawn.

        Making a marker is slow, so the next message uses the same ones again.
        """
        header = self._sender.header(stamp_ns)
        markers: list[Any] = []
        for q, mode in enumerate(estimate.model.modes):
            ball, label = self._pair(q, mode.name)
            ball.header = label.header = header
            ball.action = label.action = _DELETE
            if estimate.verdict.mask[q]:
                self._draw(ball, label, estimate.states, q)
            markers += ball, label
        return self._sender.make(TYPES[MARKERS], markers=markers)

    def _draw(self, ball: Any, label: Any, sets: Sets, q: int) -> None:
        centre = np.zeros(3)
        centre[: len(self._axes)] = sets.centres[q, self._axes]
        radius = self._radius(sets, q) if np.abs(centre).max() < _LARGEST else np.inf
        label.action = _ADD
        if radius < _LARGEST:
            ball.action, label.text = _ADD, label.ns
            ball.scale.x = ball.scale.y = ball.scale.z = max(2 * radius, _SMALLEST)
        else:
            centre[:], label.text = 0.0, f"{label.ns} (unbounded)"
        place = label.pose.position  # which the ball shares
        place.x, place.y, place.z = centre.tolist()

    def _radius(self, sets: Sets, q: int) -> float:
        """The ball's radius; if that is unbounded, the box may still bound the drawn states."""
        if sets.radii[q] < _LARGEST:
            return float(sets.radii[q])
        shift = sets.box_centres[q, self._axes] - sets.centres[q, self._axes]
        return math.hypot(*(np.abs(shift) + sets.half_widths[q, self._axes]))

    def _new_pair(self, q: int, name: str) -> tuple[Any, Any]:
        make = self._sender.make
        r, g, b = colorsys.hsv_to_rgb(0.55 + q * _GOLDEN_TURN, 0.7, 1.0)
        upright = make("geometry_msgs/msg/Quaternion", w=1.0)
        place = make("geometry_msgs/msg/Point")
        pose = make("geometry_msgs/msg/Pose", position=place, orientation=upright)

        def marker(number: int, kind: int, opacity: float) -> Any:
            scale = make("geometry_msgs/msg/Vector3", **dict.fromkeys("xyz", _TEXT_HEIGHT))
            colour = make("std_msgs/msg/ColorRGBA", r=r, g=g, b=b, a=opacity)
            looks = {"type": kind, "pose": pose, "scale": scale, "color": colour}
            return make("visualization_msgs/msg/Marker", ns=name, id=number, **looks)

        return marker(0, _SPHERE, opacity=0.35), marker(1, _TEXT, opacity=1.0)
