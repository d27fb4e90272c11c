"""Find the poses and GPS fixes of a recording, as the keys that read their travel and heading."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import partial
from typing import Any, NamedTuple

from smis_ros.recordings.tables.names import split_unit
from smis_ros.signals.fields.paths import Path, path_text, split_path
from smis_ros.signals.fields.picking import frames_in
from smis_ros.signals.fields.quantities import derived
from smis_ros.signals.fields.reader import has_number

# Metres. A TF link that moves less is a joint of the robot; one that moves more may be its pose.
_LEAST_TRAVEL = 0.1
_BASE = re.compile(r"base_(link|footprint)$")  # by REP 105
# A column's parts, as in pose.position.x, mocap_yaw or qx. A latitude_deg stays whole.
_PART = re.compile(r"q(?=[wxyz]$)|[^./_ \[\]]+(?:_deg$)?")
_HEADINGS = ("orientation.yaw", "rotation.yaw", "q.yaw", "theta", "yaw", "heading")
_POSITIONS = ("position", "translation")
_FIRST_COORDINATES = ("x", "latitude", "latitude_deg", "lat")


class PoseKeys(NamedTuple):
    """Where a pose is.

    Attributes:
        name: Its place within its topic or table.
        frame: The frame that it is given in, if the recording says so.
        where: The parameter keys of its `forward`, `sideways` and `yaw`, or of its `distance` if it
            has no heading. A TF chain also has `correction`, which changes at each update.
        is_fix: Whether it is a latitude and a longitude.
    """

    name: str
    frame: str
    where: Mapping[str, Mapping[str, str]]
    is_fix: bool = False


def poses_in_message(message: Any, paths: Iterable[str]) -> Iterator[PoseKeys]:
    """The poses among these numeric fields of a message."""
    frame = getattr(getattr(message, "header", None), "frame_id", "").lstrip("/")
    for pose, found, is_fix in _poses(map(split_path, paths), partial(has_number, message)):
        where = {part: {"field": path_text(path)} for part, path in found.items()}
        yield PoseKeys(path_text(pose), frame, where, is_fix)


def poses_in_columns(columns: Sequence[str], qualifier: str) -> Iterator[PoseKeys]:
    """The poses among the columns of one file. `qualifier` is the file's name, if it has others."""
    paths = [tuple(_PART.findall(split_unit(column)[0])) for column in columns]
    file = tuple(_PART.findall(qualifier))
    own = [
        (qualifier, *(path[len(file) :] if path[: len(file)] == file else path)) for path in paths
    ]
    known = own if qualifier else paths
    for pose, found, is_fix in _poses(known, set(known).__contains__):
        where = {part: {"column": "/".join(map(str, path))} for part, path in found.items()}
        yield PoseKeys("/".join(map(str, pose)), "", where, is_fix)


def poses_in_tf(messages: Iterable[Any]) -> Iterator[PoseKeys]:
    """Each frame that travels, in its own parent and in the frame at the top of its chain.

    What moves below the base is a part of the robot, or something that it sees.
    """
    parents: dict[str, str] = {}
    starts: dict[str, tuple[float, float]] = {}
    moving: dict[str, None] = {}
    for message in messages:
        for child, entry in frames_in(message).items():
            parents[child] = entry.header.frame_id.lstrip("/")
            place = entry.transform.translation.x, entry.transform.translation.y
            if math.dist(place, starts.setdefault(child, place)) > _LEAST_TRAVEL:
                moving[child] = None
    for child in moving:
        chain = [parents[child]]
        while chain[-1] in parents and parents[chain[-1]] not in chain:
            chain.append(parents[chain[-1]])
        carries_another = any(parents[other] == child for other in moving)
        if any(map(_BASE.search, chain)) or (carries_another and not _BASE.search(child)):
            continue
        yield _tf_pose({"frame": child}, chain[0], {})
        if len(chain) > 1:
            link = {"frame": chain[0], "field": "transform.translation.x"}
            yield _tf_pose({"frame": child, "parent": chain[-1]}, chain[-1], {"correction": link})


def _tf_pose(keys: dict[str, str], frame: str, more: dict[str, dict[str, str]]) -> PoseKeys:
    paths = {"forward": "forward", "sideways": "sideways", "yaw": "rotation.yaw"}
    where = {part: keys | {"field": f"transform.{path}"} for part, path in paths.items()}
    return PoseKeys(f"{keys['frame']} in {frame}", frame, where | more)


def _poses(
    paths: Iterable[Path], has: Callable[[Path], bool]
) -> Iterator[tuple[Path, dict[str, Path], bool]]:
    """Each pose's path, those of its parts, and whether it is a fix."""

    def exists(path: Path) -> bool:
        return has(path) or derived(path, has) is not None

    for path in paths:
        if not path or path[-1] not in _FIRST_COORDINATES:
            continue
        position, is_fix = path[:-1], path[-1] != "x"
        is_inside = bool(position) and position[-1] in _POSITIONS
        pose = position[:-1] if is_inside else position
        yaw = next(filter(exists, ((*pose, *name.split(".")) for name in _HEADINGS)), None)
        if yaw and not is_fix and exists((*pose, "forward")):
            found = {"forward": (*pose, "forward"), "sideways": (*pose, "sideways"), "yaw": yaw}
            yield pose, found, False
        elif (is_fix or is_inside or pose[-1:] == ("point",)) and exists((*position, "distance")):
            yield position, {"distance": (*position, "distance")}, is_fix
