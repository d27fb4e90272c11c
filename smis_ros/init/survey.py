"""List the fields of some recordings, and read the wanted ones as time series."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import islice
from typing import Any

import numpy as np

from smis_ros.arrays import Array
from smis_ros.calibration.excerpts import Excerpt, Range, as_excerpt
from smis_ros.errors import ConfigError, RecordingError
from smis_ros.files.names import listed, quoted, unknown_name
from smis_ros.files.text import AnyPath
from smis_ros.init.tracks import Run, Track, on_one_clock
from smis_ros.offline.inspection.fields import numeric_fields
from smis_ros.recordings import Bag, Table, open_recording
from smis_ros.recordings.bags.echo import EchoFiles
from smis_ros.signals.fields import Reader
from smis_ros.signals.fields.picking import joint_names
from smis_ros.signals.settings.config import SECOND, Part, Signal
from smis_ros.signals.settings.schema import COMMANDS, DEFAULT_FIELD, MEASUREMENTS

_FIRST_MESSAGES = 40  # of a topic; several publishers may each name other joints
_MOST_ITEMS = 16  # of an array
_BULKY = re.compile(r"Image|PointCloud|Scan|Grid|Marker|Path|TFMessage|/Log$|Event|/String$")
_USUAL_TYPES = (
    "sensor_msgs/msg/Imu",
    "geometry_msgs/msg/TwistStamped",
    "nav_msgs/msg/Odometry",
    "sensor_msgs/msg/JointState",
)
_ARRAY = re.compile(r"\[0\.\.(\d+)\]")


@dataclass(frozen=True)
class Field:
    """A number that a recording holds over time.

    Attributes:
        label: What a user calls it, such as ``/joint_states/left_wheel/velocity``.
        source: The topic, or the file, that carries it.
        context: More text that tells what it is: the message type, or the file's name.
        where: Its keys in a parameter file.
    """

    label: str
    source: str = field(compare=False)
    context: str = field(compare=False)
    where: Mapping[str, str] = field(compare=False)


class Survey:
    """Recordings of one robot. Each is a list of files, folders or patterns, or an excerpt."""

    def __init__(self, recordings: Sequence[Sequence[AnyPath] | Excerpt]) -> None:
        self.recordings, self.warnings = list(map(as_excerpt, recordings)), list[str]()
        found: dict[Field, None] = {}
        for opened in self._opened():
            is_bag = isinstance(opened, Bag)
            found |= dict.fromkeys(_bag_fields(opened) if is_bag else _table_fields(opened))
        self.fields = list(found)

    def find(self, text: str) -> Field:
        """The one field that has this label, or else all of these words in its label."""
        wanted = words(text).split()
        found = [f for f in self.fields if text in (f.label, f.label[1:])] or [
            f for f in self.fields if wanted and set(wanted) <= set(words(f.label).split())
        ]
        if not found:
            raise ConfigError(unknown_name("field", text, [f.label for f in self.fields]))
        if len(found) > 1:
            raise ConfigError(f"{quoted(text)} could be {listed([f.label for f in found], 'or')}")
        return found[0]

    def read(self, fields: Collection[Field]) -> list[Track]:
        """The tracks of those fields that have any samples."""
        runs = [
            (_read_bag if isinstance(opened, Bag) else _read_table)(opened, fields)
            for opened in self._opened()
        ]
        runs = [_within(run, e.ranges) for run, e in zip(runs, self.recordings, strict=True)]
        empty = Run(np.zeros(0), np.zeros(0))
        tracks = (Track(f, tuple(run.get(f, empty).usable() for run in runs)) for f in fields)
        return [track for track in tracks if len(track.values) > 1]

    def _opened(self) -> Iterator[Any]:
        for excerpt in self.recordings:
            with open_recording(excerpt.recording) as opened:
                if isinstance(opened, EchoFiles):
                    _declare_types(opened)
                yield opened
                self.warnings += [text for text in opened.warnings if text not in self.warnings]


def words(text: str) -> str:
    """``frontLeft_2`` as ``front left 2``."""
    return " ".join(re.findall(r"[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+|[°%]", text)).lower()


def _within(runs: Mapping[Field, Run], ranges: Sequence[Range]) -> dict[Field, Run]:
    """The samples in these seconds from the first of all."""
    first = min((np.fmin.reduce(run.times) for run in runs.values()), default=0.0)
    kept = {}
    for one, (times, values) in runs.items():
        inside = np.any([(first + a <= times) & (times < first + b) for a, b in ranges], axis=0)
        kept[one] = Run(times[inside], values[inside])
    return kept


def _declare_types(files: EchoFiles) -> None:
    """These files do not name their messages' types, so each gets the first that fits its cells."""
    for topic in list(files.topics):
        for kind in (*_USUAL_TYPES, ""):
            files.declare({topic: kind})
            with suppress(RecordingError):
                next(files.messages([topic]), None)
                break


