"""Change values in a model file, and keep its comments."""

from __future__ import annotations

import io
import json
import sys
from collections.abc import Mapping
from typing import Any

from ruamel.yaml import YAML, YAMLError
from ruamel.yaml.comments import CommentedMap, CommentedSeq
from ruamel.yaml.resolver import BaseResolver, VersionedResolver

from smis_ros.errors import ModelError
from smis_ros.files.document import parse_document

_LONGEST = 80  # characters; a longer mapping gets a line for each key


class _AsText(VersionedResolver):
    """Leaves every key and value the text that it is, as the model's loader does."""

    def resolve(self, kind: Any, value: Any, implicit: Any) -> Any:
        return BaseResolver.resolve(self, kind, value, implicit)


def merged(old: Any, changes: Any) -> Any:
    """Mappings are joined key by key; anything else is replaced."""
    if not (isinstance(old, Mapping) and isinstance(changes, Mapping)):
        return changes
    return {**old, **{key: merged(old.get(key), value) for key, value in changes.items()}}


def edited(text: str, changes: Mapping[str, Any], origin: str) -> str:
    """The text with `changes` merged in. `origin` names it in messages."""
    yaml, stream = YAML(), io.StringIO()
    yaml.Resolver, yaml.preserve_quotes, yaml.width = _AsText, True, sys.maxsize
    yaml.indent(mapping=2, sequence=4, offset=2)
    plain = parse_document(text, origin, ModelError).plain()
    try:
        (document,) = filter(None, yaml.load_all(text))
    except YAMLError as error:
        raise ModelError(f"{origin} cannot be edited: {error}") from None
    for key, value in document.items():
        _break_if_long(document, key, value)
    yaml.dump(_changed(document, plain, changes, is_top=True), stream)
    return stream.getvalue()


def _changed(node: Any, plain: Any, changes: Any, is_top: bool = False) -> Any:
    """A copy, since an alias may share the `node`. `plain` also has what ``<<`` brings in."""
    if not (isinstance(node, CommentedMap) and isinstance(changes, Mapping)):
        return _on_one_line(merged(plain, changes))
    node = node.copy()
    node.yaml_set_anchor(None)
    for key, change in changes.items():
        value = _changed(node.get(key), plain.get(key), change)
        if key in node or is_top or node.fa.flow_style():
            node[key] = value
        else:  # The comments that follow a block belong to its last key.
            node.insert(len(node) - 1, key, value)
        _break_if_long(node, key, value)
    return node


def _on_one_line(value: Any) -> Any:
    node: CommentedMap | CommentedSeq
    if isinstance(value, Mapping):
        node = CommentedMap({key: _on_one_line(item) for key, item in value.items()})
    elif isinstance(value, list):
        node = CommentedSeq(map(_on_one_line, value))
    else:
        return str(value)
    node.fa.set_flow_style()
    return node


def _break_if_long(parent: CommentedMap, key: str, value: Any) -> None:
    """Not before a line of comment, which would end up among the value's own keys."""
    if not (isinstance(value, CommentedMap) and value.fa.flow_style()):
        return
    comment = parent.ca.items.get(key, [None] * 3)[2]
    if comment and "\n" in comment.value[:-1]:
        return
    if len(json.dumps(value, default=str).replace('"', "")) > _LONGEST:
        value.fa.set_block_style()
        for inner in value.items():
            _break_if_long(value, *inner)
