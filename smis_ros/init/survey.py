"""List the fields of some recordings, and read the wanted ones as time series."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import islice
from typing import Any, NamedTuple

import numpy as np

from smis_ros.arrays import Array
from smis_ros.errors import ConfigError, RecordingError
from smis_ros.files.names import listed, quoted, unknown_name
from smis_ros.files.text import AnyPath
from smis_ros.init.pose_fields import PoseKeys, poses_in_columns, poses_in_message, poses_in_tf
from smis_ros.init.tracks import Run, Track
from smis_ros.offline.excerpts import Excerpt, Range, as_excerpt
from smis_ros.offline.feeds.recipes import ColumnTerm, column_term
from smis_ros.offline.inspection.fields import numeric_fields
from smis_ros.recordings import Bag, Table, open_recording
from smis_ros.recordings.bags.echo import EchoFiles
from smis_ros.recordings.flights.log import FlightLog
from smis_ros.signals.clocks.recorded import common_times
from smis_ros.signals.fields import Reader
from smis_ros.signals.fields.picking import joint_names
from smis_ros.signals.settings.config import SECOND, Part, Signal
from smis_ros.signals.settings.schema import COMMANDS, DEFAULT_FIELD, MEASUREMENTS

_FIRST_MESSAGES = 40  # of a topic; several publishers may each name other joints
_FIRST_TRANSFORMS = 10_000  # messages; a localiser may start long after the wheels
_MOST_ITEMS = 16  # of an array
_BULKY = re.compile(r"Image|PointCloud|Scan|Grid|Marker|Path|TFMessage|/Log$|Event|/String$")
_USUAL_TYPES = (
    "sensor_msgs/msg/Imu",
    "geometry_msgs/msg/TwistStamped",
    "nav_msgs/msg/Odometry",
    "sensor_msgs/msg/JointState",
)
_Frames = tuple[str | None, str | None]  # a TF frame and the parent that it is read in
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


class Pose(NamedTuple):
    """A pose or a GPS fix, with a field for each part that `PoseKeys` lists."""

    label: str
    frame: str
    parts: Mapping[str, Field]
    is_fix: bool


class Survey:
    """Recordings of one robot. Each is a list of files, folders or patterns, or an excerpt.

    Attributes:
        fields: The numbers that are recorded.
        poses: Their parts can be read like those, but are computed from them.
        parameters: The autopilot's, if a recording is its log.
    """

    def __init__(self, recordings: Sequence[Sequence[AnyPath] | Excerpt]) -> None:
        self.recordings, self.warnings = list(map(as_excerpt, recordings)), list[str]()
        found: dict[Field, None] = {}
        poses: dict[str, Pose] = {}
        self.parameters: dict[str, float] = {}
        for opened in self._opened():
            if isinstance(opened, FlightLog):
                self.parameters |= opened.parameters
            for one in _bag_fields(opened) if isinstance(opened, Bag) else _table_fields(opened):
                if isinstance(one, Pose):
                    poses[one.label] = one
                else:
                    found[one] = None
        self.fields, self.poses = list(found), list(poses.values())

    def find(self, text: str) -> Field:
        """The one field that has this label, perhaps after its file's name, or else its words."""
        wanted = words(text).split()
        found = [
            f for f in self.fields if text in (f.label, f.label[1:], f"{f.context}/{f.label}")
        ] or [f for f in self.fields if wanted and set(wanted) <= set(words(f.label).split())]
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


def has_words(text: str, pattern: str) -> bool:
    """Whether a regular expression matches whole words among the `words` of a text."""
    return re.search(rf"(?<!\S)({pattern})(?!\S)", words(text)) is not None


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


def _bag_fields(bag: Bag) -> Iterator[Field | Pose]:
    for topic, (kind, count) in bag.topics.items():
        is_tf, context = kind.lower().endswith("/tfmessage"), _type_name(kind)
        if count < 2 or (_BULKY.search(kind) and not is_tf):
            continue
        own = {"topic": topic.lstrip("/")} | ({"type": kind} if isinstance(bag, EchoFiles) else {})
        try:
            if is_tf:
                entries = (entry for *_, entry in islice(bag.messages([topic]), _FIRST_TRANSFORMS))
                for keys in poses_in_tf(entries):
                    yield _pose(keys, f"{topic} ({keys.name})", topic, context, own)
                continue
            messages = [message for *_, message in islice(bag.messages([topic]), _FIRST_MESSAGES)]
        except RecordingError as error:
            bag.warn(str(error))
            continue
        by_joints = {tuple(joint_names(message) or ()): message for message in messages}
        for message in by_joints.values():
            paths = (path for path, by_joint in numeric_fields(message) if not by_joint)
            for keys in poses_in_message(message, paths):
                yield _pose(keys, f"{topic}/{keys.name}".rstrip("/"), topic, context, own)
            for where in _places(message):
                label = "/".join([topic, *where.values()])
                if topic[1:] in (MEASUREMENTS, COMMANDS):  # Here the joint is the signal's name.
                    label = label.removesuffix(f"/{DEFAULT_FIELD}")
                yield Field(label, topic, context, own | where)


def _type_name(kind: str) -> str:
    """Without its package, unless it is a maker's own that only shares a usual type's name."""
    name = kind.rpartition("/")[2]
    namesakes = [usual for usual in _USUAL_TYPES if usual.endswith(f"/{name}")]
    is_own = namesakes and not any(kind.split("/")[0] == one.split("/")[0] for one in namesakes)
    return kind if is_own else name


