"""List a message's numeric fields as a parameter file writes them."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from smis_ros.signals.fields.paths import field_names
from smis_ros.signals.fields.picking import joint_names

_LISTED_ITEMS = 4


def numeric_fields(message: Any) -> Iterator[str]:
    """Paths such as ``linear.x`` and ``data[2]``; ``ranges[0..359]`` stands for a long array.

    An array with one number for each joint has no index, since it is read by joint name.
    """
    joints = joint_names(message)
    for name in field_names(message):
        value = getattr(message, name)
        if joints and isinstance(value, np.ndarray) and len(value) == len(joints):
            yield name
        else:
            yield from _paths(value, name)


def _paths(value: Any, path: str) -> Iterator[str]:
    if isinstance(value, int | float | np.number | np.bool_):
        yield path
    elif isinstance(value, list | np.ndarray):
        if len(value) > _LISTED_ITEMS:
            yield from _paths(value[0], f"{path}[0..{len(value) - 1}]")
        else:
            for index, item in enumerate(value):
                yield from _paths(item, f"{path}[{index}]")
    elif path.rpartition(".")[2] != "header":
        for name in field_names(value):
            yield from _paths(getattr(value, name), f"{path}.{name}")
