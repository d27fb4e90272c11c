"""The fields that PX4 and ArduPilot document. Both have z pointing down."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np

from smis_ros.init.multirotor.aircraft import AXES, MOTOR_COUNTS, Airborne, Aircraft, Lookup, Pick
from smis_ros.init.survey import Survey, has_words
from smis_ros.signals.fields.quantities import TURNS

_ROTORS_BY_MAV_TYPE = {2: 4, 13: 6, 14: 8, 15: 3, 29: 12, 43: 0}  # the last has any number
_SURFACE_MAV_TYPES = (10, 11, 12)  # a rover, a boat and a submarine
_PX4_OUTPUTS = ("actuator_outputs", "actuator_outputs_1", "actuator_outputs_2")
_MOTOR_FUNCTIONS = (*range(33, 41), *range(82, 86))  # ArduPilot's SERVOn_FUNCTION of each motor
_ARDUPILOT_CHANNELS = range(1, 15)
_NO_MULTIROTOR = "the airframe is no multirotor, so its motors need not be in balance"


def px4(survey: Survey) -> Aircraft | None:
    """From a ULog, the files that ``ulog2csv`` makes of it, or a bag of its ROS 2 topics."""
    find, kind = Lookup(survey), survey.parameters.get("MAV_TYPE")
    gyro = find.picks("sensor_combined", _items("gyro_rad", 3)) or find.picks(
        "vehicle_angular_velocity", _items("xyz", 3)
    )
    has_wheels = not kind and any(has_words(f.label, "wheel|rover") for f in survey.fields)
    if not gyro or kind in _SURFACE_MAV_TYPES or has_wheels:
        return None
    found = Aircraft(
        "as PX4 documents them",
        gyros=[gyro],
        accelerometer=find.picks("sensor_combined", _items("accelerometer_m_s2", 3)),
        attitude=find.rates("vehicle_attitude", "q[0]", TURNS),
        barometers=_climbs(find.picks("vehicle_air_data", ["baro_alt_meter"])),
        velocity=_upward(find.picks("vehicle_local_position", ["vx", "vy", "vz"])),
    )
    for topic in ("vehicle_gps_position", "sensor_gps"):
        since_1_15 = find.gps(topic, "latitude_deg", "altitude_msl_m")
        found.gps = found.gps or since_1_15 or find.gps(topic, "lat", "alt", 0.001)
    if landed := find.field("vehicle_land_detected", "landed"):
        found.airborne = Airborne("landed", landed, -1, 0.5)
    if kind and kind not in _ROTORS_BY_MAV_TYPE:
        found.left_out["motors"] = _NO_MULTIROTOR
    else:
        count = survey.parameters.get("CA_ROTOR_COUNT") or _ROTORS_BY_MAV_TYPE.get(int(kind or 0))
        found.motors = _px4_motors(survey, find, int(count) if count else None)
    if not found.motors and not survey.parameters:
        found.left_out["motors"] = (
            "stock PX4 firmware does not publish actuator_motors to ROS; add it to the "
            "publications in dds_topics.yaml, and build the firmware again"
        )
    if find.field("sensor_gyro_1", "x"):
        found.left_out["further gyros"] = "by default PX4 logs them only once a second"
    return found


def ardupilot(survey: Survey) -> Aircraft | None:
    """From a DataFlash log. Before version 4.1 a second sensor's messages had their own name."""
    find, parameters = Lookup(survey), survey.parameters
    rates = [f"Gyr{axis}" for axis in AXES.upper()]
    imus = (find.picks(topic, rates) for topic in ("IMU", "IMU_1", "IMU2", "IMU_2", "IMU3"))
    gyros = [gyro for gyro in imus if gyro]
    if not (gyros or find.field("RCOU", "C1")) or {"CRUISE_SPEED", "JS_GAIN_MAX"} & {*parameters}:
        return None  # Only rovers, and only submarines, have those parameters.
    heights = (find.picks(topic, ["Alt"]) for topic in ("BARO", "BARO_1", "BAR2"))
    velocities = (find.picks(topic, ["VN", "VE", "VD"]) for topic in ("XKF1", "NKF1", "EKF1"))
    found = Aircraft(
        "as ArduPilot documents them",
        gyros=gyros,
        accelerometer=find.picks("IMU", [f"Acc{axis}" for axis in AXES.upper()]),
        attitude=find.rates("ATT", "Roll", TURNS),
        barometers=_climbs([pick for height in heights for pick in height]),
        gps=find.gps("GPS", "Lat", "Alt"),
        velocity=_upward(next(filter(None, velocities), [])),
    )
    if landed := find.field("landed", "landed"):
        found.airborne = Airborne("landed", landed, -1, 0.5)
    if {"Q_ENABLE", "TECS_CLMB_MAX", "H_RSC_MODE"} & {*parameters}:  # a plane's, a helicopter's
        found.left_out["motors"] = _NO_MULTIROTOR
    else:
        found.motors = _ardupilot_motors(survey, find, parameters)
    return found


def leading_motors(survey: Survey, outputs: Sequence[Pick], most: int | None = None) -> list[Pick]:
    """The first outputs, up to one that never changes. An autopilot has its motors there."""
    tracks = survey.read([pick.field for pick in outputs[:most]])
    changing = {track.field for track in tracks if np.ptp(track.values)}
    count = next((n for n, p in enumerate(outputs) if p.field not in changing), len(outputs))
    return list(outputs[:count]) if count in MOTOR_COUNTS and count == (most or count) else []


def _px4_motors(survey: Survey, find: Lookup, count: int | None) -> list[Pick]:
    """`actuator_motors` is in the order of the motors. Before version 1.13 there was none."""
    for topic, path in (("actuator_motors", "control"), *((t, "output") for t in _PX4_OUTPUTS)):
        fields = (find.field(topic, item) for item in _items(path, max(MOTOR_COUNTS)))
        if motors := leading_motors(survey, [Pick(one) for one in fields if one], count):
            return motors
    return []


def _ardupilot_motors(survey: Survey, find: Lookup, parameters: Mapping[str, float]) -> list[Pick]:
    """Before version 3.5 no parameter told which output drives which motor."""
    fields = {
        n: find.field("RCOU", f"C{n}") or find.field("RCOU", f"Ch{n}") for n in _ARDUPILOT_CHANNELS
    }
    outputs = {n: Pick(one) for n, one in fields.items() if one}
    by_function = {parameters.get(f"SERVO{n}_FUNCTION"): pick for n, pick in outputs.items()}
    motors = [by_function[function] for function in _MOTOR_FUNCTIONS if function in by_function]
    return leading_motors(survey, motors or list(outputs.values()))


def _items(array: str, count: int) -> list[str]:
    return [f"{array}[{index}]" for index in range(count)]


def _climbs(heights: Sequence[Pick]) -> list[Pick]:
    return [Pick(height.field, is_rate=True) for height in heights]


def _upward(velocity: Sequence[Pick]) -> list[Pick]:
    """From north, east and down."""
    return [*velocity[:2], *(down.times(-1) for down in velocity[2:])]
