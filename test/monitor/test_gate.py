"""What the gate withholds, and when it dares not."""

import math
from types import SimpleNamespace

import numpy as np
import pytest
from support import gated

from smis_ros import load_gains
from smis_ros.errors import ConfigError
from smis_ros.model import parse_model
from smis_ros.monitor import Event, Monitor
from smis_ros.monitor.gate import Gate
from smis_ros.monitor.witnesses import Witnesses
from smis_ros.signals import SECOND, build_config
from smis_ros.signals.settings.node import read_settings

SIDES = "left", "right"
BASE = """
format: 1
name: base
period: 0.1
states: [speed, turn, heading, east, north, bias]
outputs: [odom_speed, odom_turn, gyro, gps_east, gps_north, side_accel]
next:
  speed: speed
  turn: turn
  heading: heading + period * turn
  east: east + period * speed * cos(heading)
  north: north + period * speed * sin(heading)
  bias: bias
measure:
  {odom_speed: speed, odom_turn: turn, gyro: turn + bias, gps_east: east, gps_north: north,
   side_accel: speed * turn}
noise: {process: 0.1, measurement: 0.1}
modes: {healthy: {nominal: true}}
"""


def message(stamp_ns, names, values):
    stamp = SimpleNamespace(sec=stamp_ns // SECOND, nanosec=stamp_ns % SECOND)
    fields = {"header": SimpleNamespace(stamp=stamp), "name": [*names], "position": [*values]}
    return JointState(**fields)


class JointState(SimpleNamespace):
    def get_fields_and_field_types(self):
        return vars(self)


@pytest.fixture(scope="module")
def drive(config):
    return load_gains(config / "drive" / "gains.yaml")


def run(gains, steps, guesses=True, silent=(), **faults):
    """The status and the withheld topics after each step. `silent` is a topic and its steps."""
    model = gains.model
    monitor = Monitor(gains, build_config(model, gated.PARAMETERS))
    gate, seen = Gate(monitor, guesses), []
    for k, sample in enumerate(gated.samples(model, steps, **faults)):
        now = SECOND + round(sample.time * SECOND)
        for topic, names, values in gated.parts(model, sample):
            if silent and topic in silent[0] and k in silent[1]:
                continue
            for step in monitor.push(topic, message(now, names, values), now):
                gate.note(step)
                seen.append((step.status, set(gate.withheld)))
    return seen


@pytest.mark.parametrize(
    ("signal", "topic"), [("gyro", "imu"), ("left_encoder", "wheels"), ("lidar_speed", "lidar")]
)
@pytest.mark.parametrize("guesses", [True, False])
def test_only_the_failed_topic_is_withheld_and_only_while_it_fails(drive, signal, topic, guesses):
    seen = run(drive, 260, guesses, **{signal: (0.6, range(50, 120))})
    assert all(not withheld for _, withheld in seen[:50])
    assert all(withheld <= {topic} for _, withheld in seen)
    assert all(withheld == {topic} for _, withheld in seen[70:120])
    assert seen[-1] == ("ok", set())


def test_a_silence_keeps_what_was_proved(drive):
    silent = ("wheels", "lidar"), range(100, 300)
    seen = run(drive, 300, silent=silent, gyro=(0.6, range(50, 300)))
    assert seen[-1][1] == {"imu"}


def test_a_silence_alone_withholds_nothing(drive):
    seen = run(drive, 150, silent=(("wheels", "lidar"), range(50, 150)))
    assert not any(withheld for _, withheld in seen)


def test_two_sensors_that_only_disagree_both_pass(config):
    """The Husky has one residual, so no guess between its gyro and its wheels has any ground."""
    gains = load_gains(config / "husky" / "gains.yaml")
    model = gains.model
    topics = {f"signals.{name}.topic": name.split("_")[-1] for name in model.outputs}
    monitor = Monitor(gains, build_config(model, topics))
    gate = Gate(monitor, guesses=True)
    for k in range(120):
        now = SECOND + round(k * model.period * SECOND)
        for name in "encoder", "gyro":
            own = [output for output in model.outputs if output.endswith(name)]
            values = 0.001 * np.sin(k + np.arange(len(own))) + (name == "gyro" and k > 40) * 3.0
            for step in monitor.push(name, message(now, own, values), now):
                gate.note(step)
                assert not gate.withheld
    assert monitor.last.status == "fault"


def test_slip_and_lifting_blame_no_sensor(config):
    gains = load_gains(config / "turtlebot3" / "gains.yaml")
    topics = {f"signals.{name}.topic": name for name in gains.model.outputs}
    gate = Gate(Monitor(gains, build_config(gains.model, topics)), guesses=True)
    assert gate.watched == {"gyro", "left_encoder", "right_encoder"}


@pytest.mark.parametrize(
    ("others", "own", "expected"),
    [
        ("odom_speed odom_turn", "gyro", True),
        ("gyro", "odom_speed odom_turn", False),
        ("gyro side_accel", "odom_speed odom_turn", False),
        ("gyro gps_east gps_north", "odom_speed odom_turn", True),
        ("odom_speed odom_turn gyro", "gps_east gps_north", False),
        ("", "gyro", False),
    ],
)
def test_the_last_source_of_a_quantity_is_known(others, own, expected):
    model = parse_model(BASE)
    others, own = ([model.outputs.index(n) for n in names.split()] for names in (others, own))
    assert Witnesses(model.modes[0]).stand_in(others, own, own) is expected


@pytest.mark.parametrize(
    ("keys", "blamed"),
    [
        ("{sensors: [gyro]}", ("gyro",)),
        ("{sensors: [gyro], noise: {measurement: {gyro: 1}}}", ("gyro",)),
        ("{sensors: [gyro], blames: [odom_speed, odom_turn]}", ("odom_speed", "odom_turn")),
        ("{sensors: [gyro], blames: []}", ()),
        ("{disturbs: [speed]}", ()),
    ],
)
def test_a_mode_blames_its_sensors_unless_it_says_otherwise(keys, blamed):
    text = BASE.replace("{nominal: true}", "{nominal: true}, other: " + keys)
    outputs = parse_model(BASE).outputs
    text = text.replace("measurement: 0.1", f"measurement: {dict.fromkeys(outputs, 0.1)}")
    assert [mode.blames for mode in parse_model(text).modes] == [(), blamed]


@pytest.mark.parametrize(
    ("name", "value", "cause"),
    [
        ("topics", ["a b"], "not a valid topic"),
        ("topics", ["imu", "/imu"], "would both come"),
        ("derived", ["odom"], "expected TOPIC from TOPIC"),
        ("derived", ["odom from a b"], "not a valid topic"),
    ],
)
def test_unusable_topics_are_refused(name, value, cause):
    with pytest.raises(ConfigError, match=cause):
        read_settings({f"gate.{name}": value})


def guessing(config, **signals):
    """A function that notes a step of the TurtleBot3 at which only a guess blames the gyro."""
    gains = load_gains(config / "turtlebot3" / "gains.yaml")
    model = gains.model
    values = {f"signals.{n}.topic": "wheels" if "encoder" in n else "imu" for n in model.outputs}
    values |= {f"signals.{side}_encoder.{k}": v for side in SIDES for k, v in signals.items()}
    monitor = Monitor(gains, build_config(model, values))
    modes = "gyro", "wheel_slip", "picked_up"
    monitor.events.append(Event("fault", modes, {}, 0.0, 0, likely="gyro"))
    gate = Gate(monitor, guesses=True)

    def note(seconds, status="fault", wheels=0.0):
        y = [wheels if "encoder" in name else 0.0 for name in model.outputs]
        estimate = SimpleNamespace(compatible=modes, likely="gyro")
        gate.note(SimpleNamespace(status=status, elapsed=seconds, y=y, estimate=estimate))
        return gate.withheld

    return gate, note


def test_a_guess_lasts_only_while_another_source_is_known_to_live(config):
    gate, note = guessing(config)
    assert note(0.0) == {"imu": "likely: gyro"}
    assert note(1.0, "stale", wheels=math.nan)
    assert not note(3.0, "stale", wheels=math.nan)
    assert note(4.0)
    assert not note(5.0, "unexplained")
    assert note(6.0)
    gate.stop()
    assert not gate.withheld


def test_a_position_is_no_source_of_its_rate(config):
    assert not guessing(config, derivative=1)[1](0.0)
