"""`units`: the text that is shown beside each signal's numbers."""

from __future__ import annotations

from collections.abc import Sequence

from smis_ros.model.signals import Keys, Signals, check_label
from smis_ros.model.system import Mode, Model


def read_units(top: Keys) -> dict[str, str]:
    """The declared units. Their names are checked once the unknown inputs are known."""
    entries = top["units"].mapping() if "units" in top else {}
    return {name: check_label(node.text("a unit").strip(), node) for name, node in entries.items()}


def check_units(top: Keys, signals: Signals, modes: Sequence[Mode]) -> None:
    """Refuse a unit for something that the model does not have."""
    if "units" in top:
        names = [name for group in (*signals, *(m.unknown_inputs for m in modes)) for name in group]
        top["units"].mapping(dict.fromkeys(names), kind="state, input, output or unknown input")


def unknown_units(model: Model) -> dict[str, str]:
    """The unit of each unknown input; empty if none is known, or if the modes disagree."""
    units: dict[str, str] = {}
    for mode in model.modes:
        for name, unit in zip(mode.unknown_inputs, mode.unknown_units, strict=False):
            units[name] = unit if units.get(name, unit) == unit else ""
    return {name: units.get(name, "") for mode in model.modes for name in mode.unknown_inputs}


def size_units(model: Model) -> dict[str, str]:
    """The unit of each fault mode's size; empty unless its own unknown inputs share one."""
    usual = {name for mode in model.modes if mode.nominal for name in mode.unknown_inputs}
    found = {}
    for mode in model.modes:
        pairs = zip(mode.unknown_inputs, mode.unknown_units, strict=False)
        units = {unit for name, unit in pairs if name not in usual}
        found[mode.name] = units.pop() if len(units) == 1 else ""
    return found


def per_second(unit: str) -> str:
    """The unit of a rate of change."""
    for ending, faster in (("/s", "/s²"), ("/s²", "/s³"), ("/s^2", "/s^3")):
        if unit.endswith(ending):
            return unit.removesuffix(ending) + faster
    return unit and f"{unit}/s"
