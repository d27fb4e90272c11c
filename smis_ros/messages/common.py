"""Topic names, message types, and the parts that several messages share."""

from __future__ import annotations

import csv
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any

Make = Callable[..., Any]
"""``make(type_name, **fields)`` gives a message of rclpy or of rosbags; other fields are zero."""

MODES = "~/modes"
FINDINGS = "~/findings"
STATE_BALLS = "~/state_balls"
INPUT_BALLS = "~/input_balls"
STATE_BOUNDS = "~/state_bounds"
INPUT_MEANS = "~/input_means"
TEST_RATIOS = "~/test_ratios"
SIGHT = "~/sees"
MARKERS = "~/markers"
LOCK = "~/lock"
DIAGNOSTICS = "/diagnostics"
#: In a bag, the note of the alarm for which a black box wrote it. Such a bag starts in mid-run.
BLACK_BOX = "/smis/black_box"
LATCHED = (MODES, LOCK)

TYPES = {
    MODES: "diagnostic_msgs/msg/DiagnosticArray",
    FINDINGS: "diagnostic_msgs/msg/DiagnosticArray",
    STATE_BALLS: "sensor_msgs/msg/PointCloud2",
    INPUT_BALLS: "sensor_msgs/msg/PointCloud2",
    STATE_BOUNDS: "std_msgs/msg/Float64MultiArray",
    INPUT_MEANS: "std_msgs/msg/Float64MultiArray",
    TEST_RATIOS: "std_msgs/msg/Float64MultiArray",
    SIGHT: "std_msgs/msg/Float64MultiArray",
    MARKERS: "visualization_msgs/msg/MarkerArray",
    LOCK: "std_msgs/msg/Bool",
    DIAGNOSTICS: "diagnostic_msgs/msg/DiagnosticArray",
}

OK, WARN, ERROR, STALE = range(4)
COMPATIBLE, ELIMINATED, WARNING = "compatible", "eliminated", "warning"
# Parts of the names of statuses, and keys in them, that are read as well as written.
VERDICT, FAULT = "verdict", "fault "
COMPATIBLE_MODES, LIKELY, UNWATCHED = "compatible modes", "likely (a guess)", "unwatched"
SEES, MATTERS = "certain to be seen from", "matters from"
BLIND, UNIT, MEAN = "blind spell", "unit of ", "mean of "
NANOSECONDS = 1_000_000_000
_LEVELS = {"ok": OK, "fault": ERROR, "unexplained": ERROR, "stale": STALE, "idle": OK}
_LATEST_STAMP = 2**31 * NANOSECONDS - 1


def level_of(status: str, warnings: object) -> int:
    """The diagnostic level of a verdict. One that may not be guaranteed is never OK."""
    return max(_LEVELS[status], WARN if warnings else OK)


def join_names(names: Iterable[str], comma: str = ",") -> str:
    """A list as one text. A name that holds a comma or a quote is quoted, as in CSV."""
    return comma.join(
        '"' + name.replace('"', '""') + '"' if {",", '"'} & set(name) or name[:1] == " " else name
        for name in names
    )


def split_names(text: str) -> list[str]:
    """The list that `join_names` was given."""
    return next(csv.reader([text], skipinitialspace=True))


def split_stamp(stamp_ns: int) -> tuple[int, int]:
    """Seconds and nanoseconds, within what a ROS stamp can hold."""
    return divmod(min(max(stamp_ns, 0), _LATEST_STAMP), NANOSECONDS)


@dataclass(frozen=True)
class Sender:
    """Who publishes, and with which message classes.

    Attributes:
        name: The node's full name without the leading slash, which names its diagnostics.
    """

    make: Make
    name: str
    frame_id: str
    hardware_id: str

    def header(self, stamp_ns: int) -> Any:
        """A ``std_msgs/Header``."""
        sec, nanosec = split_stamp(stamp_ns)
        stamp = self.make("builtin_interfaces/msg/Time", sec=sec, nanosec=nanosec)
        return self.make("std_msgs/msg/Header", stamp=stamp, frame_id=self.frame_id)

    def status(
        self, part: str, level: int, message: str, values: Iterable[tuple[str, object]] = ()
    ) -> Any:
        """A ``DiagnosticStatus``, named "node: part" after REP 107."""
        pair = "diagnostic_msgs/msg/KeyValue"
        return self.make(
            "diagnostic_msgs/msg/DiagnosticStatus",
            level=level,
            name=f"{self.name}: {part}",
            message=message,
            hardware_id=self.hardware_id,
            values=[self.make(pair, key=key, value=str(value)) for key, value in values],
        )

    def statuses(self, stamp_ns: int, statuses: list[Any]) -> Any:
        """A ``DiagnosticArray``."""
        return self.make(TYPES[DIAGNOSTICS], header=self.header(stamp_ns), status=statuses)
