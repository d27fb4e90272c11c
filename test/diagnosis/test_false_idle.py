"""A sensor that fails must not switch the tests off unnoticed."""

import numpy as np
import pytest

from smis_ros import Estimator, build_model, load_gains


@pytest.fixture(scope="module")
def gains():
    keys = {"period": 0.05, "window": 3, "switching": True, "when": "a + b + c > 9"}
    keys |= {"states": ["v"], "outputs": ["a", "b", "c"], "next": {"v": "v"}, "disturbs": ["v"]}
    keys |= {"measure": dict.fromkeys("abc", "v"), "generate": {"sensors": "all"}}
    keys |= {"noise": {"process": 0, "measurement": dict.fromkeys("abc", 0.05)}}
    keys["modes"] = {"healthy": {"nominal": True}}
    return pytest.importorskip("smis_ros.design").design(build_model(keys))


def accused(gains, speeds, shares):
    """At the end of a run whose readings are multiplied by `shares` from its middle on."""
    estimator, rng = Estimator(gains), np.random.default_rng(0)
    for k, speed in enumerate(speeds):
        share = shares(k - len(speeds) // 2) if k >= len(speeds) // 2 else 1
        estimate = estimator.step((speed + rng.uniform(-0.01, 0.01, 3)) * share)
    assert estimate.status == "idle"
    return [name for warning in estimate.warnings for name in warning.subjects]


@pytest.mark.parametrize(
    ("shares", "names"),
    [
        pytest.param(lambda k: [0, 1, 1], ["a"], id="dead"),
        pytest.param(lambda k: [1, -26, 1], ["b"], id="an error code"),
        pytest.param(lambda k: [1, 1, 1 - k / 60], ["c"], id="fading"),
        pytest.param(lambda k: [0, 0, 0], ["a", "b", "c"], id="all at once"),
    ],
)
def test_the_sensor_is_named(gains, shares, names):
    assert accused(gains, [3.8] * 120, shares) == names


def test_a_hard_stop_is_plain_idle(gains):
    speeds = np.r_[[6.0] * 60, np.linspace(6, 0, 15), [0.0] * 45]
    assert accused(gains, speeds, lambda k: 1) == []


@pytest.mark.parametrize(("throttle", "names"), [(0.6, ["height"]), (0.1, [])])
def test_a_height_that_is_dead_from_the_start(config, throttle, names):
    gains = load_gains(config / "crazyflie" / "gains.yaml")
    model, estimator, rng = gains.model, Estimator(gains), np.random.default_rng(0)
    for _ in range(round(4 / model.period)):
        y = throttle + rng.uniform(-0.01, 0.01, len(model.outputs))
        estimate = estimator.step(y, [0.0] * len(model.inputs))
    assert estimate.status == "idle"
    assert [name for warning in estimate.warnings for name in warning.subjects] == names
