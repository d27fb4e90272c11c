"""The pose of one TF frame in another, through the links between them."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

# Seconds for which a link stands in for a localiser that has gone quiet. AMCL and SLAM repeat
# theirs at every scan, also at rest. Longer, and a dead one passes for a witness of the odometry.
_LINK_LASTS = 5.0


@dataclass(slots=True)
class Vector3:
    """As in geometry_msgs."""

    x: float
    y: float
    z: float


@dataclass(slots=True)
class Quaternion:
    """As in geometry_msgs."""

    x: float
    y: float
    z: float
    w: float


@dataclass(slots=True)
class Transform:
    """As in geometry_msgs."""

    translation: Vector3
    rotation: Quaternion


@dataclass(slots=True)
class TransformStamped:
    """As in geometry_msgs."""

    header: Any
    transform: Transform


class Chain:
    """Gives a pose at each entry of `frame` itself, with the newest entry of every link above it.

    The stamps of those links are not used: a localiser dates ``map → odom`` ahead, and changes it
    only after some motion.

    Attributes:
        unlinked: The frame at which the chain last ended short of `parent`; None if it did not.
    """

    def __init__(self, frame: str, parent: str) -> None:
        self.unlinked: str | None = None
        self._frame, self._parent = frame, parent
        self._links: dict[str, Any] = {}  # by child frame
        self._first_used: dict[str, int] = {}  # the second of the frame's stamp, for each link

    def follow(self, entries: Mapping[str, Any]) -> TransformStamped | None:
        """Take the entries of a message. None if the frame is not among them, or is cut off."""
        self._links.update(entries)
        for child in entries:
            self._first_used.pop(child, None)
        own = entries.get(self._frame)
        if own is None:
            return None
        pose, link, second = own.transform, own, own.header.stamp.sec
        for _ in self._links:  # A loop of frames ends too.
            above = link.header.frame_id.lstrip("/")
            if above == self._parent:
                self.unlinked = None
                return TransformStamped(own.header, pose)
            link = self._links.get(above)
            if (
                link is None
                or abs(second - self._first_used.setdefault(above, second)) > _LINK_LASTS
            ):
                break
            pose = _composed(link.transform, pose)
        self.unlinked = above
        return None


def _composed(outer: Any, inner: Any) -> Transform:
    """``(p, q) ∘ (v, r) = (p + v + w t + q × t, q r)``, where ``t = 2 q × v``."""
    p, q, v, r = outer.translation, outer.rotation, inner.translation, inner.rotation
    tx, ty = 2 * (q.y * v.z - q.z * v.y), 2 * (q.z * v.x - q.x * v.z)
    tz = 2 * (q.x * v.y - q.y * v.x)
    translation = Vector3(
        p.x + v.x + q.w * tx + q.y * tz - q.z * ty,
        p.y + v.y + q.w * ty + q.z * tx - q.x * tz,
        p.z + v.z + q.w * tz + q.x * ty - q.y * tx,
    )
    rotation = Quaternion(
        q.w * r.x + q.x * r.w + q.y * r.z - q.z * r.y,
        q.w * r.y - q.x * r.z + q.y * r.w + q.z * r.x,
        q.w * r.z + q.x * r.y - q.y * r.x + q.z * r.w,
        q.w * r.w - q.x * r.x - q.y * r.y - q.z * r.z,
    )
    return Transform(translation, rotation)
