"""Time calibration on a minute of a drive, on ten and a hundred times that, and on many such runs.

The times are CPU seconds of `calibrate` alone, since start-up and design would flatter the ratios.
"""

from __future__ import annotations

import tempfile
import time
from pathlib import Path

from smis_ros.calibration import calibrate
from smis_ros.examples import example
from smis_ros.model import load_model, parse_model
from smis_ros.simulation import Scenario, Simulation
from smis_ros.simulation.recording import write_simulation

_MINUTE = 3000  # steps


def _seconds(count: int, minutes: int) -> float:
    model = load_model(example("drive") / "model.yaml")
    draft = parse_model(f"{model.source}\nfree: [lag, track]\n", "drive")
    with tempfile.TemporaryDirectory() as folder:
        tables = [Path(folder, f"run_{seed}.csv") for seed in range(count)]
        for seed, table in enumerate(tables):
            write_simulation(Simulation(model, Scenario(seed=seed)), minutes * _MINUTE, table)
        start = time.process_time()
        calibrate(draft, tables, hold_out=0)
        return time.process_time() - start


def main() -> None:
    first = None
    for count, minutes in (1, 1), (1, 10), (10, 1), (1, 100), (100, 1):
        seconds = _seconds(count, minutes)
        first = first or seconds
        print(
            f"calibrate, {count} × {minutes} min: {seconds:.1f} s of CPU, "
            f"{seconds / first:.1f} times the first",
            flush=True,
        )


if __name__ == "__main__":
    main()
