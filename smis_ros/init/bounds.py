"""Calibrate a proposal, and add its spare room to the measured bounds."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import reduce
from pathlib import Path
from typing import Any

from smis_ros.calibration import Calibration, Excerpt, calibrate
from smis_ros.calibration.bounds import Bounds, round_up
from smis_ros.calibration.channels import FittedChannel
from smis_ros.calibration.editing import edited, merged
from smis_ros.init.proposal import Proposal, Spare
from smis_ros.model import parse_model


def calibrated(
    proposal: Proposal,
    recordings: Sequence[Excerpt],
    params: Path,
    options: Mapping[str, Any],
    progress: Callable[[str], None],
) -> Calibration:
    """A generator has found the signs and units itself, so they are not checked again."""
    draft = parse_model(proposal.model, f"the proposed {proposal.kind} model")
    chosen: dict[str, Any] = {"hold_out": 0, "check_signals": False, **proposal.options, **options}
    result = calibrate(draft, recordings, params, progress=progress, **chosen)
    windows = {n for fitted in result.channels for n in fitted.written.means}
    edits = [
        _widened(fitted, spare, windows, draft.period).change(draft.period)
        for fitted in result.channels
        if (spare := proposal.spare.get(fitted.channel.name))
    ]
    text = edited(result.text, reduce(merged, edits), draft.name) if edits else result.text
    return replace(result, text=text, model=parse_model(text, "model.yaml"))


def _widened(
    channel: FittedChannel, spare: Spare, windows: set[int], period: float
) -> FittedChannel:
    """Room that shrinks with the window needs mean bounds, even where the noise itself did not."""

    def wider(bound: float, samples: int) -> float:
        return round_up(bound + spare.offset + spare.integral / (samples * period))

    bounds = channel.written
    lengths = bounds.means or (sorted(windows) if spare.integral else ())
    means = {n: wider(bounds.over(n), n) for n in lengths}
    return replace(channel, written=Bounds(wider(bounds.peak, 1), means))
