"""From healthy recordings to a robot's folder, as ``smis init`` does it.

survey ─► wheeled, multirotor, arm or linear ─► proposal ─► bounds ─► folder ─► account
"""

from __future__ import annotations

from smis_ros.errors import ConfigError
from smis_ros.files.names import unknown_name
from smis_ros.init import multirotor
from smis_ros.init.arm.description import arm_description
from smis_ros.init.linear import LINEAR, propose_linear
from smis_ros.init.proposal import Proposal, Wishes
from smis_ros.init.survey import Survey
from smis_ros.init.wheeled import KINDS, propose_wheeled

__all__ = ["Proposal", "Survey", "Wishes", "propose"]


def propose(survey: Survey, wishes: Wishes) -> Proposal:
    """A rough model and its signals, by the generator that the options ask for."""
    if description := arm_description(survey, wishes):
        from smis_ros.init.arm.proposal import propose_arm

        return propose_arm(survey, description, wishes)
    if wishes.kind == LINEAR or (wishes.kind is None and (wishes.inputs or wishes.outputs)):
        return propose_linear(survey, wishes)
    if wishes.inputs or wishes.outputs:
        raise ConfigError("--inputs and --outputs are for --kind linear; others take --signal")
    if wishes.kind not in (None, *(kinds := [*KINDS, *multirotor.KINDS, LINEAR])):
        raise ConfigError(f"--kind: {unknown_name('kind', wishes.kind or '', kinds)}")
    if aircraft := multirotor.find_aircraft(survey, wishes):
        return multirotor.propose_multirotor(survey, aircraft, wishes)
    return propose_wheeled(survey, wishes)
