"""What the user asks of ``smis init``, and the rough monitor that is proposed for calibration."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from smis_ros.files.figures import rounded
from smis_ros.files.text import AnyPath
from smis_ros.files.values import dump_yaml
from smis_ros.init.tracks import Track


@dataclass(frozen=True)
class Wishes:
    """The options. `signals` maps a name to a field's label, or to ``none``."""

    name: str = "robot"
    kind: str | None = None
    signals: Mapping[str, str] = field(default_factory=dict)
    values: Mapping[str, float] = field(default_factory=dict)
    period: float | None = None
    inputs: Sequence[str] = ()
    outputs: Sequence[str] = ()
    urdf: AnyPath | None = None


@dataclass(frozen=True)
class Proposal:
    """A model with rough bounds, and where its signals are.

    Attributes:
        signals: The keys of each signal in the parameter file.
        assumed: Sentences on what was found.
        choices: Sentences on what the data left open, each with the option that settles it.
        unused: Sentences on what was found and left unused, each with the reason.
        options: Keywords of `calibrate` that suit this model.
    """

    kind: str
    model: str
    signals: Mapping[str, Mapping[str, Any]]
    assumed: Sequence[str] = ()
    choices: Sequence[str] = ()
    options: Mapping[str, Any] = field(default_factory=dict)
    unused: Sequence[str] = ()

    def params(self) -> str:
        """The text of the parameter file."""
        lines = [
            "# Where each signal of model.yaml comes from. Its value is offset + scale × field.",
            "# The node and smis replay both read this file; docs/parameters.md has the keys.",
            "/**:",
            "  ros__parameters:",
            "    format: 1",
            "    jitter: 0.4  # of a period; the measured bounds include this timing error",
            "    signals:",
        ]
        for name, keys in self.signals.items():
            lines += [f"      {line}" for line in dump_yaml({name: dict(keys)}).splitlines()]
        return "\n".join(lines) + "\n"


def placed(track: Track, period: float, scale: float = 1.0, zero: float = 0.0) -> dict[str, Any]:
    """The keys that read ``scale × (track − zero)``, averaged if it is faster than the model."""
    keys: dict[str, Any] = dict(track.field.where)
    if scale != 1:
        keys["scale"] = rounded(scale, 4)
    if zero:
        keys["offset"] = -zero * keys.get("scale", 1.0)
    if track.is_averaged(period):
        keys["average"] = True
    return keys
