"""Seeded robots that share nothing with the models of smis init, and their recordings.

Each runs at 200 Hz with its own physics, and is published under whatever names, signs, units and
rates a `Wiring` gives. A fault multiplies one actuator's effect from halfway on.
"""

from dataclasses import dataclass, field

import numpy as np
from scipy.signal import lfilter

from smis_ros.recordings import message_types, write_bag

DT = 0.005
START = 1_700_000_000.0


@dataclass
class Motion:
    """True values by 5 ms step. `commands` are linear x, linear y and angular z, or a car's two."""

    commands: np.ndarray
    wheels: np.ndarray
    gyro: np.ndarray
    steering: np.ndarray | None = None


@dataclass
class Wiring:
    joints: tuple = ("left_wheel", "right_wheel")
    scales: tuple | float = 1.0  # from rim speeds to what is published
    topics: tuple = ("/joint_states", "/imu", "/cmd_vel")  # None leaves one out
    rates: tuple = (20.0, 50.0, 10.0)
    gyro_sign: float = 1.0
    stamped: bool = False
    idle_joints: dict = field(default_factory=dict)  # others in the same message, by their speed


def steps(rng, seconds, sizes, hold=(1.0, 4.0)):
    """Commands that jump to a new value, or to rest, every few seconds."""
    changes = np.cumsum(rng.uniform(*hold, int(seconds / hold[0]) + 1))
    levels = rng.uniform(-1, 1, (len(changes) + 1, len(sizes))) * sizes
    levels[::6] = 0
    return levels[np.searchsorted(changes, np.arange(round(seconds / DT)) // 20 * 20 * DT)]


def follow(goal, delay, lag):
    late = np.vstack([np.repeat(goal[:1], round(delay / DT), axis=0), goal])[: len(goal)]
    return lfilter([DT / lag], [1, DT / lag - 1], late - goal[0], axis=0) + goal[0]


def weakened(values, weak):
    """`weak` is (column, factor), or None."""
    if weak:
        values[len(values) // 2 :, weak[0]] *= weak[1]
    return values


def wheeled(seed, rows, reach, seconds=60, grip=1.0, delay=0.1, lag=0.15, weak=None):
    """`rows` turn (forward, sideways, turn × reach) into each wheel's speed."""
    rng, rows = np.random.default_rng(seed), np.array(rows, float)
    commands = steps(rng, seconds, [0.5, 0.4 * rows[:, 1].any(), 1.2])
    goals = weakened(commands * [1, 1, reach] @ rows.T, weak)
    wheels = follow(goals * (1 + 0.01 * rng.uniform(-1, 1, len(rows))), delay, lag)
    turn = grip * (wheels @ np.linalg.pinv(rows).T)[:, 2] / reach
    return Motion(commands, wheels, np.outer(turn, [0, 0, 1]))


DIFFERENTIAL = [[1, 0, -1], [1, 0, 1]]
SKID = DIFFERENTIAL * 2
MECANUM = [[1, -1, -1], [1, 1, 1], [1, 1, -1], [1, -1, 1]]


def car(seed, seconds=60, wheelbase=0.33, track=0.24, weak=None):
    """Its wheels are front left, front right, rear left and rear right."""
    commands = steps(np.random.default_rng(seed), seconds, [1.0, 0.35]) + np.array([1.5, 0])
    goals = weakened(commands.copy(), weak)
    speed, angle = follow(goals[:, :1], 0.05, 0.4)[:, 0], follow(goals[:, 1:], 0.03, 0.1)[:, 0]
    turn = speed * np.tan(angle) / wheelbase / (1 + 0.01 * speed**2)
    rear = speed[:, None] + np.outer(turn, [-track / 2, track / 2])
    front = np.hypot(rear, wheelbase * turn[:, None])
    return Motion(commands, np.hstack([front, rear]), np.outer(turn, [0, 0, 1]), angle)


def sampled(values, rate, noise, rng):
    """Times with some jitter, and noisy values."""
    times = np.arange(0.05, len(values) * DT - 0.05, 1 / rate)
    times = times + rng.uniform(-0.03, 0.03, len(times)) / rate
    exact = np.column_stack([np.interp(times / DT, range(len(values)), v) for v in values.T])
    return times, exact + noise * rng.standard_normal(exact.shape)


def write_table(path, times, **columns):
    rows = np.column_stack([times, *columns.values()])
    np.savetxt(path, rows, "%.6f", ",", header=",".join(["time", *columns]), comments="")
    return path


def record(path, motion, wiring, seed=0):
    """A bag with a JointState, an Imu, and a Twist."""
    rng = np.random.default_rng(seed + 100)
    streams = _joints(motion, wiring, rng), _imu(motion, wiring, rng), _commands(motion, wiring)
    entries = [
        (time, topic, message)
        for topic, stream in zip(wiring.topics, streams, strict=True)
        if topic
        for time, message in stream
    ]
    with write_bag(path) as bag:
        for time, topic, message in sorted(entries, key=lambda entry: entry[0]):
            bag.write(topic, int((START + time + 0.002) * 1e9), message)
    return path


def _joints(motion, wiring, rng):
    times, speeds = sampled(motion.wheels, wiring.rates[0], 0.003, rng)
    names = [*wiring.joints, *wiring.idle_joints]
    for time, own in zip(times, speeds * wiring.scales, strict=True):
        velocity = np.r_[own, np.sin(time) * np.array([*wiring.idle_joints.values()])]
        position = np.zeros(len(names))
        if motion.steering is not None:
            position[-1] = motion.steering[round(time / DT)] + 0.002 * rng.standard_normal()
        fields = _header(time), names, position, velocity, np.zeros(0)
        yield time, message_types()["sensor_msgs/msg/JointState"](*fields)


def _imu(motion, wiring, rng):
    lift = np.full(len(motion.gyro), 9.81)
    exact = np.c_[wiring.gyro_sign * motion.gyro + rng.uniform(-0.004, 0.004, 3), lift]
    level, zeros = message_types()["geometry_msgs/msg/Quaternion"](0.0, 0.0, 0.0, 1.0), np.zeros(9)
    noise = np.array([0.01, 0.01, 0.01, 0.1])
    for time, (*rates, up) in zip(*sampled(exact, wiring.rates[1], noise, rng), strict=True):
        fields = _header(time), level, zeros, _vector(*rates), zeros, _vector(0, 0, up), zeros
        yield time, message_types()["sensor_msgs/msg/Imu"](*fields)


def _commands(motion, wiring):
    types = message_types()
    for time in np.arange(0, len(motion.commands) * DT - DT, 1 / wiring.rates[2]):
        values = motion.commands[round(time / DT)]
        x, y, z = values if len(values) == 3 else (values[0], 0, 0)
        twist = types["geometry_msgs/msg/Twist"](_vector(x, y, 0), _vector(0, 0, z))
        stamped = types["geometry_msgs/msg/TwistStamped"](_header(time), twist)
        yield time, stamped if wiring.stamped else twist


def _vector(*parts):
    return message_types()["geometry_msgs/msg/Vector3"](*map(float, parts))


def _header(time):
    types = message_types()
    stamp = types["builtin_interfaces/msg/Time"](*divmod(int((START + time) * 1e9), 10**9))
    return types["std_msgs/msg/Header"](stamp, "")
