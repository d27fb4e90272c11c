"""Read a ROS 2 parameter file without ROS."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from typing import Any

from smis_ros.errors import ConfigError
from smis_ros.files.document import Node, load_document
from smis_ros.files.names import unknown_name
from smis_ros.files.text import AnyPath
from smis_ros.files.values import as_document
from smis_ros.model.system import Model
from smis_ros.signals.settings.build import config_from, flatten
from smis_ros.signals.settings.config import Config

_SECTION = "ros__parameters"
_NODE = "smis"


def load_config(
    model: Model,
    path: AnyPath | None = None,
    overrides: Mapping[str, Any] | None = None,
    node: str | None = None,
) -> Config:
    """Read the parameters of one node, then apply `overrides`.

    `node`, a full name such as ``/robot1/smis``, is needed only if the file has several monitors.
    """
    flat: dict[str, Node] = {}
    name = _full(node or _NODE)
    if path is not None:
        root = load_document(path, ConfigError)
        sections = node_sections(root)
        name = name if node else _choose(root, sections)
        matching = [values for pattern, values in sections if name_matches(pattern, name)]
        if not matching:
            raise root.fail(unknown_name("node", name, [pattern for pattern, _ in sections]))
        for values in matching:
            flat.update(values)
    flat.update(flatten(as_document(overrides, "parameters", ConfigError)))
    namespace = name.rpartition("/")[0]
    return config_from(model, flat, "" if "*" in namespace else namespace)


def node_sections(root: Node) -> list[tuple[str, dict[str, Node]]]:
    """Each node name or wildcard of a parameter file, with its values by their dotted names."""
    return [(pattern, flatten(values)) for pattern, values in _sections(root, "")]


def _sections(node: Node, name: str) -> Iterator[tuple[str, Node]]:
    """Namespaces and node names may be nested keys, or be joined by slashes."""
    if not node.is_mapping:
        raise node.fail(f"parameters belong under a node's name, or '/**', and then '{_SECTION}'")
    for key, child in node.mapping().items():
        if key == _SECTION and name:
            yield name, child
        elif key.replace("_", "").lower().startswith("rosparam") or key == "signals":
            raise child.fail(f"expected a node's name, or '/**', and under it '{_SECTION}'")
        else:
            yield from _sections(child, name + _full(key))


def _choose(root: Node, sections: list[tuple[str, dict[str, Node]]]) -> str:
    """The node that is given signals; other nodes of the robot may share the file."""
    names = [
        pattern
        for pattern, values in sections
        if not pattern.endswith("*")
        and (pattern.endswith(f"/{_NODE}") or any(key.startswith("signals.") for key in values))
    ]
    names = list(dict.fromkeys([name for name in names if "*" not in name] or names))
    if len(names) > 1:
        raise root.fail(f"there are several monitors; choose one with --node: {', '.join(names)}")
    if names:
        return names[0]
    patterns = [pattern for pattern, _ in sections]
    if len(patterns) == 1:
        return re.sub(r"\*+$", _NODE, patterns[0])
    return _full(_NODE)


def name_matches(pattern: str, name: str) -> bool:
    """ROS's wildcards: ``*`` is one part of a name, and ``**`` any number."""
    return _parts_match(pattern.split("/"), name.split("/"))


def _parts_match(pattern: list[str], name: list[str]) -> bool:
    reached = {0}
    for part in pattern:
        if part == "**":
            reached = set(range(min(reached, default=len(name) + 1), len(name) + 1))
        else:
            reached = {i + 1 for i in reached if i < len(name) and part in ("*", name[i])}
    return len(name) in reached


def _full(name: str) -> str:
    return "/" + name.strip("/")
