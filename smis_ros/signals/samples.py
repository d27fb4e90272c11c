"""The forms that data takes on its way from a message to the estimator."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

Values = Sequence[float]


class Arrival(NamedTuple):
    """A message or a row, reduced to its signals. Times are nanoseconds.

    Attributes:
        stamp: Its own time; None if it has none.
        now: When it had arrived, counted from the first message and never going back.
        values: One for each signal of its source; None for one that it does not carry.
        doubt: It may have arrived this much earlier.
        seconds: A row's time as it was written.
    """

    stamp: int | None
    now: int
    values: Sequence[Any]
    doubt: int = 0
    seconds: float | None = None


class Sample(NamedTuple):
    """An arrival that was measured at `time` on the common clock, or up to `doubt` later.

    `stamp` is what the outputs of its step are to carry.
    """

    time: int
    doubt: int
    stamp: int
    arrival: Arrival


class Frame(NamedTuple):
    """What is known about one period. NaN is an absent output, or an unknown input.

    Attributes:
        step: Periods since the start.
        time: Seconds, on the measurements' clock.
        stamp_ns: The stamp of the measurement.
        elapsed: Seconds from the start of the recording, or from the first message.
        u_radius: The input is within ``u ± u_radius``; None if it is exact.
        applied: The centre and radius of the input over the period that ends here. None if
            the previous frame's `u` and `u_radius` were right.
        heard: False for a period in a gap, in which nothing was measured.
        skipped: Periods before this one that have no frame.
        interrupted: Whether the time since the previous frame is in doubt.
        reset: Whether time went back, so that this is step 0 of another run.
        y_radius: How far each output may be from `y` beyond its noise; None if it is exact.
        lead: The periods by which `time` is after the instant that `y` and `y_radius` are for.
    """

    step: int
    time: float
    stamp_ns: int
    elapsed: float
    y: Values
    u: Values
    u_radius: Values | None = None
    applied: tuple[Values, Values] | None = None
    heard: bool = True
    skipped: int = 0
    interrupted: bool = False
    reset: bool = False
    y_radius: Values | None = None
    lead: float = 0.0
