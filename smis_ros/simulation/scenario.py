"""What happens in a simulation."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from smis_ros.errors import ConfigError
from smis_ros.files.names import unknown_name

FAULTS = ("step", "ramp", "sine", "random", "growing", "none")
NOISES = ("uniform", "bound", "biased", "none")
COMMANDS = ("sine", "steps", "constant")
_MOST_SUBSTEPS = 1000


@dataclass(frozen=True)
class Scenario:
    """The same scenario and model always give the same samples.

    Attributes:
        modes: Pairs of a time in seconds and the mode that is true from then on. Until the first
            of them it is the first nominal mode, or else the model's first mode.
        fault: The shape of the unknown input, from the moment that its mode becomes true. The
            paper's Scenario I is ``random``, and its Scenario II is ``growing``.
        size: The height of a step or a sine, the rise per second of a ramp, or the largest 2-norm
            of a random input. ``growing`` is the ramp plus the random input.
        frequency: Of the sine, in Hz.
        noise: ``uniform`` within its bounds, on the ``bound`` with random signs, ``biased`` as far
            as a constant can be, or ``none``.
        commands: The shape of the known inputs, which use the middle half of their ranges.
        hold: Known inputs that keep one value.
        substeps: The parts of a period in which a `derivative` is integrated.
    """

    modes: Sequence[tuple[float, str]] = ()
    fault: str = "step"
    size: float = 0.4
    frequency: float = 0.5
    noise: str = "uniform"
    commands: str = "sine"
    hold: Mapping[str, float] = field(default_factory=dict)
    seed: int = 0
    substeps: int = 1

    def __post_init__(self) -> None:
        check_choice("fault shape", self.fault, FAULTS)
        check_choice("noise", self.noise, NOISES)
        check_choice("command shape", self.commands, COMMANDS)
        check_substeps(self.substeps)
        for name, value in (("size", self.size), ("frequency", self.frequency), *self.hold.items()):
            if not math.isfinite(value):
                raise ConfigError(f"{name} must be a finite number, not {value}")
        for name, value in (
            ("the seed", self.seed),
            *(("a mode's start", t) for t, _ in self.modes),
        ):
            if not 0 <= value < math.inf:
                raise ConfigError(f"{name} must be zero or more, not {value:g}")


def check_choice(kind: str, name: str, valid: Sequence[str]) -> str:
    """Refuse a name that is not among `valid`."""
    if name not in valid:
        raise ConfigError(unknown_name(kind, name, valid))
    return name


def check_substeps(count: int) -> int:
    """Refuse a number of parts per period that is out of bounds."""
    if not 1 <= count <= _MOST_SUBSTEPS:
        raise ConfigError(f"substeps must be from 1 to {_MOST_SUBSTEPS}, not {count}")
    return count
