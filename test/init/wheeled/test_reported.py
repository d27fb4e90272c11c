"""The cases in ``reported/``, with default settings. Only the modes in question are designed."""

from dataclasses import replace
from functools import cache
from pathlib import Path

import pytest

from smis_ros.errors import RecordingError
from smis_ros.init import Survey, Wishes, propose
from smis_ros.init.bounds import calibrated
from smis_ros.offline.replay import Replay

pytest.importorskip("cvxpy")
pytest.importorskip("sympy")

CASES = Path(__file__).parent / "reported"


def surveyed(case, *names):
    return Survey([[CASES / case / f"{name}.mcap"] for name in ("healthy", *names)])


@pytest.fixture(scope="module")
def monitor(tmp_path_factory):
    """From a case and some fault modes, its proposal and a function that replays a recording."""
    from smis_ros.design import design

    @cache
    def make(case, *faults, also=()):
        survey = surveyed(case, *also)
        proposal, params = propose(survey, Wishes()), tmp_path_factory.mktemp(case) / "params.yaml"
        params.write_text(proposal.params(), encoding="utf-8")
        model = calibrated(proposal, survey.recordings, params, {}, lambda stage: None).model
        kept = tuple(mode for mode in model.modes if mode.nominal or mode.name in faults)
        gains = design(replace(model, modes=kept))
        return proposal, lambda name, of=case: list(
            Replay(gains, CASES / of / f"{name}.mcap", params)
        )

    return make


def alarms(steps):
    return [step for step in steps if step.status in ("fault", "unexplained")]


def assert_named(steps, mode, onset, within):
    found = alarms(steps)
    assert onset <= found[0].elapsed <= onset + within
    assert all(mode in step.estimate.compatible for step in found)


def test_a_dead_band_is_quiet_and_hides_no_dead_motor(monitor):
    _, replay = monitor("dead_band", "left_motor", also=("dock",))
    assert not alarms(replay("healthy")) and not alarms(replay("dock"))
    assert_named(replay("run"), "left_motor", 12, within=3)


@pytest.mark.parametrize(("name", "onset", "within"), [("dead", 10, 3.4), ("half", 8, 1)])
def test_an_encoder_in_a_speed_loop_is_never_ruled_out(monitor, name, onset, within):
    _, replay = monitor("encoder_in_speed_loop", "gyro", "left_encoder")
    assert_named(replay(name), "left_encoder", onset, within)


def test_a_parked_robot_without_commands_shows_its_gyros_fault(monitor):
    _, replay = monitor("encoder_in_speed_loop", "gyro", "left_encoder")
    assert_named(replay("run", of="parked_without_commands"), "gyro", 20, within=3)


def test_the_watchdog_behind_a_keyboard_is_found():
    keys = propose(surveyed("keyboard_teleop"), Wishes()).signals["linear_cmd"]
    assert (keys["timeout"], keys["timeout_value"], keys["on_change"]) == (0.5, 0, True)


def test_a_motors_fault_is_by_how_much_the_wheel_misses_its_command(monitor):
    _, replay = monitor("motor_size_per_step", "left_motor")
    steps = replay("dead")
    assert_named(steps, "left_motor", 8, within=3)
    low, high = steps[-1].estimate.modes["left_motor"].input_mean["left"]
    assert -0.6 < low < -0.35 < high < -0.15


def test_of_two_equal_commands_the_later_is_taken():
    found = propose(surveyed("mux_input_chosen"), Wishes())
    assert found.signals["linear_cmd"]["topic"] == "diff_cont/cmd_vel_unstamped"
    assert found.unused[0].startswith("/cmd_vel:")


def test_a_robot_that_never_turned_is_refused():
    with pytest.raises(RecordingError, match=r"never turned.*Record it turning"):
        propose(surveyed("never_turned"), Wishes())


def test_late_sensors_leave_the_motors_watched(monitor):
    _, replay = monitor("sensors_arrive_late", "left_motor")
    steps = replay("healthy")
    watched = ["left_motor" not in step.unwatched for step in steps[50::10]]
    assert not alarms(steps) and sum(watched) > 0.8 * len(watched)


def test_a_twist_is_no_steering_angle_whatever_its_topic(monitor):
    found, replay = monitor("twist_topic_named_steering", "motor")
    assert found.signals["speed_cmd"]["field"] == "linear.x" and "servo" not in found.model
    assert_named(replay("run"), "motor", 12, within=3)


def test_positions_that_wrap(monitor):
    found, replay = monitor("wheel_angles_wrap", "left_motor", "left_encoder")
    steps = replay("run")
    assert any("wraps every 6.28" in sentence for sentence in found.assumed)
    assert_named(steps, "left_motor", 13, within=2)
    assert {step.estimate.likely for step in steps if step.elapsed > 15} == {"left_motor"}
