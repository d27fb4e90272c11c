"""The shipped Burger files, unchanged, on real bags and on simulated robots of other people."""

import json
import math
import statistics

import pytest
from support.burger import Burger, rough_plan

from smis_ros.cli.main import main
from smis_ros.gains import load_gains
from smis_ros.offline.injection import Injector, parse_fault
from smis_ros.offline.replay import Replay

pytest.importorskip("rosbags")

DRIVE = "tb3_mtu_jazzy/rosbag2_2026_02_02-14_33_55"
STANDING = "tb3_mtu_jazzy/rosbag2_2026_02_13-17_53_18"
YAW_FAULTS = {"gyro", "wheel_slip", "picked_up"}


@pytest.fixture(scope="module")
def gains(config):
    return load_gains(config / "turtlebot3" / "gains.yaml")


@pytest.fixture
def replay(config, gains):
    def replay(bag, *faults):
        injector = Injector(map(parse_fault, faults), gains.model)
        steps = Replay(gains, bag, config / "turtlebot3" / "params.yaml", injector)
        return [step for step in steps if step.status != "stale"]

    return replay


@pytest.fixture
def simulate(replay, tmp_path):
    return lambda robot, plan: replay(robot.record(tmp_path / "run.mcap", plan))


def statuses(steps, start=0.0, end=1e9):
    return {step.status for step in steps if start <= step.elapsed < end}


def modes_at(steps, seconds):
    return set(next(step for step in steps if step.elapsed >= seconds).estimate.compatible)


def always_kept(steps, mode):
    return all(mode in step.estimate.compatible for step in steps)


def test_the_gains_belong_to_the_model(config, gains):
    assert gains.model.source == (config / "turtlebot3" / "model.yaml").read_text(encoding="utf-8")


@pytest.mark.parametrize(("bag", "count"), [(DRIVE, 1256), (STANDING, 575)])
def test_smis_replay_is_quiet_on_the_real_bags(config, data, tmp_path, bag, count):
    folder, output = config / "turtlebot3", tmp_path / "steps.jsonl"
    words = [folder / "gains.yaml", data / bag, "--params", folder / "params.yaml", "-o", output]
    assert main(["replay", *map(str, words)]) == 0
    assert [json.loads(line)["status"] for line in output.read_text().splitlines()] == [
        "ok"
    ] * count


def test_real_drive_with_a_small_gyro_bias_that_ends(replay, data):
    steps = replay(data / DRIVE, "gyro:bias=0.11@20..40")
    assert statuses(steps, end=20) == statuses(steps, 50) == {"ok"}
    assert statuses(steps, 23.5, 40) == {"fault"}
    assert always_kept(steps, "gyro")


def test_real_drive_has_small_balls_in_every_mode(replay, data):
    estimates = [step.estimate for step in replay(data / DRIVE)]
    radii = [max(mode.state_radius for mode in e.modes.values()) for e in estimates]
    assert statistics.median(radii) < 0.15


def test_real_drive_with_a_large_gyro_bias(replay, data):
    steps = replay(data / DRIVE, "gyro:bias=-0.5@20")
    assert statuses(steps, 20.6) == {"fault"}
    assert modes_at(steps, 24) == YAW_FAULTS
    assert modes_at(steps, 56) == YAW_FAULTS - {"wheel_slip"}  # wheels that stand cannot slip


@pytest.mark.parametrize("encoder", ["left_encoder", "right_encoder"])
def test_real_drive_with_a_dead_encoder(replay, data, encoder):
    steps = replay(data / DRIVE, f"{encoder}:stuck=0@20")
    assert statuses(steps, 20.5, 51) == {"fault"}
    assert modes_at(steps, 22) == modes_at(steps, 50) == {encoder}
    assert always_kept(steps, encoder)


