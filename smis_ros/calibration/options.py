"""How wide the bounds are made, as the user asked."""

from __future__ import annotations

import math
from collections.abc import Collection, Sequence
from typing import NamedTuple

from smis_ros.errors import ConfigError
from smis_ros.model import limits

RISK, MARGIN, MOST_MARGIN = 0.05, 0.25, 10


class Options(NamedTuple):
    """`windows` are those of the mean bounds to add, in samples; None for the usual ones."""

    margin: float
    risk: float
    windows: Sequence[int] | None
    grow: bool
    only_widen: bool | Collection[str]

    def keeps_declared(self, channel: str) -> bool:
        """Whether a channel's declared bounds are the least that may be written."""
        return self.only_widen if isinstance(self.only_widen, bool) else channel in self.only_widen

    def __str__(self) -> str:
        margin = f"{100 * self.margin:g}%"
        if self.risk == 1:
            return f"with a margin of {margin}"
        return f"for a risk of {100 * self.risk:g}% per hour, with a margin of at least {margin}"


def checked_options(
    margin: float,
    risk: float,
    means: Sequence[float] | None,
    grow: bool,
    only_widen: bool | Collection[str],
    period: float,
) -> Options:
    """`means` is in seconds."""
    if not 0 <= margin <= MOST_MARGIN:
        span = f"from 0 to {MOST_MARGIN} (0.5 adds 50%)"
        raise ConfigError(f"the margin is a share {span}, not {margin:g}")
    if not 0 < risk <= 1:
        raise ConfigError(f"the risk is a chance above 0 and up to 1 (0.05 is 5%), not {risk:g}")
    for seconds in means or ():
        if not (math.isfinite(seconds) and 2 <= round(seconds / period) <= limits.WINDOW):
            span = f"{2 * period:g} to {limits.WINDOW * period:g} s"
            raise ConfigError(f"a mean window of this model lasts {span}, not {seconds:g}")
    windows = None if means is None else [round(seconds / period) for seconds in means]
    return Options(margin, risk, windows, grow, only_widen)
