"""List a message's numeric fields as a parameter file writes them."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from typing import Any

import numpy as np

from smis_ros.signals.fields.paths import field_names
from smis_ros.signals.fields.picking import joint_names
from smis_ros.signals.fields.quantities import ANGLES, DIRECTIONS, derived
from smis_ros.signals.fields.reader import has_number

_LISTED_ITEMS = 4


def numeric_fields(message: Any) -> Iterator[tuple[str, bool]]:
    """Paths such as ``linear.x`` and ``data[2]``, each with whether it is read by joint name.

    ``ranges[0..359]`` stands for a long array.
    """
    joints = joint_names(message) or ()
    if joints and hasattr(message, "interface_values"):
        names = (name for entry in message.interface_values for name in entry.interface_names)
        return ((name, True) for name in names)
    return _paths(message, "", len(joints))


def _paths(value: Any, path: str, joints: int) -> Iterator[tuple[str, bool]]:
    if isinstance(value, int | float | np.number | np.bool_):
        yield path[1:], False
    elif isinstance(value, np.ndarray) and len(value) == joints > 0:
        yield path[1:], True
    elif isinstance(value, list | np.ndarray):
        if len(value) > _LISTED_ITEMS:
            yield from _paths(value[0], f"{path}[0..{len(value) - 1}]", joints)
        else:
            for index, item in enumerate(value):
                yield from _paths(item, f"{path}[{index}]", joints)
    else:
        for name in field_names(value):
            if name not in ("header", "stamp", "timestamp"):
                yield from _paths(getattr(value, name), f"{path}.{name}", joints)
        for name in (*ANGLES, *DIRECTIONS):
            if derived((name,), partial(has_number, value)):
                yield f"{path}.{name}"[1:], False
