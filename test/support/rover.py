"""The shipped drive in continuous time, behind topics whose rates and clocks a test chooses."""

import math
import random

from support.drives import drive
from support.streams import EPOCH, MS, Float64, in_arrival_order, joints

from smis_ros.monitor import Monitor
from smis_ros.signals import build_config

SECOND = 1000 * MS
FAULT_AT = 4 * SECOND
SIGNALS = {
    "left_encoder": {"topic": "wheels"},
    "right_encoder": {"topic": "wheels"},
    "lidar_speed": {"topic": "wheels"},
    "gyro": {"topic": "imu"},
}
_HOLD = 500 * MS  # of each command
_COMMANDS = [(0.0, 0.0), *((math.sin(3 * k), math.cos(2 * k)) for k in range(40))]


def speeds(time):
    """Of both wheels, which lag by 0.25 s."""
    state = (0.0, 0.0)
    for k, command in enumerate(_COMMANDS[: time // _HOLD + 1]):
        kept = math.exp(-min(time - k * _HOLD, _HOLD) / SECOND / 0.25)
        state = tuple(u + (x - u) * kept for x, u in zip(state, command, strict=True))
    return state


def topic(name, every=20 * MS, stamp=None, arrival=None, fault=(FAULT_AT, math.inf), until=8):
    """Events of `wheels`, `imu` or `commands`. The gyro has a bias during `fault`.

    `stamp` and `arrival` are functions of the true time; a stamp of None leaves out the header.
    """
    rng, events = random.Random(name), []
    for time in range(0, until * SECOND, every):
        left, right = speeds(time)
        bias = 0.8 * (fault[0] <= time < fault[1])
        values = {
            "wheels": {
                "left_encoder": left,
                "right_encoder": right,
                "lidar_speed": (left + right) / 2,
            },
            "imu": {"gyro": (right - left) / 0.4 + bias},
            "commands": dict(zip(("left_cmd", "right_cmd"), _COMMANDS[time // _HOLD], strict=True)),
        }[name]
        if name != "commands":
            values = {key: value + rng.uniform(-0.018, 0.018) for key, value in values.items()}
        own = stamp(time) if stamp else EPOCH + time
        message = Float64(*values.values()) if own is None else joints(own, **values)
        events.append((EPOCH + (arrival(time) if arrival else time + MS), name, message))
    return events


def diagnose(*streams, **signals):
    """The monitor and its steps. An event may be a tick of /clock, or end with `earliest_ns`."""
    config = build_config(drive().model, {"signals": SIGNALS | signals})
    monitor, steps = Monitor(drive(), config), []
    for at, name, message, *earliest in in_arrival_order(*streams):
        if name == "/clock":
            monitor.push_clock(message, at)
        else:
            steps += monitor.push(name, message, at, *earliest)
    return monitor, steps + monitor.finish()


def assert_gyro_result(monitor, steps, within=0.3):
    """No alarm until the fault, then only the gyro; and neither a reset nor a restart."""
    assert [step.step for step in steps] == sorted({step.step for step in steps})
    assert steps[-1].step == 399 or abs(steps[-1].step - 399) < 3
    assert {step.status for step in steps if 5 < step.step < 198} == {"ok"}
    assert {step.estimate.compatible for step in steps if step.step > 200 + 50 * within} == {
        ("gyro",)
    }
    assert not {"time_reset", "clock_step"} & {problem.kind for problem in monitor.history()}
