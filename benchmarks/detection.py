"""The smallest noise-free faults seen on `drive`, against the limit of any sound 25-step test."""

from __future__ import annotations

import numpy as np

from benchmarks.oracle import channels, limit, response, smallest_detected
from smis_ros import Estimator, load_gains
from smis_ros.cli.table import table
from smis_ros.examples import example

_STEPS = np.arange(50)
SHAPES = {
    "step": np.ones(len(_STEPS)),
    "ramp": _STEPS / _STEPS[-1],
    **{f"sine/{period}": np.sin(2 * np.pi * _STEPS / period) for period in (4, 7, 12, 50)},
}


def main() -> None:
    estimator = Estimator(load_gains(example("drive") / "gains.yaml"))
    model, rows = estimator.model, []
    healthy = model.modes[0]
    for name, fault in zip(model.outputs + model.inputs, channels(healthy), strict=True):
        rows.append([name])
        for shape in SHAPES.values():
            outputs = response(healthy, *fault, shape, lead=model.window)
            seen = smallest_detected(estimator, outputs)
            rows[-1].append(f"{seen:.4f} ({seen / limit(healthy, outputs, model.window):.2f})")
    print("Size seen within 50 steps (over the limit). A sine's period is in steps.")
    print(table(["fault on", *SHAPES], rows))


if __name__ == "__main__":
    main()
