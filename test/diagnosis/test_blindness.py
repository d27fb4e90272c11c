"""Blind spells, from steps that are written out, one letter a second."""

import itertools
import math
from dataclasses import replace
from types import SimpleNamespace

import pytest
from support.drives import PERIOD, drive, messages, run
from support.streams import EPOCH

from smis_ros.diagnosis.blame import Blame
from smis_ros.diagnosis.blindness import Blindness
from smis_ros.diagnosis.sensor_faults import sensor_faults
from smis_ros.estimator.estimate import Estimate, NoSight, Verdict
from smis_ros.gains import load_gains
from smis_ros.monitor import Monitor, Step
from smis_ros.offline.injection import Injector, parse_fault
from smis_ros.offline.replay import Replay
from smis_ros.signals import SECOND, Problem, build_config

UNWATCHED = {".": "", "a": "a", "b": "b", "B": "ab", "x": "x", "i": "ab", "-": ""}


def watch(letters, problems=(), absent=("gyro",), rate=1e3, delays=()):
    model = replace(drive().model, period=1.0, window=2, delays=dict(delays))
    health = [SimpleNamespace(name="measurements", received=9, rate=rate)]
    blame = Blame(model, build_config(model), lambda: list(problems), lambda: health)
    blindness = Blindness("ab", replace(drive(), model=model), lambda: 2 * SECOND, blame)
    for k, letter in enumerate(letters):
        if letter != " ":
            lacked, signals = absent if letter != "." else (), (model.outputs, model.inputs)
            y, u = ([math.nan if n in lacked else 0 for n in names] for names in signals)
            verdict = Verdict("idle" if letter == "i" else "ok", (), None, {})
            sight = NoSight(tuple(UNWATCHED[letter]))
            estimate = Estimate.unbounded(model, k, verdict)._replace(sight=sight)
            blindness.note(Step(k, k, k * SECOND, k, y, u, estimate))
    return blindness


@pytest.mark.parametrize(
    ("letters", "spells"),
    [
        pytest.param(".aa.aa.aa.", [], id="passing gaps"),
        pytest.param(".xxxxxx", [], id="the design cannot see it either"),
        pytest.param(".aaa", [("a", 1, 4, None)], id="dated back"),
        pytest.param("..--aaa", [("a", 2, 7, None)], id="to when the signal went"),
        pytest.param(".aaaa...", [("a", 1, 5, 5)], id="over"),
        pytest.param("aaa.aaa..aaa", [("a", 0, 12, None)], id="a glimpse ends nothing"),
        pytest.param("aaa.a.a.a.", [("a", 0, 3, 3)], id="steady glimpses do"),
        pytest.param("aaa...aaa", [("a", 0, 3, 3), ("a", 6, 9, None)], id="twice"),
        pytest.param(".    ...", [("ab", 1, 5, 5)], id="no steps"),
        pytest.param(".a a...", [("a", 1, 4, 4)], id="a gap adds to a lapse"),
        pytest.param("aBBBBa...", [("ab", 0, 6, 6)], id="changes close together"),
        pytest.param(
            "aaaaBBBBbbbb",
            [("a", 0, 4, 4), ("ab", 4, 8, 8), ("b", 8, 12, None)],
            id="other faults",
        ),
        pytest.param("aaaiiiia.", [("a", 0, 3, 3)], id="idle is not blind"),
    ],
)
def test_spells(letters, spells):
    blindness = watch(letters)
    assert [("".join(s.faults), s.start, s.last, s.end) for s in blindness.spells] == spells
    assert (blindness.current() is None) == all(end is not None for *_, end in spells)


def test_the_wait_for_a_slow_sensor_is_a_passing_gap():
    assert not watch("aaaa", absent=["gyro"], rate=0.5).spells
    assert watch("aaaaaa", absent=["gyro"], rate=0.5).current().start == 0


def test_so_are_the_delay_of_a_command_and_the_filling_of_a_window():
    delays = {"left_cmd": (0, 3)}
    assert not watch("aaaaa", absent=["left_cmd"], delays=delays).spells
    assert watch("aaaaaa", absent=["left_cmd"], delays=delays).spells
    assert not watch("aaaa", absent=[]).spells and watch("aaaaa", absent=[]).spells


def test_the_cause_is_a_problem_of_a_source_that_is_lacked_at_that_time():
    old = Problem("measurements", "gap", "long ago", "", 1, -9.0, -9.0)
    other = Problem("commands", "late", "elsewhere", "", 1, 0.0, 3.0)
    own = Problem("measurements", "joint", "gyro is missing", "", 1, 1.0, 1.0, lasting=True)

    def why(problems, absent):
        return str(watch("aaaaa", problems, absent).current()).removeprefix(
            "blind to a for 5.0 s: "
        )

    assert why([old, other, own], ["gyro"]) == "measurements: gyro is missing"
    assert why([old, other], ["gyro"]) == "measurements: no value of gyro"
    assert why([old, other], []) == "commands: elsewhere"
    assert "too few or too uncertain" in why([old], [])


def test_silence_is_blindness_that_grows_with_the_ticks_and_ends_with_the_data():
    events, monitor = messages(run(250)), Monitor(drive())
    for at, topic, message in events[:100]:
        monitor.push(topic, message, at)
    assert monitor.blind() is None
    for k in range(50, 151):
        monitor.tick(EPOCH + k * PERIOD)
    spell = monitor.blind()
    assert len(spell.faults) == 6 and spell.seconds == pytest.approx(2, abs=0.05)
    assert spell.why.startswith("measurements: nothing has come")
    for at, topic, message in events[300:]:
        monitor.push(topic, message, at)
    assert monitor.blind() is None and list(monitor.blind_spells) == [spell]
    refilled = 3 + drive().model.window * drive().model.period
    assert spell.start == pytest.approx(1, abs=0.05) and 3 <= spell.end <= refilled


def test_a_sensor_is_unwatched_once_overdue_though_long_tests_still_hold_its_samples(config, data):
    robot = config / "turtlebot3"
    gains, bag = load_gains(robot / "gains.yaml"), "tb3_mtu_jazzy/rosbag2_2026_02_02-14_33_55"
    injector = Injector([parse_fault("gyro:dropout@10..11")], gains.model)
    replay = Replay(gains, data / bag, robot / "params.yaml", injector)
    steps = itertools.takewhile(lambda step: step.elapsed < 14, replay)
    times = [s.elapsed for s in steps if s.elapsed > 5 and "gyro" in s.estimate.unwatched]
    assert times[0] < 10.6 and 11 < times[-1] < 12.5  # The longer tests must fill again.
    (spell,) = replay.monitor.blind_spells
    assert "gyro" in spell.faults and spell.start == pytest.approx(10, abs=0.1)


def test_only_a_fault_of_outputs_alone_is_tied_to_its_sensors():
    tied = sensor_faults(drive())
    assert tied["lidar"] == [{"lidar_speed"}] and not {"healthy", "left_motor"} & tied.keys()


def test_waiting_for_the_first_data_is_no_spell():
    monitor = Monitor(drive())
    for k in range(100):
        monitor.tick(EPOCH + k * PERIOD)
    assert monitor.last.status == "stale" and monitor.blind() is None
