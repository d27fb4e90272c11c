"""The tolerances of a configuration, in nanoseconds."""

from __future__ import annotations

from dataclasses import dataclass

from smis_ros.signals.settings.config import SECOND, Config, nanoseconds

# Two clocks that differ by less than this cannot be told from one clock and a busy network.
SAME_CLOCK = SECOND // 20
#: The most messages that wait in any one place.
QUEUE = 4096


@dataclass(frozen=True, slots=True)
class Timing:
    """How far apart times may be.

    Attributes:
        jitter: The timing error that the noise bounds cover.
        wait: The longest that a step is held for a late source.
        exact: A difference that counts as none.
        near: Times this close may belong to one step and one clock.
    """

    period: int
    jitter: int
    latency: int
    wait: int
    stale: int
    exact: int
    near: int
    rate_tolerance: float

    @classmethod
    def of(cls, config: Config, seconds: float) -> Timing:
        """The tolerances for a model whose period is `seconds`."""
        period, latency = max(nanoseconds(seconds), 1), nanoseconds(config.max_latency)
        return cls(
            period=period,
            jitter=round(config.jitter * period),
            latency=latency,
            wait=latency + period,
            stale=nanoseconds(config.stale_after),
            exact=period // 10_000,
            near=SAME_CLOCK + period,
            rate_tolerance=config.rate_tolerance,
        )
