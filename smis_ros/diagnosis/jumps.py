"""Follow the faults that show only at their onset, such as an offset on the only position sensor.

A test that forgets a steady fault responds to its changes. With `R(a)` its response to a unit step
of age `a`, the sum of its residuals since before the alarm therefore settles at::

    Σ r = d · Σ R(a) + noise

So the sum tells how large the fault `d` is now, though no single test does.
"""

from __future__ import annotations

import numpy as np

from smis_ros.arrays import FINITE, Mask
from smis_ros.diagnosis.matters import Matters
from smis_ros.estimator.linear.step_matrix import StepMatrix
from smis_ros.estimator.sight.certain_sizes import Applied
from smis_ros.model.system import Model

#: A test forgets a fault if its response to an old one is under this share of its mean response.
_FORGETS = 0.2
#: A fault is undone once this share of its largest size is left. A touch leaves an offset behind.
_LEFT_OVER = 0.3


class Jumps:
    """Arrays are by direction.

    Attributes:
        followed: The directions that show only at their onset, and have a test to sum.
        net: The sum of the jumps so far.
    """

    def __init__(self, model: Model, matrix: StepMatrix, matters: Matters) -> None:
        self._model, self._certain = model, matters.certain
        designed, count = matters.certain.designed, len(matters.at_onset_only)
        bounds, lengths = np.ones((2, matrix.readings.shape[1]))
        signals = np.zeros(len(bounds))
        for block, places in matrix.blocks:
            bounds[places], lengths[places] = block.proof.bounds + 1e-100, block.rows.length
            if block.q == matters.certain.questions.references[0]:
                data = block.window().on_data(block.rows.weights)
                signals[places] = data.any(axis=1).sum(axis=1)
        total, places = np.abs(designed.total), designed.places
        forgets = designed.by_age[-1] * model.window < _FORGETS * total
        # The shortest tests lose least to gaps and restarts.
        merit = forgets * total / bounds[places] / lengths[places] ** 3
        self._places, self._per_residual = np.zeros(count, np.intp), np.zeros(count)
        ends = np.append(designed.starts[1:], len(places))
        for j, start, end in zip(designed.questions, designed.starts, ends, strict=False):
            if j < count and matters.at_onset_only[j] and merit[start:end].any():
                best = start + merit[start:end].argmax()
                self._places[j], self._per_residual[j] = places[best], 1 / designed.total[best]
        self.followed: Mask = self._per_residual != 0
        self._follows_any = bool(self.followed.any())
        self._noise = 2 * bounds[self._places] * np.abs(self._per_residual) * lengths[self._places]
        #: The noise of one signal's differences cancels in the sum. Any other adds up with time.
        self._per_calm_residual = self._per_residual * (signals[self._places] == 1)
        self.forget()

    def forget(self) -> None:
        """Begin anew at the next alarm."""
        self.net, self._peak = np.zeros((2, len(self.followed)))
        self._in_alarm = self._began = False

    def note(self, in_alarm: bool) -> None:
        """Take a step of an alarm, or one that follows it."""
        if not self._follows_any:
            return
        trail = self._certain.trail
        if in_alarm and not self._in_alarm:
            unsummed = self._per_residual - self._per_calm_residual * self._began
            for step in trail[-self._model.window : -1]:
                self._add(step, unsummed)
        self._add(trail[-1], self._per_residual if in_alarm else self._per_calm_residual)
        self._in_alarm, self._began = in_alarm, True

    def are_undone(self) -> Mask:
        """The directions that have jumped back."""
        left = np.maximum(self._noise, _LEFT_OVER * np.abs(self._peak))
        return self.followed & (np.abs(self.net) <= left)

    def sizes(self) -> dict[str, dict[str, tuple[float, float]]]:
        """By mode and unknown input, the largest sum that stands out of the noise."""
        found: dict[str, dict[str, tuple[float, float]]] = {}
        if not self._follows_any:
            return found
        for j in np.flatnonzero(self.followed & (np.abs(self._peak) > self._noise)).tolist():
            q, unknown, *_ = self._certain.questions.directions[j]
            if unknown is not None:
                mode, peak, noise = self._model.modes[q], self._peak.item(j), self._noise.item(j)
                own = found.setdefault(mode.name, {})
                own[mode.unknown_inputs[unknown]] = peak - noise, peak + noise
        return found

    def _add(self, step: Applied, per_residual: np.ndarray) -> None:
        residuals, thresholds = step.readings.take(self._places, 1)
        self.net += residuals * per_residual * (thresholds < FINITE)
        np.copyto(self._peak, self.net, where=np.abs(self.net) > np.abs(self._peak))
