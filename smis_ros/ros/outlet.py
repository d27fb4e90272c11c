"""Publish the messages of every step at the cost of a few copies."""

from __future__ import annotations

import struct
from typing import Any

import numpy as np
from rclpy.serialization import serialize_message

from smis_ros.arrays import Array
from smis_ros.estimator.estimate import Estimate
from smis_ros.messages.common import split_stamp
from smis_ros.messages.steps import StepTopic

# A serialised message opens with four bytes that name its encoding; a header's stamp follows.
_ENCODING = 4
_STAMP = struct.Struct("=iI")


class Outlet:
    """A publisher of one per-step topic.

    rclpy serialises a message once per verdict. Later steps put their stamp and numbers into
    those bytes, which is many times faster than building and converting a message.
    """

    def __init__(self, publisher: Any, topic: StepTopic) -> None:
        self.publisher = publisher
        self._topic = topic
        self._verdict: object = None
        self._warnings: tuple[str, ...] = ()
        self._encoding = self._middle = self._tail = b""

    def publish(self, estimate: Estimate, stamp_ns: int) -> None:
        """Send the message of one step."""
        self.publisher.publish(self.serialise(estimate, stamp_ns))

    def serialise(self, estimate: Estimate, stamp_ns: int) -> bytes:
        """The message of one step, as it goes on the wire."""
        numbers = self._topic.numbers(estimate)
        if estimate.verdict is not self._verdict or estimate.warnings != self._warnings:
            self._prepare(estimate, numbers)
        stamp = _STAMP.pack(*split_stamp(stamp_ns)) if self._topic.stamped else b""
        return b"".join((self._encoding, stamp, self._middle, numbers.tobytes(), self._tail))

    def _prepare(self, estimate: Estimate, numbers: Array) -> None:
        # No name or size in a message can look like these numbers, so they are found again.
        marked = np.full(numbers.shape, -np.pi)
        whole = serialize_message(self._topic.message(estimate, 0, marked))
        start = whole.index(marked.tobytes()) if numbers.size else len(whole)
        fixed = _ENCODING + _STAMP.size * self._topic.stamped
        self._encoding, self._middle = whole[:_ENCODING], whole[fixed:start]
        self._tail = whole[start + numbers.nbytes :]
        self._verdict, self._warnings = estimate.verdict, estimate.warnings
