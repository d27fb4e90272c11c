"""Fit the monitor once more without a part of the data, and audit it on that part.

A monitor is quiet on what it was fitted to by construction, so only this shows whether the bounds
carry over. The monitor that is written is fitted to everything, since that can only be quieter.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

import numpy as np

from smis_ros.arrays import moving_mean
from smis_ros.audit import Audit, Baseline, NoOnsetError, Plan, audit
from smis_ros.audit.matters import Yardstick
from smis_ros.audit.stretch import Timing
from smis_ros.calibration import Calibration
from smis_ros.design.alarm import design_alarm
from smis_ros.errors import SmisError
from smis_ros.init.examination import main_parts
from smis_ros.offline.excerpts import Excerpt

#: The share of the data that is left out, and the most seconds of it. More is a better test, but of
#: a monitor that is less like the written one.
_SHARE, _LONGEST_SECONDS = 0.25, 60.0
#: The share that may be left out if one trial needs that much.
_LARGEST_SHARE = 0.5
_ONSETS = 2


class Part(NamedTuple):
    """Seconds of one of the recordings, which is given by its number."""

    recording: int
    start: float
    end: float


class HeldOut(NamedTuple):
    """What a monitor that was fitted without `part` made of it.

    Attributes:
        audit: Of dead sensors and motors; None if false alarms left no room for one.
    """

    part: Part
    baseline: Baseline
    audit: Audit | None


def try_held_out(
    whole: Calibration,
    recordings: Sequence[Excerpt],
    params: Path,
    calibrate: Callable[[Sequence[Excerpt]], Calibration],
) -> HeldOut | None:
    """None if the data is too short, or the rest of it gives no monitor."""
    part = choose_part(whole)
    if part is None:
        return None
    plan = Plan(
        _ONSETS,
        ["dead"],
        start=part.start,
        end=part.end,
        naming=False,
        wanted=main_parts(whole.model),
    )
    own = recordings[part.recording]
    begun = [(start, min(end, part.end)) for start, end in own.ranges if start < part.end]
    until_its_end = replace(own, ranges=begun)
    try:
        gains = design_alarm(calibrate(without(recordings, part)).model)
        result = audit(gains, until_its_end, params, plan)
    except NoOnsetError as error:
        return HeldOut(part, error.baseline, None)
    except SmisError:
        return None
    return HeldOut(part, result.baseline, result)


def choose_part(whole: Calibration) -> Part | None:
    """The unbroken stretch that shares the motion of each output best with the rest."""
    model, samples = whole.model, whole.samples
    timing, count = Timing.of(model), len(samples.y)
    stretch = np.cumsum(samples.starts)
    shortest = timing.total + model.window + 1
    wanted = round(min(_SHARE * count, _LONGEST_SECONDS / model.period))
    length = min(max(wanted, shortest), int(np.bincount(stretch).max()))
    if not shortest <= length <= _LARGEST_SHARE * count:
        return None
    moving = Yardstick(model, samples.signals, timing).moving().astype(float)
    inside = moving_mean(moving, length) * length / np.maximum(moving.sum(axis=0), 1)
    # The root rewards the first motion of an output most, on either side.
    merit = np.sqrt(np.maximum(inside * (1 - inside), 0)).sum(axis=1)
    is_unbroken = stretch[: count - length + 1] == stretch[length - 1 :]
    first = int(np.where(is_unbroken, merit, -1).argmax())
    start, end = samples.elapsed[[first, first + length - 1]].tolist()
    return Part(int(samples.run[first]), start, end)


def without(recordings: Sequence[Excerpt], part: Part) -> list[Excerpt]:
    """A recording of which nothing is left is dropped."""
    rest = list(recordings)
    own = rest.pop(part.recording)
    sides = [
        side
        for start, end in own.ranges
        for side in ((start, min(end, part.start)), (max(start, part.end), end))
    ]
    if ranges := [(start, end) for start, end in sides if start < end]:
        rest.insert(part.recording, replace(own, ranges=ranges))
    return rest
