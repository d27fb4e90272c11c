"""Arrays as compact text: little-endian doubles, deflated, in base64."""

from __future__ import annotations

import base64
import math
import zlib

import numpy as np

from smis_ros.arrays import Array
from smis_ros.files.node import Node

_DOUBLE = np.dtype("<f8")


def pack(array: Array) -> str:
    """Write the numbers exactly, row after row."""
    return base64.b64encode(zlib.compress((array + 0.0).astype(_DOUBLE).tobytes())).decode()


def unpack(node: Node, shape: tuple[int, ...]) -> Array:
    """Read exactly as many finite numbers as `shape` holds."""
    size = math.prod(shape) * _DOUBLE.itemsize
    try:
        data = zlib.decompressobj().decompress(base64.b64decode(node.text()), size + 1)
    except (ValueError, zlib.error):
        raise node.fail("the packed numbers are damaged") from None
    if len(data) != size or not np.isfinite(array := np.frombuffer(data, _DOUBLE)).all():
        raise node.fail(f"expected finite numbers of shape {shape}")
    return array.astype(float).reshape(shape)


def listed(node: Node, shape: tuple[int, ...], infinite: bool = False) -> Array:
    """Read numbers that are written out as a list, or as a list of rows."""
    items = [item for row in node.sequence() for item in row.sequence()]
    try:
        return np.array([item.number(infinite) for item in items], dtype=float).reshape(shape)
    except ValueError:
        raise node.fail(f"expected numbers of shape {shape}, found {len(items)}") from None