def _bag_fields(bag: Bag) -> Iterator[Field]:
    for topic, (kind, count) in bag.topics.items():
        if count < 2 or _BULKY.search(kind):
            continue
        try:
            messages = [message for *_, message in islice(bag.messages([topic]), _FIRST_MESSAGES)]
        except RecordingError as error:
            bag.warn(str(error))
            continue
        by_joints = {tuple(joint_names(message) or ()): message for message in messages}
        own = {"topic": topic.lstrip("/")} | ({"type": kind} if isinstance(bag, EchoFiles) else {})
        for message in by_joints.values():
            for where in _places(message):
                label = "/".join([topic, *where.values()])
                if topic[1:] in (MEASUREMENTS, COMMANDS):  # Here the joint is the signal's name.
                    label = label.removesuffix(f"/{DEFAULT_FIELD}")
                yield Field(label, topic, kind.split("/")[-1], own | where)


def _places(message: Any) -> Iterator[dict[str, str]]:
    for path, by_joint in numeric_fields(message):
        array = _ARRAY.search(path)
        if by_joint:
            yield from ({"joint": joint, "field": path} for joint in joint_names(message) or ())
        elif array is None:
            yield {"field": path.removeprefix("twist.") if path.count(".") == 2 else path}
        elif int(array[1]) < _MOST_ITEMS and "covariance" not in path:
            yield from ({"field": _ARRAY.sub(f"[{i}]", path)} for i in range(int(array[1]) + 1))


def _table_fields(table: Table) -> Iterator[Field]:
    for sheet, names in table.by_file().items():
        for name in names.values():
            topic = name.split("/")[1] if name.startswith("/") else ""
            context = sheet.path.stem if len(table.paths) > 1 else ""
            yield Field(name, f"{sheet.path.name} {topic}".strip(), context, {"column": name})


def _read_bag(bag: Bag, fields: Collection[Field]) -> dict[Field, Run]:
    by_topic = defaultdict(list)
    for one in fields:
        if "topic" in one.where and one.source in bag.topics:
            by_topic[one.source].append(one)
    readers: dict[str, Reader] = {}
    rows = defaultdict(list)
    for topic, received, message in bag.messages(by_topic) if by_topic else ():
        if topic not in readers:
            readers[topic] = Reader([_signal(one) for one in by_topic[topic]], message)
        stamp = readers[topic].stamp(message) or np.nan
        rows[topic].append([received / SECOND, stamp / SECOND, *readers[topic].read(message)])
    tables = {topic: np.array(lines, dtype=float) for topic, lines in rows.items()}
    times = on_one_clock([table[:, :2] for table in tables.values()])
    return {
        one: Run(own, table[:, 2 + place])
        for (topic, table), own in zip(tables.items(), times, strict=True)
        for place, one in enumerate(by_topic[topic])
    }


def _signal(one: Field) -> Signal:
    part = Part(one.where["field"], one.where.get("joint"), 1.0)
    return Signal(one.label, 0, False, one.source, (part,))


def _read_table(table: Table, fields: Collection[Field]) -> dict[Field, Run]:
    """Columns that have stamps of their own go by those."""
    by_label = {one.label: one for one in fields}
    sources, columns = [], []
    for sheet, names in table.by_file().items():
        wanted = {place: by_label[name] for place, name in names.items() if name in by_label}
        blocks = list(sheet.blocks(list(wanted), lenient=True)) if wanted else []
        if not blocks:
            continue
        received = np.concatenate([block.stamps for block in blocks]) / SECOND
        stamps = {
            name: _stamps(table, name)
            for name in {table.stamp_of(f.label) for f in wanted.values()}
        }
        for one, values in zip(
            wanted.values(), np.vstack([b.values for b in blocks]).T, strict=True
        ):
            rows = np.column_stack([received, received * 0 + stamps[table.stamp_of(one.label)]])
            if (written := ~np.isnan(values)).sum() > 1:
                sources.append(rows[written])
                columns.append((one, values[written]))
    return {
        one: Run(t, values) for (one, values), t in zip(columns, on_one_clock(sources), strict=True)
    }


def _stamps(table: Table, name: str | None) -> Array | float:
    if name is None:
        return np.nan
    seconds, nanoseconds = np.vstack([block.values for block in table.blocks([], [name])]).T
    return np.asarray(seconds + nanoseconds / SECOND)
