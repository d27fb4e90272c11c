"""List a model's modes: those under `modes`, then those that `generate` asks for."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from itertools import combinations

from smis_ros.files.names import quoted
from smis_ros.files.node import Node
from smis_ros.model import limits
from smis_ros.model.signals import Keys, Signals, check_label, select


def list_modes(root: Node, signals: Signals) -> dict[str, Node]:
    """Each mode's name and its own keys."""
    top = root.mapping()
    modes = top["modes"].mapping() if "modes" in top else {}
    for name, node in modes.items():
        check_label(name, node)
    if "generate" in top and not top["generate"].is_null:
        healthy = {"nominal": replace(top["generate"], value="true")}
        modes = modes or {"healthy": replace(top["generate"], value=healthy)}
        modes.update(_generated(top, signals, modes))
    where = top.get("modes", root)
    if not modes:
        raise where.fail("at least one mode is needed, such as `modes: {healthy: {nominal: true}}`")
    _check_count(len(modes), where)
    return modes


def _generated(top: Keys, signals: Signals, declared: Keys) -> dict[str, Node]:
    """One mode for each set of faulty signals that no declared mode stands for already."""
    node = top["generate"]
    keys = node.mapping(("sensors", "actuators", "up_to"))
    candidates = _faulty(keys, signals)
    if not ("sensors" in keys or "actuators" in keys):
        raise node.fail("give `sensors` or `actuators`: a list of names, or `all`")
    up_to = keys["up_to"].integer() if "up_to" in keys else 1
    if up_to < 1:
        raise keys["up_to"].fail("at least 1 is needed")
    always = _faulty(top, signals)
    candidates = [name for name in candidates if name not in always]
    sizes = range(1, min(up_to, len(candidates)) + 1)
    _check_count(sum(math.comb(len(candidates), size) for size in sizes), node)
    covered = [
        set(_faulty({**top, **own}, signals))
        for own in (mode.mapping() for mode in declared.values())
        if set(own) <= {"sensors", "actuators", "description", "matters", "rarity", "blames"}
    ]
    modes = {}
    for group in (group for size in sizes for group in combinations(candidates, size)):
        if {*always, *group} not in covered:
            name = "+".join(group)
            if name in declared:
                raise declared[name].fail(f"`generate` makes another mode named {quoted(name)}")
            modes[name] = _mode(node, [*always, *group], signals)
    return modes


def _faulty(keys: Keys, signals: Signals) -> list[str]:
    sides = (("sensors", signals.outputs, "output"), ("actuators", signals.inputs, "input"))
    return [
        name for key, valid, kind in sides if key in keys for name in select(keys[key], valid, kind)
    ]


def _mode(place: Node, faulty: Sequence[str], signals: Signals) -> Node:
    keys = {
        key: replace(place, value=[replace(place, value=name) for name in faulty if name in valid])
        for key, valid in (("sensors", signals.outputs), ("actuators", signals.inputs))
    }
    return replace(place, value=keys)


def _check_count(count: int, node: Node) -> None:
    if count > limits.MODES:
        raise node.fail(f"{count:,} modes are more than the limit of {limits.MODES}")
