"""Pick the part of a message that belongs to a joint or to a frame."""

from __future__ import annotations

from typing import Any

from smis_ros.files.names import quoted
from smis_ros.signals.fields.paths import (
    FieldError,
    Getter,
    Named,
    Path,
    field_names,
    follow,
    getter,
    is_array,
    path_text,
)


def joint_path(message: Any, path: Path, joint: str) -> Path:
    """The path with the joint's place put into its first array that has no index."""
    if path[0] not in field_names(message) and "interface_values" in field_names(message):
        own = joint_path(message, ("interface_values",), joint)
        return (*own, "values", Named(getter((*own, "interface_names")), path_text(path)))
    for depth in range(1, len(path) + 1):
        indexed = depth < len(path) and isinstance(path[depth], int)
        if is_array(follow(message, path[:depth])) and not indexed:
            return (*path[:depth], Named(_names(message, path[:depth]), joint), *path[depth:])
    cause = f"{path_text(path)} has no entry for each joint, so {quoted(joint)} cannot be read"
    raise FieldError(cause)


def pinned_path(message: Any, path: Path) -> tuple[Path, int, Named] | None:
    """A path's last index as the name that stands there now; None if the entries have no names.

    The index and the name come with it. A driver that restarts may list its joints anew.
    """
    indexed = [depth for depth, key in enumerate(path) if isinstance(key, int)]
    if not indexed or path[indexed[-1] - 1] == "points":  # A trajectory's points are no joints.
        return None
    array, index, rest = path[: indexed[-1]], int(str(path[indexed[-1]])), path[indexed[-1] + 1 :]
    try:
        count, names = len(getter(array)(message)), _names(message, array)
    except (FieldError, AttributeError, IndexError, TypeError):
        return None
    listed = names(message)
    if not index < count == len(listed) == len(set(listed)):
        return None
    named = Named(lambda message: names(message) or listed, listed[index])
    return (*array, named, *rest), index, named


def joint_names(message: Any) -> list[str] | None:
    """The joints that a message names; None if its type names none."""
    lists = [name for name in field_names(message) if _holds_names(name, getattr(message, name))]
    return getattr(message, lists[0]) if lists else None


def frames_in(message: Any) -> dict[str, Any]:
    """The entries of a TFMessage by their child frames; any other message by its own frame."""
    entries = getattr(message, "transforms", None)
    if entries is not None and not hasattr(message, "header"):
        return {entry.child_frame_id.lstrip("/"): entry for entry in entries}
    frame = getattr(getattr(message, "header", None), "frame_id", None)
    if frame is None:
        raise FieldError("it has no frames, since it is no TFMessage and has no header")
    return {getattr(message, "child_frame_id", frame).lstrip("/"): message}


def _names(message: Any, array: Path) -> Getter:
    """The list of names that is nearest to an array, or else the names in its own entries."""
    for depth in reversed(range(len(array))):
        holder = follow(message, array[:depth])
        for name in field_names(holder):
            if _holds_names(name, getattr(holder, name)):
                return getter((*array[:depth], name))
    entries = getter(array)
    for label in ("name", "child_frame_id") if isinstance(entries(message), list) else ():
        if hasattr(entries(message)[0], label):
            name_of = getter((label,))
            return lambda message: list(map(name_of, entries(message)))
    raise FieldError(f"it names no joints for {path_text(array)}; give an index, as in [0]")


def _holds_names(name: str, value: Any) -> bool:
    """An empty list does not tell what it would hold, but its field's name does."""
    if not isinstance(value, list):
        return False
    return isinstance(value[0], str) if value else name.endswith(("name", "names"))
