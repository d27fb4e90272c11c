"""Which faults could pass unseen at a size that matters, and when a step is stale."""

from dataclasses import replace

import numpy as np
import pytest
from support.drive import Drive, drive_gains
from support.live_burger import LiveBurger, warned

from smis_ros import Estimator, build_model, load_gains

NAN = np.nan


@pytest.fixture(scope="module")
def drive(config):
    return drive_gains(config, switching=True)


@pytest.fixture(scope="module")
def turtlebot(config):
    return load_gains(config / "turtlebot3" / "gains.yaml")


def cart(modes, sensors=("a", "b")):
    keys = {"period": 0.1, "window": 4, "states": ["x"], "inputs": ["u"], "outputs": list(sensors)}
    keys |= {"parameters": {"kept": 0.5}, "next": {"x": "kept * x + u"}, "modes": modes}
    keys |= {"measure": dict.fromkeys(sensors, "x")}
    keys |= {"noise": {"process": {"x": 0.01}, "measurement": dict.fromkeys(sensors, 0.02)}}
    return Estimator(pytest.importorskip("smis_ros.design").design(build_model(keys)))


def last(estimator, y, u, steps=10, **radii):
    return [estimator.step(y, u, **radii) for _ in range(steps)][-1]


def test_perfect_streams_watch_all_that_the_design_can(drive):
    estimator = Estimator(drive)
    steps = [estimate for estimate, _ in Drive().run(estimator, 80)]
    assert len(estimator.watchable) == 6
    assert (steps[0].status, steps[0].unwatched) == ("ok", ("left_motor", "right_motor"))
    assert {(e.status, e.unwatched) for e in steps[drive.model.window :]} == {("ok", ())}


@pytest.mark.parametrize("steps", [30, 400])  # before and after the refits
@pytest.mark.parametrize(
    ("y", "u", "radii", "unwatched"),
    [
        ([0, 0, NAN, 0], [0, 0], {}, ("gyro",)),
        ([0, 0, 0, 0], [NAN, NAN], {}, ("left_motor", "right_motor")),
        ([0, 0, 0, 0], [0, 0], {"y_radius": [0, 0, 0, 50]}, ("lidar",)),
        ([0, 0, 0, 0], [0, 0], {"u_radius": [50, 50]}, ("left_motor", "right_motor")),
        ([0, 0, 0, 0], [0, 0], {"u_radius": [0.1, 0.1]}, ("left_motor", "right_motor")),
        ([0, 0, 0, 0], [0, 0], {"u_radius": [0.01, 0.01], "y_radius": [0.005] * 4}, ()),
    ],
)
def test_each_defect_costs_its_own_faults(drive, y, u, radii, unwatched, steps):
    estimate = last(Estimator(drive), y, u, steps, **radii)
    assert (estimate.status, estimate.unwatched) == ("ok", unwatched)


def test_a_fault_that_is_not_listed_is_seen(drive):
    rng, faults = np.random.default_rng(0), Estimator(drive).watchable
    for _ in range(12):
        holes, fault = np.where(rng.random(4) < 0.4, NAN, 0.0), rng.choice(faults)
        robot, estimator = Drive(), Estimator(drive)
        before = robot.run(estimator, 100, spoil=lambda k, y, holes=holes: y + holes)[-1][0]
        after = robot.run(estimator, 25, fault, 20.0, lambda k, y, holes=holes: y + holes)
        assert (fault in before.unwatched) == all("healthy" in e.compatible for e, _ in after)


def test_a_silent_imu_costs_the_modes_that_differ_by_its_noise_too(turtlebot):
    estimate = last(Estimator(turtlebot), [0, 0, NAN, NAN, NAN, NAN], [0, 0], 70)
    assert estimate.status == "ok"
    assert set(estimate.sees) - set(estimate.unwatched) == {
        "left_motor",
        "right_motor",
        "both_motors",
    }


def test_data_that_no_test_can_use_is_stale(drive):
    estimate = last(Estimator(drive), [0, 0, NAN, NAN], [NAN, NAN], 70)
    assert (estimate.status, set(estimate.sees.values())) == ("stale", {None})
    assert estimate.unwatched == tuple(estimate.sees)


