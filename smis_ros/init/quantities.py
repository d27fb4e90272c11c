"""Tell from its name and its values what a field may measure, and in which unit."""

from __future__ import annotations

import re
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import yaml

from smis_ros.arrays import Array
from smis_ros.init.survey import Field, words
from smis_ros.init.tracks import Track


class Unit(NamedTuple):
    """The model's value is ``factor × (reading − zero)``. It may be the quantity's integral."""

    name: str = ""
    factor: float = 1.0
    zero: float = 0.0
    summed: bool = False

    def quantity(self, readings: Array, step: float) -> Array:
        """The quantity itself, from readings at even steps."""
        values = self.factor * (readings - self.zero)
        return np.asarray(np.gradient(values, step) if self.summed else values)


class Quantity(NamedTuple):
    """An entry of quantities.yaml, which explains the keys."""

    about: str
    named: list[str]
    unless: str = "$^"
    units: Mapping[str, Mapping[str, Any]] = {}
    command: bool = False
    may_rest: bool = False

    def fits(self, field: Field) -> bool:
        """Whether the field's name suggests this quantity."""
        text = words(f"{field.context} {field.label}")
        return any(has(text, pattern) for pattern in self.named) and not has(text, self.unless)

    def unit(self, track: Track) -> Unit | None:
        """The unit that the label names, or else the first that suits the values; None if none."""
        low, high = np.quantile(track.values, [0.005, 0.995])
        units, label = self.units.items(), words(track.field.label)
        named = [(name, unit) for name, unit in units if has(label, unit.get("named", "$^"))]
        spans = ((name, unit, unit.get("span", [np.inf] * 2)) for name, unit in units)
        found = named or [(name, unit) for name, unit, (a, b) in spans if a <= low and high <= b]
        options = (
            Unit(name, unit.get("factor", 1.0), unit.get("zero", 0.0)) for name, unit in found
        )
        return next(options, None if self.units else Unit())


def has(text: str, pattern: str) -> bool:
    """Whether words hold each of the patterns that ``&`` joins. ``<name>`` is a list of words."""
    return all(_compiled(part).search(text) for part in pattern.split(" & "))


@cache
def quantities() -> dict[str, Quantity]:
    """All that templates may name."""
    return {name: Quantity(**entry) for name, entry in _vocabulary()["quantities"].items()}


@cache
def _compiled(pattern: str) -> re.Pattern[str]:
    lists = _vocabulary()["words"]
    whole = re.sub(r"<(\w+)>", lambda match: f"({lists[match[1]]})", pattern)
    return re.compile(rf"(?<!\S)({whole})(?!\S)")


@cache
def _vocabulary() -> Any:
    return yaml.safe_load(Path(__file__).with_name("quantities.yaml").read_text(encoding="utf-8"))
