"""Refuse recordings from which no useful model can come."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from smis_ros.calibration.draft import Draft
from smis_ros.calibration.samples import Samples
from smis_ros.errors import RecordingError
from smis_ros.signals import Problem

_FEWEST = 20  # samples of each signal
_NEVER_FOUND = ("missing", "field", "joint", "type")
_SMOOTH = 1.5  # the spread of a signal that moves, over that of its steps
_MOST_CAUSES = 8


def require_usable(draft: Draft, samples: Samples, problems: Sequence[Problem]) -> None:
    """Every signal must be there, and the robot must move."""
    model, present = draft.model, np.isfinite(samples.signals).sum(axis=0)
    missing = [f"{p.source}: {p.cause}" for p in problems if p.kind in _NEVER_FOUND]
    causes = list(dict.fromkeys(missing))[:_MOST_CAUSES]
    if len(samples.y) >= _FEWEST and _stands_still(draft, samples):
        what = "the robot stands still throughout, which shows nothing of its errors in motion"
        raise RecordingError("\n  ".join([f"{what}; record it as it really moves", *causes]))
    if model.when and len(samples.y) < _FEWEST:
        what = f"`when: {model.when.text}` holds in {len(samples.y)} samples"
        raise RecordingError("\n  ".join([f"{what}, and calibration needs {_FEWEST}", *causes]))
    for name, count in zip(model.outputs + model.inputs, present, strict=True):
        if count < _FEWEST:
            what = f"{name} has {count} usable samples, and calibration needs at least {_FEWEST}"
            hint = "smis inspect shows what a recording holds, and --params says where a signal is"
            raise RecordingError("\n  ".join([f"{what}; {hint}", *causes]))
    if model.states and samples.linked.mean() < 0.5:
        raise RecordingError(
            f"most samples are not one period ({model.period:g} s) after the last; "
            "smis inspect shows the rates, and the model's `period` must match them"
        )


def _stands_still(draft: Draft, samples: Samples) -> bool:
    """Nothing is commanded, and each sensor shows noise alone, in a model that can be driven."""
    mode, commanded = draft.mode, bool(draft.model.inputs)
    if not (draft.model.states and (commanded or mode.G.any())) or samples.u.any():
        return False
    readings = [column[~np.isnan(column)] for column in samples.y.T]
    if min(map(len, readings)) < _FEWEST:
        return False
    silent = np.array([np.ptp(y) for y in readings]) <= mode.measurement.peak
    white = np.array([y.std() <= _SMOOTH * np.diff(y).std() for y in readings])
    return bool((silent | white).all() and (commanded or silent.any()))
