"""How long a message that is placed by its arrival may have been held up."""

from __future__ import annotations

from smis_ros.signals.rate import RateMeter
from smis_ros.signals.timing import Timing

_FADING = 0.9  # per message. Nearer to 1, an error in the usual interval adds up for longer.
_FEW = 4  # of n intervals, the range shows about 1 − _FEW / n of the range of all


class HoldUp:
    """A message that comes after more than the usual interval may be late by the excess.

    Those that follow it in a burst make that up step by step. `late` is how late the first may be.
    """

    def __init__(self, timing: Timing, late: int) -> None:
        self._meter, self._timing, self._late = RateMeter(timing.period), timing, late
        self._last: int | None = None

    @property
    def unseen(self) -> int:
        """How late a message may be with no sign of it, since the one before was as late.

        Latencies that vary over a range make the intervals vary over twice that.
        """
        meter, timing = self._meter, self._timing
        share = min(0.5 + _FEW / max(len(meter.usual), 1), 1.0)
        varies = min(round(share * (meter.longest - meter.shortest)), timing.period // 2)
        return varies if varies > timing.jitter else 0

    def observe(self, now: int) -> int:
        """Take an arrival, and return how late the intervals show it to be."""
        last, self._last, meter = self._last, now, self._meter
        if last is None:
            return self._late
        interval, late = now - last, self._late
        # The first intervals may be those of a burst, and then say nothing of the rate.
        usual = meter.interval if meter.known or not late else self._timing.period
        if 2 * interval >= usual:  # The last one followed a loss, or its delay is fading.
            late = round(late * _FADING) if 2 * late < usual else 0
        self._late = max(late + interval - usual, 0) if meter.count or late else 0
        meter.observe(interval)
        return self._late
