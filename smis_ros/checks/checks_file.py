"""Read a checks file into cases: one for each check and recording."""

from __future__ import annotations

import glob
import math
import os
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

from smis_ros.checks.audited import Audited
from smis_ros.checks.case import Case, Simulated
from smis_ros.checks.expect_syntax import read_expectations
from smis_ros.errors import ConfigError, RecordingError
from smis_ros.files.document import Node, load_document, require_format
from smis_ros.files.text import AnyPath
from smis_ros.offline.injection import Fault, listed, load_scenario, read_fault
from smis_ros.recordings.opening import expand
from smis_ros.simulation.scenario import COMMANDS, FAULTS, NOISES, Scenario

_SOURCES = ("recording", "recordings", "simulate")
_SHARED = ("gains", "params", "seed", *_SOURCES)
_OWN = ("name", "inject", "scenario", "expect")
_SHAPES = {"fault": FAULTS, "noise": NOISES, "commands": COMMANDS}
_SIMULATE = ("duration", "modes", *_SHAPES, "size", "frequency", "hold", "seed")
_Keys = dict[str, Node]


def load_checks(path: AnyPath) -> list[Case]:
    """Paths are relative to the file. Names are made distinct, as JUnit readers need."""
    top = load_document(path, ConfigError).mapping(("format", *_SHARED, "checks"), ["checks"])
    require_format(top)
    folder = Path(path).absolute().parent
    cases = [
        case
        for number, node in enumerate(listed(top["checks"]), 1)
        for case in _cases(node, top, folder, f"check {number}")
    ]
    if not cases:
        raise top["checks"].fail("there is nothing to check")
    seen: Counter[str] = Counter()
    for index, case in enumerate(cases):
        seen[case.name] += 1
        if seen[case.name] > 1:
            cases[index] = replace(case, name=f"{case.name} ({seen[case.name]})")
    return cases


def _cases(node: Node, top: _Keys, folder: Path, name: str) -> Iterator[Case]:
    own = node.mapping((*_OWN, *_SHARED), ["expect"])
    keys = top | own
    sources = [key for key in _SOURCES if key in own] or [key for key in _SOURCES if key in top]
    if len(sources) != 1:
        raise node.fail(f"a check needs exactly one of {', '.join(_SOURCES)}")
    if "gains" not in keys:
        raise node.fail("the key 'gains' is missing, here and at the top of the file")
    files = {k: _path(keys[k], folder) for k in ("gains", "params", "scenario") if k in keys}
    seed = keys["seed"].integer() if "seed" in keys else None
    faults = load_scenario(files["scenario"], seed) if files.get("scenario") else []
    faults += [read_fault(f, seed or 0) for f in listed(own["inject"])] if "inject" in own else []
    name = own["name"].text() if "name" in own else name
    for label, source in _sources(sources[0], keys[sources[0]], folder, seed or 0):
        read = read_expectations(own["expect"], *_extent(faults, source))
        audits = tuple((place, e) for place, e in read if isinstance(e, Audited))
        others = tuple((place, e) for place, e in read if not isinstance(e, Audited))
        if audits and faults:
            raise node.fail("an audit injects its own faults, so give it a check without any")
        yield Case(
            name + label, source, faults=tuple(faults), expectations=others, audits=audits, **files
        )


def _extent(faults: list[Fault], source: Any) -> tuple[float | None, float | None]:
    """When the first injected or simulated fault begins, and when the last one ends."""
    switches = sorted(t for t, _ in source.scenario.modes) if isinstance(source, Simulated) else []
    starts = [fault.start for fault in faults] + switches
    ends = [fault.end for fault in faults if fault.end < math.inf] + switches[1:]
    return min(starts, default=None), max(ends, default=None)


def _sources(kind: str, node: Node, folder: Path, seed: int) -> Iterator[tuple[str, Any]]:
    """Each source, and what it adds to its check's name. One that is missing fails when run."""
    if kind == "simulate":
        yield "", _simulated(node, seed)
        return
    if not node.sequence():
        raise node.fail("name at least one recording")
    if kind == "recording":
        yield "", tuple(_pattern(item, folder) for item in node.sequence())
        return
    for item in node.sequence():
        if item.is_list:
            groups = [tuple(_pattern(part, folder) for part in item.sequence())]
        else:
            groups = [(path,) for path in _matches(_pattern(item, folder))]
        for paths in groups:
            yield f" [{', '.join(_label(path, folder) for path in paths)}]", paths


def _label(path: Path, folder: Path) -> str:
    """As the file wrote it, so that a name does not depend on where the file lies."""
    for start in (folder, glob.escape(str(folder))):
        if path.is_relative_to(start):
            return str(path.relative_to(start))
    return str(path)


def _matches(pattern: Path) -> list[Path]:
    try:
        return expand(pattern)
    except RecordingError:
        return [pattern]


def _path(node: Node, folder: Path) -> Any:
    return folder / os.path.expanduser(node.text("a path"))


def _pattern(node: Node, folder: Path) -> Path:
    """Wildcards count in what the file says, and not in the name of its own folder."""
    path = _path(node, folder)
    is_pattern = not os.path.exists(path) and any(sign in node.text() for sign in "*?[")
    return _path(node, Path(glob.escape(str(folder)))) if is_pattern else path


def _simulated(node: Node, seed: int) -> Simulated:
    keys = node.mapping(_SIMULATE, ["duration"])
    if not 0 < keys["duration"].number() <= 1e6:
        raise keys["duration"].fail("expected more than 0 and at most 1e6 seconds")
    options: dict[str, Any] = {"seed": keys["seed"].integer() if "seed" in keys else seed}
    options |= {key: keys[key].choice(_SHAPES[key], key) for key in _SHAPES if key in keys}
    options |= {key: keys[key].number() for key in ("size", "frequency") if key in keys}
    if "hold" in keys:
        options["hold"] = {name: value.number() for name, value in keys["hold"].mapping().items()}
    if "modes" in keys:
        schedule = keys["modes"].mapping().items()
        options["modes"] = [(replace(mode, value=t).number(), mode.text()) for t, mode in schedule]
    try:
        return Simulated(Scenario(**options), keys["duration"].number())
    except ConfigError as error:
        raise node.fail(str(error)) from None
