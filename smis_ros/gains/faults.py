"""The faults that a mode's window tests should look for."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from smis_ros.arrays import Array, kron
from smis_ros.gains.scaling import ScaledMode
from smis_ros.gains.window import Window
from smis_ros.model.system import Mode, Model

#: A smaller share of a signature is rounding error.
VISIBLE = 1e-8
_MOST_DIRECTIONS = 4  # of the difference between two modes' equations
_LONGEST_TERM = 40  # characters that a test's name shows


class Fault(NamedTuple):
    """A signal added to the next state and to the outputs, along one direction."""

    label: str
    on_state: Array
    on_output: Array

    def signatures(self, shapes: Array) -> Array:
        """What a row's weights must be multiplied by to get its response to each shape in time."""
        on_output, on_state = self.on_output[None], self.on_state[None]
        return np.hstack([kron(shapes, on_output), kron(shapes[:, :-1], on_state)])


def step_shapes(length: int, oldest: int | None = None) -> Array:
    """Unit steps that have lasted 1, 2, ... `oldest` samples, by default the window's `length`.

    One that is older than the window fills it.
    """
    return np.tri(oldest or length, length)[:, ::-1]


def responses(window: Window, weights: Array, signatures: Array) -> Array:
    """The size of each row's response to each signature; zero where the row cancels it."""
    response = np.abs(weights @ signatures.T)
    sizes = [np.linalg.norm(M, axis=1) for M in (weights * window.scale, signatures / window.scale)]
    return np.where(response > VISIBLE * np.outer(*sizes), response, 0.0)


def unknown_inputs(mode: Mode) -> list[Fault]:
    """One fault for each of a mode's unknown inputs."""
    names = mode.unknown_inputs
    labels = [mode.name] if len(names) == 1 else [f"{mode.name} ({name})" for name in names]
    return [Fault(*fault) for fault in zip(labels, mode.G.T, mode.H.T, strict=True)]


def faults_against(model: Model, scaled: ScaledMode) -> list[Fault]:
    """The other modes' faults, and one on each sensor and actuator, declared or not."""
    mode = scaled.mode
    others = [other for other in model.modes if other is not mode]
    faults = [fault for other in others for fault in unknown_inputs(other)]
    faults += _channels(model, mode)
    faults += [fault for other in others for fault in _together(other)]
    faults += [fault for other in others for fault in _differences(scaled, other)]
    distinct: dict[bytes, Fault] = {}
    for fault in faults:
        size = scaled.scale_of(fault.on_state[:, None], fault.on_output[:, None])
        direction = np.concatenate([fault.on_state, fault.on_output]) * size / _scales(scaled)
        if direction.any():
            direction *= np.sign(direction[np.abs(direction).argmax()])
            distinct.setdefault((direction.round(9) + 0.0).tobytes(), fault)
    return list(distinct.values())


def equation_difference(mode: Mode, other: Mode) -> Array:
    """Columns that span what the other mode's equations add, to the state above the outputs."""
    terms: dict[object, Array | float] = {}
    for sign, source in ((-1, mode), (1, other)):
        keys: list[object] = [term.text for term in source.terms]
        keys += [(source.lipschitz, i) for i in range(source.E.shape[1] - len(keys))]
        for key, column in zip(keys, np.vstack([source.E, source.F]).T, strict=True):
            terms[key] = terms.get(key, 0.0) + sign * column
    state = [other.A - mode.A, other.B - mode.B, other.drift - mode.drift]
    output = [other.C - mode.C, other.D - mode.D, other.offset - mode.offset]
    linear = np.vstack([np.column_stack(state), np.column_stack(output)])
    return np.column_stack([linear, *terms.values()])


def _together(mode: Mode) -> Iterator[Fault]:
    """Like motors often fail together: all alike, or two against each other, as in a lost turn."""
    count = len(mode.unknown_inputs)
    if count > 1 and not mode.H.any() and len(set(mode.unknown_units)) == 1:
        yield Fault(f"{mode.name} (alike)", mode.G.sum(axis=1), mode.H[:, 0])
        if count == 2:
            yield Fault(f"{mode.name} (opposed)", mode.G[:, 0] - mode.G[:, 1], mode.H[:, 0])


def _channels(model: Model, mode: Mode) -> list[Fault]:
    no_state = np.zeros(len(mode.A))
    sensors = zip(model.outputs, np.eye(len(mode.C)), strict=True)
    actuators = zip(model.inputs, mode.B.T, mode.D.T, strict=True)
    terms = zip(mode.terms, mode.E.T, mode.F.T, strict=False)
    return [
        *(Fault(f"sensor {name}", no_state, column) for name, column in sensors),
        *(Fault(f"actuator {name}", B, D) for name, B, D in actuators),
        *(
            Fault(_term_label(model, term.text, np.r_[E, F]), E, F)
            for term, E, F in terms
            if max(term.variables, default=0) >= len(mode.A)
        ),
    ]


def _term_label(model: Model, text: str, effect: Array) -> str:
    if len(text) <= _LONGEST_TERM:
        return f"the term {text}"
    return f"the equation of {(model.states + model.outputs)[int(np.abs(effect).argmax())]}"


def _differences(scaled: ScaledMode, other: Mode) -> Iterator[Fault]:
    """The main directions in which the other mode's equations differ."""
    scales, n = _scales(scaled), len(scaled.A)
    columns = equation_difference(scaled.mode, other) / scales[:, None]
    sizes = np.linalg.norm(columns, axis=0)
    if not sizes.any():
        return
    U, sigma, _ = np.linalg.svd(columns[:, sizes > 0] / sizes[sizes > 0], full_matrices=False)
    for direction in U.T[: len(sigma[sigma > 1e-3][:_MOST_DIRECTIONS])] * scales:
        yield Fault(f"the equations of {other.name}", direction[:n], direction[n:])


def _scales(scaled: ScaledMode) -> Array:
    return np.concatenate([scaled.state_scale, scaled.output_scale])
