"""The messages of every step.

Each topic separates its numbers, which change at every step, from the rest of its message, which
has few forms. The node serialises each form once.
"""

from __future__ import annotations

import sys
from collections.abc import Callable, Hashable, Sequence
from typing import Any, Generic, Protocol, TypeVar

import numpy as np

from smis_ros.arrays import Array
from smis_ros.estimator.estimate import Estimate, Means, Verdict
from smis_ros.messages import common
from smis_ros.messages.common import Sender
from smis_ros.model.system import Model
from smis_ros.model.units import unknown_units

_FLOAT64 = 8  # PointField.FLOAT64, and its size in bytes
_NOTHING = np.empty(0)
#: Seconds for which what a step sees may be repeated. Less costs a fast model its pace.
_SIGHT_EVERY = 0.01
_T = TypeVar("_T")


class StepTopic(Protocol):
    """One of the topics that get a message at every step."""

    stamped: bool

    def form(self, estimate: Estimate) -> Hashable:
        """Something that is equal for messages that differ only in their stamp and numbers."""

    def numbers(self, estimate: Estimate) -> Array:
        """The array that the message carries."""

    def message(self, estimate: Estimate, stamp_ns: int, numbers: Array) -> Any:
        """The message around `numbers`."""


def step_topics(model: Model, sender: Sender) -> dict[str, StepTopic]:
    """The builder of each per-step topic, the most urgent first."""
    return {
        common.MODES: _Modes(sender),
        common.FINDINGS: _Findings(sender, model),
        common.STATE_BALLS: _StateBalls(sender, model, model.states),
        common.INPUT_BALLS: _InputBalls(sender, model),
        common.STATE_BOUNDS: _StateBounds(sender, model.states, ("low", "high")),
        common.INPUT_MEANS: _InputMeans(sender, model),
        common.TEST_RATIOS: _TestRatios(sender, [mode.name for mode in model.modes]),
        common.SIGHT: _Sees(sender, model),
    }


class _Sampled(Generic[_T]):
    """A value of a step's sight. Working that out at 1 kHz would cost as much as the step."""

    def __init__(self, model: Model, read: Callable[[Estimate], _T]) -> None:
        self._read, self._steps = read, round(_SIGHT_EVERY / model.period)
        self._kept: tuple[Estimate, _T] | None = None

    def at(self, estimate: Estimate) -> _T:
        """That of this step, or of a recent one with the same verdict and warnings."""
        if self._kept:
            then, value = self._kept
            is_alike = estimate.verdict is then.verdict and estimate.warnings == then.warnings
            if is_alike and 0 < estimate.step - then.step < self._steps:
                return value
        self._kept = estimate, self._read(estimate)
        return self._kept[1]


class _Words:
    """One status, without numbers."""

    stamped = True

    def __init__(self, sender: Sender) -> None:
        self._sender = sender

    def numbers(self, estimate: Estimate) -> Array:
        return _NOTHING

    def _message(self, part: str, estimate: Estimate, stamp_ns: int, values: list[Any]) -> Any:
        level = common.level_of(estimate.status, estimate.warnings)
        status = self._sender.status(part, level, estimate.status, values)
        return self._sender.statuses(stamp_ns, [status])


class _Modes(_Words):
    def form(self, estimate: Estimate) -> Hashable:
        return estimate.status, estimate.compatible, estimate.warnings

    def message(self, estimate: Estimate, stamp_ns: int, numbers: Array) -> Any:
        values = [
            (mode.name, common.COMPATIBLE if fits else common.ELIMINATED)
            for mode, fits in zip(estimate.model.modes, estimate.verdict.mask, strict=True)
        ]
        values += [(common.WARNING, warning) for warning in estimate.warnings]
        return self._message("modes", estimate, stamp_ns, values)


class _Findings(_Words):
    """These are not in ``~/modes``, whose readers take any key but a mode's for a warning."""

    def __init__(self, sender: Sender, model: Model) -> None:
        super().__init__(sender)
        self._unwatched = _Sampled(model, lambda estimate: estimate.unwatched)

    def form(self, estimate: Estimate) -> Hashable:
        unwatched = self._unwatched.at(estimate)
        return estimate.status, estimate.likely, unwatched, bool(estimate.warnings)

    def message(self, estimate: Estimate, stamp_ns: int, numbers: Array) -> Any:
        values = [(common.LIKELY, estimate.likely)] if estimate.likely else []
        values += [(common.UNWATCHED, name) for name in self._unwatched.at(estimate)]
        units = {**unknown_units(estimate.model), **estimate.model.units}
        values += [(common.UNIT + name, unit) for name, unit in units.items() if unit]
        return self._message("findings", estimate, stamp_ns, values)


