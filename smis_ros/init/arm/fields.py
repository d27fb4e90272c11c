"""Find each joint's position, velocity, effort and position command among a recording's fields.

A field belongs to a joint if its label names the joint. Failing that, numbered fields such as `q1`
to `q6` go to the joints in their order. Its words tell what it holds, or in a table with no header
its place and its values.
"""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from smis_ros.errors import ConfigError
from smis_ros.files.names import unknown_name
from smis_ros.init.survey import Field, Survey, words
from smis_ros.init.tracks import Track

QUANTITIES = ("position", "velocity", "effort", "command")
GRIPPER = re.compile(r"finger|gripper|knuckle|jaw", re.IGNORECASE)
_WORDS = re.compile(
    r"\b(?:(?P<position>positions?|pos|angles?|q|theta|observation state)"
    r"|(?P<velocity>velocity|velocities|vel|speeds?|dq|qd|qdot|v|omega)"
    r"|(?P<effort>efforts?|eff|torques?|tau|force|currents?|curr?|load))\b"
)
_WANTED = re.compile(
    r"\b(cmd|commands?|commanded|desired|des|d|reference|ref|target|goal|setpoint|action|leader)\b"
)
_NOT_USED = re.compile(r"\b(error|output|ext|external|accelerations?|acc|tcp|wrench|imu|twist)\b")
_NUMBER = re.compile(r"\d+(?=\D*$)")
_ALIKE = 0.9  # the correlation from which two tracks show the same thing
_IDLE = 0.75  # the share of equal samples from which an effort tells nothing


class Reading(NamedTuple):
    """A track, and the factor that the user gave it."""

    track: Track
    sign: float = 1.0


#: By joint, and by each of `QUANTITIES` that was found.
Readings = dict[str, dict[str, Reading]]
_Candidates = dict[tuple[str, str], list[Field]]


def find_readings(
    survey: Survey, joints: Sequence[str], chain: Sequence[str], given: Mapping[str, str]
) -> Readings:
    """Those of the joints that have a position. `chain` is the arm proper, from its base."""
    names = {f"{joint}_{part}": (joint, part) for joint in joints for part in QUANTITIES}
    for name in given.keys() - names:
        raise ConfigError(f"--signal: {unknown_name('signal', name, names)}")
    candidates, unnamed = _by_name(survey.fields, joints)
    for key, fields in _by_number(unnamed, joints, chain, candidates).items():
        candidates[key] += fields
    if not any(part == "position" for _, part in candidates):
        candidates = _by_place(survey, unnamed, chain)
    for name, text in given.items():
        candidates[names[name]] = [] if text == "none" else [survey.find(text.removeprefix("-"))]
    wanted = {field for fields in candidates.values() for field in fields}
    tracks = {track.field: track for track in survey.read(wanted)}
    found: Readings = {joint: {} for joint in joints}
    for (joint, part), fields in candidates.items():
        usable = (tracks[f] for f in fields if f in tracks and _tells(tracks[f], part))
        if track := next(usable, None):
            negated = given.get(f"{joint}_{part}", "").startswith("-")
            found[joint][part] = Reading(track, -1.0 if negated else 1.0)
    return {joint: own for joint, own in found.items() if "position" in own}


def _tells(track: Track, part: str) -> bool:
    """Drivers fill what they do not measure with zeros."""
    if part == "effort":
        return bool(np.mean(track.values == 0) < _IDLE and np.ptp(track.values))
    return part == "position" or bool(np.ptp(track.values))


def _quantity(text: str) -> str | None:
    """The last such word counts, since a topic may be named after its controller."""
    text = words(text)
    found = [match.lastgroup for match in _WORDS.finditer(text)]
    if _NOT_USED.search(text):
        return None
    if _WANTED.search(text):
        return "command" if not found or found[-1] == "position" else None
    return found[-1] if found else None


def _described(field: Field) -> str:
    """Where there are several tables, a file's name may say what its columns hold."""
    return field.label if "topic" in field.where else f"{field.context} {field.label}"


def _preference(field: Field) -> tuple[bool, bool, int]:
    return "joint_states" not in field.label, "curr" in field.label, len(field.label)


