"""Which faults matter. Nothing here depends on the noise bounds, which are what is on trial."""

from __future__ import annotations

import numpy as np

from smis_ros.arrays import Array, Mask, moving_mean
from smis_ros.audit.faults import Mutant
from smis_ros.audit.stretch import Timing, held
from smis_ros.audit.targets import Target, always_zero, own_inputs
from smis_ros.model.system import Model

#: The share of its ordinary level from which a signal is in motion, so that its death matters. With
#: more, a sensor could die unjudged in gentle motion. With less, creeping would count.
_IN_MOTION = 0.5
#: The percentile of a signal's size that is its ordinary level. It leaves out the briskest moments.
_ORDINARY = 95
#: An ordinary level is at least this share of the largest value that calibration saw. Otherwise a
#: recording of a creeping robot would make its creeping ordinary.
_OF_SPAN = 0.5
#: A signal shows more than noise if its level is this many times its scatter between samples.
_OVER_NOISE = 5.0
#: The share of a trial's judged part for which an error must last. Stop-and-go motion has a half.
_LASTING = 1 / 3


class Yardstick:
    """How large an error is, in multiples of the size that matters.

    A fault whose modes declare `matters` is measured against that. Otherwise an error matters once
    it is as large as an output's ordinary level, which is the error of a dead sensor in ordinary
    motion. A dead part and a frozen sensor give nothing at all, so for them half of that is enough.

    Attributes:
        levels: Of the outputs; infinite for one that shows only noise, or should be zero.
    """

    def __init__(self, model: Model, signals: Array, timing: Timing) -> None:
        self._model, self._timing, filled = model, timing, held(signals)
        padded = np.pad(filled, ((0, timing.smoothing - 1), (0, 0)), mode="edge")
        self._smoothed = np.abs(moving_mean(padded, timing.smoothing))
        spans = [model.calibrated.get(name, (0.0,)) for name in model.outputs + model.inputs]
        levels = np.maximum(
            np.percentile(self._smoothed, _ORDINARY, axis=0),
            [_OF_SPAN * max(map(abs, span)) for span in spans],
        )
        bends = np.diff(filled, 2, axis=0, prepend=filled[:1], append=filled[-1:])
        noise = _OVER_NOISE * bends.std(axis=0) / np.sqrt(6)
        self._usual = np.maximum(levels, noise)
        self.levels = np.where(levels > noise, levels, np.inf)[: len(model.outputs)]
        self.levels[always_zero(model)] = np.inf

    def usual_size(self, column: int) -> float:
        """A first guess at a fault's size in an output or an input."""
        return float(self._usual[column]) or 1.0

    def moving(self) -> Mask:
        """By step and output, whether it is in motion."""
        return self._smoothed[:, : len(self.levels)] > _IN_MOTION * self.levels

    def multiples(self, target: Target, kind: str, mutant: Mutant) -> Array:
        """For each step from the onset, of the mean error up to it; 0 until a mean is complete."""
        errors = self._as_declared(target, mutant)
        if errors is None:
            gives_nothing = kind == "dead" or (kind == "frozen" and target.is_sensed)
            errors = mutant.errors / (self.levels * (_IN_MOTION if gives_nothing else 1.0))
        means = np.abs(moving_mean(errors, self._timing.smoothing)).max(axis=1)
        return np.r_[np.zeros(self._timing.smoothing - 1), means]

    def excess(self, multiples: Array) -> float:
        """The multiple that lasts in the judged part of a trial. From 1 on, the fault matters."""
        ordered = np.sort(multiples[self._timing.smoothing - 1 : self._timing.judged])
        return float(ordered[int(len(ordered) * (1 - _LASTING))])

    def _as_declared(self, target: Target, mutant: Mutant) -> Array | None:
        """The unknown inputs of the target's modes, each over its mode's `matters`."""
        modes = [mode for mode in self._model.modes if mode.name in target.modes]
        if not modes or not all(mode.matters for mode in modes):
            return None
        effects, inputs = mutant.errors if target.is_sensed else mutant.pushes, []
        for mode in modes:
            columns = (mode.H if target.is_sensed else mode.G)[:, own_inputs(self._model, mode)]
            inputs.append(effects @ np.linalg.pinv(columns).T / mode.matters)
        return np.hstack(inputs)
