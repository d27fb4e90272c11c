"""A seeded TurtleBot3 Burger that shares nothing with the shipped model.

It runs at 200 Hz, with the firmware's limits, a ramp and a lag in each servo, encoders that trail
the gyro, heavy-tailed noise that grows with speed, and the timing of turtlebot3_node.
"""

from dataclasses import dataclass, replace

import numpy as np

from smis_ros.recordings import message_types, write_bag

DT = 0.005
TRACK = 0.16
START = 1_700_000_000.0
COUNT = 0.229 * 2 * np.pi * 0.033 / 60  # one unit of a servo's speed, in m/s
STEPS = [(0.22, 0), (-0.22, 0), (0, 2.84), (0, -2.84), (0.22, 1.5), (0.5, -1), (0.1, 0.5), (0, 0)]


@dataclass(frozen=True)
class Burger:
    """`fault` is (kind, size, start, end), and `gaps` are spans in which no sensor is heard."""

    seed: int = 0
    scale: float = 0.95
    delay: float = 0.1
    acceleration: float = 2.0
    lag: float = 0.05
    top_speed: float = 0.21
    skew: float = 0.03
    clock: float = 0.0
    encoder_clock: float = 0.0  # on top of `clock`
    rate: float = 20.0
    command_rate: float = 10.0  # 0 sends only the changes
    stamped: bool = False
    gravity: float = 9.81
    gaps: tuple = ()
    loses_commands: bool = False  # in the gaps, though the robot gets them
    fault: tuple = ("none", 0.0, 0.0, 0.0)

    @classmethod
    def random(cls, seed, **changes):
        """A robot from a corner of the range that the model is meant for."""
        pick = np.random.default_rng(seed).choice
        robot = cls(
            seed,
            scale=pick([0.89, 1.0]),
            delay=pick([0.0, 0.3]),
            acceleration=pick([0.6, 3.0]),
            lag=pick([0.03, 0.1]),
            top_speed=pick([0.18, 0.22]),
            skew=pick([-0.02, 0.04]),
            clock=pick([-1.0, -0.1, 0.2, 1.0]),
            command_rate=pick([0, 1, 10, 30]),
            gravity=pick([9.3, 10.3]),
        )
        return replace(robot, **changes)

    def record(self, path, plan):
        """Drive through `plan`, a list of (seconds, linear, angular), and write the bag."""
        rng = np.random.default_rng(self.seed)
        ends = np.cumsum([seconds for seconds, _, _ in plan])
        fine = np.arange(0, ends[-1], DT)
        commands = _commands(plan, ends, self.command_rate, rng)
        wheels = self._wheels(fine, commands)
        times = np.arange(0.1, ends[-1] - 0.1, 1 / self.rate)
        times += rng.uniform(-0.006, 0.006, len(times))
        rows = np.c_[times, self._encoders(times, fine, wheels, rng)]
        rows = np.c_[rows, self._imu(times, fine, wheels, rng)]
        for start, end in self.gaps:
            rows = rows[(rows[:, 0] < start) | (rows[:, 0] >= end)]
            if self.loses_commands:
                commands = commands[(commands[:, 0] < start) | (commands[:, 0] >= end)]
        messages = [*self._sensor_messages(rows, rng), *self._command_messages(commands)]
        with write_bag(path) as bag:
            for time, topic, message in sorted(messages, key=lambda entry: entry[0]):
                bag.write(topic, int((START + time) * 1e9), message)
        return path

    def _acts(self, kind, times):
        name, _, start, end = self.fault
        return (name == kind) * (times >= start) * (times < end)

    def _wheels(self, fine, commands):
        held = np.r_[[[0, 0]], commands[:, 1:]][np.searchsorted(commands[:, 0] + self.delay, fine)]
        linear, angular = np.clip(np.trunc(held * 100) / 100, [-0.2108, -2.635], [0.2108, 2.635]).T
        goals = linear[:, None] + np.outer(angular, [-TRACK / 2, TRACK / 2])
        goals = np.clip(goals, -self.top_speed, self.top_speed)
        for side, kind in enumerate(("left_motor", "right_motor")):
            goals[self._acts(kind, fine) | self._acts("both_motors", fine), side] *= self.fault[1]
        speeds, most = np.zeros_like(goals), self.acceleration
        for k in range(1, len(fine)):
            wanted = (goals[k] - speeds[k - 1]) / self.lag
            speeds[k] = speeds[k - 1] + DT * np.minimum(np.maximum(wanted, -most), most)
        return speeds

    def _encoders(self, times, fine, wheels, rng):
        speeds = np.column_stack([np.interp(times - self.skew, fine, w) for w in wheels.T])
        speeds *= 1 + 0.015 * rng.standard_normal(speeds.shape)
        return np.round(speeds / COUNT) * COUNT

    def _imu(self, times, fine, wheels, rng):
        """The three rates and the vertical acceleration."""
        left, right = (np.interp(times, fine, w) for w in wheels.T)
        shake = 0.05 + np.minimum((abs(left) + abs(right)) / 0.42, 1)[:, None]
        tails = np.clip(rng.standard_t(3, (len(times), 4)), -11, 11)
        imu = shake * tails * [0.025, 0.025, 0.032, 0.45] + [0, 0, 0.002, self.gravity]
        imu[:, 2] += 0.008 * np.sin(times + self.seed) * shake[:, 0]  # an uneven floor
        yaw = self.scale * (right - left) / TRACK
        _, size, start, _ = self.fault
        imu[:, 2] += yaw * ~self._acts("lift", times) + size * self._acts("slip", times)
        # A hand raises the robot by 0.25 m in a second, and tilts it by `size` radians.
        phase = np.pi * np.clip(times - start, 0, 1) * self._acts("lift", times)
        imu[:, :2] += np.outer(np.sin(phase), [0.7, 0.7]) * size * np.pi / 2
        imu[:, 3] += 0.25 * 2 * np.pi * np.sin(2 * phase)
        return imu

    def _sensor_messages(self, rows, rng):
        types, zeros = message_types(), np.zeros(9)
        vector = types["geometry_msgs/msg/Vector3"]
        level = types["geometry_msgs/msg/Quaternion"](0.0, 0.0, 0.0, 1.0)
        names = ["wheel_left_joint", "wheel_right_joint"]
        stalls = rng.exponential(0.15, len(rows)) * (rng.random(len(rows)) < 0.01)
        arrivals = np.maximum.accumulate(rows[:, 0] + rng.uniform(0.005, 0.02, len(rows)) + stalls)
        for (time, *speeds, wx, wy, wz, az), arrival in zip(rows, arrivals, strict=True):
            header = _header(time + self.clock)
            motion = vector(wx, wy, wz), zeros, vector(0.0, 0.0, az), zeros
            yield arrival, "/imu", types["sensor_msgs/msg/Imu"](header, level, zeros, *motion)
            header = _header(time + self.clock + self.encoder_clock)
            joints = header, names, np.zeros(2), np.array(speeds), np.zeros(0)
            yield arrival + 2e-4, "/joint_states", types["sensor_msgs/msg/JointState"](*joints)

    def _command_messages(self, commands):
        types = message_types()
        vector, twist = types["geometry_msgs/msg/Vector3"], types["geometry_msgs/msg/Twist"]
        for time, linear, angular in commands:
            message = twist(vector(linear, 0.0, 0.0), vector(0.0, 0.0, angular))
            if self.stamped:
                message = types["geometry_msgs/msg/TwistStamped"](_header(time), message)
            yield time, "/cmd_vel", message


def rough_plan(seed, seconds=40.0):
    """Full-speed steps, some beyond what the motors reach, held for 0.2 to 6 s."""
    rng, plan = np.random.default_rng(seed), [(1.0, 0, 0)]
    while sum(step[0] for step in plan) < seconds:
        plan.append((rng.choice([0.2, 0.5, 1.0, 2.5, 6.0]), *STEPS[rng.integers(len(STEPS))]))
    return plan


def _commands(plan, ends, rate, rng):
    times = np.arange(0, ends[-1] - 0.01, 1 / rate) if rate else np.r_[0, ends[:-1]]
    times = times + rng.uniform(0.001, 0.003, len(times))
    return np.c_[times, np.array(plan, float)[np.searchsorted(ends, times), 1:]]


def _header(time):
    types = message_types()
    stamp = types["builtin_interfaces/msg/Time"](*divmod(int((START + time) * 1e9), 10**9))
    return types["std_msgs/msg/Header"](stamp, "")
