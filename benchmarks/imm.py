"""The yardstick for speed: one step of filterpy's IMM of a model's size."""

from __future__ import annotations

import time
import timeit
from collections.abc import Callable

import numpy as np
from filterpy.kalman import IMMEstimator, KalmanFilter

from smis_ros.model.system import Model


def imm_step(model: Model) -> Callable[[], None]:
    """One prediction and update. A model with no states counts as having one."""
    filters = []
    for mode in model.modes:
        kalman = KalmanFilter(max(len(model.states), 1), len(model.outputs))
        if model.states:
            kalman.F, kalman.H = mode.A, mode.C
        filters.append(kalman)
    even = np.full(len(filters), 1 / len(filters))
    imm, y = (
        IMMEstimator(filters, even, np.tile(even, (len(even), 1))),
        np.zeros(len(model.outputs)),
    )

    def step() -> None:
        imm.predict()
        imm.update(y)

    return step


def imm_seconds(model: Model) -> float:
    """The median CPU time of a step, over several batches."""
    times = timeit.repeat(imm_step(model), timer=time.thread_time, number=20, repeat=9)
    return float(np.median(times)) / 20
