"""A planar EKF in the manner of robot_localization, run for many ways of gating at once.

The state is ``(x, y, heading, speed, turn)``::

    (x, y)⁺ = (x, y) + dt speed (cos, sin)(heading),    heading⁺ = heading + dt turn

Speed and turn stay, or are drawn towards the commands as with its ``use_control``. A message is
rejected if its Mahalanobis distance reaches its topic's threshold.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np

from smis_ros.arrays import Array, Mask

X, Y, HEADING, SPEED, TURN = range(5)
_PROCESS = np.diag([0.05, 0.05, 0.06, 0.025, 0.02])  # per second; robot_localization's defaults
_AT_FIRST = np.diag([1e6, 1e6, 1.0, 1.0, 1.0])  # variances; the first fix sets the position
_CONTROL_GAIN = 1.0  # per second; its default
#: A value and its standard deviation, by the state that it measures.
Reading = Mapping[int, tuple[float, float]]


class Filters:
    """One filter for each entry of the topics' `thresholds`, all fed the same messages."""

    def __init__(self, thresholds: Mapping[str, Array]) -> None:
        self._limits = {topic: np.square(own) for topic, own in thresholds.items()}
        count = len(next(iter(thresholds.values())))
        self.x, self._P = np.zeros((count, 5)), np.tile(_AT_FIRST, (count, 1, 1))
        self.command: Sequence[float] | None = None

    def predict(self, dt: float) -> None:
        """Move on by `dt` seconds."""
        x = self.x
        cos, sin = dt * np.cos(x[:, HEADING]), dt * np.sin(x[:, HEADING])
        F = np.tile(np.eye(5), (len(x), 1, 1))
        F[:, X, SPEED], F[:, Y, SPEED], F[:, HEADING, TURN] = cos, sin, dt
        F[:, X, HEADING], F[:, Y, HEADING] = -x[:, SPEED] * sin, x[:, SPEED] * cos
        x[:, X] += x[:, SPEED] * cos
        x[:, Y] += x[:, SPEED] * sin
        x[:, HEADING] += dt * x[:, TURN]
        if self.command:
            x[:, SPEED:] += dt * _CONTROL_GAIN * (self.command - x[:, SPEED:])
        self._P = F @ self._P @ F.swapaxes(1, 2) + dt * _PROCESS

    def correct(self, topic: str, reading: Reading, heard: Mask, is_settling: bool) -> None:
        """Fuse a message where it was `heard`. Once they have settled, filters may reject it."""
        states, (values, deviations) = list(reading), np.transpose(list(reading.values()))
        innovation = (values - self.x[:, states])[:, :, None]
        HP = self._P[:, states]
        inverse = np.linalg.inv(HP[:, :, states] + np.diag(deviations**2))
        distance = (innovation.swapaxes(1, 2) @ inverse @ innovation)[:, 0, 0]
        is_fused = heard & (is_settling | (distance < self._limits[topic]))
        gain = np.where(is_fused[:, None, None], HP.swapaxes(1, 2) @ inverse, 0.0)
        self.x += (gain @ innovation)[:, :, 0]
        self._P -= gain @ HP
        self._P = (self._P + self._P.swapaxes(1, 2)) / 2
