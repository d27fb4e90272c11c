"""What the user has settled with ``--signal`` and ``--set``."""

from __future__ import annotations

import re
from collections.abc import Mapping

from smis_ros.errors import ConfigError
from smis_ros.files.names import unknown_name
from smis_ros.init.proposal import Wishes
from smis_ros.init.survey import Field, Survey
from smis_ros.init.wheeled.series import Nature

NONE = "none"
_PLACES = [
    f"{axle}{side}" for axle in ("", "front_", "middle_", "rear_") for side in ("left", "right")
]
_POSES = ("pose", "gps")
_SIGNALS = [
    "gyro",
    *("odom_speed", "odom_sideways", "odom_turn", "steering"),
    *("linear_cmd", "sideways_cmd", "angular_cmd", "speed_cmd", "steering_cmd"),
    *_POSES,
    *(f"{place}_{what}" for what in ("encoder", "cmd") for place in _PLACES),
]
_VALUES = ("radius", "track", "wheelbase", "motor_delay", "motor_lag", "servo_delay", "servo_lag")
_WHEEL = re.compile(r"(\w*(?:left|right))_(encoder|cmd)")


class Pins:
    """The options, checked against the recording.

    Attributes:
        fields: For each field that was named, its signal and its sign, which is 0 if not given.
        poses: For ``pose`` and ``gps``, the label of the one that was named.
        values: As given.
    """

    def __init__(self, survey: Survey, wishes: Wishes) -> None:
        self.fields: dict[Field, tuple[str, int]] = {}
        self.poses: dict[str, str] = {}
        self.values: Mapping[str, float] = wishes.values
        self._left_out = {name for name, text in wishes.signals.items() if text == NONE}
        for name, value in wishes.values.items():
            if name not in _VALUES:
                raise ConfigError(f"--set: {unknown_name('value', name, _VALUES)}")
            if not value and not name.endswith("_delay"):
                raise ConfigError(f"--set {name} takes a number above 0")
        for name, text in wishes.signals.items():
            if name not in _SIGNALS:
                raise ConfigError(f"--signal: {unknown_name('signal', name, _SIGNALS)}")
            if text != NONE and name in _POSES:
                self.poses[name] = _pose_label(survey, text)
            elif text != NONE:
                sign = {"-": -1, "+": 1}.get(text[:1], 0)
                self.fields[survey.find(text[abs(sign) :])] = name, sign

    def leaves_out(self, *signals: str) -> bool:
        """Whether any of these signals is ``none``."""
        return not self._left_out.isdisjoint(signals)

    def leaves_out_wheels(self, suffix: str) -> bool:
        """Whether that holds for any wheel's ``encoder``, or for any wheel's ``cmd``."""
        return self.leaves_out(*(f"{place}_{suffix}" for place in _PLACES))

    @staticmethod
    def nature(signal: str) -> Nature | None:
        """That of a field which was given to this signal."""
        if not signal:
            return None
        if signal == "gyro":
            return Nature.GYRO
        return Nature.COMMAND if signal.endswith("_cmd") else Nature.MEASURED


def wheel_of(signal: str) -> str:
    """``front_left`` for ``front_left_encoder``; empty for a signal that is no wheel's."""
    match = _WHEEL.fullmatch(signal)
    return match[1] if match else ""


def _pose_label(survey: Survey, text: str) -> str:
    labels = [pose.label for pose in survey.poses]
    found = [label for label in labels if label == text] or [one for one in labels if text in one]
    if len(found) != 1:
        raise ConfigError(f"--signal: {unknown_name('pose', text, found or labels)}")
    return found[0]
