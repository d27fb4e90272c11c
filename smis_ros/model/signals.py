"""The names of a model's states, inputs and outputs."""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import NamedTuple

from smis_ros.files.names import quoted
from smis_ros.files.node import Node
from smis_ros.model import limits
from smis_ros.model.parser import NAME

Keys = Mapping[str, Node]
_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028-\u202e\ud800-\udfff]")


class Signals(NamedTuple):
    """The entries of `x`, `u` and `y`."""

    states: tuple[str, ...]
    inputs: tuple[str, ...]
    outputs: tuple[str, ...]


def read_signals(top: Keys) -> Signals:
    """Read the three lists. Only a state and an output may share a name."""
    states, inputs = (_names(top[k], at_least=0) if k in top else () for k in ("states", "inputs"))
    outputs = _names(top["outputs"], at_least=1)
    for name in inputs:
        if name in states + outputs:
            other = "a state" if name in states else "an output"
            raise top["inputs"].fail(f"{quoted(name)} is also {other}; rename one of them")
    for key, names in (("inputs", inputs), ("outputs", outputs)):
        if "time" in names:
            raise top[key].fail("'time' is the time column of a recording; choose another name")
    return Signals(states, inputs, outputs)


def check_name(name: str, node: Node) -> str:
    """Refuse a name that could not be written in an expression."""
    if len(name) > limits.NAME_LENGTH:
        raise node.fail(f"the name is longer than the limit of {limits.NAME_LENGTH} characters")
    if not NAME.fullmatch(name):
        raise node.fail(
            f"{quoted(name)} is no name: use letters, digits and _, with no digit first"
        )
    return name


def check_label(label: str, node: Node) -> str:
    """The name of a model or of a mode is any one line of text."""
    if not label.strip() or len(label) > limits.NAME_LENGTH or _CONTROL.search(label):
        raise node.fail(
            f"a name is 1 to {limits.NAME_LENGTH} characters, with no control character"
        )
    return label


def select(node: Node, valid: tuple[str, ...], kind: str) -> tuple[str, ...]:
    """Read a list of distinct names from `valid`, or the word ``all``."""
    if node.value == "all" and "all" not in valid:
        return valid
    return _distinct([item.choice(valid, kind) for item in node.sequence()], node)


def _names(node: Node, at_least: int) -> tuple[str, ...]:
    items = node.sequence()
    if len(items) < at_least:
        raise node.fail("at least one name is needed")
    if len(items) > limits.SIGNALS:
        raise node.fail(f"{len(items)} names are more than the limit of {limits.SIGNALS}")
    return _distinct([check_name(item.text("a name"), item) for item in items], node)


def _distinct(names: list[str], node: Node) -> tuple[str, ...]:
    for i, name in enumerate(names):
        if name in names[:i]:
            raise node.fail(f"the name {quoted(name)} is repeated")
    return tuple(names)
