"""The step faults that are certain to eliminate a mode, whatever the noise does.

A test reads ``size · response + noise``. It is sure to fire once ``size · response`` exceeds its
threshold plus the worst noise, which is about twice the threshold.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from smis_ros.analysis.tracking import tracking_error
from smis_ros.arrays import FINITE, Array
from smis_ros.gains.bundle import Gains, ModeGains
from smis_ros.gains.faults import Fault, equation_difference, responses, step_shapes
from smis_ros.gains.window import TEST, Rows, Window
from smis_ros.model.noise import Noise

_ROUNDING = 1 + 1e-4  # covers the estimator's allowance for rounding at usual signal sizes
_SOONER = 1.02  # the size may be this much above the least, if that makes detection sooner


@dataclass(frozen=True)
class Certainty:
    """A step of at least `size` eliminates the mode by its sample number `steps`.

    This holds once the monitor has settled, in steady motion with no sample absent, and with the
    commands clear of any dead band or limit. Enclosures count with their typical widths, which the
    robot's motion may exceed.

    Attributes:
        growth: What to add to `size` per unit of the signals that the noise is proportional to.
        lasting: From this size on the mode fails at every step, however old the fault. It is
            infinite if only the onset shows.
    """

    size: float
    steps: int
    growth: float
    lasting: float


def same_equations(first: ModeGains, second: ModeGains) -> bool:
    """Whether two modes differ in nothing but their unknown inputs and their noise."""
    a, b = first.scaled.mode, second.scaled.mode
    same_ranges = np.array_equal([a.low, a.high], [b.low, b.high])
    difference = np.abs(equation_difference(a, b)).max(axis=1)
    size = np.abs(np.block([[a.A, a.B], [a.C, a.D]])).max(axis=1)
    return (same_ranges or not a.E.size) and bool((difference <= 1e-13 * size).all())


def certainty(gains: Gains, tested: ModeGains, true: ModeGains, fault: Fault) -> Certainty | None:
    """Return None if no test of `tested` is certain to see `fault` while `true` is true."""
    ages = gains.model.window
    sizes, growths = [np.full((1, ages), np.inf)], [np.zeros((1, ages))]
    source = tested if true.scaled.mode.has_noise_of(tested.scaled.mode) else true
    for k, block in enumerate(tested.rows):
        rows = _tests(block)
        shapes = step_shapes(rows.length, ages)
        window = Window(tested.scaled, rows.length, rows.tracked)
        response = responses(window, rows.weights, fault.signatures(shapes))
        noise, growth = _noise(tested, tested, k) + _noise(source, tested, k)
        slopes = tested.scaled.slopes
        noise += 2 * window.usual_growth(rows.weights)
        response[noise > FINITE] = 0.0
        if (sloped := rows.tracked & slopes.sloped).any():
            if (error := tracking_error(gains, tested, true, fault)) is None:
                continue
            lam = window.split(rows.weights)[1]
            weight = np.abs(lam @ tested.scaled.columns.E).sum(axis=1) * sloped
            per_error = weight @ slopes.spread
            noise += 2 * per_error @ error.steady
            response -= (per_error @ error.per_size)[:, None]
        per_response = np.divide(1, response, out=np.zeros_like(response), where=response > 0)
        sizes.append(np.where(response > 0, _ROUNDING * noise[:, None] * per_response, np.inf))
        growths.append(growth[:, None] * per_response)
    size, growth = np.vstack(sizes), np.vstack(growths)
    if np.isinf(size.min()):
        return None
    age = int(np.argmax(size.min(axis=0) <= _SOONER * size.min()))
    best = size[:, age].argmin()
    lasting = float(size[:, -1].min())
    return Certainty(float(size[best, age]), age + 1, float(growth[best, age]), lasting)


def _tests(block: Rows) -> Rows:
    return block.take(np.flatnonzero(block.targets == TEST))


@lru_cache(maxsize=512)  # most pairs of modes share their noise
def _noise(source: ModeGains, tested: ModeGains, block: int) -> Array:
    """The worst case of one mode's noise in each test, and its growth with the signals."""
    mode, rows = source.scaled.mode, _tests(tested.rows[block])
    window = Window(tested.scaled.with_noise_of(mode), rows.length, rows.tracked)
    means = rows.mean_weights
    if means.shape[1] != window.noise.mean_count:
        means = np.zeros((len(means), window.noise.mean_count))
    h, lam = window.split(rows.weights)
    outputs = len(mode.C)
    growth = _growth(h, mode.measurement, outputs) + _growth(lam @ mode.W, mode.process, outputs)
    return np.array([window.noise.worst_case(rows.weights, means), growth])


def _growth(weights: Array, noise: Noise, outputs: int) -> Array:
    factors = np.zeros(len(noise.peak))
    for scale in noise.scales:
        shape, of_reading = scale.signal.shape, any(scale.weights[:outputs])
        if shape in ("size", "term") or (shape == "above" and of_reading):
            factors[scale.channel] += scale.factor
    return np.asarray(np.abs(weights).sum(axis=1) @ factors)
