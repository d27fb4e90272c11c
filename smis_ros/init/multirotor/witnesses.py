"""The sensors that tell the same thing: body rates, and the velocity over the ground.

Each such quantity is a state that may change freely, and each sensor of it is an output. So only
their disagreement is tested, and no model of the airframe is needed.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from smis_ros.init.draft import Draft
from smis_ros.init.multirotor.aircraft import AXES, DIRECTIONS, Aircraft, Pick
from smis_ros.init.multirotor.channels import Floor, add_output
from smis_ros.init.multirotor.flight import Flight, sliding_means

_RATES = [f"rate_{axis}" for axis in AXES]
# Each is half of what two sensors may differ by. The swings are in radians and metres.
_GYRO = Floor(
    0.02, 0.25
)  # a zero that moves with the temperature; a vibration that the log aliases
_ATTITUDE = Floor(0.03, 0.6)  # an estimator resets its yaw once it is clear of the ground
_BAROMETER = Floor(0.3, 6.0)  # the rotors' wash near the ground, and the pressure of speed
_GPS = Floor(0.2, 1.5)  # it lags by about 0.2 s
_ESTIMATE = Floor(0.1, 0.5)
_RATE_THAT_MATTERS, _SPEED_THAT_MATTERS = 0.5, 3.0  # rad/s and m/s; a pilot could not hold more
_GAIN = 0.05  # the share of its reading by which any may be off
#: Two sensors disagree if their means over a few seconds differ, as a root mean square, by this
#: share of their size plus so many times their steady floors. With more, a wrong frame could pass.
_SHARE, _FLOORS, _SECONDS = 0.5, 5.0, 3.0


class Witness(NamedTuple):
    """A sensor, or a part of the autopilot's estimate.

    Attributes:
        name: That of its fault mode, and of the part when it is left out.
        outputs: For each state that it tells, the output's name and where that is.
    """

    name: str
    outputs: Mapping[str, tuple[str, Pick]]
    floor: Floor
    is_estimate: bool = False

    @property
    def picks(self) -> list[Pick]:
        """In the order of its outputs."""
        return [pick for _, pick in self.outputs.values()]


def add_witnesses(aircraft: Aircraft, flight: Flight, draft: Draft) -> list[Witness]:
    """Returns those that are used. Why the others are not goes into the aircraft's `left_out`."""
    usable: list[Witness] = []
    for one in _candidates(aircraft):
        if reason := flight.why_unusable(one.picks) or _disagreement(one, usable, flight):
            aircraft.left_out[one.name] = reason
        else:
            usable.append(one)
    tellers = {s: [one for one in usable if s in one.outputs] for s in (*_RATES, *DIRECTIONS)}
    states = [state for state, own in tellers.items() if len(own) > 1]
    used = [w._replace(outputs={s: w.outputs[s] for s in states if s in w.outputs}) for w in usable]
    for one in used:
        if not one.outputs:
            aircraft.left_out[one.name] = "no other sensor tells the same"
    used = [one for one in used if one.outputs]
    for state in states:
        draft.add_state(state, "rad/s" if state in _RATES else "m/s")
        draft.free_states.append(state)
    for one in used:
        for state, (name, pick) in one.outputs.items():
            noise = one.floor.noise(flight, scale={name: _GAIN})
            add_output(draft, name, pick.keys(), draft.units[state], state, noise)
    _add_modes(used, tellers, draft)
    return used


def _candidates(aircraft: Aircraft) -> list[Witness]:
    """Of those that tell the same, the first is the one to which the others are held."""

    def witness(name: str, states: Sequence[str], picks: Sequence[Pick], floor: Floor) -> Witness:
        names = [f"{name}_{state.removeprefix('rate_')}" for state in states]
        outputs = dict(zip(states, zip(names, picks, strict=False), strict=False))
        return Witness(name, outputs, floor, name in ("attitude", "velocity"))

    found = [
        *(witness(_nth("gyro", n), _RATES, g, _GYRO) for n, g in enumerate(aircraft.gyros)),
        witness("attitude", _RATES, aircraft.attitude, _ATTITUDE),
        witness("velocity", DIRECTIONS, aircraft.velocity, _ESTIMATE),
        witness("gps", DIRECTIONS, aircraft.gps, _GPS),
        *(
            witness(_nth("barometer", n), ["climb"], [pick], _BAROMETER)
            for n, pick in enumerate(aircraft.barometers)
        ),
    ]
    return [one for one in found if one.outputs]


def _nth(name: str, index: int) -> str:
    return f"{name}{index + 1}" if index else name


def _disagreement(one: Witness, earlier: Sequence[Witness], flight: Flight) -> str:
    """Empty if it agrees with the first that tells the same, or if there is none."""
    for state, (_, pick) in one.outputs.items():
        if other := next((w for w in earlier if state in w.outputs), None):
            both = flight.values([pick, other.outputs[state][1]])
            means = sliding_means(both, min(round(_SECONDS / flight.period), flight.longest) or 1)
            if not len(means):
                return f"it is never there together with the {other.name}"
            error = np.sqrt(np.mean(np.diff(means) ** 2))
            allowed = _FLOORS * (one.floor.steady + other.floor.steady)
            if error > allowed + _SHARE * np.sqrt(np.mean(means**2)):
                return f"it disagrees with the {other.name} throughout, so one of them is wrong"
    return ""


def _add_modes(
    used: Sequence[Witness], tellers: Mapping[str, Sequence[Witness]], draft: Draft
) -> None:
    """The estimate is computed from the sensors, so it may follow one that fails.

    Where only those two tell a state, that needs no saying: the tests cannot tell them apart.
    """
    estimates = [one for one in used if one.is_estimate]
    for one in used:
        sensors = [name for name, _ in one.outputs.values()]
        followers = [
            name
            for estimate in estimates
            for state, (name, _) in estimate.outputs.items()
            if not one.is_estimate and state in one.outputs and len(tellers[state]) > 2
        ]
        matters = _RATE_THAT_MATTERS if _RATES[0] in one.outputs else _SPEED_THAT_MATTERS
        rarity = 2 if one.is_estimate else 1
        keys = {"sensors": sensors + followers, "rarity": rarity, "matters": matters}
        draft.modes.add(one.name, keys, "the estimate may follow it" if followers else "")
