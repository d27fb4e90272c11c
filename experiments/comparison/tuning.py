"""Tune a baseline on data that it is not scored on."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import product

import numpy as np

from experiments.comparison.baselines import Baseline, Statistic, gate, imm
from experiments.comparison.kalman import fit_gaussian, signals_of, with_offsets
from experiments.comparison.trials import Alarm, Trial, score
from smis_ros.arrays import Array
from smis_ros.model.system import Model

_MARGIN = 0.2  # of the distance from the median healthy value to the highest


@dataclass(frozen=True)
class Tuned:
    """A detector that speaks when one statistic of a baseline is above `threshold`."""

    model: Model
    baseline: Baseline
    statistic: str
    threshold: float
    setting: str

    def __call__(self, trial: Trial) -> list[Alarm]:
        signals = signals_of(trial, self.model)
        return self.alarms(signals.times, self.baseline(signals))

    def alarms(self, times: Array, statistics: Mapping[str, Statistic]) -> list[Alarm]:
        """The steps that are above the threshold."""
        values, blamed = statistics[self.statistic]
        return [Alarm(times[k], (blamed[k],)) for k in np.flatnonzero(values > self.threshold)]


def tune_baselines(
    model: Model, trials: Sequence[Trial], sizes: Mapping[str, Array]
) -> dict[str, Tuned]:
    """Fit the noise and the thresholds to the healthy trials, and choose by the faulty ones.

    `sizes` are the choices for how large the IMM expects each fault to be.
    """
    gaussians = {
        "fitted noise": fit_gaussian(model, [trial for trial in trials if not trial.fault]),
        "offset states": with_offsets(model),
    }
    choices = {
        "IMM": {
            f"{noise}, {name} faults, ": imm(gaussian, size)
            for (noise, gaussian), (name, size) in product(gaussians.items(), sizes.items())
        },
        "χ² gate": {f"{noise}, ": gate(gaussian) for noise, gaussian in gaussians.items()},
    }
    return {name: _best(model, baselines, trials) for name, baselines in choices.items()}


def _best(model: Model, baselines: Mapping[str, Baseline], trials: Sequence[Trial]) -> Tuned:
    """The fewest misses, then the most faults named rightly, then the least delay."""
    ranked = [
        candidate
        for setting, baseline in baselines.items()
        for candidate in _candidates(model, baseline, setting, trials)
    ]
    return min(ranked, key=lambda candidate: candidate[0])[1]


def _candidates(
    model: Model, baseline: Baseline, setting: str, trials: Sequence[Trial]
) -> Iterator[tuple[tuple[float, ...], Tuned]]:
    signals = [signals_of(trial, model) for trial in trials]
    runs = [(trial, s.times, baseline(s)) for trial, s in zip(trials, signals, strict=True)]
    for name in runs[0][2]:
        quiet = np.concatenate(
            [found[name].values[times >= t.start] for t, times, found in runs if not t.fault]
        )
        threshold = quiet.max() + _MARGIN * (quiet.max() - np.median(quiet))
        tuned = Tuned(model, baseline, name, threshold, setting + name)
        result = score((t, tuned.alarms(times, found)) for t, times, found in runs if t.fault)
        yield (result.missed, -result.right, result.delay or 0.0), tuned
