"""The output of ``ros2 topic echo --csv``: a file for each topic, with no header row."""

from __future__ import annotations

import csv
import heapq
import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from itertools import islice
from operator import itemgetter
from pathlib import Path
from typing import Any

from smis_ros.errors import RecordingError
from smis_ros.recordings.bags.bag import Bag, Topic
from smis_ros.recordings.base import Recording
from smis_ros.recordings.tables.layout import is_title
from smis_ros.recordings.tables.names import squash
from smis_ros.recordings.tables.rows import Lines

# Seconds, nanoseconds, and then a frame: no number, though it may be empty.
_STAMP = re.compile(r'"?(-?\d{1,10})"?([,;\t]) *"?(\d{1,10})"?\2(?! *"?[-+]?(?!\2)[.,]?\d)')
_DECIMAL_COMMA = re.compile(r"[-+]?\d*,\d+([eE][-+]?\d+)?")
_MOST_NOTICES = 20


def is_echo(path: Path) -> bool:
    """Whether the first line with several cells starts with a stamp and a frame."""
    lines = (line for line in islice(Lines(path), _MOST_NOTICES) if not is_title(line))
    return bool(_STAMP.match(next(lines, "")))


class EchoFiles(Bag):
    """Each message counts as received at its stamp. It is decoded once its type is declared."""

    def __init__(self, name: str, paths: Sequence[Path]) -> None:
        Recording.__init__(self, name, paths)
        self._files = {f"/{path.stem}": path for path in paths}
        if len(self._files) < len(paths):
            raise RecordingError(f"{name}: two files have one name; name one run's files only")
        self.topics, self.start_ns, self.end_ns = {}, 2**63, 0
        for topic, path in self._files.items():
            count = 0
            for stamp, _, _ in self._rows(path):
                count += 1
                self.start_ns, self.end_ns = min(self.start_ns, stamp), max(self.end_ns, stamp)
            self.topics[topic] = Topic("", count)

    def declare(self, types: Mapping[str, str], namespace: str = "") -> None:
        """Give each topic's type to the file that has its name, whatever the punctuation."""
        for topic, kind in types.items():
            name = topic if topic.startswith("/") else f"{namespace}/{topic}"
            for own in [f for f in self._files if squash(f) in (squash(topic), squash(name))]:
                self._files[name] = self._files.pop(own)
                self.topics[name] = Topic(kind, self.topics.pop(own).count)

    def messages(self, topics: Collection[str] | None = None) -> Iterator[tuple[str, int, Any]]:
        """As a bag's."""
        streams = [self._stream(name, topics is not None) for name in topics or self.topics]
        return heapq.merge(*streams, key=itemgetter(1))

    def _stream(self, topic: str, required: bool) -> Iterator[tuple[str, int, Any]]:
        from smis_ros.recordings.bags.unflatten import Unflattener

        path, kind = self._files[topic], self.topics[topic].type
        if not kind:
            cause = f"{path} has no header row; declare the `type` of {topic} in the parameters"
            if required:
                raise RecordingError(cause)
            self.warn(cause)
            yield from ((topic, stamp, None) for stamp, _, _ in self._rows(path))
            return
        unflattener, fitted = Unflattener(kind, str(path)), False
        for stamp, number, cells in self._rows(path):
            if (message := unflattener.message(cells)) is not None:
                fitted = True
                yield topic, stamp, message
            elif fitted:
                self.warn(f"{path}: rows that are not a {kind} are left out")
            else:
                raise RecordingError(f"{path}, line {number}: these cells are not a {kind}")

    def _rows(self, path: Path) -> Iterator[tuple[int, int, list[str]]]:
        """Stamp, line number and cells. The command writes its own notices between the rows."""
        lines = Lines(path)
        for number, line in enumerate(lines, 1):
            if not lines.ended:
                self.warn(f"{path}, line {number}: the last row may be cut off, and is left out")
            elif stamp := _STAMP.match(line):
                yield int(stamp[1]) * 10**9 + int(stamp[3]), number, _cells(line, stamp[2])
            elif line.strip():
                self.warn(f"{path}: lines that do not start with a stamp are left out")


def _cells(line: str, delimiter: str) -> list[str]:
    try:
        cells = next(csv.reader([line], delimiter=delimiter, skipinitialspace=True))
    except csv.Error:
        return []
    return [cell.replace(",", ".") if _DECIMAL_COMMA.fullmatch(cell) else cell for cell in cells]