@pytest.mark.parametrize("seed", [*range(6), 24, 35])  # The last two turn at 37 rad/s².
def test_rough_driving_rules_nothing_out(simulate, gains, seed):
    robot = Burger.random(seed, gaps=((15, 18),), loses_commands=seed % 2, stamped=seed == 0)
    steps = simulate(robot, rough_plan(seed, 30))
    assert len(steps) > 500
    assert {len(step.estimate.compatible) for step in steps} == {len(gains.model.modes)}


def test_sensors_on_different_clocks_are_no_fault(simulate):
    assert statuses(simulate(Burger(clock=0.4, encoder_clock=-1), rough_plan(0, 20))) == {"ok"}


@pytest.mark.parametrize(
    ("linear", "angular", "scale", "slip"),
    [
        (0.22, 0, 0.89, 0.11),
        (0.1, 0, 1, -0.11),
        (0.1, 0.3, 1, -0.11),
        (0, 0.3, 0.89, 0.11),
        (0, 1, 0.89, -0.11),
    ],
)
def test_a_lasting_slip_is_held(simulate, linear, angular, scale, slip):
    """Beyond 0.3 rad/s a slip may look like another robot's scale; the last case does not."""
    robot = Burger(1, scale, delay=0.3, clock=-1, gaps=((12, 14),), fault=("slip", slip, 5, 99))
    steps = simulate(robot, [(1, 0, 0), (24, linear, angular)])
    assert statuses(steps, end=5) == {"ok"}
    assert statuses(steps, 8.5) == {"fault"}
    assert always_kept(steps, "wheel_slip")


def test_a_slip_is_seen_with_one_command_a_slow_timer_and_lost_samples(simulate):
    lost = tuple((start, start + 0.05) for start in (1, 3, 5.2, 7.4, 9.5))
    robot = Burger(2, rate=19, command_rate=0, gaps=lost, fault=("slip", 0.11, 5, 99))
    steps = simulate(robot, [(12, 0.15, 0)])
    assert statuses(steps, end=5) == {"ok"} and statuses(steps, 8.5) == {"fault"}


@pytest.mark.parametrize(
    ("linear", "angular", "tilt"),
    [(0, 0, 0), (0.22, 0, 0.15), (0.1, 0.3, 0), (0, 0, 0.15)],
)
def test_a_pick_up_is_flagged(simulate, linear, angular, tilt):
    steps = simulate(Burger(3, fault=("lift", tilt, 4, 99)), [(7, linear, angular)])
    assert statuses(steps, end=4) == {"ok"} and statuses(steps, 5.5) == {"fault"}
    assert always_kept(steps, "picked_up")
    assert not tilt or modes_at(steps, 5.5) == {"picked_up"}


@pytest.mark.parametrize(
    ("motor", "share"), [("left_motor", 0), ("right_motor", 0.5), ("both_motors", 0)]
)
def test_a_weak_motor_is_placed(simulate, motor, share):
    steps = simulate(Burger(4, fault=(motor, share, 4, 99)), [(9, 0.18, 0)])
    assert statuses(steps, end=4) == {"ok"}
    assert modes_at(steps, 7.5) == {motor, "both_motors"}


@pytest.mark.parametrize(
    "plan",
    [
        [(0.8, 0.0, 0), (0.8, 0.2, 0)] * 8,
        [(0.1, 0.1, math.sin(math.tau * k / 15)) for k in range(128)],
    ],
    ids=["stop and go", "weave"],
)
def test_dead_motors_are_seen_while_the_commands_vary(simulate, plan):
    steps = simulate(Burger(5, fault=("both_motors", 0, 5, 99)), plan)
    assert statuses(steps, end=5) == {"ok"} and statuses(steps, 8.5) == {"fault"}
    assert always_kept(steps, "both_motors")


@pytest.mark.parametrize("start", [0, 4])
def test_an_accelerometer_that_reads_zero_is_a_lasting_alarm(replay, tmp_path, start):
    bag = Burger(6).record(tmp_path / "run.mcap", [(15, 0.15, 0)])
    assert statuses(replay(bag, f"vertical_accel:stuck=0@{start}"), start + 1) == {"fault"}
