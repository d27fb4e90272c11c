"""A simulated multirotor in gusty wind, and its logs as each autopilot writes them."""

from functools import cache
from typing import NamedTuple

import numpy as np
from scipy.spatial.transform import Rotation
from support.flights import write_dataflash, write_ulog
from support.vehicles import write_table

DT, TAKE_OFF, G = 0.02, 2.0, 9.81
_HOVER, _DRAG, _FLAPPING = 0.3, 0.3, 3.0


class Flight(NamedTuple):
    """By step. The axes are forward, right and down; and north, east and down."""

    times: np.ndarray
    commands: np.ndarray
    gyro: np.ndarray
    force: np.ndarray
    angles: np.ndarray
    velocity: np.ndarray
    position: np.ndarray

    def noisy(self, name, deviation, seed=0):
        exact = getattr(self, name)
        return exact + np.random.default_rng(seed).normal(0, deviation, exact.shape)


@cache
def fly(seed, rotors=4, seconds=40, wind=(0.0, 0.0), weak=None):
    """Thrust is the command squared. `weak` is a rotor's index, its onset and what it keeps."""
    rng, times = np.random.default_rng(seed), np.arange(0, seconds, DT)
    around = 2 * np.pi * (np.arange(rotors) + 0.5) / rotors
    effect = np.array([-np.sin(around), np.cos(around), 0.15 * (-1) ** np.arange(rotors)])
    effect *= 300 / rotors
    mixer = np.linalg.pinv(effect)
    sticks = rng.uniform(-1, 1, (seconds // 2 + 1, 4)) * [0.2, 0.2, 0.4, 0.7]
    rate, angles, summed, velocity, position = np.zeros((5, 3))
    air, collective = np.array([*wind, 0.0]), _HOVER
    rows = []
    for time in times:
        if time < TAKE_OFF:
            rows.append([np.zeros(rotors), rate, [0, 0, -G], angles, velocity, position])
            continue
        roll, pitch, turn, climb = sticks[int(time / 2)]
        wanted = np.array([3 * (roll - angles[0]), 3 * (pitch - angles[1]), turn])
        summed = summed + DT * (wanted - rate)
        too_slow = (1.0 if time < TAKE_OFF + 2 else climb) + velocity[2]
        collective += DT * 0.03 * too_slow
        asked = collective + 0.05 * too_slow + mixer @ (8 * (wanted - rate) + 10 * summed)
        thrusts = np.clip(asked, 0.01, 1)
        commands = np.sqrt(thrusts)
        if weak and time >= weak[1]:
            thrusts[weak[0]] *= weak[2]
        attitude = Rotation.from_euler("xyz", angles).as_matrix()
        air[:2] += DT * 0.2 * (wind - air[:2]) + rng.normal(0, 0.05, 2)
        force = _DRAG * attitude.T @ (air - velocity)
        force[2] -= G * thrusts.mean() / _HOVER
        flapping = _FLAPPING * np.array([force[1], -force[0], 0])
        rate = rate + DT * (effect @ thrusts + flapping + [0.5, -0.3, 0.1] + rng.normal(0, 0.3, 3))
        sine, cosine = np.sin(angles[0]), np.cos(angles[0])
        yawing = (rate[1] * sine + rate[2] * cosine) / np.cos(angles[1])
        tilting = rate[0] + yawing * np.sin(angles[1]), rate[1] * cosine - rate[2] * sine
        angles = angles + DT * np.array([*tilting, yawing])
        velocity = velocity + DT * (attitude @ force + [0, 0, G])
        position = position + DT * velocity
        rows.append([commands, rate, force, angles, velocity, position])
    return Flight(times, *map(np.array, zip(*rows, strict=True)))


def _degrees(flight):
    """Latitude, longitude and altitude."""
    north, east, down = flight.noisy("position", 0.02).T
    return 47 + north / 111_171, 8 + east / 76_056, 400 - down


def write_px4(path, flight, without=(), parameters=(("MAV_TYPE", 2),), fix=3, old=False):
    """At the default rates. An `old` one has outputs for commands, and a fix in whole numbers."""
    latitude, longitude, altitude = _degrees(flight)
    unused = np.full((len(flight.times), 12 - flight.commands.shape[1]), np.nan)
    place = {"latitude_deg": latitude, "longitude_deg": longitude, "altitude_msl_m": altitude}
    motors = {"actuator_motors": (5, {"control": np.c_[flight.commands, unused]})}
    if old:
        place = {"lat": latitude * 1e7, "lon": longitude * 1e7, "alt": altitude * 1000}
        outputs = np.c_[1000 + 1000 * flight.commands, np.sin(flight.times), np.ones_like(unused)]
        motors = {
            "actuator_outputs": (5, {"output": np.zeros_like(outputs)}),
            ("actuator_outputs", 1): (5, {"output": outputs}),
        }
    imu = {"gyro_rad": flight.noisy("gyro", 0.01), "accelerometer_m_s2": flight.noisy("force", 0.2)}
    quaternions = np.roll(Rotation.from_euler("xyz", flight.angles).as_quat(), 1, axis=1)
    speeds = dict(zip(("vx", "vy", "vz"), flight.noisy("velocity", 0.02).T, strict=True))
    topics = motors | {
        "sensor_combined": (1, imu),
        "vehicle_attitude": (2, {"q": quaternions}),
        "vehicle_local_position": (5, speeds),
        "vehicle_air_data": (10, {"baro_alt_meter": -flight.noisy("position", 0.1, 1)[:, 2]}),
        "vehicle_gps_position": (10, place | {"fix_type": np.full(len(latitude), fix)}),
        "vehicle_land_detected": (50, {"landed": flight.times < TAKE_OFF}),
    }
    stamps = (1e6 * (10 + flight.times)).round().astype(int)
    thinned = {
        name: {key: values[::every] for key, values in {"timestamp": stamps, **columns}.items()}
        for name, (every, columns) in topics.items()
        if name not in without
    }
    return write_ulog(path, thinned, parameters, start_us=int(stamps[0]))


def write_ardupilot(path, flight, parameters=None):
    """Two IMUs. The motors are on outputs 5 to 2, and output 1 has a gimbal."""
    formats = {
        "IMU": ("QBffffff", "TimeUS,I,GyrX,GyrY,GyrZ,AccX,AccY,AccZ"),
        "RCOU": ("Qfffff", "TimeUS,C1,C2,C3,C4,C5"),
        "ATT": ("Qfff", "TimeUS,Roll,Pitch,Yaw"),
        "BARO": ("Qf", "TimeUS,Alt"),
        "GPS": ("QBBLLf", "TimeUS,Status,NSats,Lat,Lng,Alt"),
        "XKF1": ("Qfff", "TimeUS,VN,VE,VD"),
        "EV": ("QB", "TimeUS,Id"),
    }
    imus = [np.c_[flight.noisy("gyro", 0.01, n), flight.noisy("force", 0.2, n)] for n in (0, 1)]
    outputs = 1000 + 1000 * np.c_[np.sin(flight.times) ** 2, flight.commands[:, ::-1]]
    angles, fixes = np.degrees(flight.angles), np.c_[_degrees(flight)]
    angles[:, 2] %= 360
    heights, messages = -flight.noisy("position", 0.1, 1)[:, 2], []
    for k, time in enumerate(flight.times):
        now = round(1e6 * (10 + time))
        if k % 2 == 0:
            messages += [("IMU", (now, number, *imu[k])) for number, imu in enumerate(imus)]
        if k % 5 == 0:
            messages += [("RCOU", (now, *outputs[k])), ("ATT", (now, *angles[k]))]
            messages += [("BARO", (now, heights[k])), ("XKF1", (now, *flight.velocity[k]))]
        if k % 10 == 0:
            messages.append(("GPS", (now, 3, 12, *fixes[k])))
        if k == round(TAKE_OFF / DT):
            messages.append(("EV", (now, 28)))
    functions = {f"SERVO{output}_FUNCTION": 38 - output for output in range(2, 6)}
    return write_dataflash(path, formats, messages, functions | (parameters or {}))


def write_columns(path, flight, motors, gyro=(), accelerometer=(), zero=0, full=1, degrees=False):
    """A table with these names."""
    columns = dict(zip(motors, zero + full * flight.commands.T, strict=True))
    rates = flight.noisy("gyro", 0.01) * (180 / np.pi if degrees else 1)
    columns |= dict(zip(gyro, rates.T, strict=False))
    columns |= dict(zip(accelerometer, flight.noisy("force", 0.2).T / G, strict=False))
    return write_table(path, flight.times, **columns)
