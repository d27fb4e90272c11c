"""The yardstick for speed: one step of filterpy's IMM of a model's size."""

from __future__ import annotations

import timeit

import numpy as np
from filterpy.kalman import IMMEstimator, KalmanFilter

from smis_ros.model.system import Model


def imm_seconds(model: Model) -> float:
    """The median time of one prediction and update, over several batches."""
    filters = []
    for mode in model.modes:
        kalman = KalmanFilter(len(model.states), len(model.outputs))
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

    return float(np.median(timeit.repeat(step, number=20, repeat=9))) / 20
