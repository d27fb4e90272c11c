"""Propose the model of an arm, from its URDF and its joints' positions, velocities and efforts."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from smis_ros.errors import ConfigError, RecordingError
from smis_ros.files.names import counted, listed, unknown_name
from smis_ros.files.text import AnyPath
from smis_ros.init.arm.identify import UPRIGHT, Identified, Motion, identify
from smis_ros.init.arm.model_text import joint_signals, model_text
from smis_ros.init.arm.urdf import joint_names, links_of, read_urdf
from smis_ros.init.proposal import Proposal, Wishes, placed
from smis_ros.init.survey import Field, Survey, words
from smis_ros.init.tracks import Grid, Run, Track, period_for

_WORDS = {
    "position": r"\b(positions?|pos|angle|q)\b",
    "velocity": r"\b(velocity|velocities|vel|speed|dq|qd|v)\b",
    "effort": r"\b(efforts?|eff|torques?|tau|force)\b",
}
_NOT_MEASURED = r"\b(cmd|commands?|commanded|desired|reference|target|error|output|ext|external)\b"
_SHORTEST_PERIOD = 0.005  # a window then spans a push, and stays quick to design
_MOST_JOINTS = 16
_FEWEST_ROWS, _SHORTEST_RUN = 500, 100
_WILD = 20.0  # times the usual noise; friction reaches half of that as a joint turns back
_STILL = 0.02  # rad or m of travel
_POOR = 0.3  # of the standard deviation of a joint's effort
_STRAINED = 8.0  # times the doubt about a link's mass, moment or inertia

Reading = tuple[Track, float]  # with its sign


def propose_arm(survey: Survey, urdf: AnyPath, wishes: Wishes) -> Proposal:
    """The joints that report all three quantities are modelled, and the others are held at 0."""
    if wishes.kind or wishes.values or wishes.inputs or wishes.outputs:
        raise ConfigError(
            "--urdf takes --signal and --period, not --kind, --set, --inputs or --outputs"
        )
    robot = read_urdf(urdf)
    found = _readings(survey, joint_names(robot), wishes.signals)
    if not 0 < len(found) <= _MOST_JOINTS:
        raise RecordingError(_no_arm(survey, urdf, joint_names(robot), len(found)))
    links = links_of(robot, found)
    readings = [found[link.joint] for link in links]
    period = wishes.period or period_for([t for own in readings for t, _ in own], _SHORTEST_PERIOD)
    for link, own in zip(links, readings, strict=True):
        own[0] = _unwrapped(*own[0]) if link.endless else own[0]
    runs = _runs(readings, period)
    travel = np.ptp(np.vstack([run.position for run in runs]), axis=0)
    if travel.max() < _STILL:
        raise RecordingError("the arm stands still; record it moving as it does at work")
    arm = identify(links, runs, period)
    signals: dict[str, dict[str, object]] = {}
    for link, names, own in zip(links, joint_signals(links), readings, strict=True):
        position, velocity, effort = (placed(track, period, sign) for track, sign in own)
        if link.endless:  # its angle may wrap, and then has no mean
            position.pop("average", None)
        keys = position, velocity, effort, velocity, position
        signals.update(zip(names[:5], keys, strict=True))
    held = [name for name in joint_names(robot) if name not in found]
    assumed = list(_assumed(arm, readings[0], held, period))
    text = model_text(wishes.name, arm, period, readings[0][2][0].is_averaged(period))
    doubts = list(_doubts(arm, travel))
    return Proposal("arm", text, signals, assumed, doubts, options={"grow": False, "wild": _WILD})


def _readings(
    survey: Survey, joints: Sequence[str], given: Mapping[str, str]
) -> dict[str, list[Reading]]:
    """The position, velocity and effort of each joint that has them, and whose effort changes."""
    names = {f"{joint}_{quantity}": (joint, quantity) for joint in joints for quantity in _WORDS}
    for name in given.keys() - names:
        raise ConfigError(f"--signal: {unknown_name('signal', name, names)}")
    fields = {
        name: survey.find(given[name].removeprefix("-"))
        if name in given
        else _field(survey, joints, *what)
        for name, what in names.items()
        if given.get(name) != "none"
    }
    tracks = {track.field: track for track in survey.read({f for f in fields.values() if f})}
    found: dict[str, list[Reading]] = {joint: [] for joint in joints}
    for name, field in fields.items():
        if field in tracks:
            sign = -1.0 if given.get(name, "").startswith("-") else 1.0
            found[names[name][0]].append((tracks[field], sign))
    return {j: own for j, own in found.items() if len(own) == 3 and np.ptp(own[2][0].values)}


def _field(survey: Survey, joints: Sequence[str], joint: str, quantity: str) -> Field | None:
    """Where there are several, /joint_states comes first, and then the shortest label."""
    own, longer = _mention(joint), [_mention(j) for j in joints if joint in j and j != joint]
    fields = [
        field
        for field in survey.fields
        if own.search(field.label) and not any(other.search(field.label) for other in longer)
        if re.search(_WORDS[quantity], rest := words(own.sub(" ", field.label)))
        and not re.search(_NOT_MEASURED, rest)
    ]
    return min(fields, key=lambda f: ("joint_states" not in f.label, len(f.label)), default=None)


def _mention(joint: str) -> re.Pattern[str]:
    return re.compile(rf"(?<![A-Za-z0-9]){re.escape(joint)}(?![A-Za-z0-9])")


def _no_arm(survey: Survey, urdf: AnyPath, joints: Sequence[str], count: int) -> str:
    if count:
        return (
            f"{count} joints of {urdf} are recorded, and the limit is {_MOST_JOINTS}; leave some "
            "out with --signal JOINT_effort=none"
        )
    if not joints:
        return f"{urdf} has no joint that turns or slides"
    return (
        f"no joint of {urdf} ({listed(joints)}) has a position, a velocity and a changing effort "
        f"in the recordings, which hold {listed([f.label for f in survey.fields], most=6)}. "
        f"Under other names, give each as in --signal {joints[0]}_effort=FIELD"
    )


def _unwrapped(track: Track, sign: float) -> Reading:
    runs = tuple(Run(times, np.unwrap(values)) for times, values in track.runs)
    return Track(track.field, runs), sign


def _runs(readings: Sequence[list[Reading]], period: float) -> list[Motion]:
    """The stretches in which no signal has a gap."""
    grid = Grid([track for own in readings for track, _ in own], period)
    values = np.array([[sign * grid.sampled(track) for track, sign in own] for own in readings]).T
    pieces = np.split(values, np.flatnonzero(np.isnan(values).any(axis=(1, 2))))
    runs = [Motion(*piece[1:].swapaxes(0, 1)) for piece in pieces if len(piece) > _SHORTEST_RUN]
    if (rows := sum(len(run.effort) for run in runs)) < _FEWEST_ROWS:
        raise RecordingError(
            f"the joints are recorded without a gap for {rows} steps of {period:g} s, and "
            f"{_FEWEST_ROWS} are needed"
        )
    return runs


def _assumed(
    arm: Identified, first: list[Reading], held: Sequence[str], period: float
) -> Iterator[str]:
    yield (
        f"The arm has {counted(len(arm.links), 'joint')} on a base at rest, stepped every "
        f"{period:g} s. They are read as in {listed([track.field.label for track, _ in first])}."
    )
    if held:
        yield f"Held at 0, for want of a position, a velocity or an effort: {listed(held, most=8)}."
    if not np.array_equal(arm.gravity, UPRIGHT):
        gravity = ", ".join(f"{g:.1f}" for g in arm.gravity.round(1) + 0.0)
        yield f"The efforts show gravity as ({gravity}) m/s^2 in the URDF's root frame."
    yield (
        "Friction, rotor inertia, effort offsets and corrections to the masses were fitted. The "
        f"efforts are predicted to within {arm.errors.max():.2g} (rms). "
        "The load must stay the same."
    )


def _doubts(arm: Identified, travel: np.ndarray) -> Iterator[str]:
    joints = np.array([link.joint for link in arm.links])
    if still := joints[travel < _STILL].tolist():
        yield f"{listed(still)} did not move, so friction is unknown there. Add a recording."
    poor = (arm.errors > _POOR * arm.efforts) & (travel >= _STILL) | (arm.strains > _STRAINED)
    if poor.any():
        yield (
            f"The URDF fits the efforts of {listed(joints[poor].tolist())} badly. Check its masses "
            "and tool, and that efforts are torques and not currents. --signal "
            "JOINT_effort=-FIELD turns a sign."
        )
