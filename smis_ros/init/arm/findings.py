"""What to tell the user about a fitted arm."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from smis_ros.arrays import Mask
from smis_ros.files.names import counted, listed
from smis_ros.init.arm.fields import QUANTITIES, Readings
from smis_ros.init.arm.identify import Identified
from smis_ros.init.arm.joint_motion import JointSources
from smis_ros.init.arm.rigid_body import UPRIGHT
from smis_ros.init.arm.weighing import Weighing

_POOR = 0.5  # of the standard deviation of a joint's effort
_ROUGH_GAIN = 0.25  # the doubt from which a gain is called a guess


def assumed(
    arm: Identified, found: Readings, motions: Sequence[JointSources], weighing: Weighing | None
) -> Iterator[str]:
    """Sentences on what was found."""
    names = [link.joint for link in arm.links]
    first = found[names[next(iter(arm.joints))]]
    labels = [first[part].track.field.label for part in QUANTITIES[:3] if part in first]
    yield (
        f"The arm has {counted(len(names), 'joint')} on a base at rest, read as in "
        f"{listed(labels)}. Its friction, rotors and masses were fitted."
    )
    if any(joint.gain != 1 for joint in arm.joints.values()):
        gains = ", ".join(f"{joint.gain:.3g}" for joint in arm.joints.values())
        yield f"The efforts become N m (N where a joint slides) with the factors {gains}."
    if late := [motion.lag for motion in motions if motion.velocity and not motion.is_prompt]:
        yield f"The velocities lag by {np.median(late):.2f} s, so the positions' rates are used."
    elif not any(motion.velocity for motion in motions):
        yield "No velocity was found that fits its position, so the positions' rates are used."
    if coupled := [names[i] for i, joint in arm.joints.items() if len(joint.friction.motors) > 1]:
        yield f"A motor is shared with a neighbouring joint in {listed(coupled)}."
    if not np.array_equal(arm.gravity, UPRIGHT):
        gravity = ", ".join(f"{g:.1f}" for g in arm.gravity.round(1) + 0.0)
        yield f"The efforts show gravity as ({gravity}) m/s^2 in the URDF's root frame."
    if weighing and weighing.carries:
        yield (
            f"It may carry up to {weighing.range[1]:.2g} kg more than its lightest recorded load, "
            f"and pick or place it while its joints' speeds add up to {arm.handling_speed:.2g}."
        )
    else:
        yield "The load must stay the same, unless you record it changing or add --set payload=KG."


def unused(arm: Identified, found: Readings) -> Iterator[str]:
    """Sentences on the joints that are not watched."""
    names = [link.joint for link in arm.links]
    if passive := [name for i, name in enumerate(names) if i not in arm.joints]:
        yield f"{listed(passive, most=8)}: no effort to watch, so they only move their links."
    if others := [name for name in found if name not in names]:
        yield f"{listed(others, most=8)}: a gripper, or no part of the arm."


def doubts(arm: Identified, have_moved: Mask) -> Iterator[str]:
    """Sentences on what the data left open."""
    joints = [(arm.links[i].joint, joint, have_moved[i]) for i, joint in arm.joints.items()]
    if still := [name for name, _, moved in joints if not moved]:
        yield (
            f"{listed(still)} did not move, so friction is unknown there, and motion will raise an "
            "alarm. Add a recording with each joint moving both ways."
        )
    if rough := [name for name, joint, _ in joints if joint.gain_doubt > _ROUGH_GAIN]:
        yield (
            f"The links hardly load {listed(rough)}, so sizes in N m are rough there. A recording "
            "with a load would tell."
        )
    if poor := [name for name, j, moved in joints if moved and j.error > _POOR * j.spread]:
        yield (
            f"The URDF fits the efforts of {listed(poor)} badly. Check that the positions are the "
            "joints' own, with the URDF's zeros and signs, and not the motors'."
        )
