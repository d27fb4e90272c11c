"""Notice a sensor that repeats one value while it should move."""

from __future__ import annotations

import math
from dataclasses import dataclass
from operator import eq, sub

import numpy as np

from smis_ros.arrays import LARGEST_READING, Array
from smis_ros.diagnosis.step import Step
from smis_ros.estimator.estimate import Estimate, Sets
from smis_ros.model.system import Model
from smis_ros.signals import Config, nanoseconds
from smis_ros.signals.health.problems import ProblemLog
from smis_ros.signals.samples import Values
from smis_ros.signals.source import output_noise

_EVERY = 5  # repeats between two looks
_LEAST = 10  # repeats before a report
_MOVE = 4  # times the noise bound by which commands must have moved the signal


@dataclass
class _Run:
    """A value that repeats, and how things stood when it began to."""

    repeats: int
    estimate: Estimate
    u: Values
    response: Array | None = None  # of the state, to the change of the inputs since
    reported: bool = False


class StuckWatch:
    """Only reports. The value is still used, so that a dead sensor is diagnosed as a fault."""

    def __init__(self, model: Model, config: Config, log: ProblemLog) -> None:
        self._model, self._log = model, log
        self._source = config.source_of
        self._C = [mode.C.tolist() for mode in model.modes]
        self._noise = [output_noise(model, i) for i in range(len(model.outputs))]
        self._nominal = next((mode for mode in model.modes if mode.nominal), model.modes[0])
        # An input or a term in an output may cancel what the states do to it.
        self._of_states = [
            not any(mode.D[i].any() or mode.F[i].any() for mode in model.modes)
            for i in range(len(model.outputs))
        ]
        # The linear part alone predicts a response only if it does not run away.
        rates = abs(np.linalg.eigvals(self._nominal.A))
        self._predicts = bool(model.inputs) and max(rates, default=math.inf) < 1.001
        powers = [np.linalg.matrix_power(self._nominal.A, k) for k in range(_EVERY + 1)]
        self._per_response, self._per_change = powers[-1], sum(powers[:-1]) @ self._nominal.B
        self._last: Values = [math.nan] * len(model.outputs)
        self._runs: dict[int, _Run] = {}

    def watch(self, step: Step) -> None:
        """Take the next step."""
        if step.estimate.verdict.status == "idle":  # A robot that is switched off should stay.
            self.reset()
            return
        y, last = step.y, self._last
        self._last = y
        if not sum(map(abs, y)) < LARGEST_READING:
            y = [value if abs(value) < LARGEST_READING else math.nan for value in y]
            self._last = [new if new == new else old for new, old in zip(y, last, strict=True)]
        if not self._runs and not any(map(eq, y, last)):
            return
        for i, value in enumerate(y):
            if value == last[i] and self._of_states[i]:
                self._repeat(i, step)
            elif i in self._runs and value == value:
                self._end(i)

    def reset(self) -> None:
        """Forget the values so far."""
        for i in list(self._runs):
            self._end(i)

    def _end(self, i: int) -> None:
        if self._runs.pop(i).reported:
            name = self._model.outputs[i]
            self._log.clear(self._source[name], "stuck", name)

    def _repeat(self, i: int, step: Step) -> None:
        run = self._runs.get(i)
        if run is None:
            run = self._runs[i] = _Run(0, step.estimate, step.u)
        run.repeats += 1
        if run.reported or run.repeats % _EVERY:
            return
        commanded = self._predicts and self._commands_move(i, run, step.u)
        if run.repeats >= _LEAST and (commanded or self._estimates_move(i, run, step.estimate)):
            run.reported, name = True, self._model.outputs[i]
            witness = "the commands say" if commanded else "the other signals say"
            cause = f"{name} stays at {step.y[i]:.6g}, though {witness} it should move"
            self._log.now = max(self._log.now, nanoseconds(step.elapsed))
            self._log.report(self._source[name], "stuck", cause, signal=name, lasting=True)

    def _commands_move(self, i: int, run: _Run, u: Values) -> bool:
        if not math.isfinite(sum(run.u) + sum(u)):
            run.u, run.response = u, None
        if run.response is None and (run.u is u or run.u == u):
            return False
        # The latest change has not had time to act, so the response before it is judged.
        before, run.response = run.response, self._per_change.dot(list(map(sub, u, run.u)))
        if before is None:
            return False
        run.response += self._per_response.dot(before)
        shown = self._nominal.C[i].dot
        return all(abs(shown(x)) > _MOVE * self._noise[i] for x in (before, run.response))

    def _estimates_move(self, i: int, run: _Run, now: Estimate) -> bool:
        """Whether, in every mode that fits, the signal has provably changed."""
        then = run.estimate.states
        fits = np.flatnonzero(now.verdict.mask & run.estimate.verdict.mask).tolist()
        if not any(min(then.half_widths[q].tolist()) < math.inf for q in fits):
            run.estimate = now
            return False
        return all(_least_move(self._C[q][i], q, then, now.states) > self._noise[i] for q in fits)


def _least_move(weights: list[float], q: int, then: Sets, now: Sets) -> float:
    """How far a weighted sum of a mode's states has at least moved."""
    moved = width = 0.0
    for j, weight in enumerate(weights):
        if weight:
            moved += weight * (now.box_centres.item(q, j) - then.box_centres.item(q, j))
            width += abs(weight) * (now.half_widths.item(q, j) + then.half_widths.item(q, j))
    return abs(moved) - width
