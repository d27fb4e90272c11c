"""Read where a mode's state starts, and the ranges that its states and inputs keep to."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from smis_ros.arrays import Array
from smis_ros.files.names import quoted
from smis_ros.model.scope import Scope, by_name
from smis_ros.model.signals import Keys, Signals
from smis_ros.model.system import Initial


def read_ranges(layers: Sequence[Keys], signals: Signals, scope: Scope) -> tuple[Array, Array]:
    """The lower and upper ends for ``(x, u)``. A lone number `r` means ``[-r, r]``."""
    names = signals.states + signals.inputs
    low, high = np.full(len(names), -np.inf), np.full(len(names), np.inf)
    for section in (layer["ranges"] for layer in layers if "ranges" in layer):
        for name, node in section.mapping(names, kind="state or input").items():
            i = names.index(name)
            if node.is_list or node.is_mapping:
                low[i], high[i] = scope.interval(node)
            else:
                high[i] = math.inf if node.is_null else scope.bound(node, infinite=True)
                low[i] = -high[i]
    return low, high


def read_initial(layers: Sequence[Keys], signals: Signals, scope: Scope) -> Initial | None:
    """The ball that holds the first state; None where it is not declared or is everything."""
    nodes = [layer["initial"] for layer in layers if "initial" in layer]
    if not nodes or nodes[-1].is_null:
        return None
    sections = [node.mapping(("state", "radius")) for node in nodes]
    radii = [section["radius"] for section in sections if "radius" in section]
    if not radii:
        raise nodes[-1].fail("the key 'radius' is missing")
    entries = {}
    for section in sections:
        if "state" in section:
            entries.update(by_name(section["state"], signals.states, "state"))
    for name in signals.states:
        if name not in entries:
            raise nodes[-1].fail(f"`state` has no value for {quoted(name)}")
    state = np.array([scope.number(entries[name]) for name in signals.states])
    radius = scope.bound(radii[-1], infinite=True)
    return Initial(state, radius) if math.isfinite(radius) else None
