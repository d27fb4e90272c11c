"""The tolerances of a configuration, in nanoseconds."""

from __future__ import annotations

from dataclasses import dataclass

from smis_ros.signals.settings.config import SECOND, Config, nanoseconds

#: Latencies that differ by less are taken to be alike, as those of two drivers on one computer
#: are. Lower, and most robots' sensors would count for less while they move.
PROMPT = SECOND // 200
#: A busy network changes a latency by up to this in half a second. More is a clock's doing, or
#: congestion. Lower, and Wi-Fi looks like a bad clock.
BUSY = SECOND // 20
# A stream that is read between its samples takes this fraction of `jitter`. All that it gains by
# more is that a step need not wait for the next sample.
_ON_STEP = 80
# Usual intervals after which a stream is silent. With less, one lost message would be silence.
_SILENT = 2.5
#: The most messages that wait in any one place.
QUEUE = 4096


@dataclass(frozen=True, slots=True)
class Timing:
    """How far apart times may be.

    Attributes:
        jitter: The timing error that the noise bounds cover.
        on_step: That of a sample which could as well be read between its neighbours.
        same_clock: The difference between two lags that is put down to latency alone.
        latency: The user's `max_latency`.
        longest_latency: A lag beyond this is put down to a clock alone.
        overtaking: The most by which one source's messages overtake another's, with room left in
            a step's `wait` to act on that.
        wait: The longest that a step is held for a late source.
        stale: The user's `stale_after`.
        exact: A difference that counts as none.
        slack: How much later than expected a message may be without being overdue.
        near: Times this close may belong to one step and one clock.
    """

    period: int
    jitter: int
    on_step: int
    same_clock: int
    latency: int
    longest_latency: int
    overtaking: int
    wait: int
    stale: int
    exact: int
    slack: int
    near: int
    rate_tolerance: float

    def patience(self, interval: int) -> int:
        """The silence after which a stream with this usual interval has stopped."""
        return max(self.stale, round(_SILENT * interval))

    @classmethod
    def of(cls, config: Config, seconds: float) -> Timing:
        """The tolerances for a model whose period is `seconds`."""
        period, latency = max(nanoseconds(seconds), 1), nanoseconds(config.max_latency)
        jitter = round(config.jitter * period)
        return cls(
            period=period,
            jitter=jitter,
            on_step=min(jitter // _ON_STEP, period // 200),
            same_clock=max(PROMPT, jitter),
            latency=latency,
            longest_latency=2 * latency,
            overtaking=latency * 4 // 5,
            wait=latency + period,
            stale=nanoseconds(config.stale_after),
            exact=period // 10_000,
            slack=period // 50,
            near=BUSY + period,
            rate_tolerance=config.rate_tolerance,
        )
