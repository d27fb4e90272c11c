"""Tell which files make one recording: all of them, until a signal comes a second time."""

from __future__ import annotations

import os
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from smis_ros.files.text import AnyPath
from smis_ros.offline.feeds.recipes import find_recipes
from smis_ros.recordings import Bag, Table, open_recording
from smis_ros.recordings.bags.echo import EchoFiles
from smis_ros.recordings.flights.log import FlightLog
from smis_ros.recordings.opening import distinct, parts_of
from smis_ros.recordings.tables.names import squash
from smis_ros.signals.settings.config import SECOND, Config, Signal

_LONGEST_SEAM = SECOND  # between two splits of a bag
_YEAR_2000 = 946_684_800 * SECOND


class _Part(NamedTuple):
    """A path, what it contributes, and its first and last time if that places it among others."""

    path: AnyPath
    is_bag: bool
    supplies: frozenset[str]
    span: tuple[int, int] | None
    is_whole: bool = False  # A flight log's times count from boot, and place it nowhere.


def split_recordings(paths: Sequence[AnyPath], config: Config | None = None) -> list[list[AnyPath]]:
    """Sort files, folders and patterns into recordings, each of which `open_recording` takes.

    Each joins the first recording that lacks what it supplies: signals of `config`, or without
    one its set of columns or topics. Bags must also overlap in time, or continue each other.
    Without `config`, tables that are dated go by their times.
    """
    paths = distinct(member for path in paths for member in members(path, config))
    if len(paths) < 2:
        return [[path] for path in paths]
    return [[part.path for part in group] for group in _groups(paths, config)]


def members(path: AnyPath, config: Config | None) -> Sequence[AnyPath]:
    """The path, or its parts if it is a pattern or a folder with several recordings of one kind."""
    parts = distinct(parts_of(path))
    groups = _groups(parts, config) if len(parts) > 1 else []
    kinds = {frozenset().union(*(part.supplies for part in group)) for group in groups}
    return parts if len(groups) > 1 and (len(kinds) == 1 or groups[0][0].is_bag) else [path]


def _groups(paths: Sequence[AnyPath], config: Config | None) -> list[list[_Part]]:
    stems = {squash(Path(path).stem) for path in paths}
    groups: list[list[_Part]] = []
    for part in (_describe(path, config, stems) for path in paths):
        home = next((group for group in groups if _joins(part, group, config is not None)), None)
        if home is None:
            groups.append(home := [])
        home.append(part)
    return groups


def _joins(part: _Part, group: list[_Part], by_signal: bool) -> bool:
    if part.is_bag != group[0].is_bag or part.is_whole or group[0].is_whole:
        return False
    if part.span and (spans := [other.span for other in group if other.span]):
        start, end = part.span
        if part.is_bag and 0 <= start - max(last for _, last in spans) < _LONGEST_SEAM:
            return True
        if not any(start <= last and first <= end for first, last in spans):
            return False
        if not part.is_bag and all(start != first for first, _ in spans):
            return True  # Two topics of one type. Runs of a simulator would start alike.
    own, others = part.supplies, [other.supplies for other in group]
    if by_signal:
        return (bool(own) or os.path.isfile(part.path)) and not any(own & o for o in others)
    return not any(own <= other or other <= own for other in others)


def _describe(path: AnyPath, config: Config | None, stems: set[str]) -> _Part:
    with open_recording(path) as found:
        if isinstance(found, EchoFiles):  # It has no times of receipt, and its stamps may be any.
            return _Part(path, False, _topics(found, config), None)
        if isinstance(found, FlightLog):
            return _Part(path, True, frozenset(), None, is_whole=True)
        if isinstance(found, Bag):
            return _Part(path, True, _topics(found, config), (found.start_ns, found.end_ns))
        span = None
        if config is None and found.start_ns > _YEAR_2000:
            span = found.start_ns, max(int(block.stamps.max()) for block in found.blocks([]))
        return _Part(path, False, _columns(found, config, stems), span)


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
