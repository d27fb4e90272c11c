"""The two baselines. Each offers several alarm statistics, of which tuning keeps one."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from filterpy.kalman import IMMEstimator, KalmanFilter
from scipy.linalg import block_diag
from scipy.signal import lfilter

from experiments.comparison.kalman import Gaussian, Signals
from smis_ros.arrays import Array

WINDOWS = (1, 5, 10, 25)  # steps over which a statistic may be averaged
_ENTER, _LEAVE = 1e-4, 1e-3  # the chance per step that a given fault begins, and that it ends
_WANDER = 0.01  # of a fault per step, as a share of its expected size


class Statistic(NamedTuple):
    """For each step, a value that is high under a fault, and the mode to blame."""

    values: Array
    blamed: list[str]


Baseline = Callable[[Signals], dict[str, Statistic]]


def gate(gaussian: Gaussian) -> Baseline:
    """A chi-square test on the innovations of the healthy filter.

    It blames the sensor with the largest normalised innovation, so it cannot name an actuator.
    """
    sensors = {int(np.abs(m.H).argmax()): m.name for m in gaussian.model.modes if m.H.any()}

    def statistics(signals: Signals) -> dict[str, Statistic]:
        kalman, white, normalised = gaussian.filter(), [], []
        for y, u in zip(signals.y, signals.u, strict=True):
            kalman.predict(u)
            kalman.update(y)
            white.append(np.linalg.solve(np.linalg.cholesky(kalman.S), kalman.y))
            normalised.append(kalman.SI @ kalman.y / np.sqrt(np.diag(kalman.SI)))
        worst = np.abs(_mean(normalised, WINDOWS[-1])).argmax(axis=1)
        blamed, found = [sensors[i] for i in worst], {}
        for n in WINDOWS:
            found[f"mean square, window {n}"] = _mean(np.square(white).sum(axis=1), n)
            found[f"square of the mean, window {n}"] = np.square(_mean(white, n)).sum(axis=1)
        return {name: Statistic(values, blamed) for name, values in found.items()}

    return statistics


def imm(gaussian: Gaussian, sizes: Array) -> Baseline:
    """filterpy's IMM with one filter per mode. `sizes` is each fault's standard deviation.

    Every filter carries one bias state per fault. A mode's own bias enters through its `G` and
    `H`, and wanders slowly. The others are drawn anew, so a fault can begin at any size.
    """
    names = [mode.name for mode in gaussian.model.modes]
    switches = np.full((len(names), len(names)), _ENTER)
    switches[:, 0] = _LEAVE
    np.fill_diagonal(switches, 0.0)
    np.fill_diagonal(switches, 1 - switches.sum(axis=1))

    def statistics(signals: Signals) -> dict[str, Statistic]:
        filters = [_matched(gaussian, q, sizes) for q in range(len(names))]
        bank, chances, biases = IMMEstimator(filters, switches[0], switches), [], []
        for y, u in zip(signals.y, signals.u, strict=True):
            bank.predict(u)
            bank.update(y)
            chances.append(np.maximum(bank.mu, 1e-300))
            biases.append(bank.x[-len(sizes) :] / sizes)
        healthy, faulty = np.array(chances)[:, 0], np.array(chances)[:, 1:]
        blamed, found = [names[1 + j] for j in _mean(faulty, WINDOWS[-1]).argmax(axis=1)], {}
        for n in WINDOWS:
            found[f"log odds, window {n}"] = _mean(np.log(faulty.sum(axis=1) / healthy), n)
            found[f"estimated bias, window {n}"] = np.abs(_mean(biases, n)).max(axis=1)
        return {name: Statistic(values, blamed) for name, values in found.items()}

    return statistics


def _matched(gaussian: Gaussian, q: int, sizes: Array) -> KalmanFilter:
    mode, plain = gaussian.model.modes[q], gaussian.filter()
    own = np.arange(1, len(sizes) + 1) == q
    G, H = (matrix.sum(axis=1, keepdims=True) * own for matrix in (mode.G, mode.H))
    kalman = KalmanFilter(plain.dim_x + len(sizes), plain.dim_z, plain.dim_u)
    kalman.F = np.block([[plain.F, G], [0 * G.T, np.diag(1.0 * own)]])
    kalman.B = np.pad(plain.B, ((0, len(sizes)), (0, 0)))
    kalman.H, kalman.R = np.hstack([plain.H, H]), plain.R
    kalman.Q = block_diag(plain.Q, np.diag(np.where(own, _WANDER * sizes, sizes) ** 2))
    kalman.x, kalman.P = np.append(plain.x, 0 * sizes), block_diag(plain.P, np.diag(sizes**2))
    return kalman


def _mean(rows: Array | list[Array], steps: int) -> Array:
    """The mean of the last `steps` rows, with zeros before the first."""
    return lfilter(np.full(steps, 1 / steps), 1, rows, axis=0)
