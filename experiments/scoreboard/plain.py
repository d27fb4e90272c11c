"""The user's alternative: a least-squares residual, a moving mean, and a limit."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from smis_ros.arrays import Array, moving_mean
from smis_ros.audit.stretch import held, signals_of
from smis_ros.model import build_model
from smis_ros.model.system import Model
from smis_ros.offline.replay import aligned_samples
from smis_ros.signals import Config, load_config

Signals = Mapping[str, Array]
#: From the signals of a recording to its residuals, a column for each. NaN is not tested.
Residual = Callable[[Signals], Array]
#: The limit is this many times the largest mean in the data fitted.
MARGIN = 1.5


class Series(NamedTuple):
    """A recording's signals by name, at `times` from its start."""

    times: Array
    signals: Signals

    def between(self, start: float, end: float) -> Series:
        """The rows from one time up to another."""
        inside = (start <= self.times) & (self.times < end)
        return Series(self.times[inside], {name: x[inside] for name, x in self.signals.items()})


@dataclass(frozen=True)
class Plain:
    """A plain residual. It gets its samples from the monitor's aligner, on the monitor's clock.

    Attributes:
        period: Seconds between its samples.
        mean: Seconds of its moving mean.
        signals: For each, its keys in a parameter file. An absent sample repeats the last.
        fit: Makes the residual from the signals of each take that is fitted.
        commands: Those of `signals` that hold their value until the next message.
    """

    period: float
    mean: float
    signals: Mapping[str, Mapping[str, Any]]
    fit: Callable[[Sequence[Signals]], Residual]
    commands: Sequence[str] = ()

    @property
    def config(self) -> Config:
        """Where its signals are."""
        keys = {
            f"signals.{name}.{key}": value
            for name, own in self.signals.items()
            for key, value in own.items()
        }
        return load_config(self._model, None, {"jitter": 0.49, **keys})

    @property
    def _model(self) -> Model:
        """One that only lists the signals."""
        outputs = [name for name in self.signals if name not in self.commands]
        return build_model(
            {
                "name": "plain",
                "period": self.period,
                "inputs": list(self.commands),
                "outputs": outputs,
                "measure": dict.fromkeys(outputs, 0),
                "noise": {"measurement": 1},
                "modes": {"healthy": {"nominal": True}},
            }
        )

    def read(self, files: Sequence[Path]) -> Series:
        """A whole recording."""
        model = self._model
        frames = [frame for frame in aligned_samples(model, files, self.config) if frame.heard]
        columns = zip(model.outputs + model.inputs, held(signals_of(frames)).T, strict=True)
        return Series(np.array([frame.elapsed for frame in frames]), dict(columns))

    def smoothed(self, residuals: Array) -> Array:
        """The moving mean up to each row. It is 0 until it is full, and wherever it lacks a row."""
        steps = max(round(self.mean / self.period), 1)
        padded = np.vstack([np.full((steps - 1, residuals.shape[1]), np.nan), residuals])
        complete = moving_mean(np.isnan(padded).astype(float), steps) == 0
        return np.where(complete, moving_mean(np.nan_to_num(padded), steps), 0.0)


def least_squares(equations: Mapping[str, Sequence[str]]) -> Callable[..., Residual]:
    """A `Plain.fit`: each key less its best linear fit by those signals and a constant."""

    def regressors(signals: Signals, target: str) -> Array:
        constant = np.ones_like(signals[target])
        return np.column_stack([constant, *(signals[name] for name in equations[target])])

    def fit(takes: Sequence[Signals]) -> Residual:
        joined = {name: np.concatenate([signals[name] for signals in takes]) for name in takes[0]}
        weights = {
            target: np.linalg.lstsq(regressors(joined, target), joined[target], rcond=None)[0]
            for target in equations
        }
        return lambda signals: np.column_stack(
            [signals[target] - regressors(signals, target) @ weights[target] for target in weights]
        )

    return fit
