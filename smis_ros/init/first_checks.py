"""Write a checks file: the recordings are quiet, and dead sensors and motors are caught."""

from __future__ import annotations

import math
import os
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from smis_ros.audit import Audit
from smis_ros.files.figures import rounded
from smis_ros.files.text import AnyPath
from smis_ros.files.values import dump_yaml
from smis_ros.init.examination import Examination, Examined

_HEADER = """\
# Replay tests of this monitor. Run them with: smis check checks.yaml
# Add healthy recordings that it was not calibrated on, and any with a real fault.
"""
#: By this factor a later monitor may be blunter than this one before its check fails.
_BLUNTER = 1.5
#: A fault that is unwatched for this share of a recording may be so in its check, which would
#: otherwise fail from a half on.
_OFTEN = 0.25


def checks_text(examination: Examination, folder: Path) -> str:
    """`folder` is where the file will be."""
    passing = {score.target for score in examination.passing_deaths}
    checks: list[dict[str, Any]] = []
    for examined in examination.recordings:
        excerpt = examined.recording
        ranges = excerpt.name.removeprefix(excerpt.files)
        paths = [_from(folder, path) + ranges for path in excerpt.paths]
        if quiet := list(_quiet(examined)):
            checks.append({"name": f"{excerpt.name} is quiet", "recording": paths, "expect": quiet})
        if examined.audit and (faults := _faults(examined.audit, examined.plan.onsets, passing)):
            name = f"faults in {excerpt.name} are caught"
            checks.append({"name": name, "recording": list(paths), "expect": {"audit": faults}})
    top = {"format": 1, "gains": "gains.yaml", "params": "params.yaml", "checks": checks}
    return _HEADER + dump_yaml(top)


def _from(folder: Path, path: AnyPath) -> str:
    """Relative if the two are near each other, and may then move together."""
    place = os.path.realpath(os.path.expanduser(path))
    relative = os.path.relpath(place, os.path.realpath(folder))
    return relative if Path(relative).parts.count("..") <= 2 else place


def _quiet(examined: Examined) -> Iterator[dict[str, Any]]:
    """Each range, up to its first event that was set aside."""
    blind = [mode for mode, share in examined.baseline.unwatched.items() if share >= _OFTEN]
    ranges = sorted(examined.recording.ranges)
    for start, end in ranges:
        events = [first for first, last in examined.events if last > start and first < end]
        # The last range may reach past the recording, which a span must not.
        end = min([math.inf if (start, end) == ranges[-1] else end, *events])
        if end > start + 0.1:
            ends = {"from": start, "to": end}
            keys: dict[str, Any] = {key: round(t, 1) for key, t in ends.items() if 0 < t < math.inf}
            if blind:
                keys["allow_blind"] = list(blind)
            yield {"no_alarm": keys or True}


def _faults(result: Audit, onsets: int | None, passing: set[str]) -> dict[str, Any]:
    """A death is judged by the motion and not by the monitor's bounds, so a blind one fails."""
    deaths = [score for score in result.scores if score.kind == "dead" and score.modes]
    offsets = {
        score.target: rounded(_BLUNTER * score.smallest, 2)
        for score in result.scores
        if score.kind == "offset" and score.modes and score.smallest and not score.unseen
    }
    keys = {
        "only": [score.target for score in deaths],
        "catches": [s.target for s in deaths if s.count("alarm") or s.target in passing],
        "offsets": offsets,
    }
    given = {key: value for key, value in keys.items() if value}
    return {"onsets": onsets, "kinds": ["dead"], **given} if deaths else {}
