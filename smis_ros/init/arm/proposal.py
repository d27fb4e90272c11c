"""Propose the model of an arm, from its URDF and whatever its joints report."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from smis_ros.errors import ConfigError, RecordingError
from smis_ros.files.names import listed, unknown_name
from smis_ros.init.arm import findings
from smis_ros.init.arm.description import ARM, Description, is_of_base
from smis_ros.init.arm.efforts import EffortModel
from smis_ros.init.arm.fields import GRIPPER, Readings, find_readings
from smis_ros.init.arm.identify import identify
from smis_ros.init.arm.joint_motion import angle_unit, joint_sources
from smis_ros.init.arm.links import Link, chain_to, longest_chain
from smis_ros.init.arm.rigid_body import usual_levers
from smis_ros.init.arm.rows import ROW_SECONDS, Motion, rows_of
from smis_ros.init.arm.sampling import Source, Steps
from smis_ros.init.arm.servos import propose_servos
from smis_ros.init.arm.urdf import joint_names, links_of, read_urdf
from smis_ros.init.arm.weighing import PAYLOAD
from smis_ros.init.proposal import Proposal, Wishes
from smis_ros.init.survey import Survey
from smis_ros.init.tracks import period_for

# A shorter one sees a collision sooner, but has noisier accelerations and costs more CPU.
_SHORTEST_PERIOD = 0.024  # s; the period is the first multiple of the rows' from 80% of it
_MOST_JOINTS = 16
_FEWEST_SECONDS = 3.0


def propose_arm(survey: Survey, description: Description, wishes: Wishes) -> Proposal:
    """Efforts are watched if there are any, and otherwise how the joints follow their commands."""
    if wishes.kind not in (None, ARM) or wishes.inputs or wishes.outputs:
        raise ConfigError(
            "--urdf takes --signal, --set and --period, not --kind, --inputs or --outputs"
        )
    for name in wishes.values.keys() - {PAYLOAD}:
        raise ConfigError(f"--set: {unknown_name('value', name, [PAYLOAD])}")
    robot = read_urdf(*description)
    every = links_of(robot, joint_names(robot))
    chain = [every[i].joint for i in longest_chain(every)]
    found = find_readings(survey, joint_names(robot), chain, wishes.signals)
    if links := links_of(robot, _with_dynamics(every, found)):
        return _propose_dynamics(links, found, _steps(links, found, wishes), wishes)
    commanded = [j for j, own in found.items() if "command" in own and not is_of_base(j)]
    if links := links_of(robot, commanded):
        return propose_servos(links, found, _steps(links, found, wishes), wishes.name)
    raise RecordingError(_no_arm(survey, description, chain, found))


def _with_dynamics(links: Sequence[Link], found: Readings) -> list[str]:
    """The joints with an effort, and those with a position that move a link before or after one.

    A gripper's effort is its grip, and a wheel's is its traction, so neither is of the arm.
    """
    recorded = [
        i
        for i, link in enumerate(links)
        if link.joint in found and not (GRIPPER.search(link.joint) or is_of_base(link.joint))
    ]
    watched = {i for i in recorded if "effort" in found[links[i].joint]}
    before = {j for i in watched for j in chain_to(links, i)}
    return [links[i].joint for i in recorded if i in before or watched & set(chain_to(links, i))]


def _steps(links: Sequence[Link], found: Readings, wishes: Wishes) -> Steps:
    if len(links) > _MOST_JOINTS:
        raise RecordingError(
            f"{len(links)} joints are recorded, and the limit is {_MOST_JOINTS}; leave some out "
            "with --signal JOINT_position=none"
        )
    positions = [found[link.joint]["position"].track for link in links]
    liveliest = max(positions, key=lambda track: np.count_nonzero(np.diff(track.values)))
    steps = Steps(positions, wishes.period or period_for([liveliest], _SHORTEST_PERIOD))
    _require_seconds(np.isfinite(steps.read(Source(liveliest))[0]).sum() * steps.period)
    return steps


def _require_seconds(seconds: float) -> None:
    if seconds < _FEWEST_SECONDS:
        raise RecordingError(
            f"the joints are recorded together and without a gap for {seconds:.1f} s, and "
            f"{_FEWEST_SECONDS:g} s are needed"
        )


def _propose_dynamics(
    links: Sequence[Link], found: Readings, steps: Steps, wishes: Wishes
) -> Proposal:
    readings = [found[link.joint] for link in links]
    unit = angle_unit(links, readings)
    motions = [joint_sources(*pair, unit, steps) for pair in zip(links, readings, strict=True)]
    efforts = {i: Source(*own["effort"]) for i, own in enumerate(readings) if "effort" in own}
    position, velocity, acceleration = np.dstack([motion.read(steps) for motion in motions])
    effort = np.full_like(position, np.nan)
    for i, source in efforts.items():
        effort[:, i] = steps.read(source)[0]
    rows = rows_of(links, Motion(position, velocity, acceleration, effort), steps.period)
    _require_seconds(len(rows.effort) * max(ROW_SECONDS, steps.period))
    arm = identify(links, rows)
    torques = {
        i: efforts[i]._replace(scale=efforts[i].scale * joint.gain)
        for i, joint in arm.joints.items()
    }
    levers, heaviest = usual_levers(links, rows.position), wishes.values.get(PAYLOAD, arm.heaviest)
    model = EffortModel(arm, motions, torques, levers, steps.period, heaviest)
    return Proposal(
        ARM,
        model.text(wishes.name),
        model.draft.signals,
        list(findings.assumed(arm, found, motions, model.weighing)),
        list(findings.doubts(arm, rows.moved)),
        unused=list(findings.unused(arm, found)),
        options={"only_widen": model.floors},
    )


def _no_arm(survey: Survey, description: Description, chain: Sequence[str], found: Readings) -> str:
    if found:
        return (
            f"{listed(list(found))} have positions, but neither changing efforts nor position "
            "commands to check them against. Record the controller's state too, or give a field as "
            f"in --signal {next(iter(found))}_effort=FIELD"
        )
    return (
        f"no joint of {description.origin} ({listed(chain)}) has a position in the recordings, "
        f"which hold {listed([f.label for f in survey.fields], most=6)}. Under other names, give "
        f"each as in --signal {chain[0]}_position=FIELD"
    )
