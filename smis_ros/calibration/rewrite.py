"""Change values in YAML text, and leave its comments and layout alone."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

import yaml

from smis_ros.errors import ModelError
from smis_ros.files.document import parse_document
from smis_ros.files.values import dump_yaml

_BARE = re.compile(r"[A-Za-z_0-9][\w.*/+() -]*")
_LINE = 70  # a longer mapping gets a line for each key
_Edit = tuple[int, int, str]


class _Span(NamedTuple):
    """Where a value stands. Only a mapping with a line for each key has `entries`."""

    start: int
    end: int
    indent: int = 0
    entries: Mapping[str, tuple[int, _Span]] = {}  # by key: its end, and its value


def merged(old: Any, changes: Any) -> Any:
    """Mappings are joined key by key; anything else is replaced."""
    if not (isinstance(old, Mapping) and isinstance(changes, Mapping)):
        return changes
    return {**old, **{key: merged(old.get(key), value) for key, value in changes.items()}}


def rewrite(text: str, changes: Mapping[str, Any]) -> tuple[str, bool]:
    """The text with `changes` merged in, and whether its layout could be kept.

    An edit in place is read back, since aliases can carry it to where it does not belong.
    """
    old = _read(text)
    wanted, edited = merged(old, changes), text.rstrip("\n") + "\n"
    try:
        events = yaml.parse(edited, Loader=yaml.SafeLoader)
        root = _span(next(e for e in events if isinstance(e, yaml.MappingStartEvent)), events)
        edits = list(_edits(edited, root, old, changes)) if root.entries else []
        for start, end, new in sorted(edits, key=lambda edit: edit[0])[::-1]:
            edited = edited[:start] + new + edited[end:]
        if _read(edited) == wanted:
            return edited, True
    except (ModelError, yaml.YAMLError):
        pass
    return dump_yaml(wanted), False


def _read(text: str) -> Any:
    return parse_document(text, "<model>", ModelError).plain()


def _span(event: Any, events: Iterator[Any]) -> _Span:
    start, end = event.start_mark.index, event.end_mark.index
    if not isinstance(event, yaml.CollectionStartEvent):
        return _Span(start, end)
    items = []
    while not isinstance(item := next(events), yaml.CollectionEndEvent):
        items.append((item, _span(item, events)))
    if event.flow_style:
        return _Span(start, _span(item, events).end)
    end = items[-1][1].end
    if isinstance(event, yaml.SequenceStartEvent):
        return _Span(start, end)
    pairs = zip(items[::2], items[1::2], strict=True)
    entries = {getattr(key, "value", ""): (place.end, value) for (key, place), (_, value) in pairs}
    return _Span(start, end, items[0][0].start_mark.column, entries)


def _edits(text: str, span: _Span, old: Any, changes: Mapping[str, Any]) -> Iterator[_Edit]:
    added = {}
    for key, change in changes.items():
        new = merged(old.get(key), change)
        if key not in span.entries:
            added[key] = new
        else:
            key_end, value = span.entries[key]
            if value.entries and isinstance(change, Mapping):
                yield from _edits(text, value, old[key], change)
            elif _is_long(new):
                yield key_end, value.end, ":"
                yield _after_line(text, value.end, _lines(new, span.indent + 2))
            else:
                yield key_end, value.end, f": {_flow(new)}"
    yield _after_line(text, span.end, _lines(added, span.indent))


def _after_line(text: str, place: int, lines: str) -> _Edit:
    end = text.index("\n", place - 1)
    return end, end, lines


def _is_long(value: Any) -> bool:
    return isinstance(value, Mapping) and len(_flow(value)) > _LINE


def _lines(mapping: Mapping[str, Any], indent: int) -> str:
    return "".join(
        f"\n{' ' * indent}{_flow(key)}:"
        + (_lines(value, indent + 2) if _is_long(value) else f" {_flow(value)}")
        for key, value in mapping.items()
    )


def _flow(value: Any) -> str:
    if isinstance(value, Mapping):
        return "{" + ", ".join(f"{_flow(key)}: {_flow(item)}" for key, item in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(map(_flow, value)) + "]"
    return value if isinstance(value, str) and _BARE.fullmatch(value) else json.dumps(value)