class _Balls:
    """A cloud with one point per compatible mode: its index, its radius, then its centre."""

    stamped = True

    def __init__(self, sender: Sender, model: Model, coordinates: Sequence[str]) -> None:
        self._sender = sender
        names = ["mode", "radius"]
        for name in coordinates:
            while name in names:
                name += "_"
            names.append(name)
        field = "sensor_msgs/msg/PointField"
        self._fields = [
            sender.make(field, name=name, offset=_FLOAT64 * i, datatype=_FLOAT64, count=1)
            for i, name in enumerate(names)
        ]
        self._points = np.full((len(model.modes), len(names)), np.nan)
        self._points[:, 0] = np.arange(len(model.modes))

    def form(self, estimate: Estimate) -> Hashable:
        return len(estimate.compatible)

    def message(self, estimate: Estimate, stamp_ns: int, numbers: Array) -> Any:
        return self._sender.make(
            common.TYPES[common.STATE_BALLS],
            header=self._sender.header(stamp_ns),
            height=1,
            width=len(numbers),
            fields=self._fields,
            is_bigendian=sys.byteorder == "big",
            point_step=_FLOAT64 * len(self._fields),
            row_step=numbers.nbytes,
            data=np.frombuffer(numbers.tobytes(), np.uint8),
            is_dense=False,
        )


class _StateBalls(_Balls):
    def numbers(self, estimate: Estimate) -> Array:
        self._points[:, 1], self._points[:, 2:] = estimate.states.radii, estimate.states.centres
        return self._points.compress(estimate.verdict.mask, axis=0)


class _InputBalls(_Balls):
    """The coordinates are the unknown inputs of all modes; those that a mode lacks are NaN."""

    def __init__(self, sender: Sender, model: Model) -> None:
        names = list(dict.fromkeys(name for mode in model.modes for name in mode.unknown_inputs))
        super().__init__(sender, model, names)
        entries = [
            (q, i, 2 + names.index(name))
            for q, mode in enumerate(model.modes)
            for i, name in enumerate(mode.unknown_inputs)
        ]
        self._rows, self._sources, self._columns = np.array(entries, np.intp).reshape(-1, 3).T

    def numbers(self, estimate: Estimate) -> Array:
        self._points[:, 1] = estimate.inputs.radii
        self._points[self._rows, self._columns] = estimate.inputs.centres[self._rows, self._sources]
        return self._points.compress(estimate.verdict.mask, axis=0)


class _Table:
    """A row-major array. The label of a dimension lists the names of its entries."""

    stamped = False

    def __init__(self, sender: Sender, *dimensions: Sequence[str]) -> None:
        self._make = sender.make
        sizes = [len(names) for names in dimensions]
        layout = [
            sender.make(
                "std_msgs/msg/MultiArrayDimension",
                label=common.join_names(names),
                size=len(names),
                stride=int(np.prod(sizes[axis:])),
            )
            for axis, names in enumerate(dimensions)
        ]
        self._layout = sender.make("std_msgs/msg/MultiArrayLayout", dim=layout)

    def form(self, estimate: Estimate) -> Hashable:
        return None

    def message(self, estimate: Estimate, stamp_ns: int, numbers: Array) -> Any:
        kind = common.TYPES[common.STATE_BOUNDS]
        return self._make(kind, layout=self._layout, data=numbers.ravel())


class _StateBounds(_Table):
    def numbers(self, estimate: Estimate) -> Array:
        return np.array(estimate.state_bounds).T


class _InputMeans(_Table):
    """A row for each unknown input of each mode, NaN while that mode is ruled out."""

    def __init__(self, sender: Sender, model: Model) -> None:
        places = {
            f"{mode.name}/{name}": (q, i)
            for q, mode in enumerate(model.modes)
            for i, name in enumerate(mode.unknown_inputs)
        }
        super().__init__(sender, list(places), ("low", "high", "start", "end"))
        self._modes, self._inputs = np.array([*places.values()], np.intp).reshape(-1, 2).T
        self._means = self._unbounded = Means.unbounded(model)
        self._verdict: Verdict | None = None
        self._rows: Array = _NOTHING

    def numbers(self, estimate: Estimate) -> Array:
        means = estimate.input_means or self._unbounded
        if means is not self._means or estimate.verdict is not self._verdict:
            self._means, self._verdict = means, estimate.verdict
            self._rows = np.array(means)[:, self._modes, self._inputs].T
            self._rows[~estimate.verdict.mask[self._modes]] = np.nan
        rows = self._rows.copy()
        rows[:, 2:] = (rows[:, 2:] - estimate.step) * estimate.model.period
        return rows


class _TestRatios(_Table):
    def numbers(self, estimate: Estimate) -> Array:
        return estimate.ratios


class _Sees(_Table):
    """A row for each fault mode. Infinity stands for no size."""

    def __init__(self, sender: Sender, model: Model) -> None:
        faults = [mode.name for mode in model.modes if not mode.nominal]
        super().__init__(sender, faults, ("sees", "matters"))
        self._sizes = _Sampled(model, _sizes)

    def numbers(self, estimate: Estimate) -> Array:
        return self._sizes.at(estimate)


def _sizes(estimate: Estimate) -> Array:
    pairs = zip(estimate.sees.values(), estimate.matters.values(), strict=True)
    return np.array([np.inf if size is None else size for pair in pairs for size in pair])
