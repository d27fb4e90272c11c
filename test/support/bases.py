"""A wheeled base as ROS users record it: any choice of odometry, poses, GPS, IMU and commands.

Each publisher yields ``(time, topic, message)`` for a `Drive`, and `record` merges them.
"""

import cmath
import math

import numpy as np
from support.vehicles import DT, START, follow, steps

from smis_ros.recordings import message_types, write_bag


class Drive:
    """By 5 ms step: the `commands`, the wheels' `twist` and the `true` one, as (ahead, left, turn).

    The true twist is 1% off the wheels', and from `stuck` seconds on the body does not advance.
    """

    def __init__(self, seed, seconds=30, sizes=(0.5, 0.0, 1.0), limit=math.inf, stuck=math.inf):
        self.random = np.random.default_rng(seed)
        self.commands = steps(self.random, seconds, sizes)
        self.commands[:, 0] = np.abs(self.commands[:, 0])
        self.twist = follow(np.minimum(self.commands, [limit, math.inf, math.inf]), 0.05, 0.15)
        self.true = self.twist * [0.99, 0.99, 1.01]
        self.true[np.arange(len(self.true)) * DT >= stuck, :2] = 0

    def times(self, rate):
        """Each with its step."""
        return [(k * DT, k) for k in range(0, len(self.true), round(1 / rate / DT))]

    def noise(self, size, count=None):
        return self.random.normal(0, size, count)


def path(twist):
    """The places, as complex numbers, and the headings."""
    headings = np.cumsum(twist[:, 2]) * DT
    return np.cumsum((twist[:, 0] + 1j * twist[:, 1]) * np.exp(1j * headings)) * DT, headings


def record(file, *publishers):
    with write_bag(file) as bag:
        for time, topic, message in sorted((e for p in publishers for e in p), key=lambda e: e[0]):
            bag.write(topic, int((START + time + 0.002) * 1e9), message)
    return file


def commands(drive, topic="/cmd_vel"):
    for time, k in drive.times(10):
        yield time, topic, _twist(*drive.commands[k])


def odometry(drive, twist=None, has_twist=True, in_world=False):
    """It reports the wheels' twist, or another."""
    twist = drive.twist if twist is None else twist
    places, headings = path(twist)
    for time, k in drive.times(20):
        speed = complex(*twist[k, :2]) * cmath.exp(1j * headings[k] * in_world) * has_twist
        pose = _make("PoseWithCovariance", _pose(places[k], headings[k]), np.zeros(36))
        speeds = _twist(speed.real, speed.imag, twist[k, 2] * has_twist)
        rates = _make("TwistWithCovariance", speeds, np.zeros(36))
        yield time, "/odom", _make("Odometry", _header(time, "odom"), "base_link", pose, rates)


def imu(drive, axes=((1, 0, 0), (0, 1, 0), (0, 0, 1)), units=(1.0, 1.0), turn=None):
    """`axes` are the sensor's in the body's frame, and `units` its rad/s and its m/s²."""
    level, zeros = _make("Quaternion", 0.0, 0.0, 0.0, 1.0), np.zeros(9)
    for time, k in drive.times(20):
        rate = drive.true[k, 2] + drive.noise(0.005) if turn is None else turn[k]
        rates = np.dot(axes, [*drive.noise(0.005, 2), rate]) * units[0]
        force = np.dot(axes, drive.noise(0.05, 3) + np.array([0, 0, 9.81])) * units[1]
        fields = level, zeros, _vector(*rates), zeros, _vector(*force), zeros
        yield time, "/imu", _make("Imu", _header(time, "imu"), *fields)


def wheels(drive, rows, per_metre):
    """A topic of plain numbers for each wheel. `rows` turn the twist into its rim's speed."""
    for time, k in drive.times(20):
        for topic, row in rows.items():
            speed = per_metre * (np.dot(row, drive.twist[k]) + drive.noise(0.002))
            yield time, topic, _make("Float64", float(speed))


def motion_capture(drive, askew=0.0, per_metre=1.0):
    places, headings = path(drive.true)
    for time, k in drive.times(20):
        place = per_metre * (places[k] + complex(*drive.noise(0.0005, 2)))
        pose = _pose(place, headings[k] + askew + drive.noise(0.002))
        yield time, "/body", _make("PoseStamped", _header(time, "world"), pose)


def gps(drive, noise=0.02):
    places = path(drive.true)[0]
    for time, k in drive.times(5):
        place = (places[k] + complex(*drive.noise(noise, 2))) / 111_320
        fields = _make("NavSatStatus", 0, 1), place.imag + 0.1, place.real + 10, 0.0, np.zeros(9), 0
        yield time, "/fix", _make("NavSatFix", _header(time, "gps"), *fields)


def odometry_tf(drive, twist=None):
    places, headings = path(drive.twist if twist is None else twist)
    for time, k in drive.times(20):
        yield time, "/tf", _transform(time, "odom", "base_link", places[k], headings[k])


def amcl(drive, by_tf):
    """It updates after 0.25 m or 0.2 rad. Its topic is silent between, and its TF dated ahead."""
    (places, headings), (reckoned, turned) = path(drive.true), path(drive.twist)
    last, link = None, None
    for time, k in drive.times(10):
        if last is None or (
            abs(reckoned[k] - reckoned[last]) > 0.25 or abs(turned[k] - turned[last]) > 0.2
        ):
            last, heading = k, headings[k] + drive.noise(0.005)
            place, rotation = places[k] + complex(*drive.noise(0.01, 2)), heading - turned[k]
            link = place - reckoned[k] * cmath.exp(1j * rotation), rotation
            if not by_tf:
                pose = _make("PoseWithCovariance", _pose(place, heading), np.zeros(36))
                message = _make("PoseWithCovarianceStamped", _header(time, "map"), pose)
                yield time, "/amcl_pose", message
        if by_tf:
            yield time, "/tf", _transform(time + 1.0, "map", "odom", *link)


def _make(name, *fields):
    return _TYPES[name](*fields)


_TYPES = {name.rpartition("/")[2]: kind for name, kind in message_types().items()}
_TYPES["Pose"] = message_types()["geometry_msgs/msg/Pose"]


def _header(time, frame):
    return _make("Header", _make("Time", *divmod(int((START + time) * 1e9), 10**9)), frame)


def _vector(*parts):
    return _make("Vector3", *map(float, parts))


def _twist(ahead, left, turn):
    return _make("Twist", _vector(ahead, left, 0), _vector(0, 0, turn))


def _rotation(heading):
    return _make("Quaternion", 0.0, 0.0, math.sin(heading / 2), math.cos(heading / 2))


def _pose(place, heading):
    return _make("Pose", _make("Point", place.real, place.imag, 0.0), _rotation(heading))


def _transform(time, parent, child, place, heading):
    transform = _make("Transform", _vector(place.real, place.imag, 0), _rotation(heading))
    return _make("TFMessage", [_make("TransformStamped", _header(time, parent), child, transform)])
