"""The parts of a robot that can fail, as its model and its parameters show them."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

import numpy as np

from smis_ros.arrays import Array, Mask
from smis_ros.model.system import Mode, Model
from smis_ros.signals import Config
from smis_ros.signals.settings.config import Signal

Role = Literal["sensor", "topic", "command", "motor"]
ALL_SENSORS = "all sensors"


class Reading(NamedTuple):
    """A signal that a failing field feeds.

    Attributes:
        column: Its place among the outputs and then the inputs.
        factor: Its change for each unit by which the target's own signal changes.
        order: How many times that change is differentiated on the way.
    """

    column: int
    factor: float = 1.0
    order: int = 0


@dataclass(frozen=True, eq=False)
class Target:
    """A sensor's field, the fields of a topic, a command on its way to the robot, or a motor.

    Attributes:
        readings: The signals that it feeds, its own first. Those of a motor are its commands.
        modes: The fault modes that name its failure rightly; there may be none.
        directions: Of a motor, the columns of `G` along which it moves the state.
    """

    name: str
    role: Role
    readings: tuple[Reading, ...]
    modes: tuple[str, ...]
    directions: Array | None = None

    @property
    def is_sensed(self) -> bool:
        """Whether its fault changes what is read, and not how the robot moves."""
        return self.role in ("sensor", "topic")


def healthy_mode(model: Model) -> Mode:
    """The first nominal mode or, with none declared, the first."""
    return next((mode for mode in model.modes if mode.nominal), model.modes[0])


def always_zero(model: Model) -> Mask:
    """The outputs that a healthy robot holds at zero, so that they have no motion to lose."""
    mode = healthy_mode(model)
    return np.asarray(~np.column_stack([mode.C, mode.D, mode.F, mode.offset]).any(axis=1))


def own_inputs(model: Model, mode: Mode) -> list[bool]:
    """Which of a mode's unknown inputs a healthy robot does not have."""
    return [name not in healthy_mode(model).unknown_inputs for name in mode.unknown_inputs]


def find_targets(model: Model, config: Config) -> list[Target]:
    """An input is a command if a motor's mode acts where it does. Any other is a sensor's."""
    motors = list(_motors(model))
    columns = {reading.column for motor in motors for reading in motor.readings}
    names = model.outputs + model.inputs
    commands = [
        Target(names[column], "command", (Reading(column),), _driven_by(column, motors))
        for column in sorted(columns)
    ]
    fields: dict[object, list[Signal]] = {}
    for signal in sorted(config.signals, key=lambda s: (_order(s), names.index(s.name))):
        if names.index(signal.name) not in columns:
            fields.setdefault(field_of(signal), []).append(signal)
    sensors = [_sensor(model, signals) for signals in fields.values()]
    return [*sensors, *_topics(model, config, sensors), *commands, *motors]


def field_of(signal: Signal) -> object:
    """What is equal for two signals that read the same field or column."""
    parts = tuple((part.field, part.joint) for part in signal.parts)
    columns = tuple(name for name, _ in signal.columns)
    return columns or (signal.topic, signal.frame, parts), signal.magnitude


def _order(signal: Signal) -> int:
    return signal.derivative or 0


def scale_of(signal: Signal) -> float:
    """The factor of a signal's first field or column."""
    return signal.columns[0][1] if signal.columns else signal.parts[0].scale


def _sensor(model: Model, signals: Sequence[Signal]) -> Target:
    names, own = model.outputs + model.inputs, signals[0]
    readings = tuple(
        Reading(names.index(s.name), scale_of(s) / (scale_of(own) or 1), _order(s) - _order(own))
        for s in signals
    )
    return Target(own.name, "sensor", readings, _covering(model, readings))


def _topics(model: Model, config: Config, sensors: Sequence[Target]) -> Iterator[Target]:
    """Each source with several fields, and all sources together, as when one driver hangs."""
    groups: dict[str, list[Target]] = {}
    source_of = config.source_of
    for sensor in sensors:
        groups.setdefault(source_of[sensor.name], []).append(sensor)
    if len(groups) > 1:
        groups[ALL_SENSORS] = list(sensors)
    for name, members in groups.items():
        if len(members) > 1:
            readings = tuple(reading for member in members for reading in member.readings)
            modes = [mode for member in members for mode in member.modes]
            modes += _covering(model, readings)
            yield Target(name, "topic", readings, tuple(dict.fromkeys(modes)))


def _covering(model: Model, readings: Sequence[Reading]) -> tuple[str, ...]:
    """The fault modes that distrust all of these outputs, and the fewest others."""
    outputs = {reading.column for reading in readings if reading.column < len(model.outputs)}
    trusted = ~healthy_mode(model).H.any(axis=1)
    distrusted = {
        mode.name: set(np.flatnonzero(mode.H.any(axis=1) & trusted).tolist())
        for mode in model.modes
        if not mode.nominal
    }
    counts = {name: len(own) for name, own in distrusted.items() if outputs and outputs <= own}
    return tuple(name for name, count in counts.items() if count == min(counts.values()))


def _motors(model: Model) -> Iterator[Target]:
    """The fault modes that add unknown inputs to states alone, which commands drive."""
    healthy, outputs = healthy_mode(model), len(model.outputs)
    driven = _driven_states(healthy)
    for mode in model.modes:
        own = own_inputs(model, mode)
        directions = mode.G[:, own]
        if mode.nominal or not any(own) or not directions.any(axis=0).all():
            continue
        commands = np.flatnonzero(driven[directions.any(axis=1)].any(axis=0)).tolist()
        if commands:
            readings = tuple(Reading(outputs + j) for j in commands)
            yield Target(mode.name, "motor", readings, (mode.name,), directions)


def _driven_states(mode: Mode) -> Array:
    """Not zero where an input, by column, enters the equation of a state, by row."""
    effect, states = np.abs(mode.B), len(mode.A)
    for term, column in zip(mode.terms, mode.E.T, strict=False):
        for variable in term.variables:
            if variable >= states:
                effect[:, variable - states] += np.abs(column)
    return np.asarray(effect)


def _driven_by(column: int, motors: Sequence[Target]) -> tuple[str, ...]:
    return tuple(motor.name for motor in motors if Reading(column) in motor.readings)
