"""Calibrate a proposal."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any

from smis_ros.calibration import Calibration, Excerpt, calibrate
from smis_ros.init.proposal import Proposal
from smis_ros.model import parse_model


def calibrated(
    proposal: Proposal,
    recordings: Sequence[Excerpt],
    params: Path,
    options: Mapping[str, Any],
    progress: Callable[[str], None],
) -> Calibration:
    """The user's `options` come before the proposal's own."""
    draft = parse_model(proposal.model, f"the proposed {proposal.kind} model")
    chosen: dict[str, Any] = {"hold_out": 0, "generated": True, **proposal.options, **options}
    return calibrate(draft, recordings, params, progress=progress, **chosen)
