"""What the estimator knows after one step."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal, NamedTuple, Protocol

import numpy as np

from smis_ros.arrays import Array, Mask
from smis_ros.estimator.caution import Caution
from smis_ros.model.system import Model

Status = Literal["ok", "fault", "unexplained", "stale", "idle"]
#: The statuses at which every nominal mode is ruled out.
ALARMS = ("fault", "unexplained")


@dataclass(frozen=True)
class Evidence:
    """The reading of `test` at `step`. A residual above its threshold rules the mode out."""

    step: int
    test: str
    residual: float
    threshold: float


class Verdict(NamedTuple):
    """The modes that fit. One object serves every step until something in it changes."""

    status: Status
    compatible: tuple[str, ...]
    mask: Mask
    eliminated: Mapping[str, Evidence]


@dataclass(frozen=True, eq=False)
class ModeEstimate:
    """Sets that hold the truth if the mode is true. An infinite bound means unbounded.

    The input is the unknown input of the step before, and None at step 0. `input_mean` bounds each
    unknown input's mean over the recent steps in `input_mean_steps`.
    """

    state: Array
    state_radius: float
    state_low: Array
    state_high: Array
    input: Array | None
    input_radius: float | None
    input_low: Array | None
    input_high: Array | None
    input_mean: Mapping[str, tuple[float, float]] = field(default_factory=dict)
    input_mean_steps: Mapping[str, range] = field(default_factory=dict)


class Sets(NamedTuple):
    """A ball and a box for each mode, in the model's order. Do not write to the arrays."""

    centres: Array
    radii: Array
    box_centres: Array
    half_widths: Array

    @property
    def low(self) -> Array:
        """The lower bound of each coordinate, one row per mode."""
        return self.box_centres - self.half_widths

    @property
    def high(self) -> Array:
        """The upper bound of each coordinate, one row per mode."""
        return self.box_centres + self.half_widths


class Means(NamedTuple):
    """Bounds on the mean of each unknown input from step `start` to the one before `stop`.

    The arrays are padded as `Estimate.inputs` is. Do not write to them.
    """

    low: Array
    high: Array
    start: Array
    stop: Array

    @classmethod
    def unbounded(cls, model: Model) -> Means:
        """Those that say nothing."""
        zeros = np.zeros((len(model.modes), max(len(m.unknown_inputs) for m in model.modes)))
        return cls(zeros - np.inf, zeros + np.inf, zeros, zeros)


class Bounds(Protocol):
    """The sets of one step, as `Estimate` describes them."""

    @property
    def states(self) -> Sets: ...

    @property
    def inputs(self) -> Sets: ...


class NoBounds(NamedTuple):
    """Those of a step at which nothing is bounded."""

    model: Model

    @property
    def states(self) -> Sets:
        """Anywhere."""
        return self._anywhere(len(self.model.states))

    @property
    def inputs(self) -> Sets:
        """Of any size."""
        return self._anywhere(max(len(mode.unknown_inputs) for mode in self.model.modes))

    def _anywhere(self, size: int) -> Sets:
        zeros = np.zeros((len(self.model.modes), size))
        return Sets(zeros, np.full(len(zeros), np.inf), zeros, zeros + np.inf)


class Sight(Protocol):
    """What the tests up to one step would have shown, as `Estimate` describes it."""

    @property
    def sees(self) -> dict[str, float | None]: ...

    @property
    def matters(self) -> dict[str, float | None]: ...

    @property
    def unwatched(self) -> tuple[str, ...]: ...


class NoSight(NamedTuple):
    """That of a step at which nothing is tested."""

    unwatched: tuple[str, ...]

    @classmethod
    def of(cls, model: Model) -> NoSight:
        """All its fault modes are unwatched."""
        return cls(tuple(mode.name for mode in model.modes if not mode.nominal))

    @property
    def sees(self) -> dict[str, float | None]:
        """No size would be seen."""
        return dict.fromkeys(self.unwatched)

    @property
    def matters(self) -> dict[str, float | None]:
        """It is not worked out."""
        return dict.fromkeys(self.unwatched)


