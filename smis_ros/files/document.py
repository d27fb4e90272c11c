"""Strict YAML: no repeated keys, no tags, and limits on size, depth and aliases."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any

import yaml

from smis_ros.errors import SmisError
from smis_ros.files.names import quoted
from smis_ros.files.node import Node
from smis_ros.files.text import MEGABYTE, UNDECODABLE, AnyPath, read_text, too_large

__all__ = ["Limits", "Node", "load_document", "parse_document", "require_format"]

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_TAGS = {None, "!"} | {
    f"tag:yaml.org,2002:{name}" for name in ("str", "int", "float", "bool", "null", "seq", "map")
}
_NO_BREAK = "\u00a0"
_NO_BREAK_CAUSE = "there is a no-break space, as web pages have them; YAML needs ordinary spaces"


@dataclass(frozen=True)
class Limits:
    """The most characters, values, values repeated through aliases, and levels of nesting."""

    size: int = 8 * MEGABYTE
    values: int = 1_000_000
    aliased: int = 200_000
    depth: int = 32


_DEFAULT = Limits()


def load_document(
    path: AnyPath, error: type[SmisError] = SmisError, limits: Limits = _DEFAULT
) -> Node:
    """Read a YAML file. Every complaint about it, now or from its nodes, is an `error`."""
    return parse_document(read_text(path, error, limits.size), str(path), error, limits)


def parse_document(
    text: str, origin: str, error: type[SmisError] = SmisError, limits: Limits = _DEFAULT
) -> Node:
    """Parse YAML text; `origin` names it in messages."""
    if len(text) > limits.size:
        raise error(too_large(origin, limits.size))
    root = Node("", origin, error)
    if text.count(",") > limits.values:  # refuses a huge list without reading it
        raise _too_many(root, limits)
    try:
        return _Composer(yaml.parse(text, Loader=_LOADER), root, limits).read()
    except yaml.MarkedYAMLError as failure:
        raise _syntax_error(failure, text, root) from None
    except (yaml.YAMLError, ValueError, OverflowError):
        bad = yaml.reader.Reader.NON_PRINTABLE.search(text)
        line = text.count("\n", 0, bad.start()) + 1 if bad else 0
        raise replace(root, line=line).fail("there is a character that YAML forbids") from None


def require_format(keys: Mapping[str, Node]) -> None:
    """Refuse a file that was written for a later version."""
    if "format" in keys and keys["format"].integer() != 1:
        raise keys["format"].fail("this version of smis_ros reads format 1 only")


def _too_many(node: Node, limits: Limits) -> SmisError:
    return node.fail(f"the file has more than the limit of {limits.values:,} values")


def _syntax_error(failure: yaml.MarkedYAMLError, text: str, root: Node) -> SmisError:
    line = failure.problem_mark.line + 1 if failure.problem_mark else 0
    cause = f"this is not valid YAML: {failure.problem}"
    if failure.context and failure.context_mark:
        cause += f" ({failure.context} from line {failure.context_mark.line + 1})"
    row = "".join(text.split("\n")[line - 1 : line])
    if row.lstrip(" ").startswith("\t"):
        cause = "this line is indented with a tab; YAML needs spaces"
    elif _NO_BREAK in row:
        cause = _NO_BREAK_CAUSE
    return replace(root, line=line).fail(cause)


class _Composer:
    """Builds nodes from parser events, stopping as soon as a limit is passed."""

    def __init__(self, events: Iterator[Any], root: Node, limits: Limits) -> None:
        self._events, self._root, self._limits = events, root, limits
        self._anchors: dict[str, Node] = {}
        self._values = self._aliased = 0

    def read(self) -> Node:
        found = None
        for event in self._events:
            if isinstance(event, yaml.DocumentStartEvent):
                node = self._node(next(self._events), "", 0, flow=False)
                if not node.is_null:
                    if found:
                        raise node.fail("a second YAML document starts here; keep only one")
                    found = node
        if found is None:
            raise self._root.fail("the file is empty")
        return found

    def _node(self, event: Any, path: str, depth: int, flow: bool) -> Node:
        node = Node("", self._root.origin, self._root.error, event.start_mark.line + 1, path)
        self._values += 1
        if self._values > self._limits.values:
            raise _too_many(node, self._limits)
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self._anchors:
                raise node.fail(f"the alias {quoted(str(event.anchor))} has no anchor before it")
            return self._copy(self._anchors[event.anchor], node, depth)
        self._check_depth(node, depth)
        if event.tag not in _TAGS:
            raise node.fail(f"YAML tags are not allowed: {quoted(event.tag)}")
        if isinstance(event, yaml.ScalarEvent):
            self._scalar(node, event, flow)
        elif isinstance(event, yaml.SequenceStartEvent):
            self._sequence(node, depth, bool(event.flow_style))
        else:
            self._mapping(node, depth, bool(event.flow_style))
        if event.anchor:
            self._anchors[event.anchor] = node
        return node

    def _scalar(self, node: Node, event: Any, flow: bool) -> None:
        text = node.value = event.value
        node.bare = not event.style and not (event.tag or "").endswith(":str")
        if UNDECODABLE in text:
            raise node.fail(f"{quoted(text)} is not UTF-8; save the file as UTF-8")
        if node.bare and (text != text.strip(_NO_BREAK) or f":{_NO_BREAK}" in text):
            raise node.fail(_NO_BREAK_CAUSE)
        if flow and node.bare and text.count("(") > text.count(")"):
            raise node.fail(
                f"{quoted(text)} lacks a ')'. Between braces or brackets a comma ends a value, "
                "so put a value that has commas in quotes"
            )

    def _sequence(self, node: Node, depth: int, flow: bool) -> None:
        items: list[Node] = []
        node.value = items
        while not isinstance(event := next(self._events), yaml.SequenceEndEvent):
            items.append(self._node(event, f"{node.path}[{len(items)}]", depth + 1, flow))

    def _mapping(self, node: Node, depth: int, flow: bool) -> None:
        entries: dict[str, Node] = {}
        while not isinstance(event := next(self._events), yaml.MappingEndEvent):
            key = self._node(event, node.path, depth + 1, flow)
            name = key.text("a name as key")
            if name in entries:
                first = entries[name].line
                raise key.fail(f"the key {quoted(name)} is repeated (first on line {first})")
            label = name if name.isprintable() and len(name) < 80 else quoted(name)
            path = f"{node.path}.{label}" if node.path else label
            entries[name] = self._node(next(self._events), path, depth + 1, flow)
            entries[name].line = key.line
        node.value = _merged(entries)

    def _copy(self, original: Node, alias: Node, depth: int) -> Node:
        """Expand an alias. Long texts count for more, since each copy is read again."""
        self._aliased += 1 + (len(original.value) // 16 if isinstance(original.value, str) else 0)
        if self._aliased > self._limits.aliased:
            limit = self._limits.aliased
            raise alias.fail(f"aliases repeat more than the limit of {limit:,} values")
        self._check_depth(alias, depth)
        value = original.value
        if original.is_list:
            value = [self._copy(item, alias, depth + 1) for item in value]
        elif original.is_mapping:
            value = {key: self._copy(item, alias, depth + 1) for key, item in value.items()}
        return Node(value, alias.origin, alias.error, alias.line, alias.path, original.bare)

    def _check_depth(self, node: Node, depth: int) -> None:
        if depth > self._limits.depth:
            limit = self._limits.depth
            raise replace(node, path="").fail(f"nested deeper than the limit of {limit} levels")


def _merged(entries: dict[str, Node]) -> dict[str, Node]:
    """Apply YAML's merge key, ``<<``: a mapping's own keys win, then the earlier sources."""
    if merge := entries.pop("<<", None):
        for source in merge.value if merge.is_list else [merge]:
            for key, node in source.mapping().items():
                entries.setdefault(key, node)
    return entries
