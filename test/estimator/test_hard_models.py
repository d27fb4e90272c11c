"""Unbounded states, noise with structure, angles and ranges."""

import math

import numpy as np
import pytest

from smis_ros import Estimator, build_model

design = pytest.importorskip("smis_ros.design").design


def gains_of(next, measure, noise, modes=None, **more):
    keys = {"period": 0.1, "window": 6, "states": list(next), "outputs": list(measure)}
    keys |= {"next": next, "measure": measure, "noise": noise, "inputs": ["u"]}
    return design(build_model(keys | {"modes": modes or {"healthy": {"nominal": True}}} | more))


def test_a_fault_on_the_only_position_sensor():
    gains = gains_of(
        {"x": "x + 0.1*v", "v": "0.9*v + u", "heat": "0.8*heat + 0.1*v"},
        {"position": "x", "speed": "v"},
        {"process": 0.001, "measurement": {"position": 0.01, "speed": 0.02}},
        {"healthy": {"nominal": True}, "position": {"sensors": ["position"]}},
        initial={"state": [0, 0, 0], "radius": 0.1},
    )
    assert "undetectable in x:" in gains.modes[1].note
    estimator = Estimator(gains)
    for k in range(100):
        estimate = estimator.step([5.0 * (k > 20), 0.0], [0.0])
    mode = estimate.modes["position"]
    assert (estimate.compatible, mode.state_radius) == (("position",), math.inf)
    assert mode.state_high[0] == -mode.state_low[0] == math.inf
    assert (mode.state_high[1:] < 0.02).all()
    assert (mode.state_low[1:] < 0).all()
    assert estimator.step([5.0, 0.5], [0.0]).status == "unexplained"


def test_a_mode_that_fails_the_rank_condition_is_still_tested():
    gains = gains_of(
        {"x": "x + 0.1*v", "v": "v + u"},
        {"first": "x", "second": "x"},
        {"process": 0.001, "measurement": {"first": 0.01, "second": 0.01}},
        {"push": {"disturbs": ["v"]}},
    )
    assert "rank condition" in gains.modes[0].note
    estimator = Estimator(gains)
    for x in np.random.default_rng(0).normal(size=30):
        mode = estimator.step([x + 0.01, x - 0.01], [0.0]).modes["push"]
        assert x - 0.021 < mode.state_low[0] <= x <= mode.state_high[0] < x + 0.021
        assert mode.state_high[1] == math.inf
    assert estimator.step([0.0, 0.021], [0.0]).status == "unexplained"


def twins(bound):
    noise = {"process": 10, "measurement": {"good": 0.0, "noisy": bound}}
    return gains_of({"x": "u"}, {"good": "x", "noisy": "x"}, noise)


def test_a_mean_bound_sees_a_bias_below_the_peak_and_allows_what_obeys_it():
    estimator = Estimator(twins({"peak": 0.4, "mean": {1.0: 0.08}}))
    for noise in [0.4, 0.4, 0.4, 0.4, 0.4, 0.4, -0.4, -0.4, -0.4, -0.4] * 20:
        estimate = estimator.step([1.0, 1.0 + noise], [0.0])
    assert estimate.status == "ok"
    assert estimate.ratios[0] > 0.999
    estimator.reset()
    statuses = [estimator.step([1.0, 1.081], [0.0]).status for _ in range(10)]
    assert statuses == ["ok"] * 9 + ["unexplained"]


def test_a_scale_error_widens_the_threshold_only_at_speed():
    estimator = Estimator(twins({"peak": 0.01, "scale": {"good": 0.1}}))
    for speed in np.linspace(-5, 5, 200):
        assert estimator.step([speed, speed + 0.01 + 0.1 * abs(speed)], [0.0]).status == "ok"
    assert estimator.step([0.1, 0.121], [0.0]).status == "unexplained"


@pytest.fixture(scope="module")
def compass():
    return gains_of(
        {"yaw": "yaw + 0.1*u"},
        {"compass": "yaw", "odometry": "yaw"},
        {"process": 0.001, "measurement": {"compass": 0.02, "odometry": 0.02}},
        {"healthy": {"nominal": True}, "compass": {"sensors": ["compass"]}},
        angles={"compass": 6.0, "odometry": 6.0},
        switching=True,
    )


def wrapped(*angles):
    return [math.remainder(angle, 2 * math.pi) for angle in angles]


def test_angles_wrap_and_whole_turns_may_pass_in_a_gap(compass):
    estimator = Estimator(compass)
    for k in range(200):
        yaw = math.pi + 0.5 * k
        seen = [math.nan] * 2 if k % 50 in range(30, 42) else wrapped(yaw + 0.02, yaw - 0.02)
        estimate = estimator.step(seen, [5.0])
        assert len(estimate.compatible) == 2
        healthy = estimate.modes["healthy"]
        assert abs(wrapped(healthy.state[0] - yaw)[0]) <= healthy.state_radius


def test_an_angle_that_is_too_unsure_to_count_turns_by_eliminates_nothing(compass):
    estimator = Estimator(compass)
    for k in range(60):
        off = {20: 2.0, 21: -2.0}.get(k, 0.0)
        estimate = estimator.step(wrapped(off, off), [0.0], y_radius=[abs(off)] * 2)
        assert len(estimate.compatible) == 2


def test_a_spinning_compass_is_blamed_and_then_forgiven(compass):
    estimator = Estimator(compass)
    for k in range(100):
        estimate = estimator.step(wrapped(1.0 + 0.9 * k * (k < 40), 1.0), [0.0])
        assert "compass" in estimate.compatible
        assert estimate.status == "fault" or k not in range(1, 40)
    assert estimate.status == "ok"


@pytest.fixture(scope="module")
def drag():
    noise = {"process": 0.001, "measurement": 0.01}
    ranges = {"v": [-1, 1], "u": [-1, 1]}
    return gains_of({"v": "v - 0.1*v*abs(v) + 0.1*u*cos(v)"}, {"y": "v"}, noise, ranges=ranges)


def test_an_estimate_that_may_leave_its_range_is_reported(drag):
    estimator = Estimator(drag)
    assert estimator.step([0.5], [0.0]).warnings == ()
    estimator.reset()
    assert "v may leave its declared range" in estimator.step([0.995], [0.0]).warnings[0]
    estimate = estimator.step([3.0], [0.0])
    assert estimate.status == "unexplained"
    assert "may still be true" in estimate.warnings[0]


def test_an_input_outside_its_range_eliminates_nothing(drag):
    estimator = Estimator(drag)
    estimator.step([0.0], [5.0])
    estimate = estimator.step([0.5], [0.0])
    assert (estimate.status, estimate.compatible) == ("stale", ("healthy",))
    assert "input u is outside" in estimate.warnings[0]
