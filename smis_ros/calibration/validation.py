"""Try a calibrated model on data that it was not fitted to."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from smis_ros.arrays import Array
from smis_ros.calibration.bounds import Bounds, declared_bounds, measure, remainder
from smis_ros.calibration.channels import FittedChannel
from smis_ros.calibration.dynamics import allowances
from smis_ros.calibration.explanation import explain
from smis_ros.calibration.samples import collect
from smis_ros.estimator.estimate import Evidence
from smis_ros.gains import Gains
from smis_ros.monitor import Monitor
from smis_ros.signals import Frame


class Validation(NamedTuple):
    """How the recorded mode fared on one held-out recording.

    Attributes:
        worst_ratio: The largest residual over its threshold.
        alarm: The seconds at which the mode was first ruled out, and by what.
        shares: For each noise channel, the share of its bounds that an explanation of this data
            uses. With all at most 1, no sound test can rule the mode out.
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
    samples = collect(gains.model, [frames])
    if not len(samples.y):
        return Validation(name, steps, worst, alarm, (0.0,) * len(deviations))
    noise, allowed = explain(mode, samples, deviations).noise, allowances(mode, samples)
    used, limits = [], declared_bounds(mode)
    for i, limit in enumerate(limits):
        rest = remainder(noise[:, i], allowed[:, i], samples.starts, limit.means)
        used.append(measure(rest, samples.starts, limit.means))
    shares = tuple(map(Bounds.share_of, used, limits))
    margin = max(used[c.channel.place].share_of(c.needed) - 1 for c in channels)
    return Validation(name, steps, worst, alarm, shares, margin)
