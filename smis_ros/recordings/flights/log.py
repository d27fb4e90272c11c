"""A flight log, read as a bag whose messages were received when they were stamped."""

from __future__ import annotations

import heapq
import io
import re
from collections.abc import Callable, Collection, Iterator
from contextlib import redirect_stderr, redirect_stdout
from functools import lru_cache, partial
from operator import itemgetter
from pathlib import Path
from typing import Any

import numpy as np

from smis_ros.errors import RecordingError
from smis_ros.recordings.bags.bag import Bag, Topic, has_bag_magic
from smis_ros.recordings.base import Recording
from smis_ros.recordings.flights.series import Flight

_SUFFIXES = (".ulg", ".bin")
_ULOG, _DATAFLASH = b"ULog\x01\x12\x35", b"\xa3\x95\x80"
_DATAFLASH_TEXT = re.compile(rb"(\xef\xbb\xbf)?FMT, ?\d+, ?\d+,")
_KEPT_LOGS = 8  # `init` opens each of its recordings many times; more would cost memory.
# Neither format has checksums, so damage can make up a time. Fewer messages than this, that many
# microseconds from all others, are taken for that. A real flight would have thousands.
_FEWEST_TOGETHER, _APART_US = 100, 10 * 10**6


def is_flight_log(path: Path) -> bool:
    """Whether a file is named like one, or starts like one."""
    if not path.is_file():
        return False
    is_named_so = path.suffix.lower() in _SUFFIXES and not has_bag_magic(path)
    return is_named_so or _signature(path) is not None


class FlightLog(Bag):
    """One log of PX4 or ArduPilot. Both libraries need it whole in memory.

    Attributes:
        parameters: The autopilot's own.
    """

    def __init__(self, name: str, path: Path) -> None:
        Recording.__init__(self, name, [path])
        status = path.stat()
        flight = _read(path, (status.st_ino, status.st_size, status.st_mtime_ns))
        self._series, self.parameters = flight.series, flight.parameters
        for flaw in flight.flaws:
            self.warn(f"{path} {flaw}")
        self.topics = {n: Topic(s.type, len(s.times)) for n, s in sorted(self._series.items())}
        self.start_ns = min(int(series.times[0]) for series in self._series.values()) * 1000
        self.end_ns = max(int(series.times[-1]) for series in self._series.values()) * 1000

    def messages(self, topics: Collection[str] | None = None) -> Iterator[tuple[str, int, Any]]:
        """As a bag's."""
        names = [name for name in self.topics if topics is None or name in topics]
        return heapq.merge(*map(self._stream, names), key=itemgetter(1))

    def _stream(self, topic: str) -> Iterator[tuple[str, int, Any]]:
        return ((topic, time, message) for time, message in self._series[topic].messages())


def _signature(path: Path) -> bytes | None:
    with path.open("rb") as file:
        head = file.read(32)
    if text := _DATAFLASH_TEXT.match(head):
        return text[0]
    return next((mark for mark in (_ULOG, _DATAFLASH) if head.startswith(mark)), None)


def _reader(path: Path) -> Callable[[Path], Flight]:
    signature = _signature(path)
    if signature is None:
        cause = "does not start as a log of PX4 or ArduPilot does"
        raise RecordingError(f"{path} {cause if path.stat().st_size else 'holds no data'}")
    if signature == _ULOG:
        from smis_ros.recordings.flights.ulog import read_ulog

        return read_ulog
    from smis_ros.recordings.flights.dataflash import read_dataflash

    return partial(read_dataflash, is_text=signature != _DATAFLASH)


@lru_cache(maxsize=_KEPT_LOGS)
def _read(path: Path, _version: object) -> Flight:
    read, chatter = _reader(path), io.StringIO()
    try:
        with redirect_stdout(chatter), redirect_stderr(chatter):
            flight = read(path)
    except (OSError, MemoryError):
        raise
    except Exception as error:  # Both libraries fail in many ways on wrong bytes.
        raise RecordingError(f"{path} is too damaged to be read: {error}") from None
    if not flight.series:
        raise RecordingError(f"{path} holds no messages; it may be cut off before its first")
    return _in_order(flight)


def _in_order(flight: Flight) -> Flight:
    """Sort each series by time, and leave out the messages whose times cannot be true."""
    times = np.sort(np.concatenate([series.times for series in flight.series.values()]))
    spells = np.split(times, np.flatnonzero(np.diff(times.astype(float)) > _APART_US) + 1)
    fewest = min(_FEWEST_TOGETHER, max(map(len, spells)))
    real = [spell for spell in spells if len(spell) >= fewest]
    start, end = real[0][0], real[-1][-1]
    kept = {}
    for name, series in flight.series.items():
        order = np.argsort(series.times, kind="stable")
        rows = order[(start <= series.times[order]) & (series.times[order] <= end)]
        if len(rows):
            kept[name] = series if np.array_equal(rows, range(len(order))) else series.take(rows)
    flaws = list(flight.flaws)
    if strays := len(times) - sum(len(series.times) for series in kept.values()):
        flaws.append(f"has messages with times far from all others; {strays} are left out")
    return Flight(kept, flight.parameters, flaws)
