"""Publish the messages of every step at the cost of a few copies."""

from __future__ import annotations

import struct
from collections.abc import Hashable

import numpy as np
from rclpy.serialization import serialize_message

from smis_ros.arrays import Array
from smis_ros.estimator.estimate import Estimate
from smis_ros.messages.common import split_stamp
from smis_ros.messages.steps import StepTopic

# A serialised message opens with four bytes that name its encoding; a header's stamp follows.
_ENCODING = 4
_STAMP = struct.Struct("=iI")
_MOST_FORMS = 256


class Outlet:
    """Serialises the messages of one per-step topic.

    rclpy serialises a message once for each of its forms. Later steps put their stamp and numbers
    into those bytes, which is many times faster than building and converting a message.
    """

    def __init__(self, topic: StepTopic) -> None:
        self._topic = topic
        self._forms: dict[Hashable, tuple[bytes, bytes, bytes]] = {}

    def serialise(self, estimate: Estimate, stamp_ns: int) -> bytes:
        """The message of one step, as it goes on the wire."""
        topic = self._topic
        numbers, form = topic.numbers(estimate), topic.form(estimate)
        if (parts := self._forms.get(form)) is None:
            if len(self._forms) >= _MOST_FORMS:
                self._forms.clear()
            parts = self._forms[form] = self._fixed_parts(estimate, numbers)
        encoding, middle, tail = parts
        stamp = _STAMP.pack(*split_stamp(stamp_ns)) if topic.stamped else b""
        return b"".join((encoding, stamp, middle, numbers.tobytes(), tail))

    def _fixed_parts(self, estimate: Estimate, numbers: Array) -> tuple[bytes, bytes, bytes]:
        # No name or size in a message can look like these numbers, so they are found again.
        marked = np.full(numbers.shape, -np.pi)
        whole = serialize_message(self._topic.message(estimate, 0, marked))
        start = whole.index(marked.tobytes()) if numbers.size else len(whole)
        fixed = _ENCODING + _STAMP.size * self._topic.stamped
        return whole[:_ENCODING], whole[fixed:start], whole[start + numbers.nbytes :]
