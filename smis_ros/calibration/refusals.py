"""Refuse recordings from which no useful model can come."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from smis_ros.arrays import Array
from smis_ros.calibration.draft import Draft
from smis_ros.calibration.samples import Samples
from smis_ros.errors import RecordingError
from smis_ros.signals import Problem

_FEWEST = 20  # samples of each signal
_NEVER_FOUND = ("missing", "field", "type")
_SMOOTH = 1.5  # the spread of a signal that moves, over that of its steps
_MOST_CAUSES = 8


def require_usable(draft: Draft, samples: Samples, problems: Sequence[Sequence[Problem]]) -> None:
    """Every signal must be in some recording, and the robot must move."""
    # A joint or a frame may also just begin late, as a localiser's does.
    kinds = (
        _NEVER_FOUND if np.isfinite(samples.signals).any(axis=0).all() else (*_NEVER_FOUND, "joint")
    )
    missing = [{p.source: p.cause for p in run if p.kind in kinds} for run in problems]
    causes = [f"{k}: {cause}" for k, cause in missing[0].items() if all(k in m for m in missing)]
    if reason := next(_reasons(draft, samples, bool(causes)), None):
        raise RecordingError("\n  ".join([reason, *causes[:_MOST_CAUSES]]))


def _reasons(draft: Draft, samples: Samples, missing: bool) -> Iterator[str]:
    model, count = draft.model, len(samples.y)
    if count >= _FEWEST and _stands_still(draft, samples):
        yield (
            "the robot stands still throughout, which shows nothing of its errors in motion; "
            "record it as it really moves"
        )
    if missing:
        yield "calibration needs every signal, and some were never found"
    if model.when and count < _FEWEST:
        yield f"`when: {model.when.text}` holds in {count} samples, and calibration needs {_FEWEST}"
    present = np.isfinite(samples.signals).sum(axis=0)
    for name, usable in zip(model.outputs + model.inputs, present, strict=True):
        if usable < _FEWEST:
            yield (
                f"{name} has {usable} usable samples, and calibration needs at least {_FEWEST}; "
                "smis inspect shows what a recording holds, and --params says where a signal is"
            )
    commanded = np.isfinite(samples.radius).all(axis=1)  # A parked robot may get no commands.
    if model.states and samples.linked[commanded].sum() < max(commanded.sum() / 2, 1):
        yield "most samples stand alone, between gaps or where `when` fails, and show no dynamics"


def _stands_still(draft: Draft, samples: Samples) -> bool:
    """Nothing is commanded, and each sensor shows noise alone, in a model that can be driven."""
    mode, commanded = draft.mode, bool(draft.model.inputs)
    if not (draft.model.states and (commanded or mode.G.any())) or samples.u.any():
        return False
    readings = [column[~np.isnan(column)] for column in samples.y.T]
    if min(map(len, readings)) < _FEWEST:
        return False
    silent = np.array([np.ptp(y) for y in readings]) <= mode.measurement.peak
    white = np.array([is_white(y) for y in readings])
    return bool((silent | white).all() and (commanded or silent.any()))


def is_white(readings: Array) -> bool:
    """Whether a sensor shows noise alone."""
    return bool(readings.std() <= _SMOOTH * np.diff(readings).std())
