"""Tell the odd lost or repeated sample, which every transport has, from a stream in trouble."""

from __future__ import annotations

import math

_SHARE = 0.1  # of a source's messages, which may go wrong for ever
_BURST = 10.0  # samples that may go wrong beyond that share


class Frequency:
    """A leaky bucket of one kind of incident on one source, which each message drains.

    Attributes:
        exceeded: When it last ran over, in seconds.
    """

    def __init__(self) -> None:
        self.exceeded = -math.inf
        self._level, self._received = 0.0, 0

    def add(self, count: int, received: int, time: float) -> None:
        """Take an incident that cost `count` samples, after `received` messages in all.

        One long gap does not fill the bucket, since that is reported as silence.
        """
        drained = max(self._level - _SHARE * (received - self._received), 0.0)
        self._level, self._received = drained + min(count, _BURST / 2), received
        if self._level > _BURST:
            self._level, self.exceeded = _BURST, time
