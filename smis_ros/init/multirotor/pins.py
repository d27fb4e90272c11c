"""What the user has settled with ``--signal`` and ``--set``."""

from __future__ import annotations

import re

from smis_ros.errors import ConfigError
from smis_ros.files.names import listed, unknown_name
from smis_ros.init.multirotor.aircraft import AXES, MOTOR_COUNTS, Aircraft, Pick
from smis_ros.init.multirotor.by_name import in_radians
from smis_ros.init.proposal import Wishes
from smis_ros.init.survey import Survey

_NONE = "none"
_MOTORS = [f"m{number}_cmd" for number in range(1, max(MOTOR_COUNTS) + 1)]
_GYRO = [f"gyro_{axis}" for axis in AXES]
_ACCELEROMETER = ["drag_x", "drag_y", "lift"]
_ONLY_NONE = {
    "attitude": "attitude",
    "barometer": "barometers",
    "gps": "gps",
    "velocity": "velocity",
}


def pins_motors(wishes: Wishes) -> bool:
    """Whether a signal is named that only a multirotor has."""
    return any(re.fullmatch(r"m\d+_cmd", name) for name in wishes.signals)


def hover_of(wishes: Wishes) -> float | None:
    """The command in hover, above its zero, if it was given."""
    for name, value in wishes.values.items():
        if name != "hover":
            raise ConfigError(f"--set: {unknown_name('value', name, ['hover'])}")
        if not value:
            raise ConfigError("--set hover takes a number above 0")
    return wishes.values.get("hover")


def pin(aircraft: Aircraft, survey: Survey, wishes: Wishes) -> Aircraft:
    """Put the named fields in the place of those that were found. ``none`` leaves a part out."""
    valid = [*_MOTORS, *_GYRO, *_ACCELEROMETER, *_ONLY_NONE]
    for name, text in wishes.signals.items():
        if name not in valid:
            raise ConfigError(f"--signal: {unknown_name('signal', name, valid)}")
        if name in _ONLY_NONE and text != _NONE:
            raise ConfigError(
                f"--signal {name} takes only none; params.yaml can name another field"
            )

    def pinned(part: str, names: list[str], found: list[Pick], least: int) -> list[Pick]:
        texts = {name: wishes.signals[name] for name in names if name in wishes.signals}
        if not texts:
            return found
        if _NONE in texts.values():
            aircraft.left_out[part] = "--signal leaves it out"
            return []
        picks = dict(zip(names, found, strict=False))
        for name, text in texts.items():
            picks[name] = Pick(survey.find(text.lstrip("+-")), -1.0 if text[0] == "-" else 1.0)
        needed = names[: max(least, *(names.index(name) + 1 for name in picks))]
        if missing := [name for name in needed if name not in picks]:
            raise ConfigError(f"--signal: {listed(missing)} must be named too")
        return [picks[name] for name in needed]

    aircraft.motors = pinned("motors", _MOTORS, aircraft.motors, min(MOTOR_COUNTS))
    first = aircraft.gyros[0] if aircraft.gyros else []
    if (gyro := pinned("gyro", _GYRO, first, len(AXES))) is not first:
        unscaled = [Pick(pick.field, 1.0 if pick.scale > 0 else -1.0) for pick in gyro]
        aircraft.gyros = [in_radians(survey, unscaled), *aircraft.gyros[1:]] if gyro else []
    aircraft.accelerometer = pinned("accelerometer", _ACCELEROMETER, aircraft.accelerometer, 3)
    if wishes.signals.get("lift") == _NONE:
        aircraft.lift = []
    for name, attribute in _ONLY_NONE.items():
        setattr(aircraft, attribute, pinned(name, [name], getattr(aircraft, attribute), 1))
    return aircraft
