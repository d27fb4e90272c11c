"""Multirotors under three autopilots, and a fixed-wing aircraft.

A multirotor's plain residual fits each motor's command to the mean of all.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np

from experiments.scoreboard.plain import Plain, Residual, Signals, least_squares
from experiments.scoreboard.row import Probe, RealFault, Row, Setup, Split, take
from smis_ros.arrays import Array

_MOTORS = ("m1", "m2", "m3", "m4")
_FLYING = 0.8  # of the usual mean command
_PROBES = [Probe("m1", "of full command")]


def _balance(motors: Sequence[Mapping[str, Any]], mean: float) -> Plain:
    """It is tested while the mean command is near its usual level."""

    def commands(signals: Signals) -> Array:
        return np.column_stack([signals[name] for name in _MOTORS])

    def fit(takes: Sequence[Signals]) -> Residual:
        known = np.vstack([commands(signals) for signals in takes])
        thrust = known.mean(axis=1, keepdims=True)
        least = _FLYING * np.median(thrust[thrust > np.nanmax(thrust) / 2])
        flying = thrust[:, 0] > least
        shares = np.linalg.lstsq(thrust[flying], known[flying], rcond=None)[0]

        def residual(signals: Signals) -> Array:
            thrust = (own := commands(signals)).mean(axis=1, keepdims=True)
            return np.where(thrust > least, own - thrust @ shares, np.nan)

        return residual

    signals = {name: {**keys, "derivative": 0} for name, keys in zip(_MOTORS, motors, strict=True)}
    return Plain(0.2, mean, signals, fit)


def _pulses(prefix: str) -> list[dict[str, Any]]:
    keys = {"topic": "RCOU", "scale": 0.001, "offset": -1.0}
    return [{"field": f"{prefix}{number}", **keys} for number in range(1, 5)]


def _ardupilot(hover: Path, lines: Path, work: Path) -> Setup:
    """Fitted to one flight, and to four."""
    healthy = [take(path) for path in sorted(hover.glob("good prop hover/*.BIN"))]
    healthy += [take(lines / f"good prop_straight line {number}.BIN") for number in (1, 2)]
    cuts = [
        RealFault(f"Cuts of {sizes[0]} and {sizes[1]} mm", take(path))
        for sizes in ((20, 25), (5, 10))
        for size in sizes
        for path in sorted(hover.glob(f"{size} mm cut hover/*.BIN"))
    ]
    splits = [
        Split(healthy[:1], healthy[4:], quiet=healthy[1:4], faults=cuts),
        Split(healthy[:4], healthy[4:], faults=cuts),
    ]
    return Setup(splits, _balance(_pulses("C"), 5.0), _PROBES)


def _tumble(log: Path, work: Path) -> Setup:
    """It takes off at 71 s and tumbles at 227.5 s."""
    fault = RealFault("Loss of control, within 1 s", take(log, start=227.5, end=228.5))
    split = Split([take(log, end=150)], [take(log, start=150, end=227.4)], faults=[fault])
    return Setup([split], _balance(_pulses("Ch"), 1.0), _PROBES)


def _px4(brownout: Path, no_fix: Path, work: Path) -> Setup:
    """Two aircraft, whose motors are sound whatever else their names tell of."""
    splits = [Split([take(log, end=33)], [take(log, start=33)]) for log in (brownout, no_fix)]
    motors = [{"topic": "fmu/out/actuator_motors", "field": f"control[{n}]"} for n in range(4)]
    return Setup(splits, _balance(motors, 5.0), _PROBES)


def _crazypad(folder: Path, work: Path) -> Setup:
    """Each healthy flight is left out in turn."""
    healthy = [take(path) for path in sorted(folder.glob("normal_flight/*.csv"))]
    faults = [
        RealFault(group, take(path))
        for group, start in (("Cuts", "cut"), ("Tape, or a weight", "[tw]"))
        for path in sorted(folder.glob(f"{start}*/*.csv"))
    ]
    splits = [
        Split([other for other in healthy if other != one], quiet=[one], faults=faults)
        for one in healthy
    ]
    motors = [{"column": f"motor.{name}", "scale": 1 / 65535} for name in _MOTORS]
    return Setup(splits, _balance(motors, 3.0))


def _alfa(folder: Path, work: Path) -> Setup:
    """``smis init`` has no model of a wing, so it is told the signals of a linear one."""
    flights = {path.name[20:]: sorted(path.glob("mavros-*.csv")) for path in folder.glob("2018*")}
    onsets = {"1_engine_failure": 116.8, "1_elevator_failure": 63.5}
    onsets["2_both_ailerons_failure"] = 65.8
    split = Split(
        [take(*flights[name]) for name in ("3_no_failure", "1_no_failure")],
        quiet=[take(*flights[name], end=onset) for name, onset in onsets.items()],
        faults=[
            RealFault("Engine, elevator, ailerons", take(*flights[name], start=onset))
            for name, onset in onsets.items()
        ],
    )
    inputs = {
        f"{axis}_{what}": f"mavros-nav_info-{axis}/field.{what}"
        for axis in ("roll", "pitch")
        for what in ("commanded", "measured")
    } | {"speed_error": "mavros-nav_info-errors/field.aspd_error"}
    outputs = {
        "roll_rate": "field.angular_velocity.x",
        "pitch_rate": "field.angular_velocity.y",
        "surge": "field.linear_acceleration.x",
    }
    signals = {n: {"column": column, "average": True} for n, column in (inputs | outputs).items()}
    options = ["--period", "0.25"]
    for option, named in (("--inputs", inputs), ("--outputs", outputs)):
        options += [option, *(f"{name}={column}" for name, column in named.items())]
    plain = Plain(0.25, 2.0, signals, least_squares(dict.fromkeys(outputs, tuple(inputs))))
    return Setup([split], plain, options=options)


_QUADROTOR = "rrc_fault_tolerant_control/dist/prototype-set-1/flight data_quadcopter"
_PX4_LOGS = "flight-review-rs/crates/converter/tests/fixtures"
ROWS = [
    Row(
        "ardupilot",
        [f"{_QUADROTOR}/Hover", f"{_QUADROTOR}/Straight line/good prop straight line"],
        _ardupilot,
    ),
    Row("ardupilot_tumble", ["dronekit-la-testdata/log171.bin"], _tumble),
    Row("px4", [f"{_PX4_LOGS}/{n}.ulg" for n in ("battery_brownout", "gps_interference")], _px4),
    Row("crazypad", ["crazypad"], _crazypad),
    Row("alfa_uav", ["alfa_uav"], _alfa),
]
