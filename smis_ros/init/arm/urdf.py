"""Read the moving links of a URDF, with Pinocchio."""

from __future__ import annotations

import os
import tempfile
from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from typing import Any
from xml.etree import ElementTree

import numpy as np
import pinocchio

from smis_ros.arrays import Array
from smis_ros.errors import ModelError
from smis_ros.files.names import quoted
from smis_ros.files.printable import printable
from smis_ros.files.text import AnyPath, read_text

_MOST_JOINTS = 1000  # fixed ones included; the parser follows them by recursion
_SYMMETRIC = [[0, 1, 3], [1, 2, 4], [3, 4, 5]]


@dataclass(frozen=True, eq=False)
class Link:
    """A joint with all that is fixed to it, in a frame whose z axis is the joint's.

    Attributes:
        parent: The number of the link that carries it, or -1 for the base.
        endless: Whether the joint turns without end, so that its angle may wrap.
        rotation, origin: Its frame in the parent's, with the joint at 0.
        inertial: Mass, first moment, and inertia about the origin (xx, xy, yy, xz, yz, zz).
    """

    name: str
    joint: str
    parent: int
    slides: bool
    endless: bool
    rotation: Array
    origin: Array
    inertial: Array

    @property
    def mass(self) -> float:
        return float(self.inertial[0])

    @property
    def moment(self) -> Array:
        return self.inertial[1:4]

    @property
    def inertia(self) -> Array:
        return self.inertial[4:][_SYMMETRIC]


def read_urdf(path: AnyPath) -> Any:
    """Pinocchio's model of a URDF file. No mesh is opened."""
    text = ElementTree.tostring(_document(path), encoding="unicode")
    robot = None
    with _complaints() as complaints, suppress(ValueError, RuntimeError):
        robot = pinocchio.buildModelFromXML(text)
    if robot is None or complaints:  # after a bad <inertial> it would go on without that mass
        raise ModelError(printable(f"{path}: not a valid URDF. {' '.join(complaints[:2])}"))
    return robot


def joint_names(robot: Any) -> list[str]:
    """The joints that turn about one axis or slide along one."""
    return [robot.names[i] for i in range(1, robot.njoints) if robot.joints[i].nv == 1]


def _document(path: AnyPath) -> ElementTree.Element:
    text = read_text(path, ModelError).lstrip()
    try:
        root = ElementTree.fromstring(text)
    except ElementTree.ParseError as error:
        raise ModelError(f"{path}: not valid XML: {error}") from None
    if any("xacro}" in element.tag for element in root.iter()):
        raise ModelError(f"{path}: this is a xacro file; expand it first: xacro FILE -o arm.urdf")
    children = Counter(child.get("link", "") for child in root.findall("joint/child"))
    if children.total() > _MOST_JOINTS:
        raise ModelError(f"{path}: more joints than the limit of {_MOST_JOINTS}")
    for link, count in children.items():
        if count > 1:
            raise ModelError(f"{path}: link {quoted(link)} hangs on {count} joints, as in a loop")
    for parent in (root, *root.findall("link")):  # how it looks is no concern here, right or wrong
        parent[:] = [part for part in parent if part.tag in ("link", "joint", "inertial")]
    return root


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


def links_of(robot: Any, moving: Collection[str]) -> list[Link]:
    """The links of the `moving` joints, parents first. The other joints are held at 0."""
    held = [i for i, name in enumerate(robot.names) if i and name not in moving]
    robot = pinocchio.buildReducedModel(robot, held, pinocchio.neutral(robot))
    data = robot.createData()
    pinocchio.forwardKinematics(robot, data, pinocchio.neutral(robot))
    frames, links = [pinocchio.SE3.Identity()], []
    for i in range(1, robot.njoints):
        linear, angular = np.reshape(data.joints[i].S, (2, 3))
        turn = pinocchio.Quaternion.FromTwoVectors(np.array([0.0, 0.0, 1.0]), linear + angular)
        frames.append(pinocchio.SE3(turn.matrix(), np.zeros(3)))
        place = frames[robot.parents[i]].actInv(robot.jointPlacements[i] * frames[i])
        name = next(f.name for f in robot.frames if f.parentJoint == i and f.type == pinocchio.BODY)
        inertial = frames[i].actInv(robot.inertias[i]).toDynamicParameters()
        where = place.rotation.copy(), place.translation.copy()
        kind = bool(linear.any()), robot.joints[i].nq == 2
        links.append(Link(name, robot.names[i], robot.parents[i] - 1, *kind, *where, inertial))
    return links


def as_pinocchio(links: Sequence[Link], gravity: Array) -> Any:
    """A Pinocchio model with the same frames and joints, and no masses."""
    robot = pinocchio.Model()
    robot.gravity.linear = gravity
    for link in links:
        joint = pinocchio.JointModelPZ() if link.slides else pinocchio.JointModelRZ()
        robot.addJoint(
            link.parent + 1, joint, pinocchio.SE3(link.rotation, link.origin), link.joint
        )
    return robot
