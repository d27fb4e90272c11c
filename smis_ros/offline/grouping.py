"""Tell which files make one recording: all of them, until a signal comes a second time."""

from __future__ import annotations

import os
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from smis_ros.files.text import AnyPath
from smis_ros.offline.feeds.recipes import find_recipes
from smis_ros.recordings import Bag, Table, open_recording
from smis_ros.recordings.tables.names import squash
from smis_ros.signals.settings.config import SECOND, Config, Signal

_LONGEST_SEAM = SECOND  # between two splits of a bag


class _Part(NamedTuple):
    """A path, what it contributes, and for a bag its first and last receive time."""

    path: AnyPath
    supplies: frozenset[str]
    span: tuple[int, int] | None


def split_recordings(paths: Sequence[AnyPath], config: Config | None = None) -> list[list[AnyPath]]:
    """Sort files, folders and patterns into recordings, each of which `open_recording` takes.

    Each joins the first recording that lacks what it supplies: signals of `config`, or without
    one its set of columns or topics. Bags must also overlap in time, or continue each other.
    """
    if len(paths) < 2:
        return [[path] for path in paths]
    stems = {squash(Path(path).stem) for path in paths}
    groups: list[list[_Part]] = []
    for part in (_describe(path, config, stems) for path in paths):
        home = next((group for group in groups if _joins(part, group, config is not None)), None)
        if home is None:
            groups.append(home := [])
        home.append(part)
    return [[part.path for part in group] for group in groups]


def _joins(part: _Part, group: list[_Part], by_signal: bool) -> bool:
    if (part.span is None) != (group[0].span is None):
        return False
    if part.span:
        start, end = part.span
        spans = [other.span for other in group if other.span]
        if 0 <= start - max(last for _, last in spans) < _LONGEST_SEAM:
            return True
        if not any(start <= last and first <= end for first, last in spans):
            return False
    own, others = part.supplies, [other.supplies for other in group]
    if by_signal:
        return (bool(own) or os.path.isfile(part.path)) and not any(own & o for o in others)
    return not any(own <= other or other <= own for other in others)


def _describe(path: AnyPath, config: Config | None, stems: set[str]) -> _Part:
    with open_recording(path) as recording:
        if isinstance(recording, Bag):
            return _Part(path, _topics(recording, config), (recording.start_ns, recording.end_ns))
        return _Part(path, _columns(recording, config, stems), None)


def _topics(bag: Bag, config: Config | None) -> frozenset[str]:
    ends = tuple(f"/{name.lstrip('~/')}" for name in config.topics) if config else ""
    return frozenset(n for n, topic in bag.topics.items() if topic.count and f"/{n}".endswith(ends))


def _columns(table: Table, config: Config | None, stems: set[str]) -> frozenset[str]:
    if config is None:
        return frozenset(table.columns)
    declared = table.match(name for signal in config.signals for name, _ in signal.columns)
    signals = (recipe.signal for recipe in find_recipes(table, config))
    return frozenset([*declared, *(s.name for s in signals if not _picks_a_file(s, stems))])


def _picks_a_file(signal: Signal, stems: set[str]) -> bool:
    """Such a signal is not also supplied by its namesake in another file."""
    return any("/" in name and squash(name.split("/")[0]) in stems for name, _ in signal.columns)
