"""Whether the node keeps up with its messages."""

from __future__ import annotations

import math

from smis_ros.ros.reporter import Condition

_REMEMBERED = 5.0  # seconds


class Pace:
    """A round takes all that has queued up, so its length is how late the next verdicts are.

    Longer than `limit` seconds is too late.
    """

    def __init__(self, limit: float) -> None:
        self._limit, self._late_at = limit, -math.inf

    def note(self, began: float, ended: float) -> None:
        """Take the times of a round."""
        if ended - began > self._limit:
            self._late_at = ended

    def condition(self, seconds: float) -> Condition:
        """Cause and consequence if it has lately been behind."""
        if seconds - self._late_at > _REMEMBERED:
            return Condition("keeping up")
        return Condition(
            f"the node has fallen behind, so verdicts come over {self._limit:g} s late; "
            "free a core, or give the model a longer period",
            is_warning=True,
        )
