"""Seeded linear robots of a given size, with dense dynamics and dense outputs."""

from __future__ import annotations

import numpy as np

from smis_ros.model import build_model
from smis_ros.model.system import Model


def sized_model(modes: int, states: int) -> Model:
    """One nominal mode, then faults on sensors, actuators and states, as many as asked for."""
    rng = np.random.default_rng(states)
    x, y = ([f"{letter}{i}" for i in range(states)] for letter in "xy")
    u = [f"u{i}" for i in range(2 * states // 3)]
    A = rng.normal(size=(states, states))
    faults = [{"sensors": [name]} for name in y] + [{"actuators": [name]} for name in u]
    faults += [{"disturbs": [name]} for name in x]
    faults += [{"sensors": [a, b]} for i, a in enumerate(y) for b in y[:i]]
    return build_model(
        {
            "name": f"{modes}x{states}",
            "period": 0.001,
            "states": x,
            "inputs": u,
            "outputs": y,
            "A": 0.9 * A / np.abs(np.linalg.eigvals(A)).max(),
            "B": rng.normal(size=(states, len(u))),
            "C": rng.normal(size=(states, states)),
            "noise": {"process": dict.fromkeys(x, 0.002), "measurement": dict.fromkeys(y, 0.02)},
            "initial": {"state": np.zeros(states), "radius": 0.1},
            "modes": {"healthy": {"nominal": True}}
            | {f"fault{i}": fault for i, fault in enumerate(faults[: modes - 1])},
        }
    )
