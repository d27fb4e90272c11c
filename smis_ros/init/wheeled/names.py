"""What a field's name hints at. A hint breaks a tie; it never makes a source by itself."""

from __future__ import annotations

import re

from smis_ros.init.survey import Field, has_words, words

COMMAND = (
    r"cmd\w*|commands?|commanded|set|setpoints?|sp|target|goal|desired|des|ref|reference|request\w*"
    r"|demand|pwm|duty|throttle"
)
DUTY = r"pwm|duty"
FEEDBACK = r"feedback|measured|actual|odom\w*|\w*enc(oders?)?|ticks|estimated?"
LEFT = r"left\w*|l|lhs|port|[frb]l|l[frb]|[vw]l|l(wheel|motor|enc\w*|vel|speed)"
RIGHT = r"right\w*|r|rhs|starboard|stbd|[frb]r|r[fb]|[vw]r|r(wheel|motor|enc\w*|vel|speed)"
FRONT = r"front|fore|f|f[lr]|[lr]f"
REAR = r"rear|back|aft|hind|b|[rb][lr]|[lr]b|lr"
SPEED = r"speed\w*|vel|velocity|v|vx|linear( x)?|lin|forward"
LINEAR = r"lin(ear)? (vel\w*|speed)|(vel\w*|speed) lin(ear)?"  # a twist's, in a maker's message
SIDEWAYS = r"linear y|vy|lateral|strafe|side\w*"
WHEEL = r"\w*wheel\w*|\w*enc(oders?)?|ticks|rpm|drivers?"
TURN = r"angular( z)?|ang|w|wz|omega|(yaw|turn) ?(rate|speed)?"
STEERING = r"steer\w*|delta|servo"
GYRO = r"gyro\w*|gyr|g[xyz]|imu.* (angular|w[xyz]?|rate)"
TURN_RATE = r"angular (velocity|vel|rate)|w[xyz]|(omega|rate|w) [xyz]|(yaw|turn) ?(rate|speed)"
ACCELEROMETER = r"accel\w*|acc|a[xyz]"
# Other physical quantities, which often rise with the speed.
OTHER_QUANTITY = (
    r"effort|torque|cur|current\w*(?! (speed|vel\w*|rpm))|amps?|volt\w*|temp\w*|power|battery"
    r"|covariance|stamp|seq|errors?|mag\w*"
)
# Of a pose: it is not computed from the wheels, or it is a blend that includes them.
OWN_SENSOR = (
    r"truth|gt|true|mocap|vicon|optitrack|vrpn|qualisys|amcl|slam|lidar|laser|scan|visual|vio|vo"
    r"|gazebo|icp|rf 2 o|lio|zed\w*|camera|t 265"
)
SATELLITES = r"gps|gnss|fix|ublox"  # their velocity is east and north
FILTERED = r"filtered|ekf|ukf|fused|combined"
_PLACE = f"{LEFT}|{RIGHT}|{FRONT}|{REAR}|mid\\w*|cent(er|re)|\\d+|[a-dxy]"


def hints(field: Field, pattern: str) -> bool:
    """Whether its label, or the name of its file, has such a word."""
    file = field.context if "column" in field.where else ""
    return has_words(f"{file} {field.label}", pattern)


def own_hints(field: Field, pattern: str) -> bool:
    """The same for the part of the label that is not its topic."""
    return has_words(
        " ".join(field.where.get(k, "") for k in ("joint", "field", "column")), pattern
    )


def side(field: Field) -> int:
    """-1 for left, 1 for right, and 0 if the label does not say."""
    return has_words(field.label, RIGHT) - has_words(field.label, LEFT)


def is_of_odometry(field: Field) -> bool:
    """Whether it is in an Odometry message, or in a column that was exported from its twist."""
    if "column" in field.where:
        return has_words(field.label, "twist twist")
    return field.context == "Odometry"


def is_of_wheel(field: Field) -> bool:
    """Whether it is a joint's, or its label names a wheel or a side."""
    return bool("joint" in field.where or side(field) or has_words(field.label, WHEEL))


def family(field: Field) -> str:
    """The label without what tells one wheel from the next."""
    if "joint" in field.where:
        return f"{field.source} {field.where['field']}"
    parts = (
        re.sub(r"^([lr]|left|right)(?=wheel|motor|enc)", "", w) for w in words(field.label).split()
    )
    return " ".join(word for word in parts if not re.fullmatch(_PLACE, word))
