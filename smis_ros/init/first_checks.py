"""Write a checks file: the recordings are quiet, and a fault added to a sensor is found."""

from __future__ import annotations

import math
import os
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

import numpy as np

from smis_ros.calibration import Calibration, Excerpt
from smis_ros.files.text import AnyPath
from smis_ros.files.values import dump_yaml

_HEADER = """\
# Replay tests of this monitor. Run them with: smis check checks.yaml
# Add healthy recordings that it was not calibrated on, and any with a real fault.
"""
_MOST_FAULTS = 3
_LARGE = 200_000  # values; each check replays a whole recording
_OVER = 1.5  # times the size that is certain while no command changes


def checks_text(
    result: Calibration,
    analysis: dict[str, Any],
    recordings: Sequence[Excerpt],
    folder: Path,
) -> str:
    """`folder` is where the file will be."""
    paths = [[_from(folder, path) for path in excerpt.paths] for excerpt in recordings]
    checks = [
        {"name": f"{excerpt.name} is quiet", "recording": own, "expect": _quiet(result, excerpt)}
        for excerpt, own in zip(recordings, paths, strict=True)
    ]
    is_large = result.samples.signals.size > _LARGE
    checks += list(_faults(result, analysis, paths))[-(1 if is_large else _MOST_FAULTS) :]
    top = {"format": 1, "gains": "gains.yaml", "params": "params.yaml", "checks": checks}
    return _HEADER + dump_yaml(top)


def _from(folder: Path, path: AnyPath) -> str:
    """Relative if the two are near each other, and may then move together."""
    place = os.path.realpath(os.path.expanduser(path))
    relative = os.path.relpath(place, os.path.realpath(folder))
    return relative if Path(relative).parts.count("..") <= 2 else place


def _quiet(result: Calibration, excerpt: Excerpt) -> Any:
    """Of its first range. An event that was set aside raises an alarm, so the check ends there.

    A range gets some time to forget what came before it.
    """
    start, end = excerpt.ranges[0]
    events = (event.start - 0.5 for event in result.set_aside if event.recording == excerpt.files)
    start += 2 * result.model.window * result.model.period * (start > 0)
    end = max(min(end, math.inf, *events), start + 0.1)
    span = {key: round(t, 1) for key, t in (("from", start), ("to", end)) if 0 < t < math.inf}
    return {"no_alarm": span or True}


def _faults(
    result: Calibration, analysis: dict[str, Any], paths: Sequence[list[str]]
) -> Iterator[dict[str, Any]]:
    """Each begins a third of the way into the longest stretch that was calibrated on."""
    model, samples = result.model, result.samples
    starts = np.flatnonzero(
        np.r_[True, np.diff(samples.elapsed) > 10 * model.period]
        | np.r_[True, np.diff(samples.run) != 0]
    )
    lengths = np.diff(np.r_[starts, len(samples.y)])
    row = starts[lengths.argmax()] + lengths.max() // 3
    onset, largest = round(float(samples.elapsed[row]), 1), np.nanmax(np.abs(samples.signals))
    sensors = {
        signal: found
        for mode in model.modes
        if mode.H.any() and mode.name in analysis["faults"]
        for signal, found in analysis["faults"][mode.name]["inputs"].items()
        if found and signal in model.outputs
    }
    for signal, found in sensors.items():
        size = _OVER * (found["size"] + found["growth"] * largest)
        yield {
            "name": f"an offset on {signal} is found",
            "recording": paths[samples.run[row]],
            "inject": f"{signal}:bias={size:.2g}@{onset:g}",
            "expect": {"detected": {"within": round(2 * found["steps"] * model.period + 0.5, 1)}},
        }
