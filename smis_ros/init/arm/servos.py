"""Propose the model of an arm that reports only positions, and is commanded by position.

A healthy servo trails its command by a delay, and by a lag that shows in its own speed::

    position = gain · command(t − delay) + offset − lag · velocity

A blocked joint has no speed, so nothing excuses its distance from the command. A gripper is meant
to be blocked: an object may hold it anywhere between its command and the widest grip.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from smis_ros.arrays import Array
from smis_ros.errors import RecordingError
from smis_ros.files.figures import rounded
from smis_ros.files.names import counted, listed
from smis_ros.init.arm.description import ARM
from smis_ros.init.arm.fields import GRIPPER, Readings
from smis_ros.init.arm.links import Link
from smis_ros.init.arm.sampling import Source, Steps, window_for
from smis_ros.init.arm.wording import identifiers
from smis_ros.init.draft import Draft
from smis_ros.init.proposal import Proposal

_LONGEST_DELAY = 0.5  # s
_FOLLOWS = 0.5  # the most of a position's spread that its command may leave unexplained
_MOVED = 0.01  # of the travel of the joint that moved most
_REWEIGHTINGS = 5
# A gripper holds something where it stands so many usual errors from its command, and its widest
# grip gets this share of its travel as room for other objects.
_HOLDING, _WIDER = 6.0, 0.1
_PARTS = ("position", "velocity", "command")
_ABOUT = (
    "An arm of position servos. Each joint must be where it was told to be a moment ago, less what "
    "its speed explains. A blocked or stalled joint shows once its command has moved on."
)


class Grip(NamedTuple):
    """The position of a gripper's widest grip, and the sign of the way in which it opens."""

    widest: float
    opening: int


class Servo(NamedTuple):
    """One joint's values. `error` is the usual one, and `spread` its position's."""

    gain: float
    offset: float
    lag: float
    delay: float
    error: float
    spread: float
    grip: Grip | None = None


def propose_servos(links: Sequence[Link], found: Readings, steps: Steps, name: str) -> Proposal:
    """Each of the links has a position and a command."""
    positions, commands = (
        {link.joint: Source(*found[link.joint][part]) for link in links}
        for part in ("position", "command")
    )
    travel = {joint: float(np.ptp(own.track.values)) for joint, own in positions.items()}
    moved = [joint for joint in positions if travel[joint] > _MOVED * max(travel.values())]
    fits = {joint: _fitted(joint, positions[joint], commands[joint], steps) for joint in moved}
    servos = {joint: fit for joint, fit in fits.items() if fit.error < _FOLLOWS * fit.spread}
    if not servos:
        raise RecordingError(
            "no joint both moves and follows its position command; record the arm at work, or give "
            "the commands as in --signal JOINT_command=FIELD"
        )
    draft, by_joint = Draft(steps.period), {link.joint: link for link in links}
    draft.modes.add("healthy", {"nominal": True})
    for stem, (joint, servo) in zip(identifiers(servos), servos.items(), strict=True):
        keys = positions[joint].keys(0), positions[joint].keys(1), commands[joint].keys(None)
        draft.signals.update(zip((f"{stem}_{part}" for part in _PARTS), keys, strict=True))
        _add_servo(draft, stem, servo, _unit(by_joint[joint], positions[joint]))
    if len(servos) > 1:
        several = {"sensors": list(draft.measure.entries), "blames": []}
        draft.modes.add("arm_blocked", several, "an obstacle may hold several joints back")
    first = [own[next(iter(servos))].track.field.label for own in (positions, commands)]
    trailing = np.median([servo.delay + servo.lag for servo in servos.values()])
    assumed = [
        f"The arm is watched for a block or a stall of {counted(len(servos), 'joint')}, as it "
        f"reports no efforts. They are read as in {listed(first)}, and trail their commands by "
        f"{trailing:.2f} s. A push that does not hold a joint back is not seen.",
        *(
            f"{joint} may be held open by an object, up to the position {servo.grip.widest:.3g}."
            for joint, servo in servos.items()
            if servo.grip
        ),
    ]
    idle = [joint for joint in positions if joint not in servos]
    unused = [f"{listed(idle, most=8)}: did not move with a command."] if idle else []
    text = draft.text(name, _ABOUT, window_for(steps.period))
    return Proposal(ARM, text, draft.signals, assumed, unused=unused, options={"only_widen": True})


