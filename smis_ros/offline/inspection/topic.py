"""What one topic of a bag holds, gathered message by message."""

from __future__ import annotations

import re
from collections import Counter
from contextlib import suppress
from typing import Any

import numpy as np

from smis_ros.offline.inspection.changes import Changes, period_for
from smis_ros.offline.inspection.fields import numeric_fields
from smis_ros.offline.inspection.rhythm import Offsets, Rhythm
from smis_ros.signals.fields import Reader, type_name
from smis_ros.signals.fields.paths import FieldError, split_path
from smis_ros.signals.fields.picking import frames_in, joint_names
from smis_ros.signals.fields.reader import stamp_getter
from smis_ros.signals.settings.config import Part, Signal

# Arrays can be empty at first, so the fields are gathered from this many messages.
_SAMPLED_MESSAGES = 20
_MOST_NAMES = 1000
_MOST_WATCHED = 100
_ROWS = 1024


class TopicSurvey:
    """Its timing, fields, joints and frames, and how often each field changes."""

    def __init__(self, start_ns: int) -> None:
        self._received, self._stamps = Rhythm(start_ns), Rhythm(start_ns)
        self._offsets, self._start_ns = Offsets(), start_ns
        self._getters: dict[type, Any] = {}
        self._fields: dict[str, str] = {}
        self._joints: dict[str, None] = {}
        self._frames: dict[str, TopicSurvey] = {}
        self._watched: dict[str, Signal] = {}
        self._changes: dict[str, Changes] = {}
        self._carried: Counter[str] = Counter()
        self._readers: dict[type, Reader] = {}
        self._rows: list[list[float | None]] = []
        self._decoded = self._zeros = 0

    def add(self, received_ns: int, message: Any) -> None:
        """Take the next message; None if it cannot be decoded."""
        self._received.add(received_ns)
        if message is None:
            return
        self._decoded += 1
        if len(self._joints) < _MOST_NAMES:
            self._joints.update(dict.fromkeys(joint_names(message) or ()))
        if type_name(message).endswith("/TFMessage"):
            self._add_frames(received_ns, message)
        elif type(message) not in self._getters or self._decoded <= _SAMPLED_MESSAGES:
            self._getters[type(message)] = stamp_getter(message)
            self._sample(message)
        if getter := self._getters.get(type(message)):
            self._add_stamp(getter(message), received_ns)
        if self._watched:
            self._add_values(message)

    def summary(self) -> dict[str, Any]:
        """Plain values that JSON can hold."""
        self._count_changes()
        stamped, timing = any(self._getters.values()), self._received.summary()
        per_message = (self._received.steady_rate() or 0) / max(self._decoded, 1)
        rates = {n: c.rate(per_message * self._carried[n]) for n, c in self._changes.items()}
        for frame, about in ((name, survey.summary()) for name, survey in self._frames.items()):
            self._fields |= {path: path for path in about["fields"]}
            rates[frame] = about["change_rate"]
        fastest = max(filter(None, rates.values()), default=None)
        return timing | {
            "decoded": self._decoded,
            "stamp_offset": self._offsets.summary(),
            "stamps": self._stamps.summary() | {"zero": self._zeros} if stamped else None,
            "fields": list(self._fields.values()),
            "joints": list(self._joints),
            "frames": list(self._frames),
            "change_rates": rates,
            "change_rate": fastest,
            "suggested_period": period_for(fastest),
        }

    def _sample(self, message: Any) -> None:
        self._count_changes()
        for path, by_joint in numeric_fields(message):  # Once for each array, whatever its length.
            self._fields.setdefault(re.sub(r"\.\.\d+", "", path), path)
            for joint in (joint_names(message) or ()) if by_joint else (None,):
                if split_path(path) and len(self._watched) < _MOST_WATCHED:
                    name = f"{joint}/{path}" if joint else path
                    if name not in self._watched:
                        self._watched[name] = Signal(name, 0, False, "", (Part(path, joint, 1.0),))
                        self._readers.clear()

    def _add_frames(self, received_ns: int, message: Any) -> None:
        """Each frame of a TFMessage is a stream of its own."""
        with suppress(FieldError):
            for frame, entry in frames_in(message).items():
                if frame not in self._frames and len(self._frames) < _MOST_NAMES:
                    self._frames[frame] = TopicSurvey(self._start_ns)
                if frame in self._frames:
                    self._frames[frame].add(received_ns, entry)

    def _add_stamp(self, stamp_ns: int, received_ns: int) -> None:
        if not stamp_ns:
            self._zeros += 1
        elif abs(stamp_ns) < 2**62:
            self._stamps.add(stamp_ns)
            self._offsets.add(stamp_ns - received_ns)

    def _add_values(self, message: Any) -> None:
        if type(message) not in self._readers:
            self._readers[type(message)] = Reader(list(self._watched.values()), message)
        self._rows.append(self._readers[type(message)].read(message))
        if len(self._rows) >= _ROWS:
            self._count_changes()

    def _count_changes(self) -> None:
        for name, values in zip(self._watched, zip(*self._rows, strict=True), strict=False):
            self._changes.setdefault(name, Changes()).add(np.array(values, float))
            self._carried[name] += len(values) - values.count(None)
        self._rows.clear()
