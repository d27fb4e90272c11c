"""What ``smis init`` finds in a flight, and what the monitor then sees."""

import numpy as np
import pytest
from support.aircraft import fly, write_ardupilot, write_columns, write_px4
from support.vehicles import write_table

from smis_ros.errors import ConfigError, RecordingError
from smis_ros.estimator.estimate import ALARMS
from smis_ros.init import Survey, Wishes, propose
from smis_ros.init.bounds import calibrated
from smis_ros.model import parse_model
from smis_ros.offline.replay import Replay

pytest.importorskip("pyulog")
pytest.importorskip("pymavlink")
pytest.importorskip("cvxpy")
from smis_ros.design import design
from smis_ros.design.alarm import design_alarm

MOTORS = [f"motor_{number}" for number in range(1, 7)]
GYRO, ACCELEROMETER = ["gyro_x", "gyro_y", "gyro_z"], ["acc_x", "acc_y", "acc_z"]
SENSORS = {"gyro", "attitude", "velocity", "gps", "barometer"}
BALANCE = {"healthy", "m1", "m2", "m3", "m4", "all_motors", "accelerometer", "several"}


def proposed(path, **wishes):
    return propose(Survey([[path]]), Wishes(**wishes))


def modes(proposal):
    return {mode.name for mode in parse_model(proposal.model).modes}


def monitor(paths, folder, designer=design_alarm):
    """A function from a recording to its steps that have an alarm."""
    survey, params = Survey([[path] for path in paths]), folder / "params.yaml"
    proposal = propose(survey, Wishes())
    params.write_text(proposal.params())
    gains = designer(calibrated(proposal, survey.recordings, params, {}, lambda _: None).model)

    def alarms(recording):
        steps = list(Replay(gains, recording, params))
        assert steps[0].status == "idle" or steps[1].status == "idle"
        assert sum(step.status == "stale" for step in steps) < 3
        return [step for step in steps if step.status in ALARMS]

    return alarms


@pytest.fixture(scope="module")
def ardupilot(tmp_path_factory):
    folder = tmp_path_factory.mktemp("ardupilot")
    return monitor([write_ardupilot(folder / "calm.bin", fly(1))], folder)


def test_another_flight_in_a_strong_wind_is_quiet(ardupilot, tmp_path):
    assert not ardupilot(write_ardupilot(tmp_path / "windy.bin", fly(2, wind=(5.0, -3.0))))


def test_a_weak_rotor_is_seen_at_ten_commands_a_second(ardupilot, tmp_path):
    alarms = ardupilot(write_ardupilot(tmp_path / "cut.bin", fly(2, weak=(0, 20, 0.6))))
    assert 20 < alarms[0].elapsed < 28


def test_an_attitude_that_leaves_the_gyros_is_seen(ardupilot, tmp_path):
    flight = fly(1)
    drifting = flight.angles + np.outer(np.maximum(flight.times - 20, 0), [0, 0, 0.2])
    alarms = ardupilot(write_ardupilot(tmp_path / "drift.bin", flight._replace(angles=drifting)))
    assert 20 < alarms[0].elapsed < 28


def test_a_gps_jump_is_seen_against_the_estimate(ardupilot, tmp_path):
    flight = fly(1)
    jumped = flight._replace(position=flight.position + np.outer(flight.times > 20, [5, 0, 0]))
    assert 19.5 < ardupilot(write_ardupilot(tmp_path / "jump.bin", jumped))[0].elapsed < 21


def test_the_weak_one_of_six_rotors_is_named(tmp_path):
    def table(name, flight):
        return write_columns(tmp_path / name, flight, MOTORS, GYRO, ACCELEROMETER)

    alarms = monitor([table("calm.csv", fly(1, 6))], tmp_path, design)
    last = alarms(table("cut.csv", fly(2, 6, weak=(2, 10, 0.4))))[-1].estimate
    assert last.likely == "m3"


def test_ardupilots_motors_go_by_their_functions(tmp_path):
    found = proposed(write_ardupilot(tmp_path / "a.bin", fly(1)))
    assert [found.signals[f"m{n}_cmd"]["field"] for n in (1, 2, 3, 4)] == ["C5", "C4", "C3", "C2"]
    assert found.signals["m1_cmd"]["offset"] == pytest.approx(-1 / 0.3**0.5, rel=0.05)
    assert modes(found) == BALANCE | {"gyro2"} | SENSORS