def test_a_start_is_excused_once():
    estimator = cart({"healthy": {"nominal": True}, "motor": {"actuators": ["u"]}}, ["a"])
    first, *_, settled = (estimator.step([0.0], [0.0]) for _ in range(5))
    assert (first.status, first.unwatched, settled.unwatched) == ("ok", ("motor",), ())
    statuses = []
    for _ in range(4):
        estimator.interrupt()
        statuses.append(estimator.step([0.0], [0.0]).status)
    assert statuses == ["ok", "stale", "stale", "stale"]


def test_a_changed_parameter_needs_the_dynamics_and_a_quieter_mode_never_shows():
    quiet = {"noise": {"measurement": {"a": 0.001}}}
    modes = {"healthy": {"nominal": True}, "drag": {"parameters": {"kept": 0.2}}, "quiet": quiet}
    estimator = cart(modes)
    assert estimator.watchable == ("drag",)
    assert last(estimator, [0, 0], [0]).unwatched == ("quiet",)
    assert last(estimator, [0, 0], [NAN]).unwatched == ("drag", "quiet")


def test_a_fault_must_show_against_every_nominal_mode():
    modes = {"driven": {"nominal": True}, "pushed": {"nominal": True, "disturbs": ["x"]}}
    estimator = cart(modes | {"motor": {"actuators": ["u"]}, "a": {"sensors": ["a"]}})
    assert estimator.watchable == ("a",)
    assert last(estimator, [0, NAN], [0]).unwatched == ("motor", "a")


def test_without_a_nominal_mode_a_fault_shows_against_any_other(drive):
    modes = tuple(replace(mode, nominal=False) for mode in drive.model.modes)
    estimator = Estimator(replace(drive, model=replace(drive.model, modes=modes)))
    assert last(estimator, [0, 0, NAN, 0], [0, 0], 30).unwatched == ("healthy", "gyro")


MOTORS = ("left_motor", "right_motor", "both_motors")


def test_a_declared_size_decides(drive):
    def unwatched(matters):
        modes = [replace(m, matters=matters) if m.name == "gyro" else m for m in drive.model.modes]
        estimator = Estimator(replace(drive, model=replace(drive.model, modes=tuple(modes))))
        estimate = last(estimator, [0, 0, 0, 0], [0, 0], 40)
        assert estimate.matters["gyro"] == matters
        return estimate.unwatched

    assert (unwatched(0.05), unwatched(0.15)) == (("gyro",), ())


@pytest.mark.parametrize("seconds", [0.2, 0.4, 0.8])
def test_dead_motors_under_varying_commands_never_look_healthy(seconds):
    robot = LiveBurger()
    steps = [
        step
        for k in range(round(14 / seconds))
        for step in robot.drive(seconds, (0.15 * (k % 2), 0), motors=float(k * seconds < 6))
    ]
    assert all(s.status == "fault" or "both_motors" in warned(s, "blind") for s in steps[200:])


def test_a_parked_robot_is_normal_and_still_compares_its_sensors():
    robot = LiveBurger()
    moving = robot.drive(6, (0.15, 0))[-1]
    steps = robot.drive(1, (0, 0)) + robot.drive(10, None)
    assert not any(step.estimate.warnings for step in steps) and not any(robot.locks)
    assert (moving.unwatched, steps[-1].unwatched) == ((), MOTORS)
    assert steps[-1].sees["gyro"] <= moving.sees["gyro"]
    biased = robot.drive(3, None, lambda: {"gyro": 0.15 + robot.rng.uniform(-0.02, 0.02)})[-1]
    assert biased.status == "fault" and "gyro" in biased.estimate.compatible


def test_a_command_beyond_valid_is_no_parking():
    robot = LiveBurger(**{"signals.linear_cmd.valid": [-0.3, 0.3]})
    robot.drive(5, (0.15, 0))
    step = robot.drive(8, (0.5, 0), motors=0.0)[-1]
    assert step.status == "fault" or set(MOTORS) <= {*step.unwatched} & {*warned(step, "blind")}
