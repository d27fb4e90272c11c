"""Tell what odometry was computed from. It is no witness for that, since they fail together."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np

from smis_ros.arrays import Array
from smis_ros.init.wheeled import names
from smis_ros.init.wheeled.fitting import fit, moving_mean
from smis_ros.init.wheeled.imu import Imu
from smis_ros.init.wheeled.series import STEP, Reading
from smis_ros.init.wheeled.steering import Steering

_RESTING = 2.0  # seconds of standing that show whether two turn rates share their noise
_SHARED = 0.6  # the correlation from which they do
_DRIFT = 0.02  # rad/s; a gyro that is nearer to its bias than this may be at rest
# Wheels that agree this well with an IMU's heading are too good to be true: in gain, and in rms.
_SAME_GAIN, _SAME_SHAPE = 0.003, 0.02
_BY_STEERING = 0.06  # the share of a turn rate that the steering leaves if it was computed from it


def repeats(reading: Reading, others: Iterable[Reading]) -> bool:
    """Whether its values are the very ones of another, as with an open-loop controller."""
    values = reading.main.track.values
    moving = np.abs(values[values != 0]).astype(np.float32)
    return any(
        np.isin(moving, np.abs(one.main.track.values).astype(np.float32)).mean() > 0.95
        for one in others
    )


def comes_from_imu(turn: Reading, speed: Reading, imu: Imu) -> bool:
    """While the wheels stand, such a turn rate has the noise of the gyro or of its heading."""
    if names.hints(turn.main.field, names.FILTERED) or repeats(turn, [imu.gyro]):
        return True
    own, gyro = moving_mean(turn.values, 0.3), imu.gyro.values
    resting = (moving_mean(np.abs(speed.values)) < 1e-3) & (np.abs(moving_mean(gyro)) < _DRIFT)
    resting &= (moving_mean(np.abs(moving_mean(gyro, 0.3))) < _DRIFT) & np.isfinite(own)
    if resting.sum() * STEP >= _RESTING:
        rates = [gyro] if imu.heading is None else [gyro, imu.heading]
        return np.mean(own[resting] != 0) > 0.8 and any(
            _correlation(own[resting], moving_mean(rate, 0.3)[resting]) > _SHARED for rate in rates
        )
    if imu.heading is None:
        return False
    found = fit(turn.values, [imu.heading], seconds=2.0)
    return abs(abs(found.coefficients[0]) - 1) < _SAME_GAIN and found.error < _SAME_SHAPE


def comes_from_steering(
    turn: Reading, speed: Reading, steering: Steering, true_turn: Array | None
) -> bool:
    """Such a turn rate follows the steering closely, or better than it follows the true one."""
    v, angle = speed.values, steering.angle.values
    error = fit(turn.values, [v * angle, v * angle**3, v]).error
    rival = 0.0 if true_turn is None else fit(turn.values, [true_turn]).error
    return error < max(_BY_STEERING, rival)


def _correlation(one: Array, other: Array) -> float:
    both = np.isfinite(one + other)
    if both.sum() < 2 or not (np.ptp(one[both]) and np.ptp(other[both])):
        return 0.0
    return abs(float(np.corrcoef(one[both], other[both])[0, 1]))
