"""How much a robot moves, as far as that decides whether a dead sensor or motor would show."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from smis_ros.arrays import LARGEST_READING, Array, Mask
from smis_ros.gains.bundle import Gains
from smis_ros.gains.fault_directions import Direction
from smis_ros.gains.scaling import ScaledMode
from smis_ros.model.system import Mode, Model
from smis_ros.model.tape import Tape

#: A speed under this share of the fastest so far is rest. More would call creeping parked; less
#: would take a sensor's offset for motion.
_REST = 0.1
#: A response that grows by this factor while its time doubles is a position's, and not a speed's.
_KEEPS_GROWING = 1.5


def reference(gains: Gains) -> ScaledMode:
    """The first nominal mode or, with none declared, the first of all."""
    return next((g.scaled for g in gains.modes if g.scaled.mode.nominal), gains.modes[0].scaled)


def driven_outputs(mode: Mode) -> Mask:
    """Those that the known and unknown inputs move, directly or through the states."""
    driven = np.hstack([mode.B, mode.E, mode.G]).any(axis=1)
    for _ in mode.A:
        driven = driven | (mode.A != 0) @ driven
    return np.asarray((mode.C != 0) @ driven | np.hstack([mode.D, mode.F]).any(axis=1))


class Channels:
    """The signal that each fault direction would cancel, if its sensor or motor were dead.

    Attributes:
        sensors: The directions on an output that reads nothing but states.
        motors: Those that act where the inputs do.
        spans: The largest size of each signal that the model declares; NaN if it declares none.
    """

    def __init__(self, gains: Gains, directions: Sequence[Direction]) -> None:
        model, scaled = gains.model, reference(gains)
        mode, self._states = scaled.mode, len(model.states)
        of_inputs = np.flatnonzero(~scaled.columns.of_state)
        drive = np.hstack([mode.B, mode.E[:, of_inputs]])
        self._outputs, data = len(model.outputs), len(model.outputs) + len(model.inputs)
        weights = np.zeros((len(directions), data + len(of_inputs)))
        for row, (q, unknown, on_state, _) in zip(weights, directions, strict=True):
            name = "" if unknown is None else model.modes[q].unknown_inputs[unknown]
            if name in model.inputs:
                row[self._outputs + model.inputs.index(name)] = 1.0
            elif name and on_state.any():
                along = on_state / scaled.state_scale**2
                row[self._outputs :] = along @ drive / (along @ on_state)
            elif name in model.outputs and _reads_states(mode, model.outputs.index(name)):
                row[model.outputs.index(name)] = 1.0
        used = np.flatnonzero(weights[:, data:].any(axis=0))
        self._terms = Tape.of_terms([mode.terms[k] for k in of_inputs[used]]) if len(used) else None
        self._weights = np.hstack([weights[:, :data], weights[:, data + used]]).T
        self.sensors = weights[:, : self._outputs].any(axis=1)
        self.motors = weights[:, self._outputs :].any(axis=1)
        alone = np.diag(np.nan_to_num(_spans(model, mode)))
        extremes = np.abs(self.of(alone) - self.of(0 * alone)).max(axis=0)
        self.spans = np.where(extremes > 0, extremes, np.nan)

    def of(self, data: Array) -> Array:
        """By row of ``(y, u)`` and direction. An absent value must be given as zero."""
        if self._terms is not None:
            points = np.vstack([np.zeros((self._states, len(data))), data.T[self._outputs :]])
            terms = self._terms.values(points).T
            data = np.hstack([data, np.where(np.abs(terms) < LARGEST_READING, terms, 0.0)])
        return np.asarray(data @ self._weights)


class Rest:
    """Tells from the outputs that the inputs drive whether the robot stands still."""

    def __init__(self, gains: Gains) -> None:
        scaled = reference(gains)
        mode, self._offsets = scaled.mode, scaled.mode.offset
        drive = np.hstack([mode.B, mode.E[:, ~np.array(scaled.columns.of_state, bool)]])
        early, late = _step_responses(scaled, drive, 2 * gains.model.window)
        self._positions = late > _KEEPS_GROWING * early
        self._speeds = (late > 0) & ~self._positions
        self._peaks, self._noise = mode.measurement.peak, mode.measurement.peak.copy()
        for mean in mode.measurement.means:
            self._noise[mean.channel] = min(self._noise[mean.channel], mean.bound)
        self._fastest = np.zeros(len(mode.C))

    def note(self, y: Array) -> None:
        """Take a sample that fits a nominal mode."""
        np.maximum(self._fastest, np.abs(y - self._offsets), out=self._fastest)

    def holds(self, y: Array, present: Mask) -> bool:
        """Whether these samples show no speed, and no change of a position."""
        speed = np.abs(((y - self._offsets) * present).sum(axis=0))
        moves = speed > (2 * self._noise + _REST * self._fastest) * present.sum(axis=0)
        highest = y.max(axis=0, where=present, initial=-np.inf)
        travel = highest - y.min(axis=0, where=present, initial=np.inf)
        return not (moves & self._speeds | (travel > 2 * self._peaks) & self._positions).any()


def _step_responses(scaled: ScaledMode, drive: Array, steps: int) -> list[Array]:
    """The size of each output's response to the inputs, after so many steps and twice as many."""
    x, sizes = drive, []
    for _ in range(2):
        for _ in range(steps):
            x = np.clip(scaled.A @ x + drive, -LARGEST_READING, LARGEST_READING)
        sizes.append(np.abs(scaled.mode.C @ x).sum(axis=1))
    return sizes


def _reads_states(mode: Mode, output: int) -> bool:
    return bool(mode.C[output].any() and not mode.D[output].any() and not mode.F[output].any())


def _spans(model: Model, mode: Mode) -> Array:
    """The largest size of each of ``(y, u)``: as calibrated, or else as the ranges allow."""
    n, reach = len(model.states), np.maximum(-mode.low, mode.high)
    reach = np.where(np.isfinite(reach), reach, np.nan)
    outputs = [np.abs(row[row != 0]) @ reach[:n][row != 0] for row in mode.C]
    spans = dict(zip(model.outputs + model.inputs, [*outputs, *reach[n:]], strict=True))
    spans |= {name: max(-low, high) for name, (low, high) in model.calibrated.items()}
    return np.array(list(spans.values()))
