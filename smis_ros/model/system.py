"""A robot and its modes, in discrete time."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Protocol

import numpy as np

from smis_ros.arrays import Array
from smis_ros.model.noise import Noise


class Term(Protocol):
    """One nonlinear scalar function of ``(x, u)``."""

    @property
    def text(self) -> str:
        """The term as a user would write it."""

    @property
    def variables(self) -> tuple[int, ...]:
        """The positions in ``(x, u)`` that it depends on."""

    def compile(self) -> Callable[[Sequence[float]], float]:
        """Return a function of ``(x, u)``, which gives NaN where the term is undefined."""


@dataclass(frozen=True)
class LipschitzFunction:
    """``φ(x, u)``, one value per state, with ``‖φ(x, u) − φ(x', u)‖ ≤ constant · ‖x − x'‖``."""

    function: Callable[[Array, Array], Array]
    constant: float


@dataclass(frozen=True, eq=False)
class TermBounds:
    """Proved enclosures of a mode's terms over its ranges, one row per term.

    The slopes have one column per entry of ``(x, u)``. Those of the states are finite; those of
    the inputs, and the values, may be infinite.
    """

    slope_low: Array
    slope_high: Array
    value_low: Array
    value_high: Array


@dataclass(frozen=True, eq=False)
class Initial:
    """``‖x₀ − state‖ ≤ radius``."""

    state: Array
    radius: float


@dataclass(frozen=True, eq=False)
class Mode:
    """One hypothesis about the robot::

        x⁺ = A x + B u + drift + E φ(x, u) + G d + W w
        y  = C x + D u + offset + H d + v

    `φ` is either `terms`, one per column of `E`, or `lipschitz`, with `E` the identity.
    `unknown_inputs` names the entries of `d`. `low` and `high` are the declared ranges of
    ``(x, u)``, infinite where there is none.
    """

    name: str
    nominal: bool
    A: Array
    B: Array
    drift: Array
    E: Array
    G: Array
    W: Array
    C: Array
    D: Array
    offset: Array
    H: Array
    unknown_inputs: tuple[str, ...]
    process: Noise
    measurement: Noise
    low: Array
    high: Array
    initial: Initial | None = None
    terms: tuple[Term, ...] = ()
    lipschitz: LipschitzFunction | None = None

    def has_noise_of(self, other: Mode) -> bool:
        """Whether both modes declare the same noise."""
        pairs = (self.process, other.process), (self.measurement, other.measurement)
        return np.array_equal(self.W, other.W) and all(
            np.array_equal(a.peak, b.peak)
            and (a.ball, a.means, a.scales) == (b.ball, b.means, b.scales)
            for a, b in pairs
        )


@dataclass(frozen=True, eq=False)
class Model:
    """A robot: its signals, its modes, and how the monitor treats them.

    Attributes:
        period: Seconds per step.
        switching: Whether the true mode may change, so that eliminated modes can return.
        window: Samples that a window test spans; at least those of the longest mean bound.
        angles: For each output that wraps at ±π, its fastest turn in rad/s.
        delays: For each delayed input, the least and the most seconds until a command acts.
        source: The YAML text that the model was read from; None if it holds a callable.
    """

    name: str
    period: float
    states: tuple[str, ...]
    inputs: tuple[str, ...]
    outputs: tuple[str, ...]
    modes: tuple[Mode, ...]
    switching: bool = False
    window: int = 25
    angles: Mapping[str, float] = field(default_factory=dict)
    delays: Mapping[str, tuple[float, float]] = field(default_factory=dict)
    source: str | None = None
