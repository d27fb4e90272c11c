"""Read the node's topics in another node, or from a bag. Messages may be rclpy's or rosbags'."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np

from smis_ros.messages.common import (
    COMPATIBLE,
    ELIMINATED,
    LIKELY,
    NANOSECONDS,
    UNIT,
    UNWATCHED,
    split_names,
)

if TYPE_CHECKING:
    from smis_ros.estimator.estimate import Status


@dataclass(frozen=True)
class Modes:
    """A message of ``~/modes``.

    Attributes:
        names: All modes, in the order that the index of a `Ball` refers to.
        warnings: Reasons why the guarantee may not hold at this step.
    """

    stamp_ns: int
    status: Status
    names: tuple[str, ...]
    compatible: tuple[str, ...]
    warnings: tuple[str, ...]


@dataclass(frozen=True)
class Findings:
    """A message of ``~/findings``.

    Attributes:
        likely: A guess, with no guarantee, at the true one among the compatible modes.
        unwatched: The fault modes of which a size that matters could have passed unseen.
        units: Those that the model declares, by the name of the quantity.
    """

    stamp_ns: int
    status: Status
    likely: str | None
    unwatched: tuple[str, ...]
    units: dict[str, str]


@dataclass(frozen=True)
class Ball:
    """If mode number `mode` is true, the truth is within `radius` (maybe infinite) of `centre`."""

    stamp_ns: int
    mode: int
    radius: float
    centre: dict[str, float]


@dataclass(frozen=True)
class Mean:
    """If its mode is true, an unknown input's mean from `start` to `end` is within the bounds.

    The two times are in seconds from the step, so they are not positive.
    """

    low: float
    high: float
    start: float
    end: float


def decode_modes(message: Any) -> Modes:
    """Decode a message of ``~/modes``."""
    status = message.status[0]
    verdicts = (COMPATIBLE, ELIMINATED)
    return Modes(
        stamp_ns=stamp_ns(message),
        status=status.message,
        names=tuple(pair.key for pair in status.values if pair.value in verdicts),
        compatible=tuple(pair.key for pair in status.values if pair.value == COMPATIBLE),
        warnings=tuple(pair.value for pair in status.values if pair.value not in verdicts),
    )


def decode_findings(message: Any) -> Findings:
    """Decode a message of ``~/findings``."""
    status = message.status[0]
    pairs = [(pair.key, pair.value) for pair in status.values]
    return Findings(
        stamp_ns=stamp_ns(message),
        status=status.message,
        likely=dict(pairs).get(LIKELY),
        unwatched=tuple(value for key, value in pairs if key == UNWATCHED),
        units={key.removeprefix(UNIT): value for key, value in pairs if key.startswith(UNIT)},
    )


def decode_balls(message: Any) -> list[Ball]:
    """Decode a message of ``~/state_balls`` or ``~/input_balls``: one ball per compatible mode."""
    names = [field.name for field in message.fields[2:]]
    numbers = np.frombuffer(bytes(message.data), ">f8" if message.is_bigendian else "<f8")
    return [
        Ball(
            stamp_ns=stamp_ns(message),
            mode=int(mode),
            radius=radius,
            centre={name: x for name, x in zip(names, centre, strict=True) if not math.isnan(x)},
        )
        for mode, radius, *centre in numbers.reshape(-1, len(message.fields)).tolist()
    ]


def decode_bounds(message: Any) -> dict[str, tuple[float, float]]:
    """Decode a message of ``~/state_bounds``: the lowest and highest value of each state."""
    numbers = [float(number) for number in message.data]
    return dict(zip(_labels(message), zip(numbers[::2], numbers[1::2], strict=True), strict=True))


def decode_means(message: Any) -> dict[str, dict[str, Mean]]:
    """Decode a message of ``~/input_means``: by compatible mode, then by its unknown input."""
    means: dict[str, dict[str, Mean]] = {}
    rows = np.reshape(message.data, (-1, 4)).tolist()
    for label, row in zip(_labels(message), rows, strict=True):
        if not math.isnan(row[-1]):
            mode, _, name = label.rpartition("/")
            means.setdefault(mode, {})[name] = Mean(*row)
    return means


def decode_ratios(message: Any) -> dict[str, float]:
    """Decode a message of ``~/test_ratios``: each mode's residual over its threshold."""
    return dict(zip(_labels(message), map(float, message.data), strict=True))


def decode_sees(message: Any) -> dict[str, tuple[float, float]]:
    """Decode a message of ``~/sees``: by fault mode, the certain size and the one that matters."""
    return decode_bounds(message)


def _labels(message: Any) -> list[str]:
    return split_names(message.layout.dim[0].label)


def stamp_ns(message: Any) -> int:
    """The stamp in a message's header."""
    return int(message.header.stamp.sec) * NANOSECONDS + int(message.header.stamp.nanosec)
