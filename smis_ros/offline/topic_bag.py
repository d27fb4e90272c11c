"""Write the topics that the node would publish to a bag, for Foxglove or PlotJuggler."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from functools import cache
from typing import Any

import numpy as np

from smis_ros.files.text import AnyPath
from smis_ros.messages.common import DIAGNOSTICS, LATCHED, LOCK, MARKERS, OK, TYPES, WARN, Sender
from smis_ros.messages.diagnostics import Schedule, statuses
from smis_ros.messages.lock import Lock
from smis_ros.messages.markers import Markers
from smis_ros.messages.standing import Standing
from smis_ros.messages.steps import step_topics
from smis_ros.model.system import Model
from smis_ros.monitor import Monitor, Step
from smis_ros.offline.gated_topics import GatedTopics
from smis_ros.recordings import BagWriter, message_types, write_bag
from smis_ros.signals import Settings

__all__ = ["TopicBag", "make", "topic_bag"]

_NODE = "smis"


class TopicBag:
    """Records steps as a node named ``/smis`` publishes them."""

    def __init__(
        self, bag: BagWriter, model: Model, settings: Settings, gated: GatedTopics | None
    ) -> None:
        self._bag, self._settings, self._gated = bag, settings, gated
        self._sender = Sender(make, _NODE, settings.frame_id, settings.hardware_id or model.name)
        self._topics = step_topics(model, self._sender)
        self._markers = Markers(model, self._sender, settings.marker_axes)
        self._schedule = Schedule()
        self._standing: Standing | None = None
        self._drawn_at = -math.inf

    def write(self, step: Step, monitor: Monitor) -> None:
        """Add the messages of the monitor's latest step, at the time of its measurement."""
        if self._standing is None:
            self._standing = Standing(monitor)
            self._lock = Lock(self._settings, self._standing)
        self._standing.note(step)
        self._standing.refresh(step.elapsed)
        estimate, stamp = step.estimate, max(step.stamp_ns, 0)
        for name, topic in self._topics.items():
            self._add(name, stamp, topic.message(estimate, stamp, topic.numbers(estimate)))
        self._add(LOCK, stamp, make(TYPES[LOCK], data=self._lock.is_on()))
        if self._schedule.is_due(self._standing, step.elapsed):
            parts = statuses(self._sender, self._standing, monitor.problems())
            if self._gated:
                text, is_warning = self._gated.trusted.describe()
                parts.append(self._sender.status("gate", WARN if is_warning else OK, text))
            self._add(DIAGNOSTICS, stamp, self._sender.statuses(stamp, parts))
        rate = self._settings.marker_rate
        if rate and abs(step.elapsed - self._drawn_at) >= 1 / rate:
            self._drawn_at = step.elapsed
            self._add(MARKERS, stamp, self._markers.message(estimate, stamp))

    def _add(self, name: str, stamp_ns: int, message: Any) -> None:
        self._bag.write(_full(name), stamp_ns, message, latched=name in LATCHED)


@contextmanager
def topic_bag(
    path: AnyPath,
    model: Model,
    settings: Settings,
    gated: GatedTopics | None,
    inputs: Iterable[AnyPath | None] = (),
) -> Iterator[TopicBag]:
    """Write a bag, whole or not at all, and never over one of `inputs`."""
    with write_bag(path, inputs=inputs, written_by="smis replay") as bag:
        yield TopicBag(bag, model, settings, gated)
        if gated:
            gated.copy(bag, _full)


def _full(name: str) -> str:
    return name.replace("~", f"/{_NODE}", 1)


def make(type_name: str, /, **fields: Any) -> Any:
    """A rosbags message with these fields, and zeros in the others."""
    return message_types()[type_name](**(_zeros(type_name) | fields))


@cache
def _zeros(type_name: str) -> dict[str, Any]:
    from smis_ros.recordings.bags.decoding import standard_types

    _, fields = standard_types().fielddefs[type_name]
    return {name: _zero(*description) for name, description in fields}


def _zero(kind: Any, detail: Any) -> Any:
    if kind.name == "NAME":
        return make(detail)
    if kind.name == "BASE":
        return {"string": "", "bool": False}.get(detail[0], 0)
    (item_kind, item), length = detail
    length = length if kind.name == "ARRAY" else 0
    if item_kind.name == "BASE" and item[0] != "string":
        return np.zeros(length, item[0])
    return [_zero(item_kind, item)] * length
