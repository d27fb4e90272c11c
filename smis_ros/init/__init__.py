"""From healthy recordings to a robot's folder, as ``smis init`` does it.

recordings ─► survey ─► known_kind, linear or arm ─► proposal ─► bounds ─► folder ─► account
"""

from __future__ import annotations

from smis_ros.errors import ConfigError
from smis_ros.init.known_kind import propose_known
from smis_ros.init.linear import LINEAR, propose_linear
from smis_ros.init.proposal import Proposal, Wishes
from smis_ros.init.survey import Survey

__all__ = ["Proposal", "Survey", "Wishes", "propose"]


def propose(survey: Survey, wishes: Wishes) -> Proposal:
    """A rough model and its signals, by the generator that the options ask for."""
    if wishes.urdf is not None:
        from smis_ros.init.arm.proposal import propose_arm

        return propose_arm(survey, wishes.urdf, wishes)
    if wishes.kind == LINEAR or (wishes.kind is None and (wishes.inputs or wishes.outputs)):
        return propose_linear(survey, wishes)
    if wishes.inputs or wishes.outputs:
        raise ConfigError("--inputs and --outputs are for --kind linear; others take --signal")
    return propose_known(survey, wishes)