class Estimate(NamedTuple):
    """The result of one step.

    Attributes:
        step: Periods since the start or the last reset.
        ratios: For each mode, the largest residual over threshold among its tests.
        warnings: Reasons why the promise may not hold at this step.
        likely: A guess, with no guarantee, at the true one among the compatible modes. It is None
            if no mode is left, or the step is stale.
        input_means: Those of all modes. One object serves several steps.
    """

    model: Model
    step: int
    verdict: Verdict
    bounds: Bounds
    ratios: Array
    warnings: tuple[Caution, ...]
    sight: Sight = NoSight(())
    likely: str | None = None
    input_means: Means | None = None

    @classmethod
    def unbounded(cls, model: Model, step: int, verdict: Verdict) -> Estimate:
        """That of a step at which nothing is tested or bounded."""
        ratios, sight, means = np.zeros(len(model.modes)), NoSight.of(model), Means.unbounded(model)
        return cls(model, step, verdict, NoBounds(model), ratios, (), sight, None, means)

    @property
    def states(self) -> Sets:
        """The state sets of all modes, eliminated or not."""
        return self.bounds.states

    @property
    def inputs(self) -> Sets:
        """The same for the unknown input of the step before; unbounded at step 0.

        They are padded with zeros to the largest number of unknown inputs.
        """
        return self.bounds.inputs

    @property
    def status(self) -> Status:
        """``ok``, ``fault``, ``unexplained``, ``stale`` or ``idle``."""
        return self.verdict.status

    @property
    def compatible(self) -> tuple[str, ...]:
        """The names of the modes that still fit the data."""
        return self.verdict.compatible

    @property
    def eliminated(self) -> Mapping[str, Evidence]:
        """The evidence against each other mode."""
        return self.verdict.eliminated

    @property
    def sees(self) -> dict[str, float | None]:
        """For each fault mode, the size that was certain to raise an alarm by this step.

        That is of a steady fault which began a window ago, on any one of the mode's unknown inputs
        and in that input's units. It is None if no size was certain.
        """
        return self.sight.sees

    @property
    def matters(self) -> dict[str, float | None]:
        """For each fault mode, the size that must not pass unseen: declared, or the default."""
        return self.sight.matters

    @property
    def unwatched(self) -> tuple[str, ...]:
        """The fault modes of which a size that matters could have passed unseen."""
        return self.sight.unwatched

    @property
    def modes(self) -> dict[str, ModeEstimate]:
        """The sets of the compatible modes. Their union holds the truth."""
        kept = np.flatnonzero(self.verdict.mask).tolist()
        return {self.model.modes[q].name: self._mode(q) for q in kept}

    @property
    def state_bounds(self) -> tuple[Array, Array]:
        """The interval hull of the union; unbounded when no mode is left."""
        mask = self.verdict.mask
        if not self.compatible:
            everything = np.full(len(self.model.states), np.inf)
            return -everything, everything
        states = self.states
        low, high = states.low.compress(mask, 0), states.high.compress(mask, 0)
        return np.minimum.reduce(low), np.maximum.reduce(high)

    def _mode(self, q: int) -> ModeEstimate:
        state = _entry(self.states, q, len(self.model.states))
        names = self.model.modes[q].unknown_inputs
        means = self.input_means or Means.unbounded(self.model)
        low, high, start, stop = (values[q].tolist() for values in means)
        bounds = {name: (low[i], high[i]) for i, name in enumerate(names)}
        steps = {name: range(int(start[i]), int(stop[i])) for i, name in enumerate(names)}
        if self.step == 0:
            return ModeEstimate(*state, None, None, None, None, bounds, steps)
        return ModeEstimate(*state, *_entry(self.inputs, q, len(names)), bounds, steps)


def _entry(sets: Sets, q: int, size: int) -> tuple[Array, float, Array, Array]:
    centre, half = sets.box_centres[q, :size], sets.half_widths[q, :size]
    return sets.centres[q, :size].copy(), float(sets.radii[q]), centre - half, centre + half
