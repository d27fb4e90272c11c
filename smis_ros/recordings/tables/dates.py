"""Dates and times of day, to the nanosecond."""

from __future__ import annotations

import re
from datetime import date
from functools import lru_cache

from smis_ros.recordings.tables.numbers import CellError

_MOMENT = re.compile(
    r"(?:(?P<day>\d{1,4}[-/.]\d{1,2}[-/.]\d{1,4})(?:[T_/-]|,? +))?"
    r"(?P<hour>\d{1,2}):(?P<minute>[0-5]\d)(?::(?P<second>[0-6]\d)(?:[.,](?P<fraction>\d+))?)?"
    r" ?(?P<half>[AP]M)? ?(?:Z|UTC|GMT)?(?:(?P<sign>[-+])(?P<zone>\d\d):?(?P<zone_minute>\d\d)?)?",
    re.IGNORECASE,
)
_EPOCH = date(1970, 1, 1)


def is_moment(cell: str) -> bool:
    """Whether a cell is a time of day, with or without a date."""
    return bool(_MOMENT.fullmatch(" ".join(cell.split())))


def moment_ns(cell: str) -> int:
    """Nanoseconds since 1970, or since midnight without a date. No zone means UTC."""
    match = _MOMENT.fullmatch(" ".join(cell.split()))
    if not match:
        raise CellError("is not a time like those above it")
    hour = int(match["hour"])
    if match["half"]:
        hour = hour % 12 + 12 * (match["half"].upper() == "PM")
    minutes = 60 * hour + int(match["minute"])
    if match["sign"]:
        offset = 60 * int(match["zone"]) + int(match["zone_minute"] or 0)
        minutes -= offset if match["sign"] == "+" else -offset
    if match["day"]:
        minutes += 1440 * _days(match["day"])
    seconds = 60 * minutes + int(match["second"] or 0)
    if abs(seconds) >= 2**63 // 10**9:
        raise CellError("is out of the range of times")
    return seconds * 10**9 + int((match["fraction"] or "")[:9].ljust(9, "0"))


@lru_cache(maxsize=16)
def _days(text: str) -> int:
    first, second, third = map(int, re.split(r"[-/.]", text))
    if first > 31:
        year, month, day = first, second, third
    elif third < 100:
        raise CellError("has a year of two digits; write dates as YYYY-MM-DD")
    elif "." in text or first > 12 or first == second:
        year, month, day = third, second, first
    elif second > 12:
        year, month, day = third, first, second
    else:
        raise CellError("could have the day or the month first; write dates as YYYY-MM-DD")
    try:
        return (date(year, month, day) - _EPOCH).days
    except ValueError:
        raise CellError("is not a date of the calendar") from None
