"""Play a drive to the monitor, its gate and the filters, as a robot's topics would come."""

from __future__ import annotations

import copy
import itertools
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from experiments.gate.drives import Drive, Fault
from experiments.gate.ekf import Filters, X, Y
from smis_ros import load_gains
from smis_ros.arrays import Array
from smis_ros.messages.trusted import TrustedTopics
from smis_ros.monitor import Monitor
from smis_ros.recordings import Bag, open_recording
from smis_ros.signals import SECOND, Settings, load_config

#: The Mahalanobis thresholds that are tried, in every combination over the topics.
THRESHOLDS = (np.inf, 4.0, 2.0, 1.0, 0.5)
_LEAD = 20.0  # seconds before an onset at which a trial begins, for monitor and filters to settle


class Track(NamedTuple):
    """Each filter's position after each message from the onset on."""

    thresholds_only: Array
    behind_the_gate: Array


class Trials:
    """The trials of one drive, with the monitor in `folder`.

    Attributes:
        settings: The filters' thresholds, a row for each filter. The first rejects nothing.
    """

    def __init__(self, drive: Drive, recording: Path, folder: Path) -> None:
        self._drive, self._gains = drive, load_gains(folder / "gains.yaml")
        self._config = load_config(self._gains.model, folder / "params.yaml")
        self._monitored = {f"/{name.lstrip('/')}": name for name in self._config.topics}
        self.settings = np.array([*itertools.product(THRESHOLDS, repeat=len(drive.sensors))])
        with open_recording(recording) as bag:
            assert isinstance(bag, Bag)
            topics = {*self._monitored, *drive.sensors, *filter(None, [drive.commands])}
            self._start_ns, self._messages = bag.start_ns, list(bag.messages(sorted(topics)))

    def track(self, onset: float, fault: Fault | None) -> Track:
        """Run every filter once on the topics, and once on the trusted topics."""
        drive, count = self._drive, len(self.settings)
        monitor = Monitor(self._gains, self._config)
        settings = Settings(gate_topics=tuple(drive.sensors))
        trusted = TrustedTopics(monitor, settings, lambda name: name.lstrip("/"))
        filters = Filters(dict(zip(drive.sensors, np.tile(self.settings.T, 2), strict=True)))
        is_ungated, positions, last = np.arange(2 * count) < count, [], None
        for topic, received_ns, message in self._played(onset, fault):
            if topic == drive.commands:
                filters.command = message.twist.linear.x, message.twist.angular.z
            elif topic in drive.sensors:
                filters.predict((received_ns - (last or received_ns)) / SECOND)
                heard, last = is_ungated | (trusted.reason(topic) is None), received_ns
                is_settling = received_ns - self._start_ns < (onset - _LEAD / 4) * SECOND
                filters.correct(topic, drive.sensors[topic](message), heard, is_settling)
                if received_ns - self._start_ns >= onset * SECOND:
                    positions.append(filters.x[:, [X, Y]])
            if topic in self._monitored:
                for step in monitor.push(self._monitored[topic], message, received_ns):
                    trusted.gate.note(step)
        return Track(*np.split(np.array(positions), 2, axis=1))

    def _played(self, onset: float, fault: Fault | None) -> Iterator[tuple[str, int, Any]]:
        for topic, received_ns, message in self._messages:
            seconds = (received_ns - self._start_ns) / SECOND - onset
            if fault and topic == fault.topic and 0 <= seconds < self._drive.lasts:
                message = copy.deepcopy(message)
                fault.spoil(message, seconds)
            if -_LEAD <= seconds < self._drive.lasts:
                yield topic, received_ns, message
