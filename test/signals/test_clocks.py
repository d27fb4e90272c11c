"""Any clock: a source whose stamps do not keep time is placed by its arrival, and nothing else."""

import pytest
from support.drives import drive
from support.rover import SECOND, SIGNALS, assert_gyro_result, diagnose, topic
from support.streams import EPOCH, MS, in_arrival_order

from smis_ros.monitor import Monitor
from smis_ros.signals import build_config
from smis_ros.signals.resampling.held_input import UNKNOWN, HeldInput
from smis_ros.signals.timing import Timing


def from_2_s(stamp):
    return lambda t: EPOCH + t if t < 2 * SECOND else stamp(t)


BAD_STAMPS = {
    "milliseconds in sec": (lambda t: (12_000 + t // MS) * SECOND, "not seconds"),
    "milliseconds in nanosec": (lambda t: 12_000 + t // MS, "not seconds"),
    "microseconds in nanosec": (lambda t: 12_000 + t // 1000, "not seconds"),
    "nanosec overflows": (lambda t: EPOCH + t // SECOND * SECOND + (EPOCH + t) % 2**32, "jumped"),
    "whole seconds": (lambda t: EPOCH + t // SECOND * SECOND, "froze"),
    "frozen": (from_2_s(lambda t: EPOCH + 2 * SECOND), "froze"),
    "driver restarts": (from_2_s(lambda t: t - 2 * SECOND), "jumped"),
    "set forward": (from_2_s(lambda t: EPOCH + t + 400 * MS), "jumped"),
    "set back a little": (from_2_s(lambda t: EPOCH + t - 200 * MS), "jumped"),
    "set back far": (from_2_s(lambda t: EPOCH + t - 1500 * MS), "jumped"),
    "too fast": (lambda t: EPOCH + 5 * t // 2, "times the common clock's speed"),
    "too slow, since boot": (lambda t: 50 * SECOND + 2 * t // 5, "0.4 times"),
}


def warnings(monitor, source):
    return " ".join(p.cause for p in monitor.history() if p.source == source and p.is_warning)


@pytest.mark.parametrize("source", ["imu", "wheels"])
@pytest.mark.parametrize("kind", BAD_STAMPS)
def test_one_sensor_with_bad_stamps_hides_no_fault(kind, source):
    stamp, words = BAD_STAMPS[kind]
    other = "wheels" if source == "imu" else "imu"
    monitor, steps = diagnose(topic(source, stamp=stamp), topic(other), topic("commands"))
    assert_gyro_result(monitor, steps)
    assert words in warnings(monitor, source) and not warnings(monitor, other)


@pytest.mark.parametrize(
    "kind", [*list(BAD_STAMPS)[:3], "whole seconds", "frozen", "driver restarts"]
)
def test_all_sensors_with_the_same_bad_stamps_hide_no_fault(kind):
    stamp, words = BAD_STAMPS[kind]
    streams = [topic(name, stamp=stamp) for name in ("imu", "wheels")]
    monitor, steps = diagnose(*streams, topic("commands"))
    assert_gyro_result(monitor, steps)
    assert words in warnings(monitor, "imu")


@pytest.mark.parametrize("kind", BAD_STAMPS)
def test_commands_with_bad_stamps_raise_no_alarm(kind):
    commands = topic("commands", stamp=BAD_STAMPS[kind][0])
    assert_gyro_result(*diagnose(topic("imu"), topic("wheels"), commands))


def test_a_reboot_of_all_drivers_clears_no_fault():
    def stamp(t):
        return 500 * SECOND + t if t < 6 * SECOND else t - 6 * SECOND

    monitor, steps = diagnose(topic("imu", stamp=stamp), topic("wheels", stamp=stamp))
    assert steps[-1].step == 399 and {step.status for step in steps[215:]} == {"fault"}
    assert "clock_step" in {problem.kind for problem in monitor.history()}


def test_a_slow_sensor_is_heard_before_another_one_is_believed_to_have_looped():
    wheels = topic("wheels", stamp=from_2_s(lambda t: EPOCH + t - 2 * SECOND))
    monitor, steps = diagnose(wheels, topic("imu", every=700 * MS))
    assert "time_reset" not in {problem.kind for problem in monitor.history()}
    assert steps[-1].step >= 398


@pytest.mark.parametrize("speed", [0.97, 1.03])
def test_a_clock_that_creeps_is_named_and_then_followed(speed):
    imu = topic("imu", stamp=lambda t: EPOCH + round(speed * t), fault=(0, 0), until=12)
    monitor, steps = diagnose(imu, topic("wheels", until=12), topic("commands", until=12))
    assert {step.status for step in steps if step.elapsed > 2.5} == {"ok"}  # once it shows
    assert "drifted" in warnings(monitor, "imu")


@pytest.mark.parametrize("tick", [MS, 10 * MS, 100 * MS])
@pytest.mark.parametrize("speed", [0.4, 3])
@pytest.mark.parametrize("gyro", ["stamped", "unstamped", "by the wall clock"])
def test_a_simulator_sets_the_common_clock(gyro, speed, tick):
    def wall(t):
        return round(t / speed) + MS // 10

    def simulated(t):
        return 20 * SECOND + t

    stamp = {"stamped": simulated, "unstamped": lambda t: None}.get(gyro, lambda t: EPOCH + wall(t))
    monitor, steps = diagnose(
        [
            (EPOCH + round(t / speed), "/clock", simulated(t))
            for t in range(-SECOND, 8 * SECOND, tick)
        ],
        topic("imu", stamp=stamp, arrival=wall),
        topic("wheels", stamp=simulated, arrival=wall),
        topic("commands", stamp=lambda t: 0, arrival=wall),
        **({"gyro": {"topic": "imu", "field": "data"}} if gyro == "unstamped" else {}),
    )
    assert_gyro_result(monitor, steps)
    assert steps[-1].time == pytest.approx(27.98, abs=0.03)
    assert ("common clock" in warnings(monitor, "imu")) == (gyro == "by the wall clock")


def in_bursts(t):
    return (t // (80 * MS) + 1) * 80 * MS + t % (80 * MS) // 200


@pytest.mark.parametrize("clock", [0, 775 * MS])
def test_an_unstamped_command_is_placed_among_sensors_that_come_in_bursts(clock):
    options = {"stamp": lambda t: EPOCH + t + clock, "arrival": lambda t: in_bursts(t) - 19 * MS}
    sensors = [topic(name, **options) for name in ("imu", "wheels")]
    assert_gyro_result(*diagnose(*sensors, topic("commands", stamp=lambda t: 0)))


def test_an_unstamped_sensor_that_comes_in_bursts_is_used_where_its_time_is_known():
    imu = topic("imu", stamp=lambda t: None, arrival=lambda t: in_bursts(t) - 19 * MS)
    gyro = {"topic": "imu", "field": "data"}
    assert_gyro_result(*diagnose(imu, topic("wheels"), topic("commands"), gyro=gyro))


def test_a_latched_command_may_have_timed_out_long_ago():
    ((at, name, command),) = topic(
        "commands", every=8 * SECOND, stamp=lambda t: EPOCH - 600 * SECOND
    )
    command.position = [0.5, 0.5]
    sensors = topic("wheels", until=1)[:25]  # at rest
    timeout = {"timeout": 0.5}
    _, steps = diagnose(
        [(at - 10 * MS, name, command)], sensors, left_cmd=timeout, right_cmd=timeout
    )
    assert {step.status for step in steps} == {"ok"}


@pytest.mark.parametrize("gyro", ["stamped", "unstamped"])
def test_a_stall_with_no_times_of_receipt_eliminates_nothing(gyro):
    start, end = EPOCH + 1900 * MS, EPOCH + 2700 * MS

    def taken(events):
        return [(end, *rest, start) if start < at < end else (at, *rest) for at, *rest in events]

    unstamped = gyro == "unstamped"
    monitor, steps = diagnose(
        taken(topic("commands", stamp=lambda t: 0)),
        taken(topic("wheels")),
        taken(topic("imu", stamp=(lambda t: None) if unstamped else None)),
        **({"gyro": {"topic": "imu", "field": "data"}} if unstamped else {}),
    )
    assert all("healthy" in step.estimate.compatible for step in steps[:198])
    assert steps[-1].estimate.compatible == ("gyro",) and len(monitor.events) == 1


def test_a_late_sample_is_not_placed_by_its_arrival_while_its_stamps_are_on_probation():
    def stamp(time):
        return EPOCH + (SECOND if SECOND <= time < 1500 * MS else time)

    def arrival(time):
        return time + (61 * MS if 1550 * MS < time < 2200 * MS else MS)

    imu = topic("imu", stamp=stamp, arrival=arrival, until=3)
    _, steps = diagnose(imu, topic("wheels", until=3), topic("commands", until=3))
    assert {step.status for step in steps[5:]} == {"ok"}


def test_commands_whose_clock_is_set_back_do_not_rewrite_the_past():
    model = drive().model
    config = build_config(model)
    held = HeldInput(config.signals[-1], (0, 0), Timing.of(config, model.period))
    for at, value in [*((at, 1.0) for at in range(0, 401, 40)), (180, 2.0), (220, 2.0)]:
        held.add(at * MS, at * MS, value, (at + 50) * MS)
    assert held.over(380 * MS, 400 * MS) == UNKNOWN


def test_commands_that_are_overtaken_when_a_backlog_ends_count_as_missing():
    def arrival(time):
        return time + (100 * MS if SECOND < time < 1550 * MS else MS)

    commands = topic("commands", arrival=arrival, until=2)
    del commands[75:78]  # the first three of a new value
    _, steps = diagnose(commands, topic("wheels", until=2), topic("imu", until=2))
    assert {step.status for step in steps[5:]} == {"ok"}


@pytest.mark.parametrize("leap", [-2 * SECOND, -5 * SECOND, -600 * SECOND, 2 * SECOND])
@pytest.mark.parametrize("clocks", ["all", "the robot's", "the receiver's, with no stamps"])
def test_a_clock_that_is_set_clears_no_fault(clocks, leap):
    def set_at_5_s(time):
        return time + leap * (time >= 5 * SECOND)

    stamp = (lambda t: 0) if "no stamps" in clocks else lambda t: EPOCH + set_at_5_s(t)
    monitor, steps = Monitor(drive(), build_config(drive().model, {"signals": SIGNALS})), []
    streams = [topic(name, stamp=stamp) for name in ("wheels", "imu", "commands")]
    for at, name, message in in_arrival_order(*streams):
        now = at if clocks == "the robot's" else EPOCH + set_at_5_s(at - EPOCH)
        steps += monitor.push(name, message, now)
    assert all("healthy" not in step.estimate.compatible for step in steps[215:])
    assert len(steps) > 380 and "time_reset" not in {p.kind for p in monitor.history()}


@pytest.mark.parametrize("offset", [-45 * MS, -15 * MS, 8 * MS, 15 * MS, 45 * MS])
@pytest.mark.parametrize("source", ["imu", "wheels", "commands"])
def test_a_small_offset_of_one_clock_raises_no_alarm(source, offset):
    stamps = {source: lambda t: EPOCH + t + offset}
    streams = [
        topic(name, stamp=stamps.get(name), until=2) for name in ("imu", "wheels", "commands")
    ]
    _, steps = diagnose(*streams)
    assert {step.status for step in steps[4:]} == {"ok"}


@pytest.mark.parametrize("speed", [0.5, 0.67, 0.9, 1.1, 1.5])
@pytest.mark.parametrize("source", ["imu", "wheels"])
def test_a_clock_that_changes_its_speed_is_named_and_placed_by_arrival(source, speed):
    stamps = {source: from_2_s(lambda t: EPOCH + 2 * SECOND + round(speed * (t - 2 * SECOND)))}
    streams = [topic(name, stamp=stamps.get(name)) for name in ("imu", "wheels", "commands")]
    monitor, steps = diagnose(*streams)
    assert_gyro_result(monitor, steps)
    assert (source, "bad_clock") in {(p.source, p.kind) for p in monitor.problems()}


@pytest.mark.parametrize("leap", [-30 * MS, -20 * MS, 20 * MS, 30 * MS])
@pytest.mark.parametrize("source", ["imu", "commands"])
def test_one_clock_that_is_set_by_a_little_raises_no_alarm(source, leap):
    stamps = {source: lambda t: EPOCH + t + (leap if t > 2050 * MS else 0)}
    streams = [
        topic(name, stamp=stamps.get(name), until=4) for name in ("imu", "wheels", "commands")
    ]
    assert all("healthy" in step.estimate.compatible for step in diagnose(*streams)[1])


def test_commands_whose_clock_turns_slow_raise_no_alarm():
    stamp = from_2_s(lambda t: EPOCH + t - (t - 2 * SECOND) // 33)
    _, steps = diagnose(topic("imu"), topic("wheels"), topic("commands", stamp=stamp))
    assert {step.status for step in steps[4:198]} == {"ok"}
