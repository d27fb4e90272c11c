"""A recorded field on the common grid, and a model's signal as a weighted sum of such fields."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum
from typing import Any

import numpy as np

from smis_ros.arrays import Array
from smis_ros.files.figures import rounded
from smis_ros.files.names import listed
from smis_ros.init.survey import Field
from smis_ros.init.tracks import Track

STEP = 0.05  # seconds between the rows of the grid; fine enough to time a motor's response
SPEED, SIDEWAYS, TURN = "speed", "sideways", "turn"  # the body's axes


class Nature(Enum):
    """What a field's type, its values or the user say that it is, before any fit."""

    UNKNOWN = "unknown"  # the fit decides, also whether it is a command
    MEASURED = "measured"
    POSITION = "position"  # a joint's, which may be a steering angle but is no speed
    COMMAND = "command"
    GYRO = "gyro"
    ACCELEROMETER = "accelerometer"


@dataclass(frozen=True, eq=False)
class Series:
    """A field, or its rate.

    Attributes:
        values: Its mean over each row of the grid, in its own unit; NaN where it is absent.
        wraps: For a rate, the span at which the field wraps, if it does.
        role: The signal that the user gave it to, if any.
        sign: The sign that the user gave it, or 0.
        axis: The body's axis that it gives in m/s or rad/s, if its type says so.
        on_change: For a rate, whether the field is sent only after some motion, and then holds.
        valid: The magnitude beyond which a reading is a glitch, if the field may have those.
    """

    track: Track
    values: Array
    nature: Nature
    is_rate: bool = False
    wraps: float | None = None
    role: str = ""
    sign: int = 0
    axis: str = ""
    on_change: bool = False
    valid: float | None = None

    @property
    def field(self) -> Field:
        """Where it is recorded."""
        return self.track.field

    @property
    def may_be_measured(self) -> bool:
        """Whether it may come from the wheels or from a source like them."""
        return self.nature in (Nature.UNKNOWN, Nature.MEASURED)


@dataclass(frozen=True, eq=False)
class Reading:
    """``Σ factor · series − zero``, in the model's units. The series are of one message."""

    terms: Sequence[tuple[Series, float]]
    zero: float = 0.0

    @staticmethod
    def of(series: Series, factor: float = 1.0) -> Reading:
        """A single field."""
        return Reading([(series, factor)])

    @property
    def main(self) -> Series:
        """The field that counts most."""
        return max(self.terms, key=lambda term: abs(term[1]))[0]

    @property
    def values(self) -> Array:
        """On the grid."""
        return np.asarray(sum(factor * series.values for series, factor in self.terms) - self.zero)

    def times(self, scale: float) -> Reading:
        """The same in another unit."""
        return Reading([(one, scale * factor) for one, factor in self.terms], scale * self.zero)

    def keys(self) -> dict[str, Any]:
        """Those of the parameter file that say where it is."""
        keys: dict[str, Any] = dict(self.main.field.where)
        scales = [rounded(factor, 4) for _, factor in self.terms]
        if len(scales) > 1:
            for key in list(keys):
                places = [series.field.where[key] for series, _ in self.terms]
                keys[key] = places if len(set(places)) > 1 else places[0]
            keys["scale"] = scales
        elif scales != [1]:
            keys["scale"] = scales[0]
        if self.zero:
            keys["offset"] = rounded(-self.zero, 4)
        if self.main.is_rate:
            keys["derivative"] = 1
        if self.main.wraps:
            keys["wraps"] = self.main.wraps
        if self.main.valid and len(scales) == 1:
            keys["valid"] = [-self.main.valid, self.main.valid]
        if self.main.on_change:
            keys["on_change"] = True
        return keys

    def describe(self) -> str:
        """Such as ``the rate of /joint_states/left/position, negated, times 0.05``."""
        main, factor = self.main, max((factor for _, factor in self.terms), key=abs)
        text = f"the rate of {main.field.label}" if main.is_rate else main.field.label
        if main.wraps:
            text += f", which wraps every {main.wraps:.6g}"
        if factor < 0:
            text += ", negated"
        if rounded(abs(factor), 4) != 1:
            text += f", times {abs(factor):.4g}"
        if main.valid and len(self.terms) == 1:
            text += f"; beyond ±{main.valid:g} it counts as absent"
        if others := [series.field.label for series, _ in self.terms if series is not main]:
            text += f", with a share of {listed(others)}"
        return text
