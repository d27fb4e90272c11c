"""Read the moving links of a URDF, with Pinocchio 2.6 or later."""

from __future__ import annotations

import math
import os
import re
import tempfile
from collections import Counter
from collections.abc import Collection, Iterator
from contextlib import contextmanager, suppress
from typing import Any
from xml.etree import ElementTree

import numpy as np
import pinocchio

from smis_ros.arrays import Array
from smis_ros.errors import ModelError
from smis_ros.files.names import quoted
from smis_ros.files.printable import printable
from smis_ros.init.arm.links import Link

_MOST_JOINTS = 1000  # fixed ones included; the parser follows them by recursion
# Comments, and how the robot looks: no concern here, right or wrong.
_UNUSED = re.compile(
    r"<!--.*?(?:-->|\Z)|<(visual|collision|material)(?=[\s/>])[^>]*?(?:/>|>.*?(?:</\1\s*>|\Z))",
    re.DOTALL,
)
_CHILD = re.compile(r"""<child\s[^<>]*?\blink\s*=\s*["']([^"']*)""")


def read_urdf(text: str, origin: str) -> Any:
    """Pinocchio's model. Its own parser decides what is valid, and no mesh is opened."""
    needed = _UNUSED.sub("", text).lstrip()
    _refuse_what_would_crash(needed, origin)
    robot = None
    with _complaints() as complaints, suppress(ValueError, RuntimeError):
        robot = pinocchio.buildModelFromXML(needed)
    if "<xacro:" in needed and (robot is None or robot.nv == 0):
        raise ModelError(f"{origin}: this is a xacro file; expand it first: xacro FILE -o arm.urdf")
    # After a bad <inertial>, the parser goes on without that mass.
    if robot is None or any("inertial" in line.lower() for line in complaints):
        raise ModelError(printable(f"{origin}: {_cause(text, complaints)}"))
    if not joint_names(robot):
        raise ModelError(f"{origin} has no joint that turns or slides")
    return robot


def joint_names(robot: Any) -> list[str]:
    """The joints that turn about one axis or slide along one."""
    return [robot.names[i] for i in range(1, robot.njoints) if robot.joints[i].nv == 1]


def links_of(robot: Any, moving: Collection[str]) -> list[Link]:
    """The links of the `moving` joints, parents first. The other joints are held at 0."""
    data, pose = robot.createData(), pinocchio.neutral(robot)
    numbers = [i for i in range(1, robot.njoints) if robot.names[i] in moving]
    axes = [
        pinocchio.computeJointJacobian(robot, data, pose, i).reshape(6, -1)[:, robot.idx_vs[i]]
        for i in numbers
    ]
    pinocchio.framesForwardKinematics(robot, data, pose)
    owners = [-1]  # By Pinocchio's joint, the link that it is part of.
    for i in range(1, robot.njoints):
        owners.append(numbers.index(i) if i in numbers else owners[robot.parents[i]])
    frames = [data.oMi[i] * _z_along(axis) for i, axis in zip(numbers, axes, strict=True)]
    links = []
    for k, (i, frame) in enumerate(zip(numbers, frames, strict=True)):
        parent, parts = owners[robot.parents[i]], [j for j, own in enumerate(owners) if own == k]
        place = frames[parent].actInv(frame) if parent >= 0 else frame
        bodies = (frame.actInv(data.oMi[j]).act(robot.inertias[j]) for j in parts)
        inertial = np.sum([body.toDynamicParameters() for body in bodies], axis=0)
        places = [data.oMi[j] for j in numbers if owners[robot.parents[j]] == k]
        places += [data.oMf[f] for f, own in enumerate(robot.frames) if _joint_of(own) in parts]
        points = [frame.actInv(own).translation.copy() for own in places]
        links.append(
            Link(
                next(
                    f.name for f in robot.frames if _joint_of(f) == i and f.type == pinocchio.BODY
                ),
                robot.names[i],
                parent,
                bool(np.abs(axes[k][:3]).max() > 1e-6),
                _limits(robot, i),
                place.rotation.copy(),
                place.translation.copy(),
                inertial,
                max([*points, inertial[1:4] / (inertial[0] or 1.0)], key=lambda p: float(p @ p)),
            )
        )
    return links


def _z_along(axis: Array) -> Any:
    turn = pinocchio.Quaternion.FromTwoVectors(np.array([0.0, 0.0, 1.0]), axis[:3] + axis[3:])
    return pinocchio.SE3(turn.matrix(), np.zeros(3))


def _joint_of(frame: Any) -> int:
    """Pinocchio 3 renamed this attribute."""
    return int(frame.parentJoint if hasattr(frame, "parentJoint") else frame.parent)


def _limits(robot: Any, joint: int) -> tuple[float, float]:
    if robot.joints[joint].nq == 2:  # a cosine and a sine
        return -math.inf, math.inf
    place = robot.idx_qs[joint]
    return float(robot.lowerPositionLimit[place]), float(robot.upperPositionLimit[place])


def _refuse_what_would_crash(text: str, origin: str) -> None:
    children = Counter(_CHILD.findall(text))
    if children.total() > _MOST_JOINTS:
        raise ModelError(f"{origin}: more joints than the limit of {_MOST_JOINTS}")
    for link, count in children.items():
        if count > 1:
            raise ModelError(f"{origin}: link {quoted(link)} hangs on {count} joints, as in a loop")


def _cause(text: str, complaints: list[str]) -> str:
    """The C++ parser gives no line for bad XML, so Python's is asked then."""
    if not complaints or any("XML" in line for line in complaints):
        try:
            ElementTree.fromstring(text.lstrip())
        except ElementTree.ParseError as error:
            return f"not valid XML: {error}"
    return f"not a valid URDF. {' '.join(complaints[:2])}"


@contextmanager
def _complaints() -> Iterator[list[str]]:
    """The errors that the C++ parser writes to standard error meanwhile; complete on leaving."""
    lines: list[str] = []
    with tempfile.TemporaryFile("w+", errors="replace") as caught:
        original = os.dup(2)
        os.dup2(caught.fileno(), 2)
        try:
            yield lines
        finally:
            os.dup2(original, 2)
            os.close(original)
        caught.seek(0)
        lines += [line[6:].strip() for line in caught if line.startswith("Error:")]