def _by_name(fields: Sequence[Field], joints: Sequence[str]) -> tuple[_Candidates, list[Field]]:
    """The candidates, and the fields that name no joint. The longest name in a label counts."""
    stems = sorted(joints, key=len, reverse=True)
    patterns = [_mention(joint) for joint in stems]
    patterns += [_mention(re.sub(r"(?<=..)_joint$", "", joint)) for joint in stems]
    candidates: _Candidates = defaultdict(list)
    unnamed = []
    for field in sorted(fields, key=_preference):
        text = field.where.get("joint", field.label)
        named = (pair for pair in zip(stems * 2, patterns, strict=True) if pair[1].search(text))
        joint, pattern = next(named, ("", None))
        if pattern is None:
            unnamed.append(field)
        elif part := _quantity(pattern.sub(" ", _described(field))):
            candidates[joint, part].append(field)
    return candidates, unnamed


def _mention(joint: str) -> re.Pattern[str]:
    return re.compile(rf"(?<![a-z0-9]){re.escape(joint)}(?![a-z0-9])", re.IGNORECASE)


def _families(fields: Sequence[Field]) -> Iterator[list[Field]]:
    """Fields whose labels differ only in their last number, in its order."""
    families = defaultdict(list)
    for field in fields:
        if number := _NUMBER.search(field.label):
            families[_NUMBER.sub("#", field.label)].append((int(number[0]), field))
    for family in (own for own in families.values() if len(own) > 1):
        yield [field for _, field in sorted(family, key=lambda member: member[0])]


def _by_number(
    fields: Sequence[Field], joints: Sequence[str], chain: Sequence[str], named: _Candidates
) -> _Candidates:
    """A family is as long as the joints that were found by name, as all joints, or as the arm."""
    found = [joint for joint in joints if (joint, "position") in named]
    arm = [joint for joint in chain if not GRIPPER.search(joint)]
    lists = [found, [joint for joint in found if joint in arm]] if found else [joints, chain, arm]
    candidates: _Candidates = defaultdict(list)
    for family in _families(fields):
        part = _quantity(_NUMBER.sub(" ", _described(family[0])))
        owners = next((own for own in lists if len(own) == len(family)), None)
        if owners is None and not found and len(family) == len(arm) + 1:
            owners = arm  # The last is a gripper that the URDF lacks.
        if part and owners and (part == "command" or not found):
            for joint, field in zip(owners, family, strict=False):
                candidates[joint, part].append(field)
    return candidates


def _by_place(survey: Survey, fields: Sequence[Field], chain: Sequence[str]) -> _Candidates:
    """A block of positions, and after it any of the velocities, the commands and the efforts.

    Later blocks are passed over: what fits better than the measured effort is likely a prediction.
    """
    arm = [joint for joint in chain if not GRIPPER.search(joint)]
    columns = max(_families(fields), key=len, default=[])
    tracks = survey.read(columns) if arm and len(columns) >= 2 * len(arm) else []
    blocks = [
        tracks[end - len(arm) : end] for end in range(len(arm), len(tracks) + 1, len(arm) or 1)
    ]
    parts: dict[str, Sequence[Track]] = {}
    for block in blocks:
        parts.setdefault(_role(block, parts["position"]) if parts else "position", block)
    return {
        (joint, part): [track.field]
        for part, block in parts.items()
        for joint, track in zip(arm, block, strict=True)
    }


def _role(block: Sequence[Track], positions: Sequence[Track]) -> str:
    """Judged on the joint that moves most."""
    k = int(np.argmax([np.ptp(track.values) for track in positions]))
    run = int(np.argmax([np.abs(np.diff(own.values)).sum() for own in positions[k].runs]))
    times, position = positions[k].runs[run]
    values = np.interp(times, *block[k].runs[run])
    if not (np.ptp(values) and np.ptp(position)):
        return "nothing"
    if np.corrcoef(values, position)[0, 1] > _ALIKE and 0.5 < values.std() / position.std() < 2:
        return "command"
    rate = np.gradient(position, times)
    is_rate = np.corrcoef(values, rate)[0, 1] > _ALIKE and 0.5 < values.std() / rate.std() < 2
    return "velocity" if is_rate else "effort"