def _fitted(joint: str, position: Source, command: Source, steps: Steps) -> Servo:
    """Delays lie between the commands' times, so that it is clear which one acts."""
    q, v, _ = steps.read(position)
    interval, fits = min(command.track.interval, steps.period), []
    for delay in np.arange(interval / 2, max(_LONGEST_DELAY, interval), steps.period):
        table = np.column_stack([steps.held(command, delay), np.ones_like(q), -v, q])
        table = table[np.isfinite(table).all(axis=1)]
        if len(table) > table.shape[1]:
            values, errors = _least_deviations(table[:, :3], table[:, 3])
            fits.append((float(np.abs(errors).mean()), float(delay), values, errors, table))
    if not fits:
        return Servo(0, 0, 0, 0, np.inf, 0)
    error, delay, values, errors, table = min(fits, key=lambda fit: fit[0])
    grip = _grip(table[:, 3], table[:, 2], errors) if GRIPPER.search(joint) else None
    if grip:
        error = float(np.median(np.abs(errors)))
    gain, offset, lag = values.tolist()
    return Servo(gain, offset, lag, delay, error, float(table[:, 3].std()), grip)


def _least_deviations(columns: Array, target: Array) -> tuple[Array, Array]:
    """The factors and the errors. A grip, or a first dash to the command, moves them little."""
    weights = np.ones(len(target))
    for _ in range(_REWEIGHTINGS):
        values = np.linalg.lstsq(columns * weights[:, None], target * weights, rcond=None)[0]
        errors = target - columns @ values
        weights = (np.abs(errors) + np.median(np.abs(errors)) / 4 + 1e-12) ** -0.5
    return values, errors


def _grip(position: Array, velocity: Array, errors: Array) -> Grip | None:
    travel = float(np.ptp(position))
    far = np.abs(errors) > max(_HOLDING * np.median(np.abs(errors)), _MOVED * travel)
    holding = far & (np.abs(velocity) < _MOVED * np.abs(velocity).max())
    if not holding.any():
        return None
    opening = 1 if np.median(errors[holding]) > 0 else -1
    widest = (opening * position[holding & (opening * errors > 0)]).max() + _WIDER * travel
    return Grip(opening * float(widest), opening)


def _unit(link: Link, position: Source) -> str:
    """None for positions beyond the joint's limits: they are degrees, counts or percent."""
    values, (low, high) = position.track.values, link.limits
    if values.min() < max(2 * low - high, -100) or values.max() > min(2 * high - low, 100):
        return ""
    return "m" if link.slides else "rad"


def _add_servo(draft: Draft, joint: str, servo: Servo, unit: str) -> None:
    """A faster move than any recorded trails by more, so the whole trail is allowed once more."""
    position, velocity, command = (f"{joint}_{part}" for part in _PARTS)
    draft.inputs += [command, velocity]
    if unit:
        draft.units |= {position: unit, command: unit, velocity: f"{unit}/s"}
    for part in ("gain", "offset", "lag"):
        draft.parameters.add(f"{joint}_{part}", getattr(servo, part))
    draft.delays.add(command, servo.delay)
    goal = f"{joint}_gain*{command} + {joint}_offset"
    equation = f"{goal} - {joint}_lag*{velocity}"
    scale = {velocity: rounded(servo.delay + abs(servo.lag))}
    if grip := servo.grip:
        held, sense = f"{joint}_held", "max" if grip.opening > 0 else "min"
        draft.parameters.add(f"{joint}_widest", grip.widest, "the position of its widest grip")
        draft.define.add(held, f"{sense}({joint}_widest - ({goal}), 0) / 2", "none to twice this")
        equation, scale[held] = f"{equation} + {held}", 1
    draft.measure.add(position, equation)
    error = rounded(servo.error)
    draft.measurement.add(position, {"peak": 2 * error, "offset": error, "scale": scale})
    draft.modes.add(f"{joint}_blocked", {"sensors": [position], "blames": []})
