"""Every form of model can be calibrated: its values and its noise are found."""

import numpy as np
import pytest
from support.trolley import FITTED, drive

from smis_ros.calibration import calibrate
from smis_ros.errors import RecordingError
from smis_ros.model import parse_model
from smis_ros.recordings import write_table
from smis_ros.simulation import Scenario, Simulation
from smis_ros.simulation.recording import write_simulation

STATIC = """
period: 0.02
parameters: {p: 3}
inputs: [angle, speed]
outputs: [current]
measure: {current: p * cos(angle) + 0.4 * sign(speed)}
ranges: {angle: 3, speed: 1}
noise: {measurement: {current: 0.05}}
modes: {healthy: {nominal: true}}
"""
CAR = """
period: 0.02
parameters: {p: 2.7}
define: {curve: tan(steer) / p}
states: [v, steer]
inputs: [v_cmd, steer_cmd]
outputs: [speed, steering, gyro]
derivative: {v: v_cmd - v, steer: (steer_cmd - steer) / 0.15}
measure: {speed: v, steering: steer, gyro: v * curve}
ranges: {v: [0, 10], steer: 0.5, v_cmd: [0, 10], steer_cmd: 0.5}
noise: {process: {v: 0.006, steer: 4e-4}, measurement: {speed: 0.05, steering: 0.003, gyro: 0.01}}
modes: {healthy: {nominal: true}}
"""
MASS = """
period: 0.01
parameters: {p: 0.8}
states: [q, v, w]
inputs: [torque, other]
outputs: [angle, first, second]
mass: {v: [2 + p * cos(q), 0.3], w: [0.3, 1]}
derivative: {q: v, v: torque - 4 * sin(q) - v, w: other - w}
measure: {angle: q, first: v, second: w}
ranges: {q: 3, v: 5, w: 5, torque: 2, other: 2}
noise:
  process: {q: 1e-5, v: 2e-4, w: 2e-4}
  measurement: {angle: 1e-4, first: 0.002, second: 0.002}
modes: {healthy: {nominal: true}, touched: {actuators: [torque]}}
"""
TANK = """
period: 1
parameters: {p: 0.009}
states: [h]
inputs: [pump]
outputs: [level]
derivative: {h: 0.012 * pump - p * sqrt(h)}
measure: {level: h}
ranges: {h: [0, 1], pump: [0, 1]}
noise: {process: {h: 5e-5}, measurement: {level: 0.001}}
modes: {healthy: {nominal: true}}
"""


def simulated(tmp_path, text, mode="healthy"):
    scenario = Scenario(modes=[(0, mode)], seed=1)
    write_simulation(Simulation(parse_model(text, "true"), scenario), 500, tmp_path / "run.csv")
    return [tmp_path / "run.csv"]


def assert_bounds_near_the_declared(result):
    for channel in result.channels:
        assert 0.5 < channel.needed.peak / channel.declared.peak < 2


@pytest.mark.parametrize(
    ("text", "true"), [(STATIC, 3), (CAR, 2.7), (MASS, 0.8), (TANK, 0.009)], ids="SCMT"
)
def test_a_parameter_and_the_noise_are_found(tmp_path, text, true):
    draft = parse_model(text.replace(f"p: {true}", f"p: {0.7 * true}") + "free: [p]", "draft")
    result = calibrate(draft, simulated(tmp_path, text), hold_out=0)
    assert result.values[0].value == pytest.approx(true, rel=0.02)
    assert_bounds_near_the_declared(result)
    assert not any(channel.growth for channel in result.channels)


def test_an_unknown_input_acts_through_the_mass_matrix_of_its_moment(tmp_path):
    recordings = simulated(tmp_path, MASS, "touched")
    result = calibrate(parse_model(MASS, "draft"), recordings, hold_out=0, mode="touched")
    assert np.median(result.explanation.d) == pytest.approx(0.4, rel=0.03)
    assert_bounds_near_the_declared(result)


def test_a_bearing_that_wraps_adds_no_noise(tmp_path):
    text = """{period: 0.1, inputs: [x, y], outputs: [bearing], angles: [bearing],
      measure: {bearing: "atan2(y, x)"}, noise: {measurement: 0.1}, modes: {healthy: {}}}"""
    angle = 0.1 * np.arange(300)
    read = np.angle(np.exp(1j * (angle + np.random.default_rng(0).uniform(-0.01, 0.01, 300))))
    rows = np.c_[angle, np.cos(angle), np.sin(angle), read]
    write_table(tmp_path / "run.csv", ["time", "x", "y", "bearing"], rows.tolist())
    result = calibrate(parse_model(text, "draft"), [tmp_path / "run.csv"], hold_out=0)
    assert result.channels[0].needed.peak < 0.012


def test_idle_parts_are_skipped(run):
    rows = drive(0)
    idle = rows[:, 1] < -0.2
    rows[idle, 3] += 5
    result = run(FITTED + "when: command > -0.2\n", rows)
    assert len(result.samples.y) == np.count_nonzero(~idle) and not result.set_aside
    assert result.channels[1].needed.peak < 0.05
    with pytest.raises(RecordingError, match="holds in 0 samples"):
        run(FITTED + "when: command > 2\n", rows)
