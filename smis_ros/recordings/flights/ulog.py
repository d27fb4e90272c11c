"""Read PX4's ULog with pyulog. Topics and types are named as PX4 names them in ROS 2."""

from __future__ import annotations

import io
from pathlib import Path
from typing import Any

import numpy as np
from pyulog import ULog

from smis_ros.recordings.flights.series import CUT_OFF, DAMAGED, Flight, Series, topic_name

_HEADER_BYTES = 3  # of each message


def read_ulog(path: Path) -> Flight:
    """Every topic that has messages."""
    with _WatchedFile(io.FileIO(path)) as file:
        log = ULog(file)
    start_us = log.start_timestamp if log.start_timestamp < log.last_timestamp else 0  # a replay
    series = {
        f"/fmu/out/{topic_name(data.name, data.multi_id)}": _series(data, start_us)
        for data in log.data_list
        if "timestamp" in data.data
    }
    flaws = []
    if log.file_corruption:
        flaws.append(DAMAGED)
    elif file.is_cut_off:
        flaws.append(CUT_OFF)
    if lost_ms := sum(dropout.duration for dropout in log.dropouts):
        flaws.append(f"lacks {lost_ms / 1000:g} s that the autopilot could not write in time")
    return Flight(series, dict(log.initial_parameters), flaws)


def _series(data: Any, start_us: int) -> Series:
    """A log opens with each topic's latest message, which may be much older than the log."""
    hidden = {field.field_name for field in data.field_data if field.type_str == "char"}
    columns = {
        path: column
        for path, column in data.data.items()
        if path not in hidden and "_padding" not in path
    }
    times = np.maximum(columns["timestamp"], np.uint64(start_us)).astype(np.int64)
    return Series(f"px4_msgs/msg/{data.name.title().replace('_', '')}", times, columns)


class _WatchedFile(io.BufferedReader):
    """Follows pyulog's reads, since it assumes that each gave all the bytes that it asked for."""

    is_cut_off = False
    _shortfall = 0

    def read(self, size: int | None = -1, /) -> bytes:
        """pyulog stops without a word at a message that is cut off. Its last read tells."""
        data = super().read(size)
        self._shortfall = (size or 0) - len(data)
        self.is_cut_off = self._shortfall > 0 and (bool(data) or size != _HEADER_BYTES)
        return data

    def seek(self, offset: int, whence: int = io.SEEK_SET, /) -> int:
        """After damage it steps back by what it asked for, which near the end would never stop."""
        if whence == io.SEEK_CUR:
            offset += self._shortfall
        self._shortfall = 0
        return super().seek(offset, whence)
