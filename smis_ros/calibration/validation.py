"""Try a calibrated model on data that it was not fitted to."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from smis_ros.arrays import Array
from smis_ros.calibration.channels import FittedChannel
from smis_ros.calibration.envelope import window_means
from smis_ros.calibration.explanation import explain
from smis_ros.calibration.samples import Samples, collect
from smis_ros.calibration.scale_signals import allowances
from smis_ros.calibration.split import Split, least_passing
from smis_ros.estimator.estimate import Evidence
from smis_ros.gains import Gains
from smis_ros.monitor import Monitor
from smis_ros.signals import Frame

_FURTHEST = 100  # times the share of any one window, beyond which the search gives up


class Validation(NamedTuple):
    """How the recorded mode fared on one held-out recording.

    Attributes:
        worst_ratio: The largest residual over its threshold.
        alarm: The seconds at which the mode was first ruled out, and by what.
        shares: For each noise channel, the share of its bounds that the most likely explanation of
            this data uses.
        margin: The margin with which the bounds would cover that explanation.
    """

    name: str
    steps: int
    worst_ratio: float
    alarm: tuple[float, Evidence] | None
    shares: tuple[float, ...]
    margin: float = 0.0


def validate(
    gains: Gains,
    index: int,
    deviations: Array,
    channels: Sequence[FittedChannel],
    name: str,
    frames: Sequence[Frame],
) -> Validation:
    """Run the estimator on the frames, and measure the noise that they need."""
    mode, worst, alarm, steps = gains.model.modes[index], 0.0, None, 0
    for step in Monitor(gains).diagnose(frames):
        if step.status not in ("stale", "idle"):
            steps, worst = steps + 1, max(worst, float(step.estimate.ratios[index]))
            if alarm is None and mode.name in step.estimate.eliminated:
                alarm = step.elapsed, step.estimate.eliminated[mode.name]
    samples, shares, margin = collect(gains.model, [frames]), [0.0] * len(deviations), 0.0
    if len(samples.y):
        noise, allowed = explain(mode, samples, deviations).noise, allowances(mode, samples)
        for fitted in channels:
            i = fitted.channel.place
            used = _shares(fitted, samples, noise[:, i], allowed[:, i])
            shares[i] = max(used.values())
            margin = max(margin, *(fitted.rooms[n] * share - 1 for n, share in used.items()))
    return Validation(name, steps, worst, alarm, tuple(shares), margin)


def _shares(
    fitted: FittedChannel, samples: Samples, errors: Array, allowed: Array
) -> dict[int, float]:
    """By window, the largest mean error over its bound, if all windows are to hold together."""
    bounds, present, shares = fitted.written, samples.present(fitted.channel.place), {}
    offset = np.clip(errors.sum() / max(present.sum(), 1), -bounds.offset, bounds.offset)
    for n in (1, *bounds.means):
        error, more = window_means(np.c_[errors - offset * present, allowed], samples.starts, n).T
        shares[n] = float((np.abs(error) / np.maximum(bounds.over(n) + more, 1e-100)).max())
    errors = errors - offset * present

    def fits(share: float) -> bool:
        split = Split(errors / share, np.where(present, allowed, np.inf), samples.starts)
        return split.exists(bounds.peak, bounds.means)

    if alone := max(shares.values()):
        last = max(shares)
        together = least_passing(fits, alone, _FURTHEST * alone)
        shares[last] = together if together > alone else shares[last]
    return shares
