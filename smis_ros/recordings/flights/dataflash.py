"""Read ArduPilot's DataFlash logs, binary or as text, with pymavlink.

Each type of message is a topic, and each sensor of a kind has its own: ``/IMU``, ``/IMU_1``. A
message has the log's numeric columns, and its time since boot as ``timestamp``, in microseconds.
A copter logs its take-offs and landings as events, so ``/landed`` is added to give the state.
"""

from __future__ import annotations

from array import array
from collections.abc import Iterator
from contextlib import closing
from pathlib import Path
from typing import Any

import numpy as np
from pymavlink import DFReader

from smis_ros.recordings.flights.series import CUT_OFF, DAMAGED, Flight, Series, topic_name

_DEFINITIONS = ("FMT", "FMTU", "UNIT", "MULT", "PARM")
_NOT_NUMBERS = "anNZM"  # format characters; M is a flight mode, which a text log spells out
# Microseconds per unit. Before version 3.3 a GPS message's TimeMS was the satellites' time.
_CLOCKS = {"TimeUS": 1, "T": 1000, "TimeMS": 1000}
_LANDED_BY_EVENT = {11: 1.0, 18: 1.0, 28: 0.0}  # DISARMED, LAND_COMPLETE and NOT_LANDED
_STATE_EVERY_US = 200_000
_ORDINARY_END = 528  # bytes after the last whole message: up to a page of flash memory


class _Unindexed:
    """Skips pymavlink's index, which ends at the first damage, and its search for the date."""

    def init_arrays(self, *_: object, **__: object) -> None:
        """One pass in order needs no index."""

    init_arrays_fast = init_clock = init_arrays


class _BinaryReader(_Unindexed, DFReader.DFReader_binary):
    pass


class _TextReader(_Unindexed, DFReader.DFReader_text):
    pass


def read_dataflash(path: Path, is_text: bool) -> Flight:
    """Every type of message that has numbers."""
    reader = (_TextReader if is_text else _BinaryReader)(str(path))
    kinds: dict[tuple[str, str], _Kind] = {}
    instance_columns: dict[int, int] = {}
    now_us, end, is_damaged = 0.0, 0, False
    with closing(reader.filehandle), closing(reader.data_map):
        for message in iter(reader.recv_msg, None):
            layout = message.fmt
            is_damaged |= not is_text and reader.offset != end + layout.len
            end = reader.offset
            if layout.name == "FMTU":
                instance_columns[message.FmtType] = message.UnitIds.find("#")
            if layout.name not in _DEFINITIONS:
                if (key := (layout.name, layout.format)) not in kinds:
                    kinds[key] = _Kind(layout, is_text)
                try:
                    # pymavlink's attributes would cost ten times as much as all the rest.
                    now_us = kinds[key].add(message._elements, now_us)
                except ValueError:
                    is_damaged = True
    series: dict[str, Series] = {}
    for kind in kinds.values():
        for name, found in kind.series(instance_columns.get(kind.layout.type, -1)):
            series.setdefault(name, found)
    if "/RCOU" in series and (landed := _landed(series.get("/EV"), series["/RCOU"])):
        series["/landed"] = landed
    unread_bytes = reader.data_len - end
    flaws = []
    if is_damaged or unread_bytes > _ORDINARY_END:
        flaws.append(DAMAGED)
    elif unread_bytes > 0:
        flaws.append(CUT_OFF)
    return Flight(series, dict(reader.params), flaws)


def _landed(events: Series | None, outputs: Series) -> Series | None:
    """The state after the latest event, at some of the times of the outputs.

    Before the first event it is the other state, so a log may begin in flight.
    """
    if events is None or "Id" not in events.columns:
        return None
    changes = events.take(np.isin(events.columns["Id"], list(_LANDED_BY_EVENT)))
    if not np.isin(changes.columns["Id"], (18, 28)).any():  # Planes and rovers also disarm.
        return None
    states = [_LANDED_BY_EVENT[int(event)] for event in changes.columns["Id"]]
    times = outputs.times[np.unique(outputs.times // _STATE_EVERY_US, return_index=True)[1]]
    landed = np.array([1 - states[0], *states])[np.searchsorted(changes.times, times, "right")]
    return Series("ardupilot/msg/Landed", times, {"timestamp": times, "landed": landed})


class _Kind:
    """Gathers the messages of one type."""

    def __init__(self, layout: Any, is_text: bool) -> None:
        self.layout, self._is_text = layout, is_text
        formats = zip(layout.format, layout.columns, strict=False)
        self._places = [n for n, (code, _) in enumerate(formats) if code not in _NOT_NUMBERS]
        self._names = [layout.columns[place] for place in self._places]
        clocks = (name for name in _CLOCKS if name in self._names)
        self._clock = next((name for name in clocks if name != "T" or "Week" in self._names), None)
        self._numbers, self._times = array("d"), array("d")

    def add(self, elements: list[Any], now_us: float) -> float:
        """Keep a message, and return its time. One without a time has that of the one before."""
        row = [float(elements[place]) for place in self._places]
        if self._clock:
            now_us = row[self._names.index(self._clock)] * _CLOCKS[self._clock]
        self._numbers.extend(row)
        self._times.append(now_us)
        return now_us

    def series(self, instance_place: int) -> Iterator[tuple[str, Series]]:
        """A topic for each value of the column that numbers the sensors, if there is one."""
        if not self._numbers or set(self._names) == {self._clock}:
            return
        table = np.frombuffer(self._numbers).reshape(len(self._times), -1)
        if not self._is_text:  # Whole numbers count hundredths, or ten-millionths of a degree.
            table = table / [round(1 / (self.layout.msg_mults[n] or 1)) for n in self._places]
        times = np.nan_to_num(np.frombuffer(self._times)).clip(-1, 2**62).astype(np.int64)
        columns = {"timestamp": times} | dict(zip(self._names, table.T, strict=True))
        columns.pop(self._clock or "", None)
        whole = Series(f"ardupilot/msg/{self.layout.name}", times, columns)
        if instance_place not in self._places:
            yield f"/{self.layout.name}", whole
            return
        instances = table[:, self._places.index(instance_place)]
        for instance in np.unique(instances[np.isfinite(instances)]):
            name = topic_name(self.layout.name, int(instance))
            yield f"/{name}", whole.take(instances == instance)