def test_a_plane_keeps_its_sensors_and_says_why_not_its_motors(tmp_path):
    found = proposed(write_ardupilot(tmp_path / "a.bin", fly(1), {"Q_ENABLE": 1}))
    assert modes(found) == {"healthy", "gyro2"} | SENSORS
    assert "motors: the airframe is no multirotor" in found.unused[0]


@pytest.mark.parametrize(
    ("old", "motor"),
    [(False, ("actuator_motors", "control[3]")), (True, ("actuator_outputs_1", "output[3]"))],
)
def test_px4s_fields_of_any_version(tmp_path, old, motor):
    found = proposed(write_px4(tmp_path / "a.ulg", fly(1), old=old), kind="drone")
    last = found.signals["m4_cmd"]
    assert (last["topic"].removeprefix("fmu/out/"), last["field"]) == motor
    assert modes(found) == BALANCE | SENSORS
    assert "when: landed < 0.5" in found.model


def test_what_is_left_out_is_named_with_its_reason(tmp_path):
    lacking = ("actuator_motors", "vehicle_air_data")
    found = proposed(write_px4(tmp_path / "a.ulg", fly(1), lacking, parameters=(), fix=1))
    assert modes(found) == {"healthy", "gyro", "attitude"}
    reasons = dict(sentence.split(": ", 1) for sentence in found.unused)
    assert "stock PX4 firmware does not publish actuator_motors" in reasons["motors"]
    assert "without a fix" in reasons["gps"]
    assert (reasons["velocity"], reasons["barometer"]) == (
        "no other sensor tells the same.",
        "not found.",
    )


def test_a_sensor_in_another_frame_is_left_out(tmp_path):
    flight = fly(1)
    found = proposed(write_px4(tmp_path / "a.ulg", flight._replace(position=-flight.position)))
    assert "gps: it disagrees with the velocity" in " ".join(found.unused)


def test_a_log_without_a_flight_is_refused(tmp_path):
    with pytest.raises(RecordingError, match=r"never flies .*vehicle_land_detected/landed"):
        proposed(write_px4(tmp_path / "a.ulg", fly(1, seconds=4)))


def test_a_table_by_places_in_degrees_and_pulse_widths(tmp_path):
    names = [f"motor_{end}_{side}" for end in ("front", "rear") for side in ("left", "right")]
    path = tmp_path / "a.csv"
    found = proposed(write_columns(path, fly(1), names, "pqr", ACCELEROMETER, 1000, 1000, True))
    assert (found.kind, found.signals["m4_cmd"]["column"]) == ("multirotor", "motor_rear_right")
    assert found.signals["turn"]["scale"] == pytest.approx(np.pi / 180, rel=0.001)
    assert found.signals["lift"]["scale"] == -9.81


def test_motors_whose_names_say_nothing_can_be_given(tmp_path):
    path = write_columns(tmp_path / "a.csv", fly(1), "abcd")
    with pytest.raises(RecordingError, match="--signal m1_cmd=FIELD"):
        proposed(path, kind="quadrotor")
    with pytest.raises(ConfigError, match="m1_cmd and m3_cmd must be named too"):
        proposed(path, signals={"m2_cmd": "a"})
    signals = {f"m{number}_cmd": name for number, name in enumerate("dcba", 1)}
    found = proposed(path, signals=signals, values={"hover": 0.5})
    assert found.signals["m1_cmd"] == {"column": "d", "scale": 2, "derivative": 0}


def test_the_motors_of_a_skid_steered_base_are_no_rotors(tmp_path):
    times = np.arange(0, 20, 0.05)
    left, right = 0.5 + 0.1 * np.sin(times), 0.5 + 0.1 * np.cos(2 * times)
    columns = dict(zip(MOTORS, [left, right, left, right], strict=False))
    with pytest.raises(RecordingError) as refusal:
        proposed(write_table(tmp_path / "a.csv", times, **columns))
    assert "multirotor" not in str(refusal.value)


def test_a_real_crazyflie_shows_every_cut_and_no_false_alarm(data, tmp_path):
    *fitted, other = sorted(data.glob("crazypad/normal_flight/*.csv"))
    alarms = monitor(fitted, tmp_path)
    assert not alarms(other)
    assert [bool(alarms(cut)) for cut in data.glob("crazypad/cut_*/*.csv")] == [True] * 4
