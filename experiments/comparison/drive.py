"""The simulated differential drive."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import count, islice, product
from pathlib import Path

import numpy as np

from experiments.comparison.trials import Detector, Guaranteed, Trial
from experiments.comparison.tuning import tune_baselines
from smis_ros.gains import Gains
from smis_ros.model.system import Model
from smis_ros.signals import Frame
from smis_ros.simulation import Scenario, Simulation

GAINS = Path(__file__).resolve().parents[2] / "config/drive/gains.yaml"
NOISES = {"uniform": "uniform", "bound": "on the bound", "biased": "biased"}
SIZES = {"small": 0.01, "medium": 0.04, "large": 0.3}  # m/s, and rad/s for the gyro
_SECONDS, _ONSET = 3.0, 1.0
_TUNING_SEEDS = 1_000_000  # the first of them; scored trials count from 0


def trials(model: Model, noise: str, healthy: int, repeats: int, seed: int = 0) -> list[Trial]:
    """Healthy runs, and `repeats` runs for each fault and size, with alternating signs."""
    seeds, faults = count(seed), [mode.name for mode in model.modes if not mode.nominal]
    runs = [_trial(model, Scenario(noise=noise, seed=next(seeds))) for _ in range(healthy)]
    for (name, size), fault, repeat in product(SIZES.items(), faults, range(repeats)):
        script = Scenario(
            [(_ONSET, fault)], size=size * (-1) ** repeat, noise=noise, seed=next(seeds)
        )
        runs.append(_trial(model, script, fault, name))
    return runs


def detectors(gains: Gains, noise: str, healthy: int) -> dict[str, Detector]:
    """SMIS with the model's bounds, and the baselines tuned on this kind of noise."""
    model = gains.model
    tuning = [t for t in trials(model, noise, healthy, 1, _TUNING_SEEDS) if t.size != "large"]
    sizes = {name: np.full(len(model.modes) - 1, SIZES[name]) for name in ("medium", "large")}
    return {"SMIS": Guaranteed(gains), **tune_baselines(model, tuning, sizes)}


def _trial(model: Model, scenario: Scenario, fault: str = "", size: str = "") -> Trial:
    frames = list(islice(_frames(Simulation(model, scenario)), round(_SECONDS / model.period)))
    return Trial(lambda _: frames, _ONSET, fault, size)


def _frames(simulation: Simulation) -> Iterator[Frame]:
    for step, time, u, y, *_ in simulation:
        yield Frame(step, time, round(time * 1e9), time, y.tolist(), u.tolist())
