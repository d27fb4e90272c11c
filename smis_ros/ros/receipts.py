"""Whether the middleware says when it received a message.

Fast DDS does. Cyclone DDS gives the time at which the message was taken, or 0 on Humble.
"""

from __future__ import annotations

from smis_ros.signals import SECOND

_STALL = SECOND // 50
# After a stall of the whole process, DDS is still reading its sockets into the queues.
_CATCHING_UP = SECOND // 10


class Receipts:
    """Is shared by a node's feeds.

    Attributes:
        are_true: None until the first message. True once one was received before it was asked for.
        asked_ns: The system time at which the current round of taking began.
        is_settled: Whether an empty queue means that nothing more had come by then.
    """

    def __init__(self) -> None:
        self.are_true: bool | None = None
        self.asked_ns = self._stalled_ns = 0
        self.is_settled = True

    def begin_round(self, now_ns: int) -> None:
        """Note that the feeds are about to be taken."""
        if self.are_true is False and now_ns - self.asked_ns > _STALL:
            self._stalled_ns = now_ns
        self.asked_ns, self.is_settled = now_ns, not 0 <= now_ns - self._stalled_ns < _CATCHING_UP

    def judge(self, received_ns: int) -> bool:
        """Take the time that the middleware gives, and tell whether it is the true one."""
        self.are_true = 0 < received_ns < self.asked_ns
        return self.are_true
