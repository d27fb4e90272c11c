"""A monitor for a multirotor: its motors' balance, and its sensors against each other.

autopilots or by_name ─► aircraft ─► flight
flight ─► balance, with forces and shake, and witnesses add their lines to a draft ─► proposal
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from smis_ros.errors import RecordingError
from smis_ros.files.names import listed
from smis_ros.init.draft import Draft
from smis_ros.init.multirotor.aircraft import Aircraft, Pick
from smis_ros.init.multirotor.autopilots import ardupilot, px4
from smis_ros.init.multirotor.balance import add_balance
from smis_ros.init.multirotor.by_name import by_name, rotors
from smis_ros.init.multirotor.flight import PERIOD, SPINNING, Flight
from smis_ros.init.multirotor.pins import hover_of, pin, pins_motors
from smis_ros.init.multirotor.witnesses import Witness, add_witnesses
from smis_ros.init.proposal import Proposal, Wishes
from smis_ros.init.survey import Survey

KINDS = ("multirotor", "quadrotor", "drone")


def find_aircraft(survey: Survey, wishes: Wishes) -> Aircraft | None:
    """None if the recording seems to be of another kind of robot, or the options say so."""
    if wishes.kind not in (None, *KINDS):
        return None
    aircraft = px4(survey) or ardupilot(survey)
    if not aircraft and ((motors := rotors(survey)) or wishes.kind or pins_motors(wishes)):
        aircraft = by_name(survey, motors)
    return aircraft and pin(aircraft, survey, wishes)


def propose_multirotor(survey: Survey, aircraft: Aircraft, wishes: Wishes) -> Proposal:
    """Write the model of whichever parts the flights can show."""
    if not (aircraft.motors or aircraft.gyros or aircraft.gps):
        raise _refusal(aircraft)
    flight = Flight(survey, aircraft, wishes.period or PERIOD, hover_of(wishes))
    draft = Draft(flight.period)
    draft.modes.add("healthy", {"nominal": True})
    if flight.motors:
        add_balance(aircraft, flight, draft, len(survey.recordings))
    elif aircraft.motors:
        aircraft.left_out["motors"] = flight.why_unusable(aircraft.motors)
    witnesses = add_witnesses(aircraft, flight, draft)
    if not draft.measure.entries:
        raise _refusal(aircraft)
    unused = list(_left_out(aircraft))
    for mode in draft.modes.entries.values():
        if "H" in mode:  # The balance knew only of its own outputs, which come first.
            mode["H"] += [0] * (len(draft.measure.entries) - len(mode["H"]))
    in_flight = _add_when(aircraft, flight, draft)
    about = f"a multirotor with {len(flight.motors)} motors" if flight.motors else "an aircraft"
    heading = (
        f"{about.capitalize()}, as smis init found it. After a change, run smis design. "
        "docs/drones.md explains what is tested."
    )
    assumed = [
        f"The robot is {about}, stepped every {flight.period:g} s. Its signals are found "
        f"{aircraft.source}.",
        in_flight,
        *_found(flight, draft, witnesses),
    ]
    text = draft.text(wishes.name, heading, flight.longest + 1)
    options = {"only_widen": True}
    return Proposal(KINDS[0], text, draft.signals, assumed, options=options, unused=unused)


def _add_when(aircraft: Aircraft, flight: Flight, draft: Draft) -> str:
    """Returns a sentence that says it."""
    if (state := aircraft.airborne) and state.field in flight.tracks:
        draft.inputs.append(state.name)
        draft.signals[state.name] = {**state.field.where, "on_change": True}
        draft.when = f"{state.name} {'>' if state.sign > 0 else '<'} {state.level:g}"
        condition = f"{state.field.label} says that it flies"
    elif count := len(flight.motors):
        draft.when = f"{' + '.join(draft.inputs[:count])} > {SPINNING * count:g}"
        condition = f"the mean command is above {SPINNING:.0%} of hover"
    else:
        return "Nothing tells whether it flies, so it is watched on the ground too."
    return f"It is watched while {condition}; otherwise the status is idle."


def _found(flight: Flight, draft: Draft, witnesses: Sequence[Witness]) -> Iterator[str]:
    if flight.motors:
        yield (
            f"m1 to m{len(flight.motors)} are {_labels(flight.motors)}. They hover at "
            f"{flight.motors[0].zero + flight.hover:.5g}, and their balance is tested over up to "
            f"{flight.longest * flight.period:.2g} s."
        )
    for one in witnesses:
        rate = "the rate of " if one.picks[0].is_rate else ""
        yield f"{one.name} is {rate}{_labels(one.picks)}."


def _labels(picks: Sequence[Pick]) -> str:
    """``/IMU/GyrX, GyrY and GyrZ``: the topic is named once."""
    first, *others = (pick.field.label for pick in picks)
    topic = first[: first.rfind("/") + 1]
    return listed([first, *(label.removeprefix(topic) for label in others)], most=len(picks))


def _refusal(aircraft: Aircraft) -> RecordingError:
    need = "a multirotor needs 3 to 12 motor commands, or two sensors that tell the same"
    return RecordingError("\n  ".join([need, *_left_out(aircraft)]))


def _left_out(aircraft: Aircraft) -> Iterator[str]:
    parts = {
        "motors": aircraft.motors,
        "gyro": aircraft.gyros,
        "attitude": aircraft.attitude,
        "barometer": aircraft.barometers,
        "gps": aircraft.gps,
    }
    for part, reason in aircraft.left_out.items():
        yield f"{part}: {reason}."
    if absent := [name for name, part in parts.items() if not (part or name in aircraft.left_out)]:
        hint = "; --signal m1_cmd=FIELD and so on name the motors" if "motors" in absent else ""
        yield f"{listed(absent, most=len(absent))}: not found{hint}."