def _pose(keys: PoseKeys, label: str, source: str, context: str, own: Mapping[str, str]) -> Pose:
    parts = {
        part: Field(f"{label} {part}", source, context, {**own, **where})
        for part, where in keys.where.items()
    }
    return Pose(label, keys.frame, parts, keys.is_fix)


def _places(message: Any) -> Iterator[dict[str, str]]:
    for path, by_joint in numeric_fields(message):
        array = _ARRAY.search(path)
        if by_joint:
            yield from ({"joint": joint, "field": path} for joint in joint_names(message) or ())
        elif array is None:
            yield {"field": path.removeprefix("twist.") if path.count(".") == 2 else path}
        elif int(array[1]) < _MOST_ITEMS and "covariance" not in path:
            yield from ({"field": _ARRAY.sub(f"[{i}]", path)} for i in range(int(array[1]) + 1))


def _table_fields(table: Table) -> Iterator[Field | Pose]:
    repeated = [name for name, count in Counter(table.columns).items() if count > 1]
    if repeated:
        table.warn(f"{table.name}: several columns are called {listed(repeated)}, so none is used")
    for sheet, names in table.by_file().items():
        context = sheet.path.stem if len(table.paths) > 1 else ""
        by_source = defaultdict(list)
        for name in (name for name in names.values() if name not in repeated):
            topic = name.split("/")[1] if name.startswith("/") else ""
            source = f"{sheet.path.name} {topic}".strip()
            by_source[source].append(name)
            yield Field(name, source, context, {"column": name})
        for source, columns in by_source.items():
            for keys in poses_in_columns(columns, context):
                yield _pose(keys, keys.name or "x, y", source, context, {})


def _read_bag(bag: Bag, fields: Collection[Field]) -> dict[Field, Run]:
    """Each TF frame of a topic is a stream of its own."""
    streams: dict[str, dict[_Frames, list[Field]]] = defaultdict(lambda: defaultdict(list))
    for one in fields:
        if "topic" in one.where and one.source in bag.topics:
            streams[one.source][one.where.get("frame"), one.where.get("parent")].append(one)
    readers: dict[tuple[str, _Frames], Reader] = {}
    rows = defaultdict(list)
    for topic, received, message in bag.messages(streams) if streams else ():
        for frames, own in streams[topic].items():
            if (topic, frames) not in readers:
                readers[topic, frames] = Reader([_signal(one) for one in own], message)
            values = readers[topic, frames].read(message)
            if values.count(None) < len(values):
                stamp = readers[topic, frames].stamp(message) or np.nan
                rows[topic, frames].append([received / SECOND, stamp / SECOND, *values])
    tables = {stream: np.array(lines, dtype=float) for stream, lines in rows.items()}
    times = common_times([table[:, :2] for table in tables.values()])
    return {
        one: Run(own_times, table[:, 2 + place])
        for ((topic, frames), table), own_times in zip(tables.items(), times, strict=True)
        for place, one in enumerate(streams[topic][frames])
    }


def _signal(one: Field) -> Signal:
    part = Part(one.where.get("field", ""), one.where.get("joint"), 1.0)
    frame, parent = one.where.get("frame"), one.where.get("parent")
    return Signal(one.label, 0, False, one.source, (part,), frame=frame, parent=parent)


def _read_table(table: Table, fields: Collection[Field]) -> dict[Field, Run]:
    """Columns that have stamps of their own go by those."""
    terms = {
        one: ColumnTerm(name, 1.0)
        if name in table.columns
        else column_term(table, _signal(one), name, 1)
        for one in fields
        if (name := one.where.get("column"))
    }
    sources: dict[tuple[Any, str | None, bytes], Array] = {}  # columns that are filled together
    columns = []
    for sheet, names in table.by_file().items():
        own = {one: term for one, term in terms.items() if term and term.column in names.values()}
        needed = {name for term in own.values() for name in (term.column, *term.others)}
        wanted = {place: name for place, name in names.items() if name in needed}
        blocks = list(sheet.blocks(list(wanted), lenient=True)) if wanted else []
        if not blocks:
            continue
        received = np.concatenate([block.stamps for block in blocks]) / SECOND
        cells = dict(zip(wanted.values(), np.vstack([b.values for b in blocks]).T, strict=True))
        stamps = {name: _stamps(table, name) for name in set(map(table.stamp_of, needed))}
        for one, term in own.items():
            values = _computed(term, cells)
            if (written := ~np.isnan(values)).sum() > 1:
                stamp = table.stamp_of(term.column)
                key = sheet, stamp, written.tobytes()
                sources[key] = np.column_stack([received, received * 0 + stamps[stamp]])[written]
                columns.append((one, key, values[written]))
    times = dict(zip(sources, common_times(list(sources.values())), strict=True))
    return {one: Run(times[key], values) for one, key, values in columns}


def _computed(term: ColumnTerm, cells: Mapping[str, Array]) -> Array:
    if term.function is float:
        return cells[term.column]
    arguments = (
        cells.get(name, cells[term.column] * np.nan) for name in (term.column, *term.others)
    )
    return np.array(list(map(term.function, *(column.tolist() for column in arguments))))


def _stamps(table: Table, name: str | None) -> Array | float:
    if name is None:
        return np.nan
    seconds, nanoseconds = np.vstack([block.values for block in table.blocks([], [name])]).T
    return np.asarray(seconds + nanoseconds / SECOND)
