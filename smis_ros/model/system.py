"""A robot and its modes, in discrete time."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from itertools import compress

import numpy as np

from smis_ros.arrays import Array, Mask
from smis_ros.model.conditions import Condition
from smis_ros.model.expression import Nonlinear, Sum
from smis_ros.model.noise import Noise
from smis_ros.model.tape import Tape

#: Gains of format 1 were designed with `hold`, and with each term taken as it is written.
EDITION = 2
#: One nonlinear scalar function of ``(x, u)``.
Term = Nonlinear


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

    Attributes:
        enclosed: The terms of the state that are enclosed at run time instead. Their slopes are 0.
        usual: The half-width to expect of each signal that is enclosed, if there is any.
    """

    slope_low: Array
    slope_high: Array
    value_low: Array
    value_high: Array
    enclosed: Mask
    usual: Array = field(default_factory=lambda: np.zeros(0))


@dataclass(frozen=True, eq=False)
class Initial:
    """``‖x₀ − state‖ ≤ radius``."""

    state: Array
    radius: float


@dataclass(frozen=True, eq=False)
class Flow:
    """``x' = A x + B u + constant + E φ + G d``, from which a mode was discretised.

    Attributes:
        integral: ``∫ exp(A s) ds`` over one `period`.
        held: Whether `φ` and `d` are declared to keep their values over each period.
    """

    A: Array
    B: Array
    constant: Array
    E: Array
    G: Array
    period: float
    integral: Array
    held: bool


@dataclass(frozen=True, eq=False)
class Mode:
    """One hypothesis about the robot::

        x⁺ = A x + B u + drift + E φ(x, u) + G d + W w
        y  = C x + D u + offset + F φ(x, u) + H d + v

    `φ` is either `terms`, those of the dynamics before those of the outputs, or `lipschitz`, with
    `E` the identity. `unknown_inputs` names the entries of `d`, and `unknown_units` has their
    units, empty where none is known. `low` and `high` are the declared ranges of ``(x, u)``,
    infinite where there is none.

    Some columns of `G` may be only typical. `directions` then has them as expressions of
    ``(x, u)``, by their numbers, as they enter the `flow` if there is one. `wrapping` has the
    numbers of the nonlinear outputs that wrap at ±π, and `cyclic` those of the states in them whose
    whole turns change nothing.

    `matters` is the size of this fault that must not pass unseen, and `rarity` what the guess
    counts in place of its number of unknown inputs. Each is None unless it is declared. `blames`
    has the outputs that a robot's filter should not use while this mode is true.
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
    terms: tuple[Nonlinear, ...] = ()
    lipschitz: LipschitzFunction | None = None
    output_terms: Array | None = None
    unknown_units: tuple[str, ...] = ()
    flow: Flow | None = None
    directions: Mapping[int, tuple[Sum, ...]] = field(default_factory=dict)
    wrapping: tuple[int, ...] = ()
    cyclic: tuple[int, ...] = ()
    matters: float | None = None
    rarity: float | None = None
    blames: tuple[str, ...] = ()

    @property
    def integral(self) -> Array:
        """What takes a term of the equations, as they are written, to the next state."""
        return self.flow.integral if self.flow else np.eye(len(self.A))

    def unknown_effect(self, x: Array, u: Array) -> Array:
        """`G` at one point."""
        return self.integral @ self.unknown_direction(x, u) if self.directions else self.G

    def unknown_direction(self, x: Array, u: Array) -> Array:
        """The same, as it enters the `flow` if there is one."""
        G = (self.flow.G if self.flow else self.G).copy()
        if self.directions:
            values = self._direction_tape.values(np.r_[x, u])
            G[:, list(self.directions)] = values.reshape(-1, len(x)).T
        return G

    @property
    def F(self) -> Array:
        """The effect of `φ` on the outputs. `output_terms` has its last columns."""
        F = np.zeros((len(self.C), self.E.shape[1]))
        if self.output_terms is not None:
            F[:, F.shape[1] - self.output_terms.shape[1] :] = self.output_terms
        return F

    @property
    def shown_nonlinearly(self) -> list[int]:
        """The states in the nonlinear outputs that this mode trusts."""
        n, shown = len(self.A), set[int]()
        for i in np.flatnonzero(~self.H.any(axis=1)):
            terms = compress(self.terms, self.F[i])
            if own := {j for term in terms for j in term.variables if j < n}:
                shown.update(own, np.flatnonzero(self.C[i]).tolist())
        return sorted(shown)

    def term_values(self, x: Array, u: Array) -> Array:
        """`terms` at one point, or at each row of many. An undefined value is not finite."""
        points = np.concatenate([x, u], axis=-1)
        return self._tape.values(points.T).T

    @cached_property
    def _tape(self) -> Tape:
        return Tape.of_terms(self.terms)

    @cached_property
    def _direction_tape(self) -> Tape:
        return Tape([entry for direction in self.directions.values() for entry in direction])

    def has_noise_of(self, other: Mode) -> bool:
        """Whether both modes declare the same noise."""
        pairs = (self.process, other.process), (self.measurement, other.measurement)
        return np.array_equal(self.W, other.W) and all(
            np.array_equal(a.peak, b.peak)
            and (a.ball, a.means, a.scales, a.offsets) == (b.ball, b.means, b.scales, b.offsets)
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
        units: The declared unit of each state, input, output or unknown input that has one.
        when: The condition under which the model holds; None if it always does.
        edition: The format of the gains file whose reading of the text this is.
        calibrated: For some outputs and inputs, the least and the most that calibration saw.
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
    units: Mapping[str, str] = field(default_factory=dict)
    when: Condition | None = None
    calibrated: Mapping[str, tuple[float, float]] = field(default_factory=dict)
    edition: int = EDITION

    @property
    def feedthrough(self) -> tuple[bool, ...]:
        """For each input, whether an output or `when` depends on it at the same instant."""
        n, outputs = len(self.states), len(self.outputs)
        shown = np.array(np.any([mode.D for mode in self.modes], axis=(0, 1)))
        for mode in self.modes:
            for term, column in zip(mode.terms, mode.F.T, strict=False):
                shown[[i - n for i in term.variables if i >= n and column.any()]] = True
            for scale in mode.measurement.scales:
                shown |= np.array(scale.weights[outputs:]) != 0
                if scale.signal.term:
                    shown[[i - n for i in scale.signal.term.variables]] = True
        if self.when:
            shown |= self.when.reads[:, outputs:].any(axis=0)
        return tuple(shown.tolist())
