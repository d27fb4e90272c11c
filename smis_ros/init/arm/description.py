"""Find an arm's URDF, in a file or in a bag. This needs no Pinocchio, since a base has none."""

from __future__ import annotations

import re
from typing import NamedTuple

import numpy as np

from smis_ros.errors import ConfigError, ModelError
from smis_ros.files.text import read_text
from smis_ros.init.proposal import Wishes
from smis_ros.init.survey import Survey
from smis_ros.recordings import Bag, open_recording

ARM = "arm"
_OF_BASE = re.compile(r"wheel|caster|steer|track|rotor|prop", re.IGNORECASE)
_MOVES = 0.1  # rad or m of travel
_REVOLUTE = re.compile(r"""type\s*=\s*["']revolute""")


class Description(NamedTuple):
    """The text of a URDF, and what to call it in a message."""

    text: str
    origin: str


def arm_description(survey: Survey, wishes: Wishes) -> Description | None:
    """That of the robot, if the options say that it is an arm, or else if the recordings do."""
    if wishes.urdf is not None:
        return Description(read_text(wishes.urdf, ModelError), str(wishes.urdf))
    if wishes.kind not in (None, ARM) or wishes.inputs or wishes.outputs:
        return None
    described = _recorded(survey)
    if wishes.kind == ARM and not described:
        raise ConfigError("no recording has a /robot_description; give the arm's file with --urdf")
    return next((own for own in described if wishes.kind or _moves_as_arm(survey, own)), None)


def is_of_base(joint: str) -> bool:
    """Whether the joint's name says that it moves a base."""
    return bool(_OF_BASE.search(joint))


def _recorded(survey: Survey) -> list[Description]:
    """The latest on each such topic, the one without a namespace first."""
    found = {}
    for excerpt in survey.recordings:
        with open_recording(excerpt.recording) as opened:
            if not isinstance(opened, Bag):
                continue
            topics = [
                topic
                for topic, (kind, _) in opened.topics.items()
                if topic.endswith("robot_description") and kind.endswith("/String")
            ]
            for topic, _, message in opened.messages(topics) if topics else ():
                found[topic] = Description(message.data, f"{topic} of {opened.name}")
    return [found[topic] for topic in sorted(found, key=len)]


def _moves_as_arm(survey: Survey, description: Description) -> bool:
    """Several of its joints move, and none that drives a base."""
    fields = [
        field
        for field in survey.fields
        if "position" in field.where.get("field", "") and "joint" in field.where
        if re.search(f"""["']{re.escape(field.where["joint"])}["']""", description.text)
    ]
    if not fields or not _REVOLUTE.search(description.text):
        return False
    moving = {t.field.where["joint"] for t in survey.read(fields) if np.ptp(t.values) > _MOVES}
    return len(moving) > 1 and not any(map(is_of_base, moving))
