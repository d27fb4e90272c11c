import numpy as np

from smis_ros.calibration import calibrate
from smis_ros.model import parse_model
from smis_ros.recordings import write_table

MODEL = """
period: 0.1
inputs: [angle]
outputs: [torque]
measure: {torque: 10 * cos(angle)}
noise: {measurement: {torque: 1}}
modes: {healthy: {nominal: true}}
"""


def test_a_term_of_an_unknown_input_sets_no_bound(tmp_path):
    times = np.arange(300) / 10
    angle = 1 + np.sin(times)
    torque = 10 * np.cos(angle) + np.random.default_rng(0).uniform(-0.01, 0.01, 300)
    angle[100] = np.nan
    path = tmp_path / "run.csv"
    write_table(path, ["time", "angle", "torque"], np.c_[times, angle, torque].tolist())
    result = calibrate(parse_model(MODEL), [path], hold_out=0, keep_all=True, risk=1)
    assert result.model.modes[0].measurement.peak < 0.02
