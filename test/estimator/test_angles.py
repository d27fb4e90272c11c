"""Wrapping readings never rule out the true mode, whichever turn they are on."""

import math

import numpy as np
import pytest

from smis_ros import Estimator, build_model
from smis_ros.errors import ModelError

design = pytest.importorskip("smis_ros.design").design


def wrap(angle):
    return (angle + math.pi) % math.tau - math.pi


def estimator(measure, angles, **keys):
    """An angle that turns at a known rate. Each output has a mode in which it is faulty."""
    description = {
        "period": 0.05,
        "window": 4,
        "states": ["angle"],
        "inputs": ["rate"],
        "outputs": list(measure),
        "derivative": {"angle": "rate"},
        "measure": measure,
        "angles": angles,
        "noise": {"process": 0.001, "measurement": dict.fromkeys(measure, 0.02)},
        "generate": {"sensors": "all"},
    }
    return Estimator(design(build_model(description | keys)))


def test_a_late_first_reading_takes_its_turn_from_the_whole_initial_ball():
    monitor = estimator({"yaw": "angle"}, {"yaw": 2}, initial={"state": [0], "radius": 1.6})
    for k in range(100):
        yaw = wrap(1.5 + 0.09 * k) if k >= 20 else math.nan
        assert "healthy" in (estimate := monitor.step([yaw], [1.8])).compatible
    assert estimate.status == "ok"


def test_two_conventions_share_one_turn():
    monitor = estimator({"yaw": "angle", "compass": "pi/2 - angle"}, {"yaw": 2, "compass": 2})
    for angle in -2 + 0.005 * np.arange(100):
        assert monitor.step([wrap(angle), wrap(math.pi / 2 - angle)], [0.1]).status == "ok"


def test_a_multiturn_encoder_tells_the_turn_after_a_gap():
    monitor = estimator({"motor": "angle", "absolute": "angle"}, {"absolute": 6})
    for k in range(100):
        absolute = math.nan if 20 <= k < 55 else wrap(0.1 * k)
        assert monitor.step([0.1 * k, absolute], [2]).status == "ok"
    assert monitor.step([10.0, wrap(10.2)], [2]).status == "fault"


def servo(**keys):
    equation = {"angle": "(rate - angle) / 0.5"}
    return estimator({"encoder": "angle"}, {"encoder": 10}, derivative=equation, **keys)


def test_a_range_tells_the_turn_of_a_servo():
    monitor = servo(ranges={"angle": [0, 4.7]})
    for angle in 3.6 - 0.1 * np.exp(-0.1 * np.arange(50)):
        estimate = monitor.step([wrap(angle)], [3.6])
        assert estimate.status == "ok"
        assert estimate.modes["healthy"].state == pytest.approx([angle], abs=0.02)


def test_a_turn_that_matters_and_that_nothing_tells_is_refused():
    with pytest.raises(ModelError, match=r"'encoder' wraps.*range of less than one turn"):
        servo()


@pytest.mark.parametrize("seed", range(12))
def test_any_offsets_signs_gaps_and_starts(seed):
    rng = np.random.default_rng(seed)
    signs, offsets = rng.choice([-1, 1], 3), rng.uniform(-4, 4, 3)
    names, wraps = ["a", "b", "c"], np.array([True, seed % 2 == 0, seed % 3 == 0])
    angle, radius = rng.uniform(-9, 9), rng.uniform(0.1, 3)
    start = {"initial": {"state": [angle + radius * rng.uniform(-1, 1)], "radius": radius}}
    monitor = estimator(
        {n: f"{s}*angle + {o}" for n, s, o in zip(names, signs, offsets, strict=True)},
        {name: 7 for name, own in zip(names, wraps, strict=True) if own},
        switching=seed % 5 == 0,
        **(start if seed % 4 < 2 else {}),
    )
    absent, rate, fresh = rng.random(3) < 0.5, 0.0, 0
    for _ in range(400):
        absent ^= rng.random(3) < np.where(absent, 0.06, 0.02)
        rate = rng.uniform(-6, 6) if rng.random() < 0.05 else rate
        y = signs * angle + offsets + 0.02 * rng.choice([-1, 1], 3)
        estimate = monitor.step(np.where(absent, np.nan, np.where(wraps, wrap(y), y)), [rate])
        assert not estimate.eliminated
        error = wrap(angle - estimate.states.box_centres[0, 0])
        assert abs(error) <= estimate.states.half_widths[0, 0]
        fresh += estimate.states.half_widths[0, 0] < 0.05
        angle += 0.05 * rate + 0.001 * rng.choice([-1, 1])
    assert fresh > 200


@pytest.mark.parametrize(("heading", "switching"), [(0.0, False), (3.14, True), (-2.9, False)])
def test_a_heading_seen_only_in_bearings_may_wind_on(heading, switching):
    keys = {
        "period": 0.05,
        "window": 4,
        "switching": switching,
        "states": ["x", "heading"],
        "inputs": ["turn"],
        "outputs": ["place", "bearing"],
        "derivative": {"x": "0.1 * cos(heading)", "heading": "turn"},
        "measure": {"place": "x", "bearing": "atan2(3, 2 - x) - heading"},
        "angles": {"bearing": 5},
        "ranges": {"heading": ["-pi", "pi"]},
        "noise": {"process": 0.002, "measurement": {"place": 0.01, "bearing": 0.01}},
        "modes": {"healthy": {"nominal": True}, "slip": {"actuators": ["turn"]}},
    }
    monitor, x = Estimator(design(build_model(keys))), 0.0
    for k in range(90):
        turn = 4.0 * (k > 10)
        estimate = monitor.step([x, wrap(math.atan2(3, 2 - x) - heading)], [turn])
        assert not (estimate.eliminated or estimate.warnings)
        widths = estimate.states.half_widths[:, 1]
        assert (np.abs(wrap(heading - estimate.states.box_centres[:, 1])) <= widths).all()
        assert k < 5 or widths.max() < 0.05
        x, heading = x + 0.005 * math.cos(heading + 0.025 * turn), heading + 0.05 * turn
    assert monitor.step([x, wrap(math.atan2(3, 2 - x) - heading + 0.2)], [0]).status == "fault"
