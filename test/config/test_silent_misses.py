"""No shipped robot lets a fault that matters pass without a word."""

import pytest

from smis_ros.audit import Plan, audit
from smis_ros.cli.main import main
from smis_ros.gains import load_gains

RECORDED = {
    "turtlebot3": "tb3_mtu_jazzy/rosbag2_2026_02_02-14_33_55",
    "husky": "husky_borealtc/FLOORING/*_07.csv",
    "rav4": "comma2k19/*.csv",
    "crazyflie": "crazypad/normal_flight/E9_log00.csv",
    "carbon_z": "alfa_uav/*3_no_failure/mavros-*.csv",
    "panda": "franka_contacts/a6.csv",
}


@pytest.mark.parametrize("name", RECORDED)
def test_on_its_real_recording(config, data, name):
    pytest.importorskip("rosbags")
    robot, files = config / name, sorted(data.glob(RECORDED[name]))
    result = audit(load_gains(robot / "gains.yaml"), files, robot / "params.yaml")
    assert result.scores and result.silent_misses == []


@pytest.mark.parametrize("name", ["drive", "joint", "five_modes"])
def test_on_a_simulation(config, tmp_path, name):
    robot, run = config / name, tmp_path / "run.csv"
    assert main(["simulate", str(robot / "model.yaml"), "--steps", "600", "-o", str(run)]) == 0
    result = audit(load_gains(robot / "gains.yaml"), [run], plan=Plan(onsets=2))
    assert result.scores and result.silent_misses == []
