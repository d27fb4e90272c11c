"""Time one estimator step, with all modes alive and all default tests on, against the IMM."""

from __future__ import annotations

import time
from concurrent.futures import ProcessPoolExecutor

import numpy as np

from benchmarks.imm import imm_seconds
from benchmarks.models import sized_model
from smis_ros import Estimator, Gains, load_gains
from smis_ros.cli.table import table
from smis_ros.design import design
from smis_ros.examples import example

_BATCH = 200


def step_seconds(gains: Gains, gappy: bool) -> float:
    """The median time of a step on faint noise, which every mode explains.

    A `gappy` sensor keeps the limits from settling, as delayed commands also do.
    """
    model, estimator = gains.model, Estimator(gains)
    estimator.reset()
    rng, u, times = np.random.default_rng(0), np.zeros(len(model.inputs)), []
    for batch in range(25):
        samples = rng.uniform(-1e-3, 1e-3, (_BATCH, len(model.outputs)))
        if gappy:
            samples[::20, 0] = np.nan
        start = time.perf_counter()
        for y in samples:
            estimate = estimator.step(y, u)
        times += [(time.perf_counter() - start) / _BATCH] * (batch >= 5)
    assert len(estimate.compatible) == len(model.modes)
    return float(np.median(times))


def main() -> None:
    designs = [load_gains(example("five_modes") / "gains.yaml")]
    with ProcessPoolExecutor() as pool:
        for size in ((8, 6), (3, 12), (32, 12)):
            start = time.perf_counter()
            designs.append(design(sized_model(*size), executor=pool))
            print(f"design of {size[0]} x {size[1]}: {time.perf_counter() - start:.0f} s")
    rows = []
    for gains in designs:
        imm = imm_seconds(gains.model)
        settled, full = step_seconds(gains, False), step_seconds(gains, True)
        rows.append(
            [
                f"{len(gains.modes)} x {len(gains.model.states)}",
                f"{imm * 1e6:.0f}",
                *(f"{own * 1e6:.1f} ({imm / own:.0f} times)" for own in (settled, full)),
            ]
        )
    print(table(["modes x states", "IMM, µs", "settled step, µs", "with absent samples"], rows))


if __name__ == "__main__":
    main()
