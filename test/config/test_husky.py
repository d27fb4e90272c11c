"""The Husky, calibrated on run 09 and tried on run 07."""

import pytest

from smis_ros.calibration import calibrate
from smis_ros.gains import load_gains
from smis_ros.offline.injection import Injector, parse_fault
from smis_ros.offline.replay import Replay


def run(data, number):
    return [data / "husky_borealtc" / "FLOORING" / f"{n}_{number}.csv" for n in ("imu", "pro")]


@pytest.fixture(scope="module")
def gains(config):
    return load_gains(config / "husky" / "gains.yaml")


def test_run_09_gives_the_shipped_model_which_is_quiet_on_run_07(config, data, gains):
    folder, check = config / "husky", [run(data, "07")]
    options = {"hold_out": check, "risk": 1, "margin": 0.45}
    result = calibrate(folder / "model.yaml", [run(data, "09")], folder / "params.yaml", **options)
    new, shipped = result.model.modes[0], gains.model.modes[0]
    assert pytest.approx(shipped.C, rel=0.01) == new.C
    assert new.measurement.peak == pytest.approx(shipped.measurement.peak, rel=0.02)
    (validation,) = result.validate(gains)
    assert validation.steps > 990 and validation.alarm is None and max(validation.shares) < 1


def test_the_gains_belong_to_the_calibrated_model(config, gains):
    assert gains.model.source == (config / "husky" / "calibrated.yaml").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("fault", "mode"),
    [("gyro:bias=0.15", "gyro_or_skid"), ("left_encoder:stuck=0", "left_encoder")],
)
def test_a_fault_added_to_run_07_is_seen(config, data, gains, fault, mode):
    injector = Injector([parse_fault(f"{fault}@60")], gains.model)
    steps = list(Replay(gains, run(data, "07"), config / "husky" / "params.yaml", injector))
    assert {step.status for step in steps if step.elapsed < 60} == {"ok"}
    # From 72 s on, the left wheel turns too slowly for a dead encoder to show.
    assert {step.status for step in steps if 66 < step.elapsed < 72} == {"fault"}
    assert all(mode in step.estimate.compatible for step in steps)
