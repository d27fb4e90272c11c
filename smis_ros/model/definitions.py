"""`define`: named sub-expressions, which may use one another in any order."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from smis_ros.files.names import quoted
from smis_ros.files.node import Node
from smis_ros.model import limits
from smis_ros.model.expression import Sum
from smis_ros.model.scope import Scope, as_variables, in_order_of_need, mentions
from smis_ros.model.signals import Keys, Signals, check_name
from smis_ros.model.terms import joined_inputs


def read_definitions(layers: Sequence[Keys], signals: Signals, scope: Scope) -> dict[str, Node]:
    """The definitions, each after those that it uses. A later layer replaces one by its name."""
    entries: dict[str, Node] = {}
    for section in (layer["define"] for layer in layers if "define" in layer):
        entries.update(section.mapping())
        if len(entries) > limits.DEFINITIONS:
            raise section.fail(f"there are more than the limit of {limits.DEFINITIONS:,}")
    for name, node in entries.items():
        if check_name(name, node) in signals.states + signals.inputs or name in scope:
            raise node.fail(f"{quoted(name)} is also a state, an input or a parameter; rename it")
    needs = {name: mentions(node) & entries.keys() for name, node in entries.items()}
    return {name: entries[name] for name in in_order_of_need(needs, entries)}


def defined_names(
    definitions: Mapping[str, Node], states: Sequence[str], known: Sequence[str], scope: Scope
) -> dict[str, Sum]:
    """What each variable and each definition stands for."""
    names = as_variables([*states, *known])
    for name, node in definitions.items():
        names[name] = joined_inputs(scope.expression(node, names), len(states))
    return names


def used_by(node: Node, definitions: Mapping[str, Node]) -> dict[str, Node]:
    """The definitions that an expression needs, directly or through others."""
    needed = mentions(node)
    for name in reversed(list(definitions)):
        if name in needed:
            needed |= mentions(definitions[name])
    return {name: item for name, item in definitions.items() if name in needed}
