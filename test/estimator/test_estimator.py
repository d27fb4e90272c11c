"""The estimator on the shipped `drive` gains, which needs no solver."""

import numpy as np
import pytest
from support.drive import Drive, drive_gains, holds

from smis_ros import Estimator, SmisError


@pytest.fixture(scope="module")
def gains(config):
    return drive_gains(config, switching=False)


@pytest.mark.parametrize(
    "fault", ["left_encoder", "right_encoder", "gyro", "lidar", "left_motor", "right_motor"]
)
def test_a_fault_is_isolated_and_sized(gains, fault):
    robot, estimator = Drive(noise="bound"), Estimator(gains)
    assert {e.status for e, _ in robot.run(estimator, 150)} == {"ok"}
    steps = robot.run(estimator, 150, fault, 0.5)
    assert all(holds(estimate, fault, x) for estimate, x in steps)
    last = steps[-1][0]
    assert (last.status, last.compatible) == ("fault", (fault,))
    assert abs(last.modes[fault].input[0] - 0.5) <= last.modes[fault].input_radius < 0.3
    evidence = last.eliminated["healthy"]
    assert 150 <= evidence.step < 160
    assert evidence.residual > evidence.threshold


def test_the_first_step_has_no_input(gains):
    first, second = (e.modes for e, _ in Drive().run(Estimator(gains), 2))
    assert first["gyro"].input is first["gyro"].input_radius is None
    assert (second["healthy"].input.size, second["healthy"].input_radius) == (0, 0)


def test_no_mode_left_is_unexplained_until_reset(gains):
    robot, estimator = Drive(), Estimator(gains)
    last = robot.run(estimator, 300, spoil=lambda k, y: y + np.array([1, 2, -3, 4]))[-1][0]
    assert (last.status, last.modes) == ("unexplained", {})
    assert np.isinf(last.state_bounds).all()
    estimator.reset()
    steps = robot.run(estimator, 30)
    assert steps[0][0].step == 0
    assert all(holds(estimate, "healthy", x) for estimate, x in steps)
    assert steps[0][0].modes["healthy"].state_radius < 0.03


def test_nothing_of_a_run_outlasts_an_interruption(gains):
    used, fresh, robot = Estimator(gains), Estimator(gains), Drive()
    robot.run(used, 300)
    used.interrupt()
    fresh.reset()
    robot.x = robot.x + 5
    for _ in range(5):
        y, u, _ = robot.sample()
        ours, theirs = used.step(y, u), fresh.step(y, u)
        assert np.array_equal(ours.ratios, theirs.ratios)
        assert np.array_equal(ours.states.low, theirs.states.low)


@pytest.mark.parametrize("garbage", [1e12, -1e30, 1e300, np.inf])
def test_garbage_on_a_faulty_sensor_leaves_its_mode_as_tight_as_ever(gains, garbage):
    def spoil(k, y):
        return np.where([0, 0, k % 40 == 30, 0], garbage, y)

    for estimate, x in Drive(noise="bound").run(Estimator(gains), 200, spoil=spoil):
        assert holds(estimate, "gyro", x)
        assert estimate.modes["gyro"].state_radius < 0.03


def test_sets_grow_without_data_and_recover(gains):
    robot, estimator = Drive(noise="biased"), Estimator(gains)
    robot.run(estimator, 150)
    blind = robot.run(estimator, 20, spoil=lambda k, y: y * np.nan)
    assert all(e.status == "stale" and holds(e, "healthy", x) for e, x in blind)
    radii = [e.modes["healthy"].state_radius for e, _ in blind]
    assert radii == sorted(radii)
    assert radii[-1] < 0.05
    assert blind[-1][0].modes["left_motor"].state_radius == np.inf
    last = robot.run(estimator, 1)[0][0]
    assert (last.status, len(last.compatible)) == ("ok", 7)
    assert last.modes["left_motor"].state_radius < 0.03


@pytest.mark.parametrize("count", [3, 10**9])
def test_a_gap_eliminates_nothing(gains, count):
    estimator = Estimator(gains)
    Drive().run(estimator, 150)
    estimator.skip(count)
    steps = Drive(x=(1.0, -1.0)).run(estimator, 50)
    assert steps[0][0].step == 150 + count
    assert all(len(e.compatible) == 7 and holds(e, "healthy", x) for e, x in steps)


@pytest.mark.parametrize(("fault", "size"), [("lidar", 0.15), ("left_motor", 0.15)])
@pytest.mark.parametrize("jitter", [False, True])
def test_a_slow_sensor_neither_blinds_the_others_nor_hides_itself(gains, fault, size, jitter):
    rng = np.random.default_rng(0)

    def spoil(k, y):
        return np.where([0, 0, 0, rng.random() > 0.2 if jitter else k % 5], np.nan, y)

    robot, estimator = Drive(noise="bound"), Estimator(gains)
    assert all(len(e.compatible) == 7 for e, _ in robot.run(estimator, 400, spoil=spoil))
    steps = robot.run(estimator, 50, fault, size, spoil)
    assert all(holds(estimate, fault, x) for estimate, x in steps)
    assert steps[-1][0].status == "fault"


def test_a_revised_input_gives_what_the_right_one_would_have(gains):
    right, revised, robot, before = Estimator(gains), Estimator(gains), Drive(), None
    for k in range(60):
        y, u, _ = robot.sample()
        expected = right.step(y, u)
        seen = revised.step(y, u + (np.nan if k % 2 else 5), applied=before)
        before = u, np.zeros(2)
        assert seen.ratios == pytest.approx(expected.ratios, rel=1e-5)
        assert seen.states.centres == pytest.approx(expected.states.centres)


def test_a_sample_of_the_wrong_size_is_named(gains):
    with pytest.raises(SmisError, match=r"expected 4 outputs \(left_encoder.*got 1 and 2"):
        Estimator(gains).step([0.0], [0.0, 0.0])


@pytest.mark.parametrize(
    ("radii", "cause"),
    [
        ({"u_radius": [-1.0, 0.0]}, "radius of an input is negative"),
        ({"applied": ([0.0, 0.0], [0.0, -1.0])}, "radius of an input is negative"),
        ({"y_radius": [0.0, 0.0, -1.0, 0.0]}, "radius of an output is negative"),
        ({"y_radius": [0.0, 0.0]}, "expected 4 radii"),
    ],
)
def test_a_malformed_radius_is_refused_and_costs_no_step(gains, radii, cause):
    estimator = Estimator(gains)
    with pytest.raises(SmisError, match=cause):
        estimator.step([0.0] * 4, [0.0] * 2, **radii)
    assert estimator.step([0.0] * 4, [0.0] * 2).step == 0


def test_many_steps_are_single_steps(gains):
    robot, singly = Drive(), Estimator(gains)
    samples = [(*robot.sample()[:2], None, None) for _ in range(30)]
    samples[7] += ([0.1] * 4,)
    for ours, sample in zip(Estimator(gains).step_many(samples), samples, strict=True):
        assert np.array_equal(ours.ratios, singly.step(*sample).ratios)
